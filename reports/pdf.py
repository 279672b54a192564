"""HTML to PDF, with the font embedded and nothing fetched from outside."""

import io
import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular

_FONTS = {
    weight: Path(str(package.FONT_PATH)).as_uri()
    for weight, package in (("normal", noto_cjk_sans_jp_regular), ("bold", noto_cjk_sans_jp_bold))
}
_HOW_TO_INSTALL = {
    "darwin": "run `brew install pango`",
    "win32": "run `pacman -S mingw-w64-x86_64-pango` in MSYS2, and set WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin",
}.get(sys.platform, "run `sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or its equivalent")


class PangoMissingError(Exception):
    def __str__(self) -> str:
        return f"PDF output needs the Pango library: {_HOW_TO_INSTALL}"


def to_pdf(html: str) -> bytes:
    weasyprint = _weasyprint()

    class OwnFilesOnly(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not (url.startswith("data:") or url in _FONTS.values()):
                raise ValueError(f"a dossier may not load {url}")
            return super().fetch(url, headers)

    fetcher = OwnFilesOnly(fail_on_errors=True)
    fonts = weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f'@font-face {{font-family: "Dossier Sans"; font-weight: {w}; src: url("{uri}")}}' for w, uri in _FONTS.items()
    )
    stylesheet = weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=fetcher)
    return bytes(
        weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(stylesheets=[stylesheet], font_config=fonts)
    )


def _weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()):  # it prints advice there, where only JSON may go
            import weasyprint
    except OSError as error:
        raise PangoMissingError from error
    return weasyprint
