"""Someone at a browser, who finds everything by its label or its role."""

import re

from tests.browser.audit import DESKTOP
from tests.people import PASSWORD

PATIENCE_MS = 90_000
# A page that watches a job would reload in the middle of its audit, so it waits to be let go.
_HOLD_POLLING = "addEventListener('htmx:beforeRequest', event => window.mayPoll || event.preventDefault())"


def starting(words):
    """Labels go on with a unit or “(optional)”, and links with words for a screen reader."""
    spaced = re.escape(words).replace(":", r"\s*:")  # Hidden words are set off by a space.
    return re.compile(rf"^\s*{spaced}(?!\w)")


class Person:
    def __init__(self, browser, installation, audit):
        self.installation, self.audit = installation, audit
        self.page = browser.new_page(base_url=installation.url, viewport=DESKTOP, locale="en-AU")
        self.page.set_default_timeout(PATIENCE_MS)
        self.page.add_init_script(_HOLD_POLLING)
        self.main = self.page.get_by_role("main")
        audit.watch_console(self.page)

    def visit(self, url):
        self.page.goto(url)
        self._look()

    def sign_in(self, email):
        self.visit("/")
        self.follow("Sign in")
        self.submit("Sign in", {"Email": email, "Password": PASSWORD})
        return self

    def join(self, email, name):
        """Follow the link in an emailed invitation."""
        self.installation.wait_for_jobs()
        (invitation,) = (each for each in self.installation.mail() if each["To"] == email)
        self.visit(re.search(r"http\S+", invitation.get_content())[0])
        self.submit("Create account", {"Full name": name, "Password": PASSWORD, "Password again": PASSWORD})
        return self

    def open(self, reference):
        """Come back to a case from the home page, once the workers have caught up."""
        self.installation.wait_for_jobs()
        self.visit("/")
        self.follow(reference)

    def follow(self, *links):
        for link in links:
            self._click(self._link(link))

    def go_to(self, item):
        self._click(
            self.page.get_by_role("navigation", name="Main").get_by_role("link", name=item, exact=True)
        )

    def go_to_tab(self, tab):
        self._click(self.main.get_by_role("navigation", name="This case").get_by_role("link", name=tab))

    def take_next_step(self, action):
        """The case must be pointing this person to the action."""
        self._click(
            self.main.get_by_role("region", name="Next: over to you").get_by_role("link", name=action)
        )

    def tick(self, *labels):
        for label in labels:
            self.field(label).check()

    def attach(self, label, name, content):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        self.field(label).set_input_files(file)

    def field(self, label):
        return self._present(self.main.get_by_label(starting(label)).first)

    def submit(self, button, answers=None, *, refused_with=None):
        for label, answer in (answers or {}).items():
            self.field(label).fill(answer)
        self._click(self.main.get_by_role("button", name=starting(button)))
        problems = " ".join(self.main.get_by_role("alert").all_inner_texts())
        assert refused_with in problems if refused_with else not problems, problems

    def download(self, link):
        with self.page.expect_download() as started:
            self._present(self._link(link)).click()
        return started.value.path().read_bytes()

    def sees(self, *phrases):
        for phrase in phrases:
            assert phrase in self.text, self.text

    @property
    def text(self):
        return " ".join(self.main.inner_text().split())

    def _link(self, words):
        return self.main.get_by_role("link", name=starting(words)).first

    def _present(self, target):
        """The page is already whole, so what is not there now will not come."""
        assert target.count(), f"{target} is not among: {self.text}"
        return target

    def _click(self, target):
        self._present(target)
        with self.page.expect_navigation():
            target.click()
        self._look()

    def _look(self):
        """Audit the page. If it shows a job's progress, stay until it shows the result by itself."""
        self.audit.check(self.page)
        if (progress := self.main.get_by_role("progressbar")).count():
            while progress.count():
                self.page.evaluate("window.mayPoll = true")
                self.page.wait_for_function("() => !(window.mayPoll && document.querySelector('progress'))")
                self.page.wait_for_load_state()
            self.audit.check(self.page)
