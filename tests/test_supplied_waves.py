"""Zone factors are applied exactly once, and design waves are held against the spectrum."""

import numpy as np
import pytest

import shosa
from shosa.engines.demands.generated import PERIODS, generated_motion
from shosa.engines.demands.spectra import design_spectrum
from shosa.schemas.records import generated_file

from helpers import SOURCE, box_pier, check_member, evaluation, pack_data, row, save, steady_push

GIRDER = {"kind": "girder"}  # for which nothing is analysed
ZONE_C = {"ground": "II", "zone": "C"}  # a factor of 0.7


@pytest.fixture(scope="module")
def standard():
    """Stands in for a standard wave of ground type II, which has no zone factor."""
    target = design_spectrum(evaluation("jssc-2003", motion="L2-II", ground="II", zone="A1"), PERIODS)
    return generated_motion("L2-II", target.acceleration, 1).acceleration


def check(folder, wave, site=ZONE_C, rules="jssc-2003", member=None):
    return check_member(folder, member or box_pier(), rules, site=site, motions={"L2-II": wave})


def remarks(result):
    return " ".join(finding.text.en for finding in result.findings if finding.kind == "record" and finding.pack)


def test_only_the_key_applies_the_factor(tmp_path):
    push = steady_push(tmp_path, 100)
    waves = [push, push | {"zone_factor": "included"}, push | {"zone_factor": "apply"}]
    result = check(tmp_path, waves)
    assert [(wave.name, wave.pga) for wave in result.motions[0].waves] == [
        ("push.txt", 1),
        ("push.txt", 1),
        ("push.txt × 0.7", pytest.approx(0.7)),
    ]
    assert any(step.label.name == "zone_factor" and step.value == 0.7 for step in result.steps)


def test_a_factor_that_is_not_known_leaves_the_check_undetermined(tmp_path):
    wave = steady_push(tmp_path, 100) | {"zone_factor": "apply"}
    assert "zone" in row(check(tmp_path, wave, {"ground": "II"}), "displacement").reason
    nought = pack_data({"zone_factor": {"value": "0", "source": SOURCE}}, extends="jssc-2003")
    result = check(tmp_path, wave, rules=save(tmp_path / "rules.yaml", nought))
    assert "no positive zone_factor" in row(result, "displacement").reason


@pytest.mark.parametrize(
    ("times", "options", "site", "says"),
    [
        (1, {"zone_factor": "apply"}, ZONE_C, None),
        (1, {"scale": 0.7}, ZONE_C, None),
        (0.7, {"zone_factor": "included"}, ZONE_C, None),
        (1, {}, ZONE_C, "0.7 seems not to have been applied"),
        (0.7, {"zone_factor": "apply"}, ZONE_C, "0.7 seems to have been applied twice"),
        (1, {"zone_factor": "apply", "scale": 0.7}, ZONE_C, "applied twice"),
        (0.5, {}, {"ground": "II", "zone": "A1"}, "50% of its level. Check its scale"),
        (1, {"zone_factor": "apply"}, {"ground": "I", "zone": "C"}, "does not fit the design spectrum"),
        (1, {"component": "II-II-1"}, {"ground": "III", "zone": "A1"}, "does not fit the design spectrum"),
        (1, {}, {"ground": "I", "zone": "C"}, None),  # for all that shosa knows, a natural record
    ],
)
def test_a_design_wave_is_held_against_the_spectrum(tmp_path, standard, times, options, site, says):
    (tmp_path / "w.csv").write_text("Ⅱ-Ⅱ-１\n" + "\n".join(map(str, times * standard)), encoding="utf-8")
    found = remarks(check(tmp_path, {"file": "w.csv", "unit": "m/s2", "dt": 0.01} | options, site, member=GIRDER))
    assert says in found if says else not found


def test_a_generated_motion_takes_no_second_factor(tmp_path, standard):
    (tmp_path / "g.csv").write_bytes(generated_file(0.7 * standard, 0.01))
    result = check(tmp_path, {"file": "g.csv"})
    assert (result.motions[0].waves[0].pga, remarks(result)) == (np.abs(0.7 * standard).max(), "")
    with pytest.raises(shosa.InputError, match="already holds its zone factor"):
        check(tmp_path, {"file": "g.csv", "zone_factor": "apply"})


@pytest.mark.parametrize(("ground", "fits"), [("I", True), ("II", False)])
def test_the_real_standard_wave_fits_its_own_ground_alone(tmp_path, shared, ground, fits):
    wave = {"file": str(shared / "motions/jra/JRA_II-I-1.csv"), "unit": "gal", "dt": 0.01, "zone_factor": "apply"}
    assert (not remarks(check(tmp_path, wave, {"ground": ground, "zone": "B1"}, member=GIRDER))) == fits
