"""The rule file format. Formulas and values stay text here; the rule engine gives them meaning."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.fields import Bilingual, Flag, Model, OneOrMore, Scalar, Words, choice, quantity, whole_number
from shosa.schemas.units import parse_unit
from shosa.schemas.vocabulary import CollectionName, Kind, Status, Verdict

MAX_ENTRIES = 1000

_Status = Annotated[Status, choice(Literal["confirmed", "paper", "secondary", "unconfirmed"])]
_Verdict = Annotated[Verdict, choice(Literal["pass", "fail", "undetermined", "not-applicable"])]
_UnitText = Annotated[Scalar, AfterValidator(lambda text: parse_unit(text).text)]


def _matching(pattern: str, fix: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise BadValueError(f"{quoted(text)} cannot be used here", fix)
        return text

    return AfterValidator(check)


PackId = Annotated[
    Scalar, _matching(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}", "use a pack's id, such as my-agency; not a path")
]
Version = Annotated[Scalar, _matching(r"[0-9][0-9A-Za-z.+-]{0,31}", 'write a version such as "1.0.0"')]


class ConfirmationSpec(Model):
    by: Words
    date: Annotated[Scalar, _matching(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", "write the date as 2026-04-01")]
    page: Words


class BoundConfirmationSpec(ConfirmationSpec):
    hash: Annotated[Scalar, _matching("[0-9a-f]{16}", "copy the 16 characters that `shosa rules show` prints")]
    cite: Bilingual | None = None
    clause: Bilingual | None = None


class SourceSpec(Model):
    cite: Bilingual
    status: Annotated[str, choice(Literal["confirmed", "paper", "secondary", "unconfirmed", "derived"])]
    clause: Bilingual | None = None
    note: Bilingual | None = None
    confirmed: ConfirmationSpec | None = None

    @model_validator(mode="after")
    def _confirmed_by_someone(self) -> Self:
        if (self.status == Status.CONFIRMED) != (self.confirmed is not None):
            raise BadValueError(
                "the status confirmed and its record go together",
                "give both `status: confirmed` and `confirmed: {by, date, page}`, or neither",
            )
        return self


class AssumptionSpec(Model):
    that: Scalar
    text: Bilingual


class TableSpec(Model):
    by: Scalar
    rows: dict[str, "BodySpec"] = Field(min_length=1, max_length=MAX_ENTRIES)
    interpolate: Annotated[str, choice(Literal["linear"])] | None = None
    beyond: Annotated[str, choice(Literal["undetermined", "hold"])] = "undetermined"

    @model_validator(mode="before")
    @classmethod
    def _nest(cls, data: Any) -> Any:
        """A table by several names is a table of tables. Interpolation runs along the last name."""
        if not (isinstance(data, dict) and isinstance(data.get("by"), list) and isinstance(data.get("rows"), dict)):
            return data
        if len(data["by"]) <= 1:
            return data | {"by": "".join(map(str, data["by"]))}
        first, *rest = data["by"]
        inner = {key: value for key, value in data.items() if key != "columns" or len(rest) > 1} | {"by": rest}
        columns = data.get("columns") if len(rest) == 1 else None
        rows = {}
        for key, row in data["rows"].items():
            if isinstance(row, list) and isinstance(columns, list):
                if not len(row) == len(columns) == len(set(map(str, columns))):
                    raise BadValueError(
                        f"row {quoted(key)} does not match the columns", "give one cell for each column"
                    )
                row = dict(zip(map(str, columns), row, strict=True))
            rows[key] = {"table": inner | {"rows": row}}
        return {"by": first, "rows": rows}


class BodySpec(Model):
    """What gives a value: a whole provision, one of its cases, or a cell of its table."""

    value: Scalar | None = None
    formula: Scalar | None = None
    table: TableSpec | None = None
    cases: tuple["CaseSpec", ...] | None = Field(None, min_length=1, max_length=50)
    valid: OneOrMore[Scalar] = ()
    assumes: OneOrMore[AssumptionSpec] = ()
    caution: Bilingual | None = None
    source: SourceSpec | None = None
    status: _Status | None = None

    @model_validator(mode="before")
    @classmethod
    def _bare_cell(cls, data: Any) -> Any:
        return {"formula": data} if isinstance(data, str) and cls is BodySpec else data

    @model_validator(mode="after")
    def _one_content(self) -> Self:
        if sum(content is not None for content in (self.value, self.formula, self.table, self.cases)) != 1:
            raise BadValueError("exactly one of value, formula, table and cases is needed", "keep or add one")
        return self


class CaseSpec(BodySpec):
    when: Scalar  # a condition, or `otherwise`


class ExampleSpec(Model):
    given: dict[str, Scalar] = Field(default_factory=dict)
    value: Scalar | None = None
    ratio: Annotated[float, quantity("", "any")] | None = None
    verdict: _Verdict | None = None
    status: _Status | None = None
    within: Annotated[float, quantity("", "not-negative")] = 1e-3
    note: Words | None = None

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if self.value is None and self.verdict is None and self.ratio is None:
            raise BadValueError("this example expects nothing", "add value, verdict or ratio")
        return self


class ProvisionSpec(BodySpec):
    title: Bilingual | None = None
    symbol: Words | None = None
    kinds: OneOrMore[Kind] = Field((), alias="for")  # for any other member it is as if it were not defined
    unit: _UnitText | None = None
    round: Annotated[int, whole_number(-9, 12)] | None = None  # decimal places in `unit`, half up
    source: SourceSpec
    examples: tuple[ExampleSpec, ...] = ()


class CheckSpec(Model):
    title: Bilingual | None = None
    kinds: OneOrMore[Kind] = Field(alias="for", min_length=1)
    when: Scalar | None = None
    each: Annotated[CollectionName, choice(CollectionName)] | None = None
    assumes: OneOrMore[AssumptionSpec] = ()
    demand: Scalar
    limit: Scalar
    strict: Flag = False  # equality fails
    shows: OneOrMore[Scalar] = ()  # more values for the dossier to print beside it
    unit: _UnitText | None = None
    source: SourceSpec
    examples: tuple[ExampleSpec, ...] = ()


class PartSpec(Model):
    """A file in a pack's folder, beside its pack.yaml."""

    provisions: dict[str, ProvisionSpec] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    checks: dict[str, CheckSpec] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    sources: dict[str, SourceSpec] = Field(default_factory=dict)  # new sources for inherited rules
    confirmations: dict[str, BoundConfirmationSpec] = Field(default_factory=dict)


class PackSpec(PartSpec):
    format: Annotated[str, choice(Literal["shosa-rules/1"])]
    id: PackId
    version: Version
    title: Bilingual | None = None
    extends: OneOrMore[PackId] = ()
    borrows: dict[PackId, OneOrMore[Scalar]] = Field(default_factory=dict)  # provisions, by the pack that has them
    references: dict[str, Bilingual] = Field(default_factory=dict)  # short names for a source's `cite`
    not_checked: dict[str, Bilingual] = Field(default_factory=dict)  # what the code asks and the pack leaves out
    now_checked: OneOrMore[Scalar] = ()  # inherited entries of that list that no longer hold
