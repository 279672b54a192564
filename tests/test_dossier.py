import datetime
import io
import re
import unicodedata
from ctypes.util import find_library
from html import unescape

import noto_cjk_sans_jp_regular
import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

import shosa
from shosa.engines.rules.parse import parse_formula
from shosa.packs import library, load_pack
from shosa.reports import pdf
from shosa.reports.dossier import dossier_html
from shosa.reports.typeset import Typesetter
from shosa.reports.wording import Wording, catalogue
from shosa.schemas.facts import FACTS
from shosa.schemas.trace import Label

from helpers import EXAMPLES, ROOT, box_pier, bridge_data, check_member, pack_data, save, stated_pier, steady_push

DATE = datetime.date(2026, 4, 1)
needs_pango = pytest.mark.skipif(not find_library("pango-1.0"), reason="Pango is not installed")


def text_of(html):
    html = re.sub("</td>|<script>.*?</script>", " ", html, flags=re.DOTALL)
    return unescape(re.sub(r"<style>.*?</style>|<[^>]+>", "", html, flags=re.DOTALL)).replace("\u00a0", " ")


def pages(result, language="ja"):
    return PdfReader(io.BytesIO(pdf.to_pdf(dossier_html(result, language, DATE)))).pages


@pytest.fixture(scope="module")
def submission():
    return shosa.check(EXAMPLES / "submission.yaml", "jssc-2003", demands=EXAMPLES / "submission-demands.csv")


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        ("a - (b - c)", "a − (b − c)", "2 m − (−3 m − 4 m)"),
        ("a - b", "a − b", "2 m − (−3 m)"),
        ("(a + b) * c", "(a + b)·c", "(2 m + (−3 m)) × 4 m"),
        ("a ** 2", "a^2", "(2 m)^2"),
        ("(a / c) ** (1/3)", "([a|c])^1/3", "([2 m|4 m])^1/3"),
        ("a / (c / (a * c))", "[a|c/(a·c)]", "[2 m|(4 m)/(2 m × 4 m)]"),
        ("1 / (a / c * a)", "[1|(a/c)·a]", "[1|((2 m)/(4 m)) × 2 m]"),
        ("min(a, 220 * mm)", "min(a, 220 mm)", "min(2 m, 220 mm)"),
        ("-(a + c)", "−(a + c)", "−(2 m + 4 m)"),
        ("1.6e-6 * a", "1.6×10^−6·a", "1.6×10^−6 × 2 m"),
        ("a <= c", "a ≤ c", "2 m ≤ 4 m"),
    ],
)
def test_typesetting_keeps_the_meaning(formula, symbols, numbers):
    def flat(html):
        html = re.sub(r'<span class="fraction"><span>(.*?)</span><span>(.*?)</span></span>', r"[\1|\2]", str(html))
        return text_of(re.sub("<sup[^>]*>", "^", html))

    setter = Typesetter({n: Label(n, n, None, "m", "m") for n in "abc"}, {"a": 2.0, "b": -3.0, "c": 4.0}, Wording("en"))
    tree = parse_formula(formula)
    assert (flat(setter.symbols(tree)), flat(setter.numbers(tree))) == (symbols, numbers)


def test_a_check_shows_symbol_numbers_result_limit_ratio_and_source(submission):
    text = " ".join(text_of(dossier_html(submission, "en", DATE)).split())
    for expected in (
        "δmax = (182.4 mm + 196.1 mm + 174.8 mm) / 3 = 184.4 mm",
        "submission-demands.csv:2,3,4",
        "δRa = h100 = 11 m100 = 110 mm",
        "184.4 mm 290 mm 0.636 ≤ 1",
        "93.42 mm 90 mm 1.039 > 1",
        "Usami, Imai and Kasai",
        "Not given: shear_strain.",
        "Level 1, Level 2 Type I",
        submission.packs[0].not_checked[-1].en,
        "Allowable ductility ductility_limit",
        "The slenderness parameter is below 0.5",
        submission.packs[0].sha256,
    ):
        assert expected in text


def test_a_whole_bridge_names_its_layers_and_prints_a_repeated_check_once():
    result = shosa.check(EXAMPLES / "rc-bridge.yaml", "jra-2012")
    html = dossier_html(result, "en", DATE)
    text = " ".join(text_of(html).split())
    for expected in (
        "Liquefaction (3-5 m)",
        "z = 6 m",
        "Tsunami",
    ):
        assert expected in text
    assert "&lt;su" not in html
    assert shosa.Result.from_json(result.to_json()) == result


def test_every_link_leads_somewhere(submission):
    html = dossier_html(submission, "ja", DATE)
    assert set(re.findall('href="#(.*?)"', html)) <= set(re.findall('id="(.*?)"', html))


def test_a_stored_result_still_makes_a_dossier(tmp_path):
    result = check_member(tmp_path, box_pier(), motions={"L2-II": steady_push(tmp_path, 300)})
    fresh, stored = (dossier_html(r, "en", DATE) for r in (result, shosa.Result.from_json(result.to_json())))
    assert (fresh.count("<figure>"), stored.count("<figure>")) == (2, 0)
    assert text_of(re.sub("<figure.*?</figure>", "", fresh)).split() == text_of(stored).split()


