"""Whatever a dossier can print has Japanese wording, and glyphs in the embedded font."""

import ast
import re
import unicodedata

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular
import pytest
from documents import text_of
from fontTools.ttLib import TTFont

import shosa
from shosa.engines.rules.answer import Trace
from shosa.engines.rules.given import evaluation_of
from shosa.engines.rules.reasons import explain
from shosa.packs import library, load_pack
from shosa.reports.equations import Equations
from shosa.reports.glossary import Glossary
from shosa.reports.wording import Wording, catalogue
from shosa.schemas.facts import FACTS
from shosa.schemas.rulebook import Check
from shosa.schemas.text import Text

from helpers import ROOT, check_member, stated_pier

SOURCES = [path for folder in ("app", "engines", "reports", "schemas") for path in (ROOT / folder).rglob("*.py")]
TEMPLATES = list((ROOT / "templates").glob("*.jinja"))


def untranslated(texts):
    """Those with an English word on both sides and no Japanese. Fields, symbols and numbers need no translation."""
    return {
        text.en
        for text in texts
        if text and re.search("[a-z]{4}", re.sub("{.*?}", "", text.ja)) and not re.search("[ぁ-ヿ一-鿿]", text.ja)
    }


@pytest.fixture(scope="module")
def in_source():
    """Every Text("…", "…") in the program."""
    trees = (ast.parse(text) for path in SOURCES if "Text(" in (text := path.read_text("utf-8")))
    calls = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [
        Text(*(argument.value for argument in call.args))
        for call in calls
        if getattr(call.func, "id", "") == "Text" and [type(argument) for argument in call.args] == [ast.Constant] * 2
    ]


def test_the_program_says_everything_in_japanese_with_the_same_fields(in_source):
    texts = [*in_source, *(text for table in catalogue().values() for text in table.values())]
    assert len(in_source) > 100
    assert untranslated([*texts, *(fact.title for fact in FACTS.values())]) == set()
    assert [text.en for text in texts if set(re.findall("{.*?}", text.en)) != set(re.findall("{.*?}", text.ja))] == []


def test_every_phrase_that_is_asked_for_exists():
    code = "".join(path.read_text("utf-8") for path in (*SOURCES, *TEMPLATES))
    assert set(re.findall(r'\b(?:say|phrase)\("([\w-]+)"[,)]', code)) - set(catalogue()["phrases"]) == set()


def test_every_choice_has_japanese_wording():
    packs = [load_pack(pack) for pack in library().ids]
    choices = {word for pack in packs for kind in pack.types.values() for word in getattr(kind, "choices", ())}
    names = {word for fact in ("steel_grade", "zone", "bar_grade", "bar_size") for word in FACTS[fact].choices}
    assert choices - names - set(catalogue()["words"]) == set()


@pytest.mark.parametrize("pack", library().ids)
def test_every_shipped_rule_is_worded_in_japanese(pack):
    pack = load_pack(pack)
    assert [entry.name for entry in pack.entries if not pack.label_of(entry).title] == []
    texts = [pack.title, *pack.not_checked.values(), *(pack.label_of(entry).title for entry in pack.entries)]
    for entry in pack.entries:
        texts += [text for source in entry.sources() for text in (source.clause, source.note)]
        for body in [entry] if isinstance(entry, Check) else entry.body.parts():
            texts += [getattr(body, "caution", None), *(assumption.text for assumption in body.assumes)]
    assert untranslated(texts) == set()


@pytest.mark.parametrize("pack", library().ids)
def test_every_shipped_rule_is_worked_and_typeset_without_a_raw_name(pack):
    """On its own examples, and with nothing given."""
    pack, trace, reasons = load_pack(pack), Trace(), []
    for entry in (entry for entry in pack.entries if entry.pack == pack.id):
        for given in [{}, *({k: (v, e.place) for k, v in e.spec.given.items()} for e in entry.examples)]:
            evaluation = evaluation_of(pack, given)
            outcome = evaluation.check(entry) if isinstance(entry, Check) else None
            answer = outcome.answer if outcome else evaluation.ask(entry.name)
            reasons.append((outcome and outcome.reason) or explain(answer.gaps))
            trace.add(answer)
    result, say = shosa.Result.model_construct(steps=trace.steps, members=(), packs=(), motions=()), Wording("ja")
    plain = Glossary(result, say)
    equations = Equations(result, say, plain)
    lines = [plain(reason.ja) for reason in set(reasons)]
    for step in {(step.label, step.formula, step.conditions): step for step in trace.steps}.values():
        equation = equations.of_step(step)
        lines += map(text_of, (equation.formula or "", *equation.links, *equations.asides(step)))
    keys_to_type = r"（[a-z0-9_.]+）"
    assert {
        name for line in lines for name in re.findall(r"[a-z]{2,}_[a-z_]+", re.sub(keys_to_type, "", line))
    } == set()


@pytest.mark.parametrize(
    ("reason", "expected"),
    [
        ("未入力: height, section.ribs。", "未入力: 橋脚高さ（height）、縦補剛材（section.ribs）。"),
        (
            'motion != "L1" and not filled の場合に適用する。',
            "地震動 ≠ レベル1 かつ コンクリート充填 = なしの場合に適用する。",
        ),
        (
            "この部材（steel-pier）に適用できる照査が jssc-2003 にない。",
            "この部材（鋼製橋脚）に適用できる照査が jssc-2003 にない。",
        ),
        ("height.csv は読めない。", "height.csv は読めない。"),
        ("The height of the post is unusual.", "The height of the post is unusual."),
    ],
)
def test_a_reason_gives_terms_in_place_of_keys(tmp_path, reason, expected):
    assert Glossary(check_member(tmp_path, stated_pier()), Wording("ja"))(reason) == expected


def test_the_fonts_have_every_character_that_we_print(in_source):
    files = [*(ROOT / "rules").rglob("*.yaml"), *TEMPLATES, *(ROOT / "reports").glob("*.py")]
    files += [*(ROOT / "templates").glob("wording/*.toml"), *(ROOT / "schemas").glob("catalogue/*.toml")]
    written = "".join([*(path.read_text("utf-8") for path in files), *(text.en + text.ja for text in in_source)])
    characters = {character for character in set(written) if unicodedata.category(character) != "Cc"}
    for font in (noto_cjk_sans_jp_regular, noto_cjk_sans_jp_bold):
        glyphs = TTFont(font.FONT_PATH, lazy=True).getBestCmap()
        assert {character for character in characters if ord(character) not in glyphs} == set()
