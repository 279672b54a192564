"""The manual says what the product does."""

import inspect
import json
import re
import runpy
from pathlib import Path

import pytest
import typer
from manual import (
    DOCS,
    GUIDES,
    PAGES,
    SLOW,
    blocks_in,
    commands_in,
    commands_of,
    file_named_in,
    follow,
    name_of,
    runnable,
)

import shosa
from shosa.cli import application
from shosa.engines.analysis.laws import LAWS
from shosa.schemas.bridge import Bridge
from shosa.schemas.documents import parse_document
from shosa.schemas.model.file import parse_model

from helpers import EXAMPLES, ROOT, bridge_data, stated_pier

every_page = pytest.mark.parametrize("page", PAGES, ids=name_of)


def flags_by_command(command, name="shosa"):
    found = {name: {flag for each in command.params for flag in each.secondary_opts or each.opts if flag[0] == "-"}}
    for word, below in getattr(command, "commands", {}).items():
        found |= flags_by_command(below, f"{name} {word}")
    return found


FLAGS = flags_by_command(typer.main.get_command(application()))
COMMANDS = [name for name in FLAGS if not any(other.startswith(f"{name} ") for other in FLAGS)]


def document(text):
    return parse_document(text.encode(), Path("example.yaml"))


def assert_real(words):
    """A command or a group of commands, with flags that it has."""
    name = max((name for name in FLAGS if f"shosa {' '.join(words)} ".startswith(f"{name} ")), key=len)
    rest = words[name.count(" ") :]
    assert name in COMMANDS or not rest or rest[0].startswith("--"), words
    assert {word for word in rest if word.startswith("--")} <= FLAGS[name] | {"--help"}, words


@runnable(page for page in PAGES if page not in GUIDES)
def test_a_page_runs_as_written(page, run, tmp_path):
    follow(page, run, tmp_path)


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("```sh\nshosa rules show no-such-pack  # exit status 2\n```", "no-such-pack"),
        ("```sh\nshosa rules list  # exit status 1\n```", "shosa rules list"),
        ("```sh\nshosa rules list  # writes packs.txt\n```", "packs.txt"),
        ("```sh\ncd examples && shosa rules list\n```", "cannot run"),
        ("```py\nimport shosa\n```", "cannot run"),
        ("    shosa rules show no-such-pack", "no-such-pack"),
        ("```console\n$ shosa rules list\njra-2017\n```", "jra-2017"),
        ("```python\nprint(1 + 1)  # 3\n```", "3"),
        ("```python\nimport shosa\n```", "show what this prints"),
    ],
)
def test_a_page_that_is_wrong_fails(code, complaint, run, write, tmp_path):
    with pytest.raises(AssertionError, match=complaint):
        follow(write("page.md", f"# A page\n\n{code}\n"), run, tmp_path)


@every_page
def test_the_product_reads_every_yaml_example(page):
    """A whole file is named, and a command on its page reads it. A part is read as a part of a bridge or a model."""
    arguments = {word for command in commands_of(page) if str(command) not in SLOW for word in command.words}
    for code in (code for language, code in blocks_in(page.read_text("utf-8")) if language == "yaml"):
        part = document(code).data
        if "format" in part:
            assert file_named_in(code) in arguments, code
        elif part.keys() <= Bridge.model_fields.keys():
            Bridge.model_validate(document(json.dumps(bridge_data(stated_pier()))).data | part)
        else:
            whole = document((EXAMPLES / "models" / "arch.yaml").read_text("utf-8")).data
            parse_model(document(json.dumps(whole | {key: whole.get(key, {}) | part[key] for key in part})), LAWS)


@every_page
def test_the_commands_and_files_that_prose_names_exist(page):
    text = page.read_text("utf-8")
    for mention in re.findall(r"`shosa ([^`]+)`", text):
        assert_real(mention.split())
    folders = "app|benchmarks|engines|examples|reports|rules|schemas|templates|tests"
    paths = re.findall(rf"(?<![\w/.-])(?:{folders})/[\w./*-]*[\w*]", text)
    assert [path for path in paths if "NAME" not in path and not any(ROOT.glob(path))] == []
    targets = re.findall(r"^([a-z-]+):", (ROOT / "Makefile").read_text("utf-8"), re.M)
    assert set(re.findall(r"(?:`|^|^    )make ([a-z-]+)(?:`| *#|$)", text, re.M)) <= set(targets)


def test_the_commands_in_the_examples_comments_are_real():
    lines = [line for path in EXAMPLES.rglob("*.yaml") for line in path.read_text("utf-8").splitlines()]
    commands = list(commands_in("sh", "\n".join(re.findall(r"  (shosa [a-z].*)", "\n".join(lines)))))
    assert commands
    for command in commands:
        assert_real(command.words)
        assert all((ROOT / word).exists() for word in command.words if word.startswith("examples/"))


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_an_example_and_its_flags_are_described(name):
    """On the page of commands, or on a page that its row there leads to."""
    assert any(f"{command} ".startswith(f"{name} ") for page in PAGES for command in commands_of(page))
    index = (DOCS / "commands.md").read_text("utf-8")
    (row,) = re.findall(rf"^\| `{name}[ `].*", index, re.M)
    text = index + "".join((DOCS / file).read_text("utf-8") for file in re.findall(r"\]\(([^)#]+)", row))
    assert FLAGS[name] - set(re.findall(r"--[a-z-]+", text)) == set()


def test_every_command_that_is_left_out_as_slow_is_in_the_manual():
    assert SLOW.keys() <= {str(command) for page in PAGES for command in commands_of(page)}


@pytest.mark.parametrize("name", shosa.__all__)
def test_every_public_name_is_described_with_its_arguments(name):
    text = (DOCS / "python.md").read_text("utf-8")
    if inspect.isfunction(function := getattr(shosa, name)):
        signature = inspect.signature(function)
        bare = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
        assert f"`{name}{inspect.Signature(bare)}`".replace("'", '"') in text
        assert f"shosa.{name}(" in text
    else:
        assert f"`{name}`" in text


def test_the_readmes_have_the_same_commands_and_links():
    def contents(name):
        commands = [[word for word in each.words if word not in ("--lang", "ja", "en")] for each in commands_of(name)]
        return commands, re.findall(r"\]\((?!README)([^)]+)\)", name.read_text("utf-8"))

    assert contents(ROOT / "README.ja.md") == contents(ROOT / "README.md")


def test_the_readme_leads_to_every_page():
    linked = {ROOT / file for file in re.findall(r"\]\(([^)#]+)", (ROOT / "README.md").read_text("utf-8"))}
    assert set(DOCS.rglob("*.md")) - linked == set()


@every_page
def test_every_link_leads_somewhere(page):
    def anchors(path):
        headings = re.findall(r"^#+ (.*)$", path.read_text("utf-8"), re.M)
        return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}

    links = re.findall(r"\]\((?!http)([^)#\s]*)(?:#([^)\s]*))?\)", page.read_text("utf-8"))
    targets = [(page.parent / file if file else page, anchor) for file, anchor in links]
    assert [
        f"{p.name}#{anchor}" for p, anchor in targets if not p.exists() or (anchor and anchor not in anchors(p))
    ] == []


def test_the_table_of_coverage_is_that_of_the_packs():
    """After changing a pack, run benchmarks/coverage_table.py."""
    script = runpy.run_path(str(ROOT / "benchmarks" / "coverage_table.py"))
    assert script["PAGE"].read_text("utf-8") == script["page"]()
