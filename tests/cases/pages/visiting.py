"""Use the case pages as a browser would."""

from html import unescape
from html.parser import HTMLParser

from django.test import Client
from django.urls import reverse

from tests.disputes import work

TABS = ["case", "assessment", "facts", "evidence", "messages", "documents", "history"]


class _Page(HTMLParser):
    """The links and images of a page's main part, and what its form would send untouched."""

    def __init__(self, html):
        super().__init__()
        self.addresses, self.fields, self._open = [], {}, None
        self.feed(html[html.index("<main") : html.index("</main>")])

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag in ("a", "img"):
            self.addresses.append(attrs.get("href") or attrs["src"])
        elif tag in ("textarea", "select"):
            self._open = (tag, attrs["name"])
            self.fields[attrs["name"]] = [""]
        elif tag == "option" and "selected" in attrs:
            self.fields[self._open[1]] = [attrs["value"]]
        elif tag == "input" and (attrs["type"] not in ("radio", "checkbox", "file") or "checked" in attrs):
            self.fields.setdefault(attrs["name"], []).append(attrs.get("value", ""))

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.fields[self._open[1]] = [data.removeprefix("\n")]

    def handle_endtag(self, tag):
        if tag in ("textarea", "select"):
            self._open = None


def words(response):
    return unescape(response.content.decode())


def fields(response):
    return _Page(response.content.decode()).fields


def addresses(response):
    return _Page(response.content.decode()).addresses


class Visit:
    """One person at one case."""

    def __init__(self, user, case):
        self.case, self.client = case, Client()
        self.client.force_login(user)

    def url(self, route, *args):
        return reverse(f"cases:{route}", args=[self.case.reference, *args])

    def get(self, route, *args, **query):
        return self.client.get(self.url(route, *args), query)

    def read(self, route, *args, **query):
        response = self.get(route, *args, **query)
        assert response.status_code == 200
        return words(response)

    def send(self, slug, answers=None, **preset):
        """Open the action's form, and send it with these answers over what it starts with."""
        page = self.get("action", slug, **preset)
        assert page.status_code == 200
        return self.client.post(page.wsgi_request.get_full_path(), fields(page) | (answers or {}))

    def do(self, slug, answers=None, **preset):
        response = self.send(slug, answers, **preset)
        assert response.status_code == 302, response.context["form"].errors
        work(self.case)
        return response

    @property
    def step(self):
        return self.get("history").context["step"]

    def take_next_step(self, slug, answers=None):
        step = self.step
        assert (step.is_yours, step.action and step.action.slug) == (True, slug), step.text
        return self.do(slug, answers, **step.preset)
