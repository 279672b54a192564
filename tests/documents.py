"""Reading back the documents that shosa writes."""

import datetime
import re
from ctypes.util import find_library
from html import unescape

import pytest

from shosa.reports.dossier import dossier_html

DATE = datetime.date(2026, 4, 1)
needs_pango = pytest.mark.skipif(not find_library("pango-1.0"), reason="Pango is not installed")


def text_of(html):
    html = re.sub("</t[dh]>|</div>|<(script|style)>.*?</\\1>", " ", html, flags=re.DOTALL)
    return " ".join(unescape(re.sub("<[^>]+>", "", html)).split())


def printed(result, language="en"):
    return text_of(dossier_html(result, language, DATE))
