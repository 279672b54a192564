import pytest
from browsing import browsing, needs_chromium

import shosa

from helpers import EXAMPLES

pytestmark = needs_chromium

DERIVATION = "dialog[open]"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    result = shosa.check(EXAMPLES / "submission.yaml", "jssc-2003", demands=EXAMPLES / "submission-demands.csv")
    with browsing(shosa.write_dossier(result, tmp_path_factory.mktemp("page") / "dossier.html", lang="en")) as opened:
        yield opened


def test_a_ratio_opens_the_derivation_of_its_own_case(browser):
    assert browser.text(DERIVATION) == ""
    browser.click(".ratios a.ratio", "0.636")
    shown = browser.text(DERIVATION)
    assert "184.4 mm 290 mm 0.636 ≤ 1" in shown
    assert "(182.4 mm + 196.1 mm + 174.8 mm) / 3" in shown
    assert "submission-demands.csv:2,3,4" in shown
    assert "240 mm" not in shown  # the same pier's limit across the bridge
    browser.click("dialog button")
    assert browser.text(DERIVATION) == ""


def test_a_ratio_on_the_summary_opens_too_and_its_links_stay_inside(browser):
    browser.click(".summary a.ratio", "1.039")
    assert "93.42 mm 90 mm 1.039 > 1" in browser.text(DERIVATION)
    browser.click("dialog .check a[href^='#step']")
    assert "93.42 mm" in browser.text(DERIVATION)
    browser.click("dialog a[href^='#reference']")
    assert browser.text(DERIVATION) == ""
    assert browser.value("location.hash").startswith("#reference")


def test_the_page_loads_nothing_else_and_reports_no_error(browser):
    (request,) = browser.heard("Network.requestWillBeSent")
    assert request["request"]["url"].endswith("/dossier.html")
    assert browser.heard("Log.entryAdded") + browser.heard("Runtime.exceptionThrown") == []
