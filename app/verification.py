"""Whether a PDF dossier is what its own attachments give."""

import json
import os
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from pydantic import ValidationError

from shosa.differences import mismatches
from shosa.enclosures import digest
from shosa.packs import library
from shosa.reports.subject import Subject
from shosa.reports.wording import Wording, phrase
from shosa.rerunning import JOBS, rerun
from shosa.schemas.enclosure import MANIFEST, Manifest
from shosa.schemas.errors import Fault, InputError, Place, quoted
from shosa.schemas.files import MEGABYTE, read_bytes
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Verdict

if TYPE_CHECKING:
    from shosa.reports.pdf_reading import PrintedDossier

MAX_BYTES = 500 * MEGABYTE
MOST_MISMATCHES = 20

Kind = Literal["result", "input", "pack", "summary", "page"]


@dataclass(frozen=True)
class Difference:
    kind: Kind
    text: Text


@dataclass
class Verification:
    """A dossier is `reproduced` if there are no `differences`, whatever its `verdict`."""

    job: str
    verdict: Verdict | None = None  # as the dossier has it
    differences: list[Difference] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def reproduced(self) -> bool:
        return not self.differences


def verify(dossier: str | os.PathLike[str], *, progress: Callable[[str], None] | None = None) -> Verification:
    """Run a PDF dossier again from its attachments, and hold its result and its pages against them.

    Raises `InputError` if the file is not a dossier that carries its inputs.
    """
    from shosa.reports.pdf_reading import PrintedDossier, UnreadableError  # pypdf is slow to import

    path = Path(dossier)
    try:
        printed = PrintedDossier(read_bytes(path, limit=MAX_BYTES))
        return _Verifier(printed, _manifest(printed, path)).run(progress or (lambda message: None))
    except UnreadableError as error:
        raise _no_dossier(path, f"it cannot be read as a PDF ({quoted(error)})") from None


def _manifest(printed: "PrintedDossier", path: Path) -> Manifest:
    if (content := dict(printed.attachments).get(MANIFEST)) is None:
        raise _no_dossier(path, f"it has no attachment {MANIFEST}")
    try:
        manifest = Manifest.model_validate_json(content)
    except ValidationError:
        raise _no_dossier(path, f"its {MANIFEST} is not one that shosa {version('shosa')} can read") from None
    if manifest.job not in JOBS:
        raise _no_dossier(path, f"shosa {version('shosa')} has no job {quoted(manifest.job)}")
    if not (manifest.inputs and manifest.packs):
        fix = "write it with `shosa check --pdf`, or from a result that was not read back from JSON"
        raise InputError(Fault(Place(str(path)), "this dossier was written without its inputs", fix))
    return manifest


def _no_dossier(path: Path, why: str) -> InputError:
    fix = "name the file that --pdf wrote; a copy that was printed or scanned loses the attachments"
    return InputError(Fault(Place(str(path)), f"this is not a dossier: {why}", fix))


