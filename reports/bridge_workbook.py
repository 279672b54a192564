"""Draws a bridge's forms as a workbook to fill in."""

import io
import re
from decimal import Decimal
from itertools import combinations
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from shosa.reports.bridge_forms import Form, Line
from shosa.reports.key_titles import title_at
from shosa.reports.wording import Wording
from shosa.schemas.errors import BadValueError, InputError, Place
from shosa.schemas.sheets.form import ITEM, KEY, NOTE, REMARK, UNIT
from shosa.schemas.sheets.grid import LONGEST_TEXT, TOO_LONG
from shosa.schemas.sheets.keys import Key, Mark, write_key
from shosa.schemas.text import fold
from shosa.schemas.units import split_quantity
from shosa.schemas.vocabulary import ALIASES

_LABELS_AT = 4  # the row below the title and the help
_SPARE = {True: 4, False: 20}  # empty entries that are ruled, by whether the keys run down
_CHECKED = {True: 200, False: 5000}  # entries that have drop-down lists
_LONGEST_LIST, _LONGEST_SHEET_NAME = 255, 31  # Excel's limits

_RULE = Side(style="thin", color="BFBFBF")
_BOX = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
# The fill, the colour and size of the letters, and the number format.
_STYLES = {
    "heading": ("1F3864", "FFFFFF", 10, "General"),
    "item": ("F2F2F2", "000000", 10, "General"),
    "required item": ("DDE5F3", "000000", 10, "General"),
    "small print": ("F2F2F2", "666666", 8, "General"),
    "number": ("FFFBE6", "000000", 10, "General"),
    "words": ("FFFBE6", "000000", 10, "@"),  # as text, or Excel would make a date of the wave 1-2
}
_FACE = {"ja": "Yu Gothic", "en": "Calibri"}


def bridge_workbook(forms: list[Form], say: Wording) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for name, (fill, colour, size, number_format) in _STYLES.items():
        font, ground = Font(_FACE[say.language], size, color=colour), PatternFill("solid", fgColor=fill)
        aligned = Alignment("center" if name in ("heading", "number", "words") else "left", "center", wrap_text=True)
        book.add_named_style(NamedStyle(f"shosa {name}", font, ground, _BOX, aligned, number_format))
    for form in forms:
        title = _title(form, say)
        sheet = book.create_sheet(re.sub(r"[\\/?*:\[\]]", " ", title)[: _LONGEST_SHEET_NAME - 1])
        _Drawing(sheet, form, say).draw(title)
    book.properties.creator = "shosa"
    book.save(content := io.BytesIO())
    return content.getvalue()


def _title(form: Form, say: Wording) -> str:
    if len(form.kinds) > 1:
        return say("form_several_kinds")
    if form.kinds:
        return (word := say.word(form.kinds[0]))[0].upper() + word[1:]
    words = tuple(step for step in (*form.anchor, form.topic) if step and isinstance(step, str))
    if words[:1] == ("members",) and words[-1] == "layers":
        return say("form_own_layers")
    return say.text(title_at(words[-1:])) if words else say("form_bridge")


