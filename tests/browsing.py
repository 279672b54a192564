"""Headless Chromium, which is driven over a pipe and opens only a file of ours."""

import json
import os
import select
import shutil
import subprocess
from contextlib import contextmanager
from itertools import count

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --remote-debugging-pipe --window-size=1200,900"
)
PATIENCE = 120  # seconds

needs_chromium = pytest.mark.skipif(not CHROMIUM or os.name != "posix", reason="Chromium is not installed")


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

    def text(self, selector):
        return " ".join(self.value(f"document.querySelector({selector!r})?.innerText ?? ''").split())

    def heard(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]


@contextmanager
def browsing(page):
    flags = [*FLAGS.split(), f"--user-data-dir={page.parent / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", CHROMIUM, *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        try:
            browser = Browser(process)
            browser.open(page)
            yield browser
        finally:
            process.terminate()
