import json

import pytest

from shosa.engines.rules.examples import run_examples
from shosa.packs import library, load_pack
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
        assert title and title.en.isascii() != title.ja.isascii(), entry.name
        assert all(source.status != "confirmed" for source in entry.sources())
        assert all(source.cite in loaded.references.values() for source in entry.sources()), entry.name


def test_a_changed_pack_raises_its_version():
    """After changing a pack, raise its version and add the line that this test prints."""
    released = json.loads((ROOT / "tests" / "pack_versions.json").read_text())
    current = {f"{pack.id} {pack.version}": pack.sha256 for pack in map(load_pack, PACKS)}
    assert {key: digest for key, digest in current.items() if released.get(key) != digest} == {}


@pytest.mark.parametrize("pack", PACKS)
def test_curves_over_the_period_meet_at_their_breaks(pack):
    loaded = load_pack(pack)
    for provision in loaded.provisions.values():
        conditions = [
            c.when for part in provision.body.parts() if isinstance(part.content, Cases) for c in part.content.cases
        ]
        breaks = {
            float(side.operands[0].value)
            for condition in conditions
            if any(getattr(side, "name", "") == "period" for side in getattr(condition, "operands", ()))
            for side in condition.operands
            if hasattr(side, "operator")
        }
        for ground in ("I", "II", "III"):
            for period in breaks:
                before, after = (
                    ask(loaded, provision.name, ground=ground, period=f"{period * f} s").value
                    for f in (1 - 1e-6, 1 + 1e-6)
                )
                # The coefficients are printed to three or four figures.
                assert after == pytest.approx(before, rel=0.006), (provision.name, ground, period)
                assert before is not None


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