class _Drawing:
    def __init__(self, sheet: Worksheet, form: Form, say: Wording) -> None:
        self.sheet = sheet
        self.form = form
        self.say = say
        self.face = _FACE[say.language]
        self.entries = len(form.entries) + _SPARE[form.down] if form.anchor else 1

    def draw(self, title: str) -> None:
        sheet, form, say = self.sheet, self.form, self.say
        sheet["A1"], sheet["A1"].font = title, Font(self.face, 14, bold=True)
        how = "form_help_down" if form.down else "form_help_across"
        how = how if form.anchor else "form_help_optional" if form.topic else "form_help_bridge"
        for row, phrase in enumerate((how, "form_help_values"), 2):
            sheet.cell(row, 1, say(phrase)).font = Font(self.face, 9, color="595959")

        labels = [say.text(label) for label in (ITEM, KEY, UNIT, NOTE)]
        heads = [say("form_value")] if not form.anchor else map(str, range(1, self.entries + 1))
        for across, label in enumerate([*labels, *heads]):
            self._cell(0, across, label, "heading")
        for along, (key, line) in enumerate(form.lines.items(), 1):
            self._draw_line(along, key, line)
        if form.anchor:
            self._draw_line(len(form.lines) + 1, (), None)
        self._arrange(len(form.lines) + 1)

    def _draw_line(self, along: int, key: Key, line: Line | None) -> None:
        """With no `line`, one for the user's own remarks."""
        say = self.say
        title = say.text(title_at(line.path)) if line and line.path else say("form_number" if line else "form_remark")
        self._cell(along, 0, title, "required item" if line and line.required else "item")
        self._cell(along, 1, write_key(key) if line else REMARK, "small print")
        self._cell(along, 2, line.unit if line else "", "words" if line and line.unit else "item")
        self._cell(along, 3, self._note(key, line) if line else "", "small print")
        style = "number" if line and line.numeric and key[-1] is not Mark.LIST else "words"
        for index in range(self.entries):
            text = self.form.entries[index].get(key, "") if index < len(self.form.entries) else ""
            self._cell(along, 4 + index, self._shown(text, key, line) if line and text else "", style)
        if line and line.choices:
            self._offer(along, key, line)

    def _note(self, key: Key, line: Line) -> str:
        say = self.say
        notes = [say("form_required")] if line.required else []
        if line.bounds:
            notes.append(say("form_bounds", least=line.bounds[0], most=line.bounds[1]))
        if line.default is not None:
            notes.append(say("form_default", word=say.word(line.default)))
        if key[-1] is Mark.LIST:
            notes.append(say("form_list"))
        return say("separator").join(notes)

    def _shown(self, text: str, key: Key, line: Line) -> str | float:
        if choice := next((word for word in line.choices if fold(word) == fold(text)), None):
            return self._label(choice)
        if not line.numeric or key[-1] is Mark.LIST:
            return text
        try:
            number, unit = split_quantity(text)
        except BadValueError:
            return text
        if not unit and line.unit in ("%", "deg"):  # a bare number would take the line's unit
            return float(Decimal(repr(number)).scaleb(2)) if line.unit == "%" else f"{text} rad"
        return number if unit in ("", line.unit) else text

    def _label(self, choice: str) -> str:
        """A Japanese word that shosa reads stands alone. Any other is a gloss before the choice itself."""
        word = self.say.word(choice)
        if self.say.language == "en" or word.isascii():
            return choice
        known = choice in ("true", "false") or any(fold(word) == fold(a) and c == choice for a, c in ALIASES.items())
        return word if known else f"{word.replace(',', ' ')}｜{choice}"

    def _offer(self, along: int, key: Key, line: Line) -> None:
        several = key[-1] is Mark.LIST
        for labels in ([self._label(choice) for choice in line.choices], list(line.choices)):
            if several and len(labels) <= 3:
                labels = ["; ".join(some) for count in (1, 2, 3) for some in combinations(labels, count)]
            if len(listed := ",".join(labels)) <= _LONGEST_LIST:
                offer = DataValidation("list", f'"{listed}"', allow_blank=True, showErrorMessage=not several)
                last = 4 + (max(_CHECKED[self.form.down], self.entries) if self.form.anchor else 0)
                offer.add(":".join(_reference(*self._position(along, across)) for across in (4, last)))
                self.sheet.add_data_validation(offer)
                return

    def _position(self, along: int, across: int) -> tuple[int, int]:
        row, column = (along, across) if self.form.down else (across, along)
        return _LABELS_AT + row, 1 + column

    def _cell(self, along: int, across: int, value: str | float, style: str) -> None:
        cell: Any = self.sheet.cell(*self._position(along, across))
        cell.style = f"shosa {style}"
        if not isinstance(value, str):
            cell.value = value
        elif len(value) >= LONGEST_TEXT:
            raise InputError(TOO_LONG.at(Place(self.sheet.title, cell=cell.coordinate)))
        elif value:
            cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
            cell.data_type = "s"  # a name that starts with = stays a name

    def _arrange(self, lines: int) -> None:
        sheet, form = self.sheet, self.form
        value = 28 if form.anchor else 40
        widths = [52, 34, 10, 26, *[value] * self.entries] if form.down else [7, *[20] * lines]
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        named = Mark.NAME in form.anchor
        sheet.freeze_panes = (
            _reference(_LABELS_AT + 1 + named, 2) if form.down else _reference(_LABELS_AT + 4, 2 + named)
        )
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.tabColor = (
            "1F3864" if not (form.anchor or form.topic) else "2E75B6" if form.kinds else "7F7F7F"
        )
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
        sheet.page_setup.fitToHeight = 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]


def _reference(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"
