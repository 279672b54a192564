"""Follows a page of the manual as a reader would. docs/architecture.md says how a page shows what to expect."""

import io
import os
import re
import shlex
import shutil
from contextlib import chdir, redirect_stdout
from ctypes.util import find_library
from dataclasses import dataclass
from pathlib import Path

import pytest

from helpers import EXAMPLES, ROOT

DOCS = ROOT / "docs"
PAGES = sorted([*ROOT.glob("*.md"), *DOCS.rglob("*.md")])
# Workers take whole test files, so test_guides.py follows these pages and test_docs.py all the others.
GUIDES = [page for page in PAGES if page.parent != DOCS or page.stem in ("python", "dossier", "inventory")]

# These run only if SHOSA_SLOW is set. test_whole_bridge.py checks both bridges under a part of one wave.
SLOW = {
    "shosa check examples/curved-viaduct.yaml --rules jssc-2003 --pdf dossier.pdf": "18 histories of five spans",
    "shosa check examples/curved-viaduct-damped.yaml --rules jssc-2003": "18 histories of five spans",
}
OUTPUT_FLAGS = ("--pdf", "--html", "--xlsx", "--csv", "--plot", "--contours", "--out")
_CODE = re.compile(r"^ *```(?P<language>\w*)\n(?P<fenced>(?s:.*?))^ *```$|(?<=\n\n)(?P<indented>(?: {4}.*\n)+)", re.M)


@dataclass(frozen=True)
class Command:
    words: list[str]
    comment: str
    shown: list[str]

    @property
    def status(self):
        stated = re.search(r"(?:exit status|終了コード) ([13])\b", self.comment)
        return int(stated[1]) if stated else 0

    @property
    def outputs(self):
        named = [name for flag, name in zip(self.words, self.words[1:], strict=False) if flag in OUTPUT_FLAGS]
        return [name for name in named if not name.startswith("--")] + re.findall(r"writes ([\w./-]*\w)", self.comment)

    def __str__(self):
        return shlex.join(["shosa", *self.words])


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks_in(text):
    """Each block of code with its language, which is empty for one that is only indented."""
    return [(found["language"] or "", found["fenced"] or found["indented"]) for found in _CODE.finditer(text)]


def commands_in(language, code):
    """In a `console` block, the lines under a command are what it prints."""
    code = re.sub(r"\\\n\s*", "", code)
    for entry in re.split(r"^\$ ", code, flags=re.M)[1:] if language == "console" else code.splitlines():
        line, *shown = entry.strip().splitlines() or [""]
        text, _, comment = line.partition(" # ")
        if text.startswith("shosa "):
            yield Command(shlex.split(text)[1:], comment, shown)
        else:
            assert not re.search(r"\bshosa[ .][a-z-]|import shosa", text), f"the tests cannot run this: {line}"


def commands_of(page):
    blocks = blocks_in(page.read_text("utf-8"))
    return [command for block in blocks if block[0] not in ("python", "yaml") for command in commands_in(*block)]


def file_named_in(code):
    named = re.match(r"# (\S+\.yaml)\n", code)
    return named and named[1]


def runnable(pages):
    """As parameters of a test. A page that has only prose, or parts of files, has nothing to follow."""
    found = [page for page in pages if commands_of(page) or "```python" in page.read_text("utf-8")]
    return pytest.mark.parametrize("page", found, ids=name_of)


def follow(page, run, folder):
    """Saves the page's files, and runs its commands and its Python, in order and in an empty folder."""
    shutil.copytree(EXAMPLES, folder / "examples")
    text, names = page.read_text("utf-8"), {"__name__": "__main__"}
    verified = re.findall(r'verify[ (]"?([\w-]+\.pdf)', text)
    if verified and not find_library("pango-1.0"):
        pytest.skip("without Pango there is no PDF to verify")

    def quicker(code):
        """Typesetting takes most of the time, so a PDF that the page does not verify is written as HTML."""
        for pdf in set(re.findall(r"[\w-]+\.pdf", code)) - set(verified):
            code = code.replace(f"--pdf {pdf}", f"--html {pdf}").replace(pdf, f"{pdf}.html")
        return code

    with chdir(folder):
        for language, code in blocks_in(text):
            if language == "python":
                _run_python(quicker(code), names, page)
            elif language != "yaml":
                for written, command in zip(*(commands_in(language, c) for c in (code, quicker(code))), strict=True):
                    if str(written) not in SLOW or os.environ.get("SHOSA_SLOW"):
                        _run_command(command, run)
            elif name := file_named_in(code):
                Path(name).write_text(code, "utf-8")


def _run_command(command, run):
    before = _last_written(command.outputs)
    done = run(*command.words)
    assert done.status == command.status, f"{command}\n{done.out}{done.err}"
    assert done.json if "--json" in command.words else done.out + done.err, f"{command} prints nothing"
    _assert_shows(done.out + done.err, command.shown)
    _assert_written([*command.outputs, *re.findall(r"^Wrote (\S+?)[.,]?(?: |$)", done.err, re.M)], before)


def _run_python(code, names, page):
    outputs = re.findall(r'write_dossier\(\w+, "(.+?)"', code) + re.findall(r'\bout="(.+?)"', code)
    shown = re.findall(r"^ *print\(.*\)  # (.*)$", code, re.M)
    assert shown, f"show what this prints, in a comment after print():\n{code}"
    before = _last_written(outputs)
    with redirect_stdout(io.StringIO()) as printed:
        exec(compile(code, page.name, "exec"), names)
    assert printed.getvalue().splitlines() == shown, f"this prints\n{printed.getvalue()}\n{code}"
    _assert_written(outputs, before)


def _assert_shows(printed, shown):
    printed = " ".join(printed.split())
    for line in (" ".join(line.split()) for line in shown if line != "..."):
        assert line in printed, f"{line!r} is not in what follows:\n{printed}"
        printed = printed.partition(line)[2]


def _last_written(names):
    """Of each file, or of the newest file in each folder. It is zero if there is none, or only an empty one."""

    def newest(path):
        files = [file.stat() for file in (path, *path.rglob("*")) if file.is_file()]
        return max((file.st_mtime_ns for file in files if file.st_size), default=0)

    return {name: newest(Path(name)) for name in names}


def _assert_written(names, before):
    for name, time in _last_written(names).items():
        assert time > before.get(name, 0), f"{name} was not written"
