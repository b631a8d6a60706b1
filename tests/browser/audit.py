"""What every page must pass: WCAG 2.2 AA, and no sideways scrolling on a phone.

Set CLEARBAND_SCREENSHOTS to a folder to keep a picture of each distinct page at both widths.
"""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe

DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 375, "height": 740}
AXE_OPTIONS = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
    "preload": False,
}
_MARKUP = "[...document.querySelectorAll('main *')].map(each => `${each.localName}.${each.classList}`)"
_OVERFLOW_PX = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# The one rule that a wide layout can break alone. Only violations are sent back, since the rest is large.
_SMALL_TARGETS = """axe.run({runOnly: ["target-size"], preload: false})
    .then(found => found.violations.flatMap(rule => rule.nodes.map(node => node.html)))"""


class Audit:
    """Checks a page when its route shows a kind of element that it has not shown before."""

    def __init__(self):
        self.faults = []
        self._seen = {}
        self._count = 0

    def check(self, page):
        route = re.sub(r"CB-[\d-]+|\d+|(?<=invitations/)[^/]+", "n", urlsplit(page.url).path)
        markup, seen = set(page.evaluate(_MARKUP)), self._seen.setdefault(route, set())
        if markup <= seen:
            return
        seen |= markup
        self._count += 1
        page.set_viewport_size(PHONE)
        if (results := Axe().run(page, options=AXE_OPTIONS)).violations_count:
            self.faults.append(f"{route}: {results.generate_report()}")
        if overflow_px := page.evaluate(_OVERFLOW_PX):
            self.faults.append(f"{route} scrolls sideways by {overflow_px} px on a phone")
        self._photograph(page, route, "phone")
        page.set_viewport_size(DESKTOP)
        self.faults += [f"{route} has too small a target: {html}" for html in page.evaluate(_SMALL_TARGETS)]
        self._photograph(page, route, "desktop")

    def watch_console(self, page):
        """Chromium reports a breach of the content security policy as a console error."""

        def on_message(message):
            if message.type == "error":
                self.faults.append(f"{page.url} logged: {message.text}")

        page.on("console", on_message)
        page.on("pageerror", lambda error: self.faults.append(f"{page.url} threw: {error}"))

    def _photograph(self, page, route, width):
        if folder := os.environ.get("CLEARBAND_SCREENSHOTS"):
            name = "-".join([f"{self._count:03}", *re.findall(r"[a-z]{2,}", route), width])
            # Hiding the caret would take an inline style.
            page.screenshot(path=Path(folder, f"{name}.png"), full_page=True, caret="initial")
