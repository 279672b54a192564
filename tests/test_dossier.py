import io
import re

import pytest
from documents import DATE, needs_pango, printed, text_of
from pypdf import PdfReader

import shosa
from shosa.engines.rules.parse import parse_formula
from shosa.reports import pdf, summary
from shosa.reports.dossier import dossier_html
from shosa.reports.subject import joined
from shosa.reports.typeset import Typesetter
from shosa.reports.wording import Wording
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import Verdict

from helpers import CASE, EXAMPLES, box_pier, bridge_data, check_member, pack_data, save, stated_pier, steady_push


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


def test_a_symbol_that_is_a_quotient_is_bracketed_in_a_product():
    setter = Typesetter({"r": Label("r", "a/b"), "b": Label("b", "b")}, {}, Wording("en"))
    assert text_of(setter.symbols(parse_formula("r * b"))) == "(a/b)·b"


@pytest.mark.parametrize(("flag", "numbers"), [(True, "2 × (1 + 3)"), (False, "2 × 4")])
def test_the_numbers_show_only_the_branch_that_a_flag_chose(flag, numbers):
    setter = Typesetter({"flag": Label("flag")}, {"flag": flag}, Wording("en"))
    assert text_of(setter.numbers(parse_formula("2 * (1 + 3 if flag else 4)"))) == numbers


def test_a_check_shows_symbol_numbers_result_limit_ratio_and_source(submission):
    text = printed(submission)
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


def test_a_whole_bridge_names_its_parts_and_prints_each_formula_once():
    result = shosa.check(EXAMPLES / "rc-bridge.yaml", "jra-2012")
    html = dossier_html(result, "en", DATE)
    text = text_of(html)
    assert all(words in text for words in ("Liquefaction (3-5 m)", "z = 6 m", "3-5 m 2 m sand 21", "Tsunami"))
    # The shear capacity has a value for each of two motions and two directions.
    assert text.count("Ps = cc·Sc0 + Ss") == 1
    assert len(re.findall(r"L2-II? (?:long|trans)\. Ps = 0\.[68] ×", text)) == 4
    assert "&lt;su" not in html
    assert shosa.Result.from_json(result.to_json()) == result
    assert re.findall("(?<![a-z（.])[a-z]+_[a-z_]+", printed(result, "ja").partition("用いた未確認の規定")[0]) == []


def test_a_derivation_that_members_share_is_printed_once(tmp_path):
    piers = {"P1": "90 mm", "P2": "90 mm", "P3": "150 mm"}
    members = {name: stated_pier({"max_displacement": peak}) for name, peak in piers.items()}
    html = dossier_html(check_member(tmp_path, None, members=members), "en", DATE)
    assert text_of(html).count("δRa = h100 = 12 m100 = 120 mm") == 1
    assert len(set(re.findall(r'δ<sub>Ra</sub></var><a href="#(step-[0-9]+)"', html))) == 1
    assert text_of(html).count("Check: Residual displacement") == 3


def test_each_number_says_where_it_came_from(tmp_path):
    text = printed(check_member(tmp_path, stated_pier({"max_displacement": "90 mm"})))
    peak, first_yield = (re.search(rf"\(([0-9]+)\){name} displacement", text)[1] for name in ("Peak", "Yield"))
    assert f"δmax ({peak}), δy ({first_yield}) μ = δmaxδy = 90 mm60 mm = 1.5" in text
    assert "inputs: h δRa =" in text
    assert re.search("δy = 60 mm bridge.yaml:[0-9]+", text)


def test_the_summary_has_each_direction_with_its_worst_member_first(tmp_path):
    def pier(along, across):
        return stated_pier({"max_displacement": along}, {"direction": "transverse", "max_displacement": across})

    members = {"P1": pier("90 mm", "330 mm"), "P2": pier("150 mm", "120 mm")}
    html = dossier_html(check_member(tmp_path, None, members=members, scope={"motions": CASE["motion"]}), "en", DATE)
    tables = re.findall('<table class="fixed ranking">.*?</table>', html, re.DOTALL)
    assert [re.findall("<b>(P.)</b>", table) for table in tables] == [["P2", "P1"], ["P1", "P2"], ["P1"] * 3]
    assert "P1 1.100 fail Peak displacement L2-II trans." in text_of(tables[2])
    assert re.findall('class="bar fail" style="width: ([0-9]+)%', tables[2])[-1] == "110"


@pytest.mark.parametrize(("importance", "level"), [("critical", 2), ("important", 3), ("ordinary", 4)])
def test_the_matrix_marks_the_cells_of_this_bridge(tmp_path, importance, level):
    result = check_member(tmp_path, stated_pier({"max_displacement": "90 mm"}), importance=importance)
    performance, health = result.packs[0].matrices
    assert [row["L2-I"].value for row in performance.rows.values()] == [2, 3, 4, 4]
    marked = [(key, motion) for key, row in performance.rows.items() for motion, cell in row.items() if cell.applies]
    assert marked == [(importance, "L2-II")]
    assert health.rows["steel-pier"]["L2-II"].value == level
    assert re.findall('applies">(.*?)<', dossier_html(result, "ja", DATE)) == [str(level)] * 2


