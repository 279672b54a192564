import json

import pytest

from shosa.engines.rules.arithmetic import Values, calculate
from shosa.engines.rules.examples import run_examples
from shosa.packs import library, load_pack
from shosa.schemas.expression import Comparison, Name, names_in, walk
from shosa.schemas.rulebook import Cases

from helpers import ROOT, ask, evaluation

PACKS = library().ids


@pytest.mark.parametrize("pack", PACKS)
def test_examples_hold(pack):
    runs = run_examples(load_pack(pack))
    assert runs
    assert [f"{run.place}: {run.detail}" for run in runs if run.outcome == "failed"] == []


@pytest.mark.parametrize("pack", PACKS)
def test_every_check_has_an_example_on_each_side_of_each_limit(pack):
    for check in load_pack(pack).checks.values():
        sides = {(example.spec.given.get("health"), example.spec.verdict) for example in check.examples}
        levels = ("1", "2", "3") if any(level for level, _ in sides) else (None,)
        assert sides >= {(level, verdict) for level in levels for verdict in ("pass", "fail")}, check.name


@pytest.mark.parametrize("pack", PACKS)
def test_every_rule_is_titled_in_both_languages_and_none_claims_confirmation(pack):
    loaded = load_pack(pack)
    for entry in loaded.entries:
        title = loaded.label_of(entry).title
        assert title and title.en != title.ja and not title.ja.isascii(), entry.name
        assert all(source.status != "confirmed" for source in entry.sources())
        assert all(source.cite in loaded.references.values() for source in entry.sources()), entry.name


def test_a_changed_pack_raises_its_version():
    """After changing a pack, raise its version and add the line that this test prints."""
    released = json.loads((ROOT / "tests" / "pack_versions.json").read_text())
    current = {f"{pack.id} {pack.version}": pack.sha256 for pack in map(load_pack, PACKS)}
    assert {key: digest for key, digest in current.items() if released.get(key) != digest} == {}


def breaks_of(provision, variable):
    """The constants with which the provision's cases compare the variable."""
    conditions = [
        c.when for part in provision.body.parts() if isinstance(part.content, Cases) for c in part.content.cases
    ]
    comparisons = [node for when in conditions if when for node in walk(when) if isinstance(node, Comparison)]
    sides = [side for found in comparisons if Name(variable) in found.operands for side in found.operands]
    return {calculate(side, Values({})) for side in sides if not names_in(side)}


def jump(pack, name, variable, at, unit="", **given):
    before, after = (ask(pack, name, **given, **{variable: f"{at * f} {unit}"}).value for f in (1 - 1e-6, 1 + 1e-6))
    return abs(after / before - 1)


# Coefficients are printed to three or four figures, which leaves jumps of up to 0.6%.
@pytest.mark.parametrize("pack", PACKS)
def test_curves_over_the_period_meet_at_their_breaks(pack):
    loaded = load_pack(pack)
    jumps = {
        (name, ground, period): jump(loaded, name, "period", period, "s", ground=ground)
        for name, provision in loaded.provisions.items()
        for period in breaks_of(provision, "period")
        for ground in ("I", "II", "III")
    }
    assert jumps or "design_spectrum" not in loaded.provisions
    assert {where: size for where, size in jumps.items() if size > 0.006} == {}


@pytest.mark.parametrize(
    ("pack", "name", "variable", "unit", "given"),
    [
        ("jra-1990", "minimum_seat_length", "span", "m", {}),
        ("jra-1990", "column_strength", "slenderness", "", {"area": "1 m2", "yield_strength": "1 MPa"}),
        ("jra-1990", "local_buckling_factor", "plate_parameter", "", {"section_class": "stiffened-box"}),
        ("jra-1996", "adjusted_blow_count", "fines", "", {"soil": "sand", "normalised_blow_count": 10}),
        ("jra-1996", "triaxial_strength", "adjusted_blow_count", "", {}),
        ("jra-1996", "wave_factor", "triaxial_strength", "", {"motion": "L2-II"}),
    ],
)
def test_other_curves_meet_at_their_breaks(pack, name, variable, unit, given):
    breaks = breaks_of(load_pack(pack).provisions[name], variable)
    assert max(jump(pack, name, variable, at, unit, **given) for at in breaks) < 0.006


def test_an_edition_states_only_what_changed():
    for pack in map(load_pack, PACKS):
        for parent in pack.ancestors[-1:]:
            before = {entry.fingerprint: entry.sources() for entry in parent.entries}
            own = [*pack.layer.provisions.values(), *pack.layer.checks.values()]
            assert [entry.name for entry in own if before.get(entry.fingerprint) == entry.sources()] == []


@pytest.mark.parametrize(("aspect", "ribs", "area"), [(0.5, 3, 0.11), (1.2, 2, 0.05), (6.0, 2, 0.08)])
def test_optimum_rib_rigidity_makes_the_plate_as_strong_as_its_panels(aspect, ribs, area):
    """By definition, the orthotropic buckling coefficient is then 4n²."""
    panels = ribs + 1
    critical = 10 if aspect < 5 else 1
    given = {"panel_aspect": aspect, "critical_aspect": critical, "panels": panels, "rib_area_ratio": area}
    rigidity = evaluation("steel-pier-model", **given).ask("optimum_rib_rigidity").value
    if aspect < critical:
        coefficient = ((1 + aspect**2) ** 2 + panels * rigidity) / (aspect**2 * (1 + panels * area))
    else:
        coefficient = 2 * (1 + (1 + panels * rigidity) ** 0.5) / (1 + panels * area)
    assert coefficient == pytest.approx(4 * panels**2)


def test_python_names_no_edition():
    sources = [path for folder in ("app", "engines", "reports", "schemas") for path in (ROOT / folder).rglob("*.py")]
    names = [pack for pack in PACKS if pack[-4:].isdigit()]
    naming = {
        path.relative_to(ROOT).as_posix() for path in sources if any(name in path.read_text("utf-8") for name in names)
    }
    assert naming <= {"app/__init__.py"}  # its docstring shows a call
