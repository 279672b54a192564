"""The dossiers of an audit and of a comparison: the chapter that opens each, and the first sheets of its workbook."""

from collections.abc import Iterator

from shosa.reports.audit import AuditView
from shosa.reports.comparison import SideBySide
from shosa.reports.subject import Cell, Opening, Subject, Table, joined
from shosa.reports.wording import Wording
from shosa.schemas.audit import Audit
from shosa.schemas.comparison import Comparison, Reading
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.text import Language
from shosa.schemas.units import parse_unit


def subject_of(outcome: Result | Audit | Comparison, language: Language) -> Subject:
    if isinstance(outcome, Result):
        return Subject(outcome)
    return _of_audit(outcome, language) if isinstance(outcome, Audit) else _of_comparison(outcome, language)


def _of_audit(audit: Audit, language: Language) -> Subject:
    view = AuditView(audit, Wording(language))
    result = joined({view.name(state): state.result for state in audit.states})
    own = (check for state in audit.states for check in state.result.checks)
    printed = {id(check): renamed for check, renamed in zip(own, result.checks, strict=True)}
    context = {"view": view, "printed": lambda check: printed[id(check)]}
    tables = list(_audit_tables(view))
    opening = Opening("audit_dossier", "audit", "audit.html.jinja", context, audit.verdict, view.verdict_note, tables)
    return Subject(result, opening)


def _of_comparison(comparison: Comparison, language: Language) -> Subject:
    view = SideBySide(comparison, Wording(language))
    tables = list(_comparison_tables(view))
    opening = Opening("comparison_dossier", "comparison", "compare.html.jinja", {"view": view}, tables=tables)
    return Subject(comparison.result, opening)


def _audit_tables(view: AuditView) -> Iterator[Table]:
    say = view.say
    matrix: list[list[Cell]] = []
    shifts: list[list[Cell]] = []
    forces: list[list[Cell]] = []
    factors: list[list[Cell]] = []
    for state in view.audit.states:
        for cell in state.cells:
            where = view.name(state), cell.pack
            check, title, case = view.governing(state, cell)
            matrix.append([*where, title, case, *_rated(check, say)])
            for key, rows in view.shifts(state, cell).items():
                for row in rows:
                    sides = *_rated(row.before, say), *_rated(row.after, say)
                    shifts.append([*where, say(f"shift_{key}"), row.title, row.place, *sides])
            for force in cell.forces:
                unit, what = force.label.print_unit, (force.member, say.word(force.direction), say.title(force.label))
                forces.append(
                    [*where, *what, *(v / parse_unit(unit).factor for v in (force.before, force.after)), unit]
                )
            for margin in cell.margins.by_motion if cell.margins else ():
                assert cell.margins
                factor = margin.factor if margin.bound == "at" else view.factor(margin)
                left_out = " ".join(view.left_out(cell.margins))
                factors.append([*where, say.word(margin.motion), factor, view.first_to_fail(margin), left_out])

    def table(title: str, rows: list[list[Cell]], *headings: str) -> Table:
        return say(title), [say(key) for key in ("state", "pack", *headings)], rows

    yield table("sheet_matrix", matrix, "check", "motion", "ratio", "verdict")
    yield table("sheet_shifts", shifts, "item", "check", "where", "as_built", "verdict", "retrofitted", "verdict")
    yield table("sheet_forces", forces, "member", "direction", "item", "as_built", "retrofitted", "sheet_unit")
    if factors:
        yield table("sheet_factors", factors, "motion", "factor", "first_to_fail", "sheet_left_out")


def _comparison_tables(view: SideBySide) -> Iterator[Table]:
    say, comparison = view.say, view.comparison
    by_pack = [f"{pack} {say(key)}" for pack in view.packs for key in ("ratio", "verdict")]
    questions: list[list[Cell]] = [
        [case.member, say.word(case.motion), say.word(case.direction), row.title]
        + [cell for check in row.checks for cell in _rated(check, say)]
        + ["≠" * row.disagree]
        for case in comparison.cases
        for row in view.rows(case)
    ]
    yield say("by_question"), [*map(say, ("member", "motion", "direction", "check")), *by_pack, "≠"], questions
    levels = [[say.word(r.motion), *(view.level(r.levels.get(p)) for p in view.packs)] for r in comparison.levels]
    yield say("levels"), [say("motion"), *view.packs], levels
    causes = [
        [cause.title, cause.name, cause.questions, cause.place, pack, view.working(step), view.value(step)]
        for cause in view.causes
        for pack, step in cause.steps.items()
    ]
    headings = ("provision", "sheet_name", "check", "where", "pack", "sheet_formula", "value")
    yield say("sheet_causes"), list(map(say, headings)), causes
    if sweep := comparison.sweep:
        unit = sweep.label.print_unit
        points: list[list[Cell]] = [
            [value / parse_unit(unit).factor, *(cell for point in found for cell in _rated(point, say))]
            for value, found in view.sweep_rows
        ]
        yield say("sheet_sweep"), [f"{sweep.key} [{unit or '-'}]", *by_pack], points
        remarks = [[curve.pack, remark] for curve in sweep.curves for remark in view.remarks(curve)]
        yield say("sheet_crossings"), [say("pack"), say("item")], remarks


def _rated(check: CheckResult | Reading | None, say: Wording) -> tuple[Cell, Cell]:
    return (check.ratio, say.word(check.verdict)) if check else (None, None)
