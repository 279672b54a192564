"""The manual says what the product does."""

import re
import runpy
import shlex

import pytest
import typer

from shosa.cli import application

from helpers import EXAMPLES, ROOT

PAGES = [*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")]


def commands_in(page):
    text = re.sub(r"\\\n\s*", "", page.read_text("utf-8"))
    return [shlex.split(line, comments=True)[1:] for line in re.findall(r"^(?:    )?(shosa [a-z].*)$", text, re.M)]


@pytest.mark.parametrize(("name", "statuses"), [("README.md", [0, 1, 1, 0, 0, 0, 0]), ("README.ja.md", [0, 1, 0])])
def test_the_readmes_commands_run(run, tmp_path, monkeypatch, name, statuses):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    monkeypatch.chdir(tmp_path)
    quicker = {"--pdf": "--html", "dossier.pdf": "dossier.html"}
    assert [run(*(quicker.get(word, word) for word in words)).status for words in commands_in(ROOT / name)] == statuses


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_has_real_options_and_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    top = typer.main.get_command(application())
    for words in commands_in(page):
        command, rest = top, words
        while hasattr(command, "commands"):
            command, rest = command.commands[rest[0]], rest[1:]
        command.make_context("shosa", list(rest))
        assert [word for word in words if word.startswith("examples/") and not (ROOT / word).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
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
