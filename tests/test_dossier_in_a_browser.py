"""The HTML dossier in headless Chromium, which is driven over a pipe and opens only a file of ours."""

import json
import os
import select
import shutil
import subprocess
from itertools import count

import pytest

import shosa

from helpers import EXAMPLES

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --remote-debugging-pipe --window-size=1200,900"
)
PATIENCE = 120  # seconds

pytestmark = pytest.mark.skipif(not CHROMIUM or os.name != "posix", reason="Chromium is not installed")


class Browser:
    """Speaks the DevTools protocol: JSON messages, each ended by a NUL."""

    def __init__(self, process):
        self.process, self.session, self.events = process, {}, []
        self._numbers, self._received = count(1), b""

    def _next(self):
        while b"\0" not in self._received:
            assert select.select([self.process.stdout], [], [], PATIENCE)[0], "Chromium does not answer"
            self._received += (more := self.process.stdout.read(1 << 16))
            assert more, "Chromium has ended"
        message, self._received = self._received.split(b"\0", 1)
        self.events.append(json.loads(message))
        return self.events[-1]

    def send(self, method, **params):
        number = next(self._numbers)
        self.process.stdin.write(
            json.dumps({"id": number, "method": method, "params": params} | self.session).encode() + b"\0"
        )
        return next(message for message in iter(self._next, None) if message.get("id") == number)["result"]

    def open(self, path):
        target = self.send("Target.createTarget", url="about:blank")
        self.session = self.send("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Network", "Log", "Runtime"):
            self.send(f"{domain}.enable")
        self.send("Page.navigate", url=path.as_uri())
        while self.value("location.protocol + document.readyState") != "file:complete":
            pass

    def value(self, expression):
        return self.send("Runtime.evaluate", expression=expression, returnByValue=True)["result"].get("value")

    def click(self, selector, text=""):
        """With the mouse, so that it fails on something that is hidden or covered."""
        x, y = self.value(f"""{{
            const found = [...document.querySelectorAll({selector!r})].find(e => e.innerText.includes({text!r}));
            found.scrollIntoView({{block: "center"}});
            const box = found.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2] }}""")
        for kind in ("mousePressed", "mouseReleased"):
            self.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def derivation(self):
        return " ".join(self.value("document.querySelector('dialog[open]')?.innerText ?? ''").split())

    def heard(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    folder = tmp_path_factory.mktemp("browser")
    result = shosa.check(EXAMPLES / "submission.yaml", "jssc-2003", demands=EXAMPLES / "submission-demands.csv")
    page = shosa.write_dossier(result, folder / "dossier.html", lang="en")
    flags = [*FLAGS.split(), f"--user-data-dir={folder / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", CHROMIUM, *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        try:
            opened = Browser(process)
            opened.open(page)
            yield opened
        finally:
            process.terminate()


def test_a_ratio_opens_the_derivation_of_its_own_case(browser):
    assert browser.derivation() == ""
    browser.click(".ratios a.ratio", "0.636")
    shown = browser.derivation()
    assert "184.4 mm 290 mm 0.636 ≤ 1" in shown
    assert "(182.4 mm + 196.1 mm + 174.8 mm) / 3" in shown
    assert "submission-demands.csv:2,3,4" in shown
    assert "240 mm" not in shown  # the same pier's limit across the bridge
    browser.click("dialog button")
    assert browser.derivation() == ""


def test_a_ratio_on_the_summary_opens_too_and_its_links_stay_inside(browser):
    browser.click(".summary a.ratio", "1.039")
    assert "93.42 mm 90 mm 1.039 > 1" in browser.derivation()
    browser.click("dialog .check a[href^='#step']")
    assert "93.42 mm" in browser.derivation()
    browser.click("dialog a[href^='#reference']")
    assert browser.derivation() == ""
    assert browser.value("location.hash").startswith("#reference")


def test_the_page_loads_nothing_else_and_reports_no_error(browser):
    (request,) = browser.heard("Network.requestWillBeSent")
    assert request["request"]["url"].endswith("/dossier.html")
    assert browser.heard("Log.entryAdded") + browser.heard("Runtime.exceptionThrown") == []
