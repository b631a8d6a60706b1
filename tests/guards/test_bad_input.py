"""Other cases' ids get nowhere, and nothing that can be sent gives a server error."""

import re
from html import unescape

from django.core.cache import cache
from django.test.client import BOUNDARY, encode_multipart
from django.urls import NoReverseMatch

from cases import verbs
from cases.topics import Topic
from tests.guards.cast import undone
from tests.guards.routes import WHO_MAY, furnish
from tests.guards.story import STEPS, Dispute

IDS = ("transmitter", "evidence", "statements", "request", "action", "facts", "topics")
HUGE = 10**30
POISONS = ("a\0b", "a\ud800b", HUGE, 2**31 + 1, "x" * 250, "x" * 20_001)


def test_the_ids_of_another_case_get_nowhere(cast, make_user):
    """The same people have both cases, so only the case itself stands in the way."""
    other = Dispute(cast).advance(until="start-correction")
    other.do(STEPS["request-information"])
    other.do(STEPS["add-evidence"])
    verbs.respond(
        other.case, by=cast["respondent"], text="Again", values={Topic.of_receiver("wanted_dbm"): -70}
    )
    dispute, tried = Dispute(cast), set()
    for step in dispute.steps(until="check-action"):
        theirs = step.answers(other)
        for name in (each for each in IDS if each in theirs and not isinstance(theirs[each], str)):
            for url, data in (
                dispute.by_page(step, {name: theirs[name]}),
                dispute.by_api(step, {name: theirs[name]}),
            ):
                response = cast.attempt(step.who[0], "POST", url, data)
                # A page's form may ignore a box that it never offered, but it states nothing.
                assert not response.writes or (name == "facts" and "/api/" not in url), (url, name)
                assert not any(sql.startswith('INSERT INTO "cases_statement"') for sql in response.writes)
            tried.add(name)
    assert tried == set(IDS)

    files = {"evidence": other.last("evidence"), "document": other.last("documents")}
    files["measurement"] = files["evidence"]
    for route in furnish(dispute, make_user):
        for name in {"pk", "id", "transmitter", "transmitter_id"}.intersection(route.parts):
            if route.is_of_a_case or name == "transmitter_id":
                key = next((key for word, key in files.items() if word in route.name), other.transmitter)
                method, who = next(iter(WHO_MAY[route.name].items()))
                assert cast.attempt(who[0], method, route.url(**{name: key})).status_code == 404, route.name


def spoilt(value, poison):
    if isinstance(value, dict):
        return {name: spoilt(each, poison) for name, each in value.items()}
    if isinstance(value, list):
        return [spoilt(each, poison) for each in value]
    return value if hasattr(value, "seek") else poison


def faults_of_form(cast, part, method, url, answers, boxes=()):
    """Spoil every field. Then mend those that were refused, so that the others get as far as they can."""
    is_api = url.startswith("/api/")
    in_json = is_api and method == "POST" and not any(hasattr(each, "seek") for each in answers.values())
    for poison in POISONS:
        names = {*answers, *boxes}
        if poison == "a\ud800b" and not in_json:
            if method == "POST":
                text = {name: spoilt(answers.get(name, ""), "a+2AA-b") for name in names - {"version"}}
                kind = f"multipart/form-data; boundary={BOUNDARY}; charset=utf-7"
                body = encode_multipart(BOUNDARY, answers | text)
                if cast.attempt(part, method, url, body=body, content_type=kind).status_code != 400:
                    yield url, "UTF-7"
            continue
        while names:
            data = answers | {name: spoilt(answers.get(name, ""), poison) for name in names}
            try:
                response = cast.attempt(part, method, url, data)
            except Exception as error:
                yield url, ascii(poison)[:12], sorted(names), ascii(error)[:200]
                break
            if is_api and response.status_code == 400:
                refused = {name.partition(".")[0] for name in response.json()["error"]["fields"]}
            else:
                refused = set(
                    re.findall(r'href="#id_([^"]+?)(?:_0)?"', response.body.decode(errors="replace"))
                )
            refused |= {"version"}
            names = names - refused if names & refused else set()


def boxes_of(response):
    names = re.findall(
        r'<(?:input|select|textarea)(?![^>]*"file")[^>]* name="([^"]+)"', response.body.decode()
    )
    return set(map(unescape, names)) - {"csrfmiddlewaretoken"}


def faults_of_route(cast, route):
    for method, who in WHO_MAY[route.name].items():
        if not who:
            continue
        cache.clear()
        part, url = who[-1] if route.name.startswith("account_") else who[0], route.url()
        page = cast.attempt(part, "GET", url) if not url.startswith("/api/") else None
        boxes = boxes_of(page) if page and page.get("Content-Type", "").startswith("text/html") else set()
        is_a_search = boxes and "POST" not in WHO_MAY[route.name] if page else not route.parts
        if method == "POST":
            yield from faults_of_form(cast, part, method, url, route.answers, boxes)
        elif is_a_search:
            yield from faults_of_form(cast, part, "GET", url, {}, boxes | {"q", "page", "page_size"})
        for name in route.parts:
            for poison in (HUGE, "a\0b", "x" * 5000):
                try:
                    address = route.url(**{name: poison})
                except NoReverseMatch:
                    continue
                try:
                    cast.attempt(part, method, address, route.answers if method == "POST" else {})
                except Exception as error:
                    yield address[:100], ascii(error)[:200]


def test_no_form_or_address_gives_a_server_error(cast, make_user):
    dispute, faults = Dispute(cast), []
    for step in dispute.steps():
        for url, answers in (dispute.by_page(step), dispute.by_api(step)):
            faults += faults_of_form(cast, step.who[0], "POST", url, answers)
        if step.slug == "start-correction":
            with undone():
                for route in furnish(dispute, make_user):
                    faults += faults_of_route(cast, route) if not route.name.startswith("api-") else ()
            dispute.case.refresh_from_db()
    assert not faults, "\n".join(map(str, faults))