class _Verifier:
    def __init__(self, printed: "PrintedDossier", manifest: Manifest) -> None:
        self.printed = printed
        self.manifest = manifest
        self.attachments: Mapping[str, bytes] = dict(printed.attachments)
        self.outcome = Verification(manifest.job)

    def run(self, progress: Callable[[str], None]) -> Verification:
        self._attachments()
        intact = self.outcome.reproduced
        self._installed_packs()
        stored = self._stored()
        if stored and intact:
            progress("Running the dossier again")
            self._result(*stored)
        compared = self._front(stored[1]) if stored else []
        self._pages(compared)
        return self.outcome

    def _differs(self, kind: Kind, key: str, **fields: Any) -> None:
        self.outcome.differences.append(Difference(kind, phrase(f"verify_{key}").format(**fields)))

    def _note(self, key: str, **fields: Any) -> None:
        self.outcome.notes.append(phrase(f"verify_{key}").format(**fields))

    def _attachments(self) -> None:
        inputs = set(self.manifest.inputs.values())
        packs = (file for lineage in self.manifest.packs for pack in lineage for file in pack.files)
        listed = dict.fromkeys([*self.manifest.inputs.values(), *packs])
        for file in listed:
            content = self.attachments.get(file.attachment)
            if content is None or digest(content) != file.sha256:
                fault = "missing" if content is None else "altered"
                self._differs("input" if file in inputs else "pack", fault, name=file.attachment)
        known = {MANIFEST, self.manifest.result, *(file.attachment for file in listed)}
        for name, count in Counter(name for name, _ in self.printed.attachments).items():
            if name not in known:
                self._note("unlisted", name=name)
            elif count > 1:
                self._differs("result" if name == self.manifest.result else "input", "twice", name=name)

    def _installed_packs(self) -> None:
        installed = library()
        for pack in dict.fromkeys(pack for lineage in self.manifest.packs for pack in lineage):
            here = installed.load(pack.id) if pack.id in installed.ids else None
            if here is None or here.version != pack.version:
                self._note("pack_absent", pack=pack.id, version=pack.version)
            elif here.sha256 != pack.sha256:
                self._differs("pack", "pack_differs", pack=pack.id, version=pack.version)

    def _stored(self) -> tuple[Any, Subject] | None:
        name = self.manifest.result
        if name not in self.attachments:
            self._differs("result", "missing", name=name)
            return None
        try:
            text = self.attachments[name].decode()
            data, subject = json.loads(text), JOBS[self.manifest.job].subject(text, self.manifest.language)
        except (ValueError, LookupError, RecursionError):
            self._differs("result", "altered", name=name)
            return None
        self.outcome.verdict = subject.verdict
        if subject.result.program != f"shosa {version('shosa')}":
            self._note("other_program", program=subject.result.program, version=version("shosa"))
        return data, subject

    def _result(self, stored: Any, subject: Subject) -> None:
        # What the result says of its files is held against a new run, and so the manifest against the result.
        claimed = {(file.file, file.sha256) for file in subject.result.inputs}
        listed = {(name, file.sha256) for name, file in self.manifest.inputs.items()}
        for name in sorted({name for name, _ in claimed ^ listed}):
            self._differs("input", "other_input", name=name)
        packs = {(pack.id, pack.version, pack.sha256) for pack in subject.result.packs}
        for pack in (lineage[-1] for lineage in self.manifest.packs):
            if (pack.id, pack.version, pack.sha256) not in packs:
                self._differs("pack", "other_input", name=pack.id)
        try:
            found = list(mismatches(stored, rerun(self.manifest, self.attachments)))
        except (InputError, ValidationError) as error:
            self._differs("input", "cannot_rerun", error=str(error).splitlines()[0])
            return
        for stored_place, place in dict.fromkeys(pair for mismatch in found for pair in mismatch.places):
            self._note("other_place", stored=quoted(stored_place, most=100), found=quoted(place, most=100))
        found = [mismatch for mismatch in found if not mismatch.places]
        # A verdict or a ratio says more than the steps behind it.
        found.sort(key=lambda mismatch: (not mismatch.where.endswith("verdict"), mismatch.where.startswith("steps")))
        for mismatch in found[:MOST_MISMATCHES]:
            self._differs(
                "result", "value", where=mismatch.where, stored=_short(mismatch.stored), found=_short(mismatch.found)
            )
        if len(found) > MOST_MISMATCHES:
            self._differs("result", "more", count=len(found) - MOST_MISMATCHES)

    def _front(self, subject: Subject) -> list[int]:
        """Typesets the cover and the summary again from the attached result. Returns the pages that it compared."""
        from jinja2 import UndefinedError

        from shosa.reports.dossier import dossier_html
        from shosa.reports.pdf import PangoMissingError, to_pdf
        from shosa.reports.pdf_reading import PrintedDossier

        language, say = self.manifest.language, Wording(self.manifest.language)
        try:
            page = dossier_html(subject.result, language, self.manifest.date, subject.opening, front_only=True)
            expected = PrintedDossier(to_pdf(page))
        except PangoMissingError:
            self._note("no_pango")
            return []
        except (LookupError, ValueError, UndefinedError):  # its positions lead nowhere
            self._differs("result", "altered", name=self.manifest.result)
            return []
        cover = expected.first_chapter or 0
        # The contents come between. A copy may have lost its link targets, and they mostly take one page.
        shift = (self.printed.first_chapter or cover + 1) - cover
        pages = {index + shift * (index >= cover): index for index in range(len(expected.pages))}
        for index, own in pages.items():
            for shown, due in list(_changes(self.printed.lines(index, say), expected.lines(own, say)))[:3]:
                self._differs("summary", "printed", page=index + 1, shown=shown, due=due)
        return list(pages)

    def _pages(self, front: list[int]) -> None:
        pages, written = self.printed.pages, self.manifest.pages
        if len(pages) != len(written):
            self._differs("page", "page_count", count=len(pages), written=len(written))
        for index, page in enumerate(pages):
            in_summary = index in front or index == self.printed.first_chapter
            if page.digest not in (written[index : index + 1] if len(pages) == len(written) else written):
                self._differs("summary" if in_summary else "page", "page_altered", page=index + 1)
            if page.marked and in_summary and index:  # the cover is there to be sealed
                self._differs("summary", "summary_marked", page=index + 1)
            elif page.marked:
                self._note("marked", page=index + 1)


def _changes(shown: list[str], due: list[str]) -> Iterator[tuple[str, str]]:
    """The lines that differ. Another machine may break them elsewhere, which is no difference."""
    if "".join("".join(shown).split()) != "".join("".join(due).split()):
        for change, a, b, c, d in SequenceMatcher(None, shown, due, autojunk=False).get_opcodes():
            if change != "equal":
                yield quoted(" ".join(shown[a:b]), most=120), quoted(" ".join(due[c:d]), most=120)


def _short(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 100 else f"{text[:100]}..."
