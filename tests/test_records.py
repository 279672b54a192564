import csv
import datetime
import hashlib
import re

import numpy as np
import pytest
from openpyxl import Workbook
from pydantic import ValidationError

from shosa.schemas.errors import InputError
from shosa.schemas.records import RecordOptions, generated_file, read_record

G = 9.80665
TIMES = np.arange(200) * 0.01
WAVE = (300 * np.sin(2 * np.pi * TIMES / 0.4) * np.sin(np.pi * TIMES / 2) ** 2).round(3)  # gal
ONE = "".join(f"{value}\n" for value in WAVE)


def rows(pattern):
    return "".join(pattern.format(n=n, t=n / 100, a=a, b=-a / 2) + "\n" for n, a in enumerate(WAVE))


TWO = rows("{t:.2f} {a}")


def wrapped(values, width, spec, between=""):
    starts = range(0, len(values), width)
    return "".join(between.join(format(value, spec) for value in values[i : i + width]) + "\n" for i in starts)


def peer(quantity="ACCELERATION TIME SERIES IN UNITS OF G", size="NPTS=    200, DT=   .0100 SEC,", component="090"):
    header = f"PEER NGA STRONG MOTION DATABASE RECORD\nTest, 1/2/2003, Site, {component}\n{quantity}\n{size}\n"
    return header + wrapped(WAVE / 100 / G, 5, "15.7E")


def knet(direction="N-S", peak=None):
    fields = {
        "Origin Time": "2003/01/02 03:04:00",
        **dict.fromkeys(["Lat.", "Long.", "Depth. (km)", "Mag.", "Station Code", "Station Lat.", "Station Long."], 1),
        "Station Height(m)": 1.5,
        "Record Time": "2003/01/02 03:04:20",
        "Sampling Freq(Hz)": "100Hz",
        "Duration Time(s)": 2,
        "Dir.": direction,
        "Scale Factor": "2(gal)/2000",
        "Max. Acc. (gal)": peak or f"{np.abs(WAVE).max():.3f}",
        "Last Correction": "2003/01/02 03:04:05",
        "Memo.": "",
    }
    counts = (WAVE * 1000).round().astype(int) - 7000
    return "".join(f"{label:18}{value}\n" for label, value in fields.items()) + wrapped(counts, 8, "9d")


def smc(kind="2 CORRECTED ACCELEROGRAM"):
    integers, reals = [-32768] * 48, [1.7e38] * 50
    integers[15:17], reals[1], reals[29], reals[31] = [1, 200], 100, WAVE.max(), WAVE.min()
    header = f"{kind}\n" + "*\n" * 10 + wrapped(integers, 8, "10d") + wrapped(reals, 5, "15.7E")
    return header + "| a comment\n" + wrapped(WAVE, 8, "10.5f")


JMA = (
    "SITE CODE= 001東京,35.0,139.0\n LAT.= 35.0\n LON.= 139.0\n SAMPLING RATE= 100Hz\n UNIT  = gal(cm/s/s)\n"
    "INITIAL TIME = 2003 01 02 03 04 05\n NS,EW,UD\n" + rows("{b},{a},{b}")
)
GAL = {"unit": "gal"}
BARE = {"unit": "gal", "dt": "0.01"}


def with_line(text, number, line):
    """`text` with one line replaced, or removed if `line` is None."""
    lines = text.split("\n")
    lines[number - 1 : number] = [] if line is None else [line]
    return "\n".join(lines)


@pytest.fixture
def read(tmp_path):
    def read_text(text, encoding="utf-8", **options):
        path = tmp_path / "misleading.NS"
        path.write_bytes(text.encode(encoding))
        return read_record(path, RecordOptions(**options))

    return read_text