def test_what_a_check_shows_stands_beside_its_verdict_and_on_the_summary(tmp_path):
    rank = {
        "title": "Rank",
        "cases": [{"when": "height > 1 * m", "value": "tall"}, {"when": "otherwise", "value": "low"}],
    }
    drift = {"for": "steel-pier", "demand": "max_displacement", "limit": "height / 50", "shows": "rank"}
    rules = save(tmp_path / "rules.yaml", pack_data({"rank": rank}, {"drift": drift}))
    assert printed(check_member(tmp_path, stated_pier({"max_displacement": "90 mm"}), rules)).count("Rank: tall") == 2


def test_states_of_a_bridge_keep_their_own_numbers_when_joined(tmp_path):
    before, after = (check_member(tmp_path, stated_pier({"max_displacement": peak})) for peak in ("330 mm", "90 mm"))
    text = printed(joined({"as built": before, "damped": after}))
    as_built, damped = re.split(r"5\.[12] P1 \[[a-z ]+\]", text)[-2:]
    assert "330 mm 300 mm 1.100 > 1 fail" in as_built
    assert "90 mm 300 mm 0.300 ≤ 1 pass" in damped
    assert "330 mm" not in damped


def test_an_accepted_deviation_is_shown_and_the_check_still_fails(tmp_path):
    accepted = {"member": "P1", "rule": "displacement", "by": "REVIEWER", "reason": "It is to be replaced."}
    text = printed(check_member(tmp_path, stated_pier({"max_displacement": "330 mm"}), deviations=[accepted]))
    assert "It is to be replaced. REVIEWER" in text
    assert "1.100 > 1 fail†" in text


def test_the_date_is_the_one_asked_for_or_that_of_the_build(run, tmp_path, monkeypatch):
    bridge = save(tmp_path / "bridge.yaml", bridge_data(stated_pier({"max_displacement": "90 mm"})))

    def dated(*words):
        done = run("check", bridge, "--rules", "jssc-2003", "--html", tmp_path / "out.html", *words)
        return (
            done.err
            if done.status
            else re.search('created" content="(.*?)"', (tmp_path / "out.html").read_text("utf-8"))[1]
        )

    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86399")
    assert (dated(), dated("--date", "2026/4/1")) == ("1970-01-01", "2026-04-01")
    assert "--date: '2026-02-30' is not a date" in dated("--date", "2026-02-30")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    assert "SOURCE_DATE_EPOCH: 'soon' is not a time" in dated()


def test_a_member_that_no_check_covers_is_printed_as_undetermined(tmp_path):
    text = printed(check_member(tmp_path, {"kind": "soil"}))
    assert "– – undetermined No check of jssc-2003 applies to this soil" in text


def test_the_matrix_has_no_value_that_a_member_could_change(tmp_path):
    level = {"cases": [{"when": "given(height)", "value": "1"}, {"when": "otherwise", "value": "4"}]}
    rules = save(tmp_path / "rules.yaml", pack_data({"performance": level}, extends="jssc-2003"))
    assert check_member(tmp_path, stated_pier(), rules).packs[0].matrices == ()


def test_every_link_leads_somewhere(submission):
    html = dossier_html(submission, "ja", DATE)
    assert set(re.findall('href="#(.*?)"', html)) <= set(re.findall('id="(.*?)"', html))


def test_a_stored_result_still_makes_a_dossier(tmp_path):
    result = check_member(tmp_path, box_pier(), motions={"L2-II": steady_push(tmp_path, 300)})
    fresh, stored = (dossier_html(r, "en", DATE) for r in (result, shosa.Result.from_json(result.to_json())))
    assert (fresh.count("<figure>"), stored.count("<figure>")) == (2, 0)
    assert text_of(re.sub("<figure.*?</figure>", "", fresh)) == text_of(stored)


@pytest.mark.parametrize(("motions", "expected"), [(["L2-II"], ["100", "200"] * 2), (["L2-I", "L2-II"], ["200"] * 4)])
def test_with_many_cases_only_the_largest_response_of_each_is_drawn(tmp_path, motions, expected):
    waves = {m: [steady_push(tmp_path, gal + n, f"{gal}-{n}.txt") for gal in (100, 200)] for n, m in enumerate(motions)}
    result = check_member(tmp_path, box_pier({"depth": "2200 mm"}), motions=waves, scope={"motions": motions})
    drawn = re.findall(r"([12]00)-[01]\.txt peak", printed(result))
    assert drawn == expected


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


def test_a_direction_override_is_made_visible(submission):
    assert "a\\u202eb" in printed(submission.model_copy(update={"program": "a\u202eb"}))


