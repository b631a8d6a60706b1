"""Every route, by every method, for every role and a stranger."""

from django.core.cache import cache
from django.urls import reverse

from cases.actions.table import ACTIONS
from tests.guards.cast import EVERYONE, IN_THE_CASE, SIGNED_IN, undone
from tests.guards.routes import WHO_MAY, furnish, parameters_by_route
from tests.guards.story import STEPS, Dispute, who_sees

METHODS = ("GET", "HEAD", "OPTIONS", "POST", "PUT", "PATCH", "DELETE")


def verdict(response):
    if response.status_code == 401 or response.get("Location", "").startswith(f"{reverse('account_login')}?"):
        return "sign in"
    return {403: "forbidden", 404: "not found", 405: "no such method"}.get(response.status_code, "admitted")


def refusals(part, hidden_from):
    if part in hidden_from:
        return {"not found"}
    return {"forbidden", "not found"} if part in SIGNED_IN else {"sign in"}


def faults_of_action(dispute, step):
    cast, hidden_from = dispute.cast, set(SIGNED_IN) - set(who_sees(dispute.case))
    page, api = dispute.by_page(step), dispute.by_api(step)
    can_work = step.slug != "adopt-boundary"
    for part in EVERYONE:
        for method, (url, data), success in [
            ("GET", (page[0], {}), 200),
            ("POST", page, 302),
            ("POST", api, 200),
        ]:
            response = cast.attempt(part, method, url, data)
            if part in step.who and can_work:
                is_right = response.status_code == success and bool(response.writes) == (method == "POST")
            elif part in step.who or (step.is_personal and part in ("complainant", "respondent")):
                is_right = verdict(response) == "admitted" and not response.writes
            else:
                is_right = verdict(response) in refusals(part, hidden_from) and not response.writes
            if not is_right:
                yield part, method, url, response.status_code
    for url, methods in [(page[0], ("OPTIONS", "DELETE")), (api[0], ("GET", "OPTIONS", "DELETE"))]:
        for method in methods:
            if verdict(cast.attempt(step.who[0], method, url)) != "no such method":
                yield step.who[0], method, url, "answered"


def faults_of_route(cast, route):
    rows, url = WHO_MAY[route.name], route.url()
    hidden_from = set(SIGNED_IN) - set(IN_THE_CASE) if route.is_of_a_case else set()
    if route.is_of_a_draft:
        hidden_from = set(SIGNED_IN) - {"complainant"}
    if route.name.startswith("openid_"):
        hidden_from = set(EVERYONE)
    for method, who in rows.items():
        for part in EVERYONE:
            response = cast.attempt(part, method, url, route.answers if _takes_answers(route, method) else {})
            if part in who:
                is_right = verdict(response) == "admitted" and response.status_code < 500
            else:
                is_right = verdict(response) in refusals(part, hidden_from) and not response.writes
            if not is_right:
                yield part, method, url, response.status_code
    # A view may answer other methods as it does GET. They must change nothing, and admit nobody new.
    who = [part for part in EVERYONE if any(part in each for each in rows.values())]
    outsider = next((part for part in ("other licensee", *EVERYONE) if part not in who), None)
    for method in (each for each in METHODS if each not in rows):
        for part in filter(None, [who and who[0], outsider]):
            response = cast.attempt(part, method, url, route.answers)
            # Django's own classes answer OPTIONS with a list of methods, and nothing else.
            may_answer = part in who or (method == "OPTIONS" and not response.body)
            if response.writes or (verdict(response) == "admitted" and not may_answer):
                yield part, method, url, response.status_code


def _takes_answers(route, method):
    return method == "POST" or route.name in ("assessment:planning", "assessment-api:suspects")


def test_every_route_admits_just_those_in_the_table(cast, make_user, settings, tmp_path, monkeypatch):
    # Working out the schema takes seconds, and it is the same for everyone.
    empty = {"info": {"title": "", "description": ""}, "paths": {}, "components": {"schemas": {}}}
    monkeypatch.setattr("clearband.api.documentation.openapi", lambda: empty)
    actions = {"cases:action", *(f"cases-api:do-{slug}" for slug in STEPS)}
    assert set(parameters_by_route()) == set(WHO_MAY) | actions
    assert set(ACTIONS) == set(STEPS)

    settings.AGENCY_LOGO = tmp_path / "logo.png"
    settings.AGENCY_LOGO.write_bytes(b"\x89PNG")
    dispute, faults = Dispute(cast), []
    for step in dispute.steps():
        faults += faults_of_action(dispute, step)
        if step.slug == "start-correction":
            with undone():
                for route in furnish(dispute, make_user):
                    cache.clear()  # Attempts to sign in are counted there.
                    faults += faults_of_route(cast, route)
            dispute.case.refresh_from_db()
    assert not faults, "\n".join(map(str, faults))