READABLE = {
    "peer": (peer(), {}),
    "old peer": (peer(size="200    0.0100    NPTS, DT"), {}),
    "peer with options that agree": (peer(), {"unit": "G", "dt": "0.01 s", "component": "090"}),
    "k-net": (knet(), {"component": "ns"}),
    "kik-net at the surface": (knet("5"), {}),
    "jma": (JMA.replace("\n", "\r\n"), {"encoding": "cp932", "component": "E-W"}),
    "smc": (smc(), {}),
    "one column": (ONE, BARE),
    "title": ("1995 Kobe\nⅡ-Ⅰ-１\n" + ONE, BARE),
    "header that states all": ("dt=0.01\nndata=200\nunit: cm/s2\n" + ONE, {"encoding": "utf-8-sig"}),
    "time and value": ("# 1 2 3\n; 4\n\n" + TWO + "\n\x1a", GAL),
    "utf-16 with tabs": (rows("{t:.2f}\t{a}"), GAL | {"encoding": "utf-16"}),
    "full width": (TWO.translate({c: c + 0xFEE0 for c in range(0x21, 0x7F)} | {0x20: 0x3000}), GAL),
    "unit in the heading": ("時間（秒）,加速度（gal）\n" + rows('"{t:.2f}","{a}",'), {}),
    "row of units": ("time;acc\ns;gal\n" + rows("{t:.2f};{a}"), {}),
    "column by number": (rows("{t:.2f},{b},{a}"), GAL | {"column": "3"}),
    "column by heading": ("t,Ⅰ-Ⅱ-１,Ⅱ-Ⅰ-１\n" + rows("{t:.2f},{b},{a}"), GAL | {"component": "II-I-1"}),
    "shorter than its neighbour": (rows("{t:.2f},{a},{b}") + "2.00,,5\n2.01,,6\n", GAL | {"column": 2}),
    "counter and time": (rows("{n} {t:.2f} {a}"), GAL),
    "counter alone": (rows("{n} {a}"), BARE),
    "components with no time": (rows("{b} {a} {b} {b}"), BARE | {"column": 2}),
    "several a line": (wrapped(WAVE, 8, "", ","), BARE),
    "short last line": (wrapped(WAVE, 7, "10.3f"), BARE),
    "two a line": (wrapped(WAVE, 2, "10.3f"), BARE | {"column": "all"}),
    "touching signs": (wrapped(WAVE, 8, "12.5E").replace("E", "D"), BARE),
    "touching digits": (wrapped(WAVE, 8, "09.4f"), BARE),
    "header of numbers": ("200\n0.01\n" + ONE, BARE | {"skip_rows": 2}),
    "peak in the header": (f"# Peak acceleration (g) = {np.abs(WAVE).max() / 100 / G:.3f}\n# in gal\n" + ONE, BARE),
    "times that drift": ("".join(f"{sum([0.01] * n)!r},{a} \n" for n, a in enumerate(WAVE)), GAL),
    "utf-16 with no mark": (TWO, GAL | {"encoding": "utf-16-be"}),
}


@pytest.mark.parametrize(("text", "options"), READABLE.values(), ids=READABLE)
def test_every_layout_gives_the_same_wave(read, text, options):
    record = read(text, **options)
    assert record.dt == pytest.approx(0.01)
    np.testing.assert_allclose(record.acceleration, WAVE / 100, atol=1e-6)
    assert record.warnings == ()