@needs_pango
def test_the_pdf_is_a_report_with_a_cover_contents_bookmarks_and_its_font(tmp_path):
    name = "髙﨑橋 Ⅱ種地盤 𠮷田"
    result = check_member(tmp_path, stated_pier({"max_displacement": "330 mm"}), name=name)
    reader = PdfReader(shosa.write_dossier(result, tmp_path / "out.pdf", date=DATE))
    cover, contents, *_ = pages = [" ".join(page.extract_text().split()) for page in reader.pages]
    assert all(
        words in cover for words in (name, "NG", "照査範囲を限定している", "2026-04-01", "照査技術者", "管理技術者")
    )
    assert all(name in text and f"{n} / {len(pages)} ページ" in text for n, text in enumerate(pages[1:], 2))
    chapters = [mark for mark in reader.outline if not isinstance(mark, list)][1:]
    assert (len(chapters), chapters[0].title) == (8, "1\u3000照査結果一覧")
    listed = [int(number) for number in re.findall(r"\.{5} ?([0-9]+)", contents)]
    del listed[5]  # the member's own entry
    assert listed == [reader.get_destination_page_number(mark) + 1 for mark in chapters]
    assert any("330 mm" in text and "照査：最大応答変位" in text for text in pages)
    assert [round(float(size)) for size in reader.pages[0].mediabox[2:]] == [595, 842]
    fonts = reader.pages[0]["/Resources"]["/Font"].values()
    faces = [font.get_object()["/DescendantFonts"][0]["/FontDescriptor"] for font in fonts]
    assert all("Dossier-Sans" in face["/FontName"] and "/FontFile3" in face for face in faces)


@needs_pango
@pytest.mark.parametrize(("language", "rules"), [("ja", ["jssc-2003"]), ("en", ["jssc-2003", "jsce-2003", "jra-2012"])])
def test_the_summary_of_a_long_bridge_is_one_page_with_the_worst_on_it(tmp_path, language, rules):
    members = {f"P{n}": stated_pier({"max_displacement": f"{400 if n == 19 else 50 + n} mm"}) for n in range(20)}
    members["P0"]["scope"] = {"directions": "longitudinal"}
    top = {"members": members, "name": "A viaduct with a long name " * 4, "scope": {"motions": "L2-II"}}
    result = shosa.check(save(tmp_path / "bridge.yaml", bridge_data(None, **top)), rules, require="unconfirmed")
    _, page = PdfReader(io.BytesIO(pdf.to_pdf(dossier_html(result, language, DATE, front_only=True)))).pages
    assert "P19" in page.extract_text()
    assert Wording(language)("before_signing") in page.extract_text()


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


def test_a_ratio_that_decided_nothing_is_not_held_against_one(tmp_path):
    """150 mm against 12 m / 50, as from an analysis whose premises did not hold."""
    drift = {"for": "steel-pier", "demand": "max_displacement", "limit": "height / 50"}
    pack = save(tmp_path / "p.yaml", pack_data({}, {"drift": drift}))
    passed = check_member(tmp_path, stated_pier({"max_displacement": "150 mm"}), pack)
    doubted = passed.checks[0].model_copy(update={"verdict": Verdict.UNDETERMINED})
    result = passed.model_copy(update={"checks": (doubted,)})
    assert re.findall(r"0\.625 \S+", printed(result)) == ["0.625 undetermined"]


def test_a_failure_with_no_capacity_at_all_governs(tmp_path):
    limits = {"some": "height / 50", "none": "0 * height"}
    checks = {name: {"for": "steel-pier", "demand": "max_displacement", "limit": limits[name]} for name in limits}
    pack = save(tmp_path / "p.yaml", pack_data({}, checks))
    result = check_member(tmp_path, stated_pier({"max_displacement": "300 mm"}), pack)
    assert [check.verdict for check in result.checks] == ["fail", "fail"]
    assert summary.governing(result.checks).rule == "none"


def test_a_word_that_parts_two_codes_is_not_typeset_as_a_unit(tmp_path):
    def pack(grade, other):
        provisions = {
            "grade": f'"{grade}" if height > 1 * m else "{other}"',
            "divisor": '50 if grade == "SM490" else 30',
        }
        drift = {"for": "steel-pier", "demand": "max_displacement", "limit": "height / divisor"}
        return save(tmp_path / f"{grade}.yaml", pack_data(provisions, {"drift": drift}, id=grade.lower()))

    bridge = save(tmp_path / "b.yaml", bridge_data(stated_pier({"max_displacement": "300 mm"})))
    page = shosa.write_dossier(
        shosa.compare(bridge, [pack("SM490", "SM570"), pack("SM570", "SM490")]), tmp_path / "out.html"
    )
    assert '<td class="right">SM490</td>' in page.read_text(encoding="utf-8")