def test_text_from_files_stays_text(tmp_path):
    mark = "<b id=x>$a_{1$ & {0} {{ 7*7 }}</b>"
    source = {"cite": mark, "clause": mark, "note": mark, "status": "unconfirmed"}
    provision = {"formula": "2 * m", "symbol": mark, "title": mark, "source": source, "caution": mark}
    rules = save(
        tmp_path / "rules.yaml", pack_data({"ultimate_displacement": provision}, extends="jssc-2003", title=mark)
    )
    top = {"name": mark, "members": {mark: box_pier()}, "motions": {"L2-II": steady_push(tmp_path, 900, "$a_{1$.txt")}}
    html = dossier_html(shosa.check(save(tmp_path / "bridge.yaml", bridge_data(None, **top)), rules), "en", DATE)
    assert "<b id=x>" not in html
    assert mark in text_of(html)


@needs_pango
def test_the_pdf_is_a4_with_its_font_and_starts_with_the_verdict(tmp_path):
    name = "髙﨑橋 Ⅱ種地盤 𠮷田"
    result = check_member(tmp_path, box_pier(), name=name, motions={"L2-II": steady_push(tmp_path, 600)})
    found = PdfReader(shosa.write_dossier(result, tmp_path / "out.pdf", date=DATE)).pages
    first = found[0].extract_text()
    assert all(words in first for words in (name, "総合判定", "NG", "照査範囲を限定している", "2026-04-01"))
    assert [round(float(size)) for size in found[0].mediabox[2:]] == [595, 842]
    fonts = [
        font.get_object()["/DescendantFonts"][0]["/FontDescriptor"] for font in found[0]["/Resources"]["/Font"].values()
    ]
    assert all("Dossier-Sans" in font["/FontName"] and "/FontFile3" in font for font in fonts)


@needs_pango
@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_summary_of_a_long_bridge_is_one_page_with_the_worst_on_it(tmp_path, language):
    members = {f"P{n}": stated_pier({"max_displacement": f"{400 if n == 13 else 50 + n} mm"}) for n in range(14)}
    result = check_member(
        tmp_path, None, members=members, name="A viaduct with a name long enough to take two lines " * 2
    )
    _, _, first, second, *_ = pages(result, language)
    assert "P13" in first.extract_text()
    assert Wording(language)("before_signing") in first.extract_text()
    assert Wording(language)("findings") in second.extract_text()


@needs_pango
def test_rendering_loads_nothing_but_its_own_font(tmp_path):
    (tmp_path / "outside.css").write_text("p {color: red}")
    with pytest.raises(BaseException, match=r"outside\.css"):
        pdf.to_pdf(f'<link rel="stylesheet" href="{(tmp_path / "outside.css").as_uri()}"><p>x</p>')


def test_without_pango_the_html_is_written_and_replaces_nothing(run, tmp_path, monkeypatch):
    def missing():
        raise pdf.PangoMissingError

    monkeypatch.setattr(pdf, "_weasyprint", missing)
    (tmp_path / "out.html").write_text("mine")
    bridge = save(tmp_path / "bridge.yaml", bridge_data(stated_pier({"max_displacement": "90 mm"})))
    done = run("check", bridge, "--rules", "jssc-2003", "--pdf", tmp_path / "out.pdf", "--json")
    assert (done.status, done.json["verdict"]) == (0, "pass")
    assert "needs the Pango library" in done.err
    assert "耐震性能照査書" in (tmp_path / "out-2.html").read_text("utf-8")
    assert (tmp_path / "out.html").read_text() == "mine"


def test_every_phrase_has_the_same_fields_in_both_languages():
    for key, text in catalogue()["phrases"].items():
        assert sorted(re.findall("{.*?}", text.en)) == sorted(re.findall("{.*?}", text.ja)), key


def test_every_choice_has_japanese_wording():
    packs = [load_pack(pack) for pack in library().ids]
    choices = {word for pack in packs for kind in pack.types.values() for word in getattr(kind, "choices", ())}
    names = {word for fact in ("steel_grade", "zone", "bar_grade", "bar_size") for word in FACTS[fact].choices}
    assert choices - names - set(catalogue()["words"]) == set()


def test_the_font_has_every_character_that_we_print():
    files = [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "templates").glob("*.*")]
    files += [*(ROOT / "templates").glob("wording/*.toml"), *(ROOT / "schemas").glob("catalogue/*.toml")]
    files += [*(ROOT / "engines" / "demands").glob("*.py"), ROOT / "reports" / "typeset.py"]
    characters = {
        c for path in files if path.is_file() for c in path.read_text("utf-8") if unicodedata.category(c) != "Cc"
    }
    glyphs = TTFont(noto_cjk_sans_jp_regular.FONT_PATH, lazy=True).getBestCmap()
    assert {character for character in characters if ord(character) not in glyphs} == set()