REFUSED = {
    "velocity": (peer("VELOCITY TIME SERIES IN UNITS OF CM/S"), {}, 3, "velocity"),
    "velocity with its header skipped": (peer("VELOCITY IN CM/S"), BARE | {"skip_rows": 4}, 3, "velocity"),
    "displacement": (peer("DISPLACEMENT TIME SERIES IN UNITS OF CM"), {}, 3, "displacement"),
    "peer cut short": (with_line(peer(), 44, None), {}, 4, "200 samples, but there are 195"),
    "peer with no step": (peer(size="NPTS= 200, DT= 0.0 SEC"), {}, None, "cannot be the time step"),
    "another unit": (peer(), GAL, None, "in the file it is g"),
    "another step": (TWO, GAL | {"dt": 0.02}, None, "in the file it is 0.01 s"),
    "another component": (knet(), {"component": "EW"}, None, "'NS'"),
    "a column of peer": (peer(), {"column": 2}, None, "no column"),
    "k-net cut short": (with_line(knet(), 42, None), {}, 12, "cut short: the header promises 200"),
    "k-net with another peak": (knet(peak="250.000"), {}, 15, "peak of 250"),
    "k-net lacking a line": (with_line(knet(), 1, None), BARE, 11, "Sampling Freq"),
    "jma with no component": (JMA, {}, 7, "NS, EW or UD"),
    "jma with a short row": (with_line(JMA, 50, "1,2"), {"component": "NS"}, 50, "three values"),
    "smc of velocity": (smc("3 VELOCITY"), {}, 1, "velocity"),
    "smc cut short": (with_line(smc(), 53, None), {}, 14, "200 samples"),
    "no unit": (TWO, {}, None, "set unit"),
    "a unit in passing": ("# peak 0.3 (g) at the site\n" + TWO, {}, None, "set unit"),
    "a unit against a comment": ("# acceleration in gal\n" + TWO, {"unit": "mm/s2"}, None, "speaks of gal"),
    "no step": (ONE, GAL, None, "set dt"),
    "two steps": ("dt=0.02\n" + TWO, GAL, 1, "0.02 s"),
    "count in the header": ("ndata=300\n" + ONE, BARE, 1, "promises 300"),
    "gal as g": (TWO, {"unit": "g"}, None, "implausible"),
    "overflow": (ONE + "1e308\n", BARE | {"scale": "1e20"}, None, "implausible"),
    "nan": (with_line(TWO, 50, "0.49 NaN"), GAL, 50, "finite"),
    "nan first": (with_line(ONE, 1, "nan"), BARE, 1, "finite"),
    "damaged first row": (with_line(TWO, 1, "0.00 x"), GAL, 1, "finite"),
    "damaged first time": (with_line(TWO, 1, "o.oo 0.0"), GAL, 1, "finite"),
    "words in the first time": (with_line(rows("{t:.2f},{a}"), 1, "about 0,0.0"), GAL, 1, "finite"),
    "damaged first sample": (with_line(ONE, 1, "0.0l"), BARE, 1, "finite"),
    "not available": (with_line(ONE, 1, "N/A"), BARE, 1, "finite"),
    "times alone": (rows("{t:.2f},"), BARE, 1, "they are times"),
    "spreadsheet error": (with_line(ONE, 200, "#REF!"), BARE, 200, "finite"),
    "text": (with_line(ONE, 50, "page 2"), BARE, 50, "page 2"),
    "empty line": (with_line(ONE, 50, ""), BARE, 50, "break off"),
    "empty cell": (with_line(rows("{t:.2f},{a}"), 50, "0.49,"), GAL, 50, "missing"),
    "missing row": (with_line(TWO, 50, None), GAL, 50, "not uniform"),
    "reversed time": ("\n".join(TWO.split("\n")[::-1]), BARE | {"column": 2}, 3, "not uniform"),
    "time in milliseconds": (rows("{n}0 {a}"), GAL, None, "cannot be the time step"),
    "ragged row": (with_line(wrapped(WAVE, 8, "10.3f"), 9, "1 2"), BARE, 9, "2 values"),
    "last row cut": (with_line(TWO, 200, "1.99"), GAL, 200, "cut short"),
    "which column": (rows("{t:.2f} {a} {b}"), GAL, 1, "set column to one of 2, 3"),
    "the time column": (TWO, GAL | {"column": 1}, 1, "column 1"),
    "components or samples": (rows("{a} {b} {a} {b}"), BARE, 1, "set column"),
    "a column of consecutive samples": (wrapped(WAVE, 8, "10.3f"), BARE | {"column": 2}, 1, "consecutive"),
    "decimal commas": (rows("{t:.2f};{a}").replace(".", ","), GAL, 1, "decimal mark"),
    "decimal commas in one column": (ONE.replace(".", ","), BARE, 1, "set column"),
    "header of numbers": ("200\n0.01\n" + ONE, BARE, 1, "skip_rows"),
    "velocity column": ("t,acc (gal),vel (cm/s)\n" + rows("{t:.2f},{a},{b}"), GAL | {"column": 3}, 1, "velocity"),
    "velocity title": ("速度波形\n" + ONE, BARE, 1, "velocity"),
    "fewer than were promised": (with_line(ONE, 200, None), BARE | {"samples": 200}, None, "the file holds 199"),
    "a footnote": (with_line(ONE, 50, "12①"), BARE, 50, "finite"),
    "silence": ("0\n" * 50, BARE, None, "no shaking"),
    "one sample": ("1\n", BARE, None, "from 2 to"),
    "nothing": ("", BARE, None, "no row of numbers"),
}


@pytest.mark.parametrize(("text", "options", "line", "says"), REFUSED.values(), ids=REFUSED)
def test_what_could_be_misread_is_refused_with_its_line(read, text, options, line, says):
    with pytest.raises(InputError) as refusal:
        read(text, **options)
    assert says in str(refusal.value)
    assert refusal.value.faults[0].place.line == line


