"""Each documented limit refuses what is just past it. benchmarks/inputs.py measures how quickly."""

import io
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

from shosa import InputError
from shosa.schemas.demand_table import parse_demand_table
from shosa.schemas.documents import parse_document
from shosa.schemas.files import reading_from
from shosa.schemas.records import RecordOptions, read_record
from shosa.schemas.sheets.mapping import no_mapping
from shosa.schemas.submission import read_bridge_document

PATH = Path("input")


def test_members_are_counted_before_any_is_looked_at():
    members = "members:\n" + "".join(f"  P{number}: x\n" for number in range(5000))
    with reading_from(lambda path: members.encode()):
        assert len(read_bridge_document(PATH).data["members"]) == 5000
    with (
        reading_from(lambda path: f"{members}  one more: x".encode()),
        pytest.raises(InputError, match=r"5002: .*5,000"),
    ):
        read_bridge_document(PATH)


def saved(book):
    book.save(content := io.BytesIO())
    return content


def test_members_of_a_workbook_too():
    book = Workbook()
    for cells in (["Key", "Unit"], ["members.*", None, "P1", "P2", "P3"]):
        book.active.append(cells)
    with pytest.raises(InputError, match="Sheet!E2: there are too many members"):
        parse_document(saved(book).getvalue(), PATH, {"members": 2})


@pytest.mark.parametrize(("declared", "says"), [(50_000_001, "unpacks to over 50 MB"), (10, "damaged")])
def test_a_workbook_is_never_unpacked_past_what_it_declares(declared, says):
    with zipfile.ZipFile(content := saved(Workbook()), "a") as archive:
        archive.getinfo("xl/worksheets/sheet1.xml").file_size = declared
        archive.writestr("padding", "")  # so that the list of parts is written again
    with pytest.raises(InputError, match=says):
        parse_document(content.getvalue(), PATH)


@pytest.mark.parametrize(
    ("text", "says"),
    [("a\n" * 200_001, "rows"), ("member,motion" + "," * 4_000_001 + "a", "cells")],
    ids=["rows", "cells"],
)
def test_tables(text, says):
    with pytest.raises(InputError, match=f"too many {says}"):
        parse_demand_table(text.encode(), PATH, no_mapping())


@pytest.mark.parametrize("between", [("\n", "\n"), (" ", " "), (",", ","), (" ", "\n")], ids=repr)
def test_samples(between):
    within, after = between
    content = after.join([within.join(["1", "-1"] * 50)] * 10_001).encode()
    with reading_from(lambda path: content), pytest.raises(InputError, match="over 1,000,000 samples"):
        read_record(PATH, RecordOptions(unit="gal", dt=0.01))
