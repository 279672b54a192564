"""A sheet of waves as the lines that its CSV would have, one for each row."""

from shosa.schemas.errors import InputError, quoted, suggest
from shosa.schemas.records.source import Source
from shosa.schemas.sheets.formats import DATE
from shosa.schemas.sheets.grid import MAX_CELLS
from shosa.schemas.sheets.xlsx import read_workbook
from shosa.schemas.text import fold

_PLAIN = str.maketrans("\n\r\t,;", "   __")  # 1,5 in a cell must not become two numbers


def sheet_lines(content: bytes, source: Source, name: str | None) -> list[str]:
    filled = [sheet for sheet in read_workbook(content, source.path) if sheet.rows]
    chosen = [sheet for sheet in filled if name is None or fold(sheet.name or "") == fold(name)]
    if len(chosen) != 1:
        cause = f"there is no sheet {quoted(name)}" if name else f"the workbook has {len(filled)} sheets of values"
        raise source.refuse(None, cause, "set sheet: " + suggest(name or "", (sheet.name or "" for sheet in filled)))
    (sheet,) = chosen
    left, right = min(min(row.cells) for row in sheet.rows), max(max(row.cells) for row in sheet.rows)
    if (right + 1 - left) * sheet.rows[-1].number > 2 * MAX_CELLS:
        raise source.refuse_length()

    lines = [""] * sheet.rows[-1].number
    for row in sheet.rows:
        texts = [""] * (right + 1 - left)
        for column, cell in row.cells.items():
            if cell.flaw is DATE and not any(other.number and not other.flaw for other in row.cells.values()):
                texts[column - left] = "(a date)"  # in a title
            elif cell.flaw:
                raise InputError(cell.flaw.at(sheet.place(row, column)))
            else:
                texts[column - left] = cell.text if cell.number else cell.text[:200].translate(_PLAIN)
        lines[row.number - 1] = ",".join(texts)
    return lines