@pytest.mark.parametrize(
    ("text", "options", "english", "japanese"),
    [
        (knet("1"), {}, "borehole", "地中"),
        (knet("U-D"), {}, "vertical", "上下動"),
        (peer(component="UP"), {}, "vertical", "上下動"),
        (JMA, {"component": "UD"}, "vertical", "上下動"),
        (wrapped(WAVE / 100 / G, 1, ""), BARE, "check the unit", "単位"),
        (wrapped(WAVE + 50, 1, ""), BARE, "baseline", "基線"),
        (wrapped(WAVE[:110], 1, ""), BARE, "cut short", "欠落"),
        (ONE * 3, BARE, "still shakes", "欠落"),
        (with_line(JMA, 207, None), {"component": "NS"}, "whole number of seconds", "欠落"),
        ("最大加速度 = 812.0\n" + ONE, BARE, "peak of 812.0", "一致しません"),
        (wrapped(np.tile(WAVE, 50) + 5, 1, ""), BARE, "remove_mean", "remove_mean"),
    ],
    ids=lambda value: value[:16] if isinstance(value, str) and value.isascii() else "",
)
def test_doubtful_records_are_warned_of(read, text, options, english, japanese):
    assert any(english in warning.en and japanese in warning.ja for warning in read(text, **options).warnings)


def test_a_stated_count_vouches_for_the_end_of_a_record(read):
    assert read(ONE * 3, samples=600, **BARE).warnings == ()


def test_raw_counts_lose_their_offset_on_request(read):
    record = read(wrapped(WAVE * 1000 - 31000, 8, ".0f", ","), scale=0.001, remove_mean="yes", **BARE)
    np.testing.assert_allclose(record.acceleration, (WAVE - WAVE.mean()) / 100, atol=1e-9)


def test_a_table_of_waves_in_a_workbook(tmp_path):
    book = Workbook()
    book.active.append(["read me"])
    sheet = book.create_sheet("タイプⅡ")
    sheet.append([None, "標準波形", datetime.date(2012, 3, 1)])
    sheet.append([None, "時間（秒）", "Ⅱ-Ⅰ-１", "Ⅱ-Ⅲ-１"])
    for n in range(210):
        sheet.append([None, n / 100, WAVE[n] if n < 200 else None, n % 7])
    book.save(path := tmp_path / "waves.xlsx")
    options = {"unit": "gal", "component": "II-I-1"}
    np.testing.assert_allclose(read_record(path, RecordOptions(sheet="タイプII", **options)).acceleration, WAVE / 100)
    with pytest.raises(InputError, match="2 sheets"):
        read_record(path, RecordOptions(**options))
    sheet["C50"] = "=B50*2"
    book.save(path)
    with pytest.raises(InputError, match="タイプⅡ!C50: this formula has no stored value"):
        read_record(path, RecordOptions(sheet="タイプII", **options))


def test_scale_and_hash(read):
    record = read(TWO, unit="gal", scale="150%")
    assert record.pga == pytest.approx(1.5 * np.abs(WAVE).max() / 100)
    assert record.sha256 == hashlib.sha256(TWO.encode()).hexdigest()


def test_a_generated_file_reads_back_exactly_and_only_whole(read):
    text = generated_file(WAVE / 97, 0.01, ["a note\n1.0"]).decode()
    record = read(text)
    assert (record.format, record.dt) == ("generated", 0.01)
    np.testing.assert_array_equal(record.acceleration, WAVE / 97)
    with pytest.raises(InputError, match="cut short"):
        read(with_line(text, text.count("\n"), None))


@pytest.mark.parametrize("options", [{"unit": "kine"}, {"dt": "100"}, {"scale": 0}, {"column": 0}, {"skip_rows": -1}])
def test_bad_options(options):
    with pytest.raises(ValidationError):
        RecordOptions(**options)


def test_real_records_agree_with_an_independent_parser(shared):
    with (shared / "motions/truth.csv").open(encoding="utf-8") as file:
        truths = [row for row in csv.DictReader(file) if row["pga_m_s2"]]
    assert truths
    for truth in truths:
        options = dict(re.findall(r"(unit|dt|skip_rows)=([\w./]+)", truth["needs"]))
        if "remove_mean" in truth["needs"]:
            options |= {"unit": "gal", "scale": 3920 / 6182761, "remove_mean": True}
        if truth["needs"] == "component":
            options["component"] = truth["component"]
        if truth["needs"].startswith("column"):
            options["column"] = truth["component"].removeprefix("col")
        record = read_record(shared / "motions" / truth["file"], RecordOptions(**options))
        expected = int(truth["npts"]), float(truth["dt_s"]), float(truth["pga_m_s2"])
        assert (len(record.acceleration), record.dt, record.pga) == pytest.approx(expected, rel=1e-6), truth["file"]
