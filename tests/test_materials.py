"""The laws that a member's fibres get from a pack."""

from types import SimpleNamespace

import pytest

from shosa.engines.analysis.laws.filled_concrete import FilledConcrete
from shosa.engines.analysis.laws.plateau import Plateau
from shosa.engines.analysis.laws.two_surface import TwoSurface
from shosa.engines.demands import materials
from shosa.engines.demands.provider import Request
from shosa.schemas.trace import Label

from helpers import evaluation


def request(pack="steel-pier-model", member=(), **given):
    case = SimpleNamespace(member=SimpleNamespace(lookup=dict(member).get))
    return Request(Label("test"), case, evaluation(pack, **given), None, None)


def test_the_defaults_of_two_surface_steel_are_the_constants_of_sm490():
    assert materials.steel_law(request(steel_grade="SM490"), cyclic=True) == TwoSurface(stiffness=200e9, strength=315e6)


@pytest.mark.parametrize(
    ("steel", "plateau_end", "plateau_strain"),
    [
        ({"steel_grade": "SM400"}, 10, 0.0153),
        ({"steel_grade": "SM490Y", "yield_strength": "400 MPa"}, 7, 0.0124),
        ({"steel_grade": "SM570"}, 3, 0),
        ({"yield_strength": "275 MPa"}, 10, 0.0153),
        ({"yield_strength": "276 MPa"}, 7, 0.0124),
        ({"yield_strength": "400 MPa"}, 3, 0),
    ],
)
def test_a_steel_follows_its_grade_or_else_its_strength(steel, plateau_end, plateau_strain):
    assert materials.steel_law(request(**steel), cyclic=False).plateau_end == plateau_end
    assert materials.steel_law(request(**steel), cyclic=True).plateau_strain == plateau_strain


def test_a_member_may_ask_for_plateau_steel_under_reversals():
    asked = request(member={"steel_law": "plateau"}, steel_grade="SM490")
    assert isinstance(materials.steel_law(asked, cyclic=True), Plateau)


def test_the_fill_has_085_of_its_design_strength():
    assert materials.fill_law(request(concrete_strength="20 MPa")) == FilledConcrete(strength=17e6, peak_strain=0.002)


def test_core_and_cover_are_those_of_iwatas_table():
    ties = {"shape": "circle", "confinement_ratio": 0.01, "tie_strength": "460.5 MPa"}
    laws = materials.concrete_laws(request("jra-2002", kind="rc-pier", concrete_strength="37.9 MPa", **ties))
    core, cover = ((law.strength, law.peak_strain, law.falling_slope) for law in laws)
    assert core == pytest.approx((55.4e6, 0.006, 3.49e9), rel=0.005)
    assert cover == pytest.approx((37.9e6, 0.002, 10e9))


@pytest.mark.parametrize(
    ("given", "kind"), [({}, "missing"), ({"steel_grade": "SM490", "cyclic_bound_start": 0.5}, "failed")]
)
def test_constants_that_make_no_law_leave_the_fact_undetermined(given, kind):
    answer = request(**given).answer(lambda asked: materials.steel_law(asked, cyclic=True))
    assert answer.value is None
    assert {gap.kind for gap in answer.gaps} == {kind}
