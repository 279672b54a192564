"""A PDF dossier read back: its attachments and what its pages print."""

import io
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from pypdf import PageObject, PdfReader

from shosa.reports.pdf import page_digest
from shosa.reports.wording import Wording


class UnreadableError(Exception):
    pass


@dataclass(frozen=True)
class Page:
    digest: str
    marked: bool  # someone has put a note, a stamp or a field on it


class PrintedDossier:
    def __init__(self, content: bytes) -> None:
        with _reading():
            self._reader = PdfReader(io.BytesIO(content))
            self.attachments = [(file.name, file.content) for file in self._reader.attachment_list]
            self.pages = [Page(page_digest(_drawing(page)), _is_marked(page)) for page in self._reader.pages]
            start = self._reader.named_destinations.get("chapters")
            self.first_chapter = self._reader.get_destination_page_number(start) if start else None

    def lines(self, index: int, say: Wording) -> list[str]:
        """The text of a page, without its number."""
        with _reading():
            text = self._reader.pages[index].extract_text() if index < len(self.pages) else ""
        footer = r"\s*".join(map(re.escape, say("page_of", page=0, pages=0).split())).replace("0", "[0-9]+")
        return [" ".join(line.split()) for line in re.sub(footer, "", text).splitlines() if line.strip()]


@contextmanager
def _reading() -> Iterator[None]:
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)  # it would tell of each repair that it tries
    try:
        yield
    except Exception as error:  # a damaged file makes pypdf raise errors of every kind
        raise UnreadableError(str(error) or type(error).__name__) from error
    finally:
        logger.setLevel(level)


def _drawing(page: PageObject) -> bytes:
    contents = page.get_contents()
    return b"" if contents is None else contents.get_data()


def _is_marked(page: PageObject) -> bool:
    annotations: Any = page.annotations or ()
    return any(
        found.get("/Subtype") != "/Link" or "/AP" in found
        for found in (annotation.get_object() for annotation in annotations)
        if _has_area(found)  # an invisible signature covers nothing
    )


def _has_area(annotation: Any) -> bool:
    left, bottom, right, top = annotation["/Rect"]
    return bool(left != right and bottom != top)
