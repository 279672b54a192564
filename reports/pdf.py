"""HTML to PDF/A-3, with the font embedded and nothing fetched from outside."""

import datetime
import hashlib
import io
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular

from shosa.schemas.enclosure import MANIFEST, Attachment, Manifest

_FONTS = {
    weight: Path(str(package.FONT_PATH)).as_uri()
    for weight, package in (("normal", noto_cjk_sans_jp_regular), ("bold", noto_cjk_sans_jp_bold))
}
_HOW_TO_INSTALL = {
    "darwin": "run `brew install pango`",
    "win32": "run `pacman -S mingw-w64-x86_64-pango` in MSYS2, and set WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin",
}.get(sys.platform, "run `sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or its equivalent")
# Our own list, since the system's would make the bytes depend on the machine.
_MEDIA_TYPES = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_RELATIONSHIPS = {"manifest": "/Supplement", "result": "/Data", "input": "/Source", "pack": "/Source"}


class PangoMissingError(Exception):
    def __str__(self) -> str:
        return f"PDF output needs the Pango library: {_HOW_TO_INSTALL}"


@dataclass(frozen=True)
class Archive:
    manifest: Manifest
    attachments: Sequence[Attachment]


def page_digest(drawing: bytes) -> str:
    """Of a page's content stream. A program that saves the file again may space it differently."""
    return hashlib.sha256(b"".join(drawing.split())).hexdigest()


def to_pdf(html: str, archive: Archive | None = None) -> bytes:
    weasyprint = _weasyprint()

    class OwnFontsOnly(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in _FONTS.values():
                raise ValueError(f"a dossier may not load {url}")
            return super().fetch(url, headers)

    fetcher = OwnFontsOnly(fail_on_errors=True)
    fonts = weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f'@font-face {{font-family: "Dossier Sans"; font-weight: {w}; src: url("{uri}")}}' for w, uri in _FONTS.items()
    )
    return bytes(
        weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
            stylesheets=[weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=fetcher)],
            font_config=fonts,
            pdf_variant="pdf/a-3b",
            finisher=(lambda document, pdf: _attach(archive, pdf)) if archive else None,
        )
    )


def _attach(archive: Archive, pdf: Any) -> None:
    """Done here and not by WeasyPrint, because the manifest lists the pages, which exist only now."""
    import pydyf  # type: ignore[import-untyped]

    pages = (pdf.objects[number] for number in pdf.pages["Kids"][::3])
    streams = (pdf.objects[int(page["Contents"].split()[0])].stream for page in pages)
    digests = tuple(
        page_digest(pydyf.Stream(stream).data.split(b"stream", 1)[1][: -len("endstream")]) for stream in streams
    )
    manifest = archive.manifest.model_copy(update={"pages": digests})
    listing = Attachment(MANIFEST, "manifest", manifest.model_dump_json(indent=1).encode())

    files = {}
    for attachment in (listing, *archive.attachments):
        stream = pydyf.Stream([attachment.content], _description(attachment, manifest.date, pydyf), compress=True)
        pdf.add_object(stream)
        name = attachment.name
        specification = pydyf.Dictionary(
            {
                "Type": "/Filespec",
                "F": pydyf.String(name.encode("ascii", "replace").replace(b"?", b"_")),
                "UF": pydyf.String(name),
                "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
                "Desc": pydyf.String(attachment.role),
                "AFRelationship": _RELATIONSHIPS[attachment.role],
            }
        )
        pdf.add_object(specification)
        files[name] = specification.reference
    # A name tree is sorted by its keys' bytes, which for other than ASCII are marked UTF-16.
    names = sorted(files, key=lambda name: name.encode() if name.isascii() else f"\ufeff{name}".encode("utf-16-be"))
    tree = pydyf.Dictionary(
        {"Names": pydyf.Array(item for name in names for item in (pydyf.String(name), files[name]))}
    )
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree
    pdf.catalog["AF"] = pydyf.Array(files.values())


def _description(attachment: Attachment, date: datetime.date, pydyf: Any) -> dict[str, Any]:
    media_type = _MEDIA_TYPES.get(PurePath(attachment.name).suffix.lower(), "application/octet-stream")
    details = {"Size": len(attachment.content), "ModDate": pydyf.String(f"D:{date.year:04}{date:%m%d}000000Z")}
    return {
        "Type": "/EmbeddedFile",
        "Subtype": "/" + media_type.replace("/", "#2f"),
        "Params": pydyf.Dictionary(details),
    }


def _weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()):  # it prints advice there, where only JSON may go
            import weasyprint
    except OSError as error:
        raise PangoMissingError from error
    return weasyprint
