"""Who may use each route, by which methods. The actions on a case are in `story`."""

from dataclasses import dataclass
from datetime import date

from django.urls import get_resolver, reverse

from accounts import verbs as accounts
from cases import verbs
from registry import verbs as registry
from registry.models import Import
from tests import extracts
from tests.disputes import draft_complaint, upload, work
from tests.guards.cast import (
    ADMINISTRATOR,
    CASEWORKERS,
    COMPLAINANT,
    CONCILIATORS,
    EVERYONE,
    IN_THE_CASE,
    LICENSEES,
    PARTIES,
    SIGNED_IN,
    STRANGER,
)

NOBODY = ()
READ, WRITE, FORM, DELETE = ("GET",), ("POST",), ("GET", "POST"), ("DELETE",)

# Each line of names starts with their namespace. Records in addresses are the complainant's.
_TABLE = [
    (EVERYONE, READ, """
        : health ready agency-logo api-docs api-schema account_inactive account_reset_password_done
        : account_reset_password_from_key_done mfa_index socialaccount_login_cancelled
        assessment: guidelines section
        cases: home"""),
    (EVERYONE, FORM, """
        : account_login mfa_authenticate account_logout account_reset_password account_reset_password_from_key
        cases: verify"""),
    (EVERYONE, WRITE, "cases-api: verify"),
    (STRANGER, FORM, "accounts: accept"),
    (NOBODY, FORM, ": openid_connect_login openid_connect_callback"),  # until single sign-on is set up
    # One's own account
    (NOBODY, FORM, ": mfa_deactivate_totp"),  # until one has an authenticator
    (NOBODY, READ, ": mfa_view_recovery_codes"),
    (SIGNED_IN, FORM, """
        : account_reauthenticate account_change_password mfa_reauthenticate mfa_activate_totp
        : mfa_generate_recovery_codes
        accounts: tokens"""),
    (SIGNED_IN, READ, """
        accounts: account
        accounts-api: me organisations"""),
    (COMPLAINANT, WRITE, "accounts: revoke-token"),
    # Organisations and people
    (LICENSEES + CASEWORKERS + ADMINISTRATOR, READ, "accounts: organisations"),
    (COMPLAINANT + CASEWORKERS + ADMINISTRATOR, READ, """
        accounts: organisation
        accounts-api: members invitations"""),
    (COMPLAINANT + ADMINISTRATOR, FORM, "accounts: invite-member remove-member"),
    (COMPLAINANT + ADMINISTRATOR, WRITE, """
        accounts: revoke-invitation
        accounts-api: invitations"""),
    (COMPLAINANT + ADMINISTRATOR, DELETE, "accounts-api: member invitation"),
    (ADMINISTRATOR, FORM, """
        accounts: create-organisation rename-organisation add-client-number remove-client-number
        accounts: invite-staff person reset-second-factor
        registry: start-import
        assessment: boundary-criterion"""),
    (ADMINISTRATOR, READ, """
        : failed-jobs
        accounts: people
        registry: imports upload import rejected-rows"""),
    (ADMINISTRATOR, WRITE, ": retry-job"),
    # The Register, and tools that store nothing
    (SIGNED_IN, READ, """
        registry: search sites licences licensees device site licence licensee
        registry: export-devices export-sites export-licences export-licensees
        registry-api: devices sites licences licensees device site licence licensee
        registry-api: export-devices export-sites export-licences export-licensees
        assessment: suspects planning
        assessment-api: suspects
        cases: template
        cases-api: facts cases"""),
    (SIGNED_IN, WRITE, "assessment-api: suspects planning assessments"),
    (CASEWORKERS, FORM, """
        registry: prove-device-date prove-licence-date record-block withdraw-proof withdraw-block"""),
    (CASEWORKERS, READ, """
        registry: proof-document
        cases: export dashboard
        cases-api: dashboard"""),
    # Lodging
    (LICENSEES + CASEWORKERS + CONCILIATORS, READ, "cases: list"),
    (LICENSEES, FORM, "cases: lodge"),
    (LICENSEES, WRITE, "cases-api: cases self-check"),
    (COMPLAINANT, FORM, """
        cases: lodge-receiver lodge-typed-receiver lodge-interference lodge-performance lodge-transmitters
        cases: lodge-find-transmitter lodge-typed-transmitter lodge-transmitter lodge-negotiation
        cases: lodge-attachments lodge-check lodge-discard"""),
    (COMPLAINANT, READ, "cases: lodge-suspects receipt"),
    # A lodged case
    (IN_THE_CASE, READ, """
        cases: case assessment run comparison figure facts evidence measurement evidence-file messages
        cases: documents document history bundle
        cases-api: case statements messages requests history evidence evidence-file withheld-evidence
        cases-api: runs run documents document-file bundle"""),
    (PARTIES + CASEWORKERS, FORM, "cases: what-if"),
    (PARTIES + CASEWORKERS, WRITE, "cases-api: what-if"),
    (COMPLAINANT + CASEWORKERS, FORM, "cases: suspects"),
    (COMPLAINANT + CASEWORKERS, READ, "cases-api: suspects"),
    (CASEWORKERS, READ, """
        cases: draft
        cases-api: draft"""),
    (CASEWORKERS, WRITE, "cases: retry-document"),
]  # fmt: skip


def _spelt_out():
    table = {}
    for who, methods, lines in _TABLE:
        for namespace, *names in map(str.split, lines.strip().splitlines()):
            for name in names:
                table.setdefault(f"{namespace}{name}".lstrip(":"), {}).update(dict.fromkeys(methods, who))
    return table


WHO_MAY = _spelt_out()


def parameters_by_route(patterns=None, namespace="", outer=()):
    """Every route of the project, with the names of the parts of its address."""
    found = {}
    for each in get_resolver().url_patterns if patterns is None else patterns:
        parameters = (*outer, *each.pattern.regex.groupindex)
        if hasattr(each, "url_patterns"):
            inner = f"{each.namespace}:" if each.namespace else namespace
            found |= parameters_by_route(each.url_patterns, inner, parameters)
        else:
            assert f"{namespace}{each.name}" not in found, each
            found[f"{namespace}{each.name}"] = parameters
    return found


@dataclass(frozen=True)
class Route:
    name: str
    parts: dict
    answers: dict  # a request that would work

    def url(self, **changes):
        return reverse(self.name, kwargs=self.parts | changes)

    @property
    def is_of_a_case(self):
        return "reference" in self.parts

    @property
    def is_of_a_draft(self):
        return self.name.startswith(("cases:lodge-", "cases:receipt"))


def furnish(dispute, make_user):
    """Each route of the table, with a real record behind its address. The case must have been determined."""
    cast, case, text = dispute.cast, dispute.case, dispute.text
    complainant, officer, organisation = cast["complainant"], cast["officer"], case.complainant
    # A second assessment is put to the parties, and then the second respondent is named again, untold.
    verbs.start_correction(case, by=officer, reasons=text)
    work(case)
    verbs.rule(case, by=officer, transmitter=case.transmitters.first())
    view = verbs.give_preliminary_view(case, by=officer)
    verbs.add_transmitter(case, by=complainant, device=extracts.device(3001))
    draft = draft_complaint(complainant)
    colleague = make_user("licensee", organisation)
    invitation = accounts.invite("invited@people.example", by=complainant, organisation=organisation)
    device = extracts.device(2002)
    proof = registry.record_proven_date(
        device=device, when=date(2016, 4, 1), source=text, document=dispute.file(), by=officer
    )
    block = registry.record_restricted_block("200", low_mhz=3470, high_mhz=3475, source=text, by=officer)
    work(case)
    queued = registry.queue_import(dispute.file(b"PK", "zip"), by=cast["administrator"])
    pattern = dispute.last("evidence", kind="pattern")

    parts = {
        "reference": case.reference,
        "number": view.run.number,
        "transmitter": dispute.transmitter,
        "name": "timeline",
        "kind": "series",
        "section": "3.3",
        "identifier": "2",
        "client_number": "2",
        "secret": invitation.link.split("/")[-2],
        "uidb36": "1",
        "key": "spent",
        "organisation_id": organisation.pk,
        "member_pk": colleague.pk,
        "holding_pk": organisation.holdings.get().pk,
        "transmitter_id": draft.transmitters.get().pk,
    }
    keys = {
        "retry-job": view.job_id,
        "revoke-token": complainant.tokens.get().pk,
        "revoke-invitation invitation": invitation.pk,
        "organisation rename-organisation invite-member remove-member": organisation.pk,
        "add-client-number remove-client-number": organisation.pk,
        "person reset-second-factor member": colleague.pk,
        "device prove-device-date": device.pk,
        "proof-document withdraw-proof": proof.pk,
        "withdraw-block": block.pk,
        "upload": queued.pk,
        "import rejected-rows": Import.objects.published().first().pk,
        "suspects": case.receiver_id,
        "receipt": case.pk,
        "measurement evidence-file": pattern,
        "document document-file retry-document": view.pk,
    }
    keys = {name: key for names, key in keys.items() for name in names.split()}
    answers, routes = _answers(dispute, organisation), []
    for name, parameters in parameters_by_route().items():
        if name in WHO_MAY:
            key = keys.get(name.rpartition(":")[2], draft.pk)
            known = (
                parts | {"pk": key, "id": key} | ({"number": "200"} if name.startswith("registry") else {})
            )
            routes.append(Route(name, {each: known[each] for each in parameters}, answers.get(name, {})))
    return routes


def _answers(dispute, organisation):
    say, email = dispute.say, {"email": "another@people.example"}
    transmitter = {"device": extracts.device(2002).pk}
    proof = {"when": "1/4/2016", "document": dispute.file()} | say("source")
    place = {"latitude": -35.3, "longitude": 149.12, "height_m": 30, "centre_mhz": 3450, "bandwidth_mhz": 10}
    complaint = {
        "receiver": {"name": "Roof unit", "facts": {"wanted_dbm": -80}},
        "transmitters": [{"device": "2001"}, {"name": "Water tower"}],
        "interference_date": "2025-03-04",
    } | say("description", "effect", "negotiation", "facts_source")
    criterion = {"level_of_protection_dbm_per_mhz": -100, "step_m": 500, "range_km": 10}
    password = "another quiet band at dusk"
    return {
        "accounts:accept": {"password": password, "password_again": password} | say("name"),
        "accounts:tokens": say("name"),
        "accounts:invite-member": email,
        "accounts:invite-staff": email | {"role": "officer"},
        "accounts:create-organisation": say("name"),
        "accounts:rename-organisation": say("name"),
        "accounts:add-client-number": {"client_number": "1"},
        "accounts:person": {"is_active": "on"} | say("name"),
        "accounts-api:invitations": email,
        "registry:prove-device-date": proof,
        "registry:prove-licence-date": proof,
        "registry:record-block": {"low_mhz": 3445, "high_mhz": 3450} | say("source"),
        "registry:withdraw-proof": say("reason"),
        "registry:withdraw-block": say("reason"),
        "registry:start-import": {"file": dispute.file(b"PK", "zip"), "as_at": "1/2/2025"},
        "assessment:planning": place | {"eirp_dbm": 60, "radius_km": 10},
        "assessment:boundary-criterion": criterion
        | {"receiver_height_m": 5, "receive_gain_dbi": 0}
        | say("source"),
        "assessment-api:suspects": {"receiver": "1001"},
        "assessment-api:planning": place | {"id": "proposed", "eirp_dbm": 60},
        "assessment-api:assessments": {"receiver": {"id": "roof"}, "transmitters": [place | {"id": "mast"}]},
        "cases:verify": {"file": upload(b"%PDF-", "copy.pdf")},
        "cases-api:verify": {"file": upload(b"%PDF-", "copy.pdf")},
        "cases:lodge": {"organisation": organisation.pk},
        "cases:lodge-receiver": {"device": dispute.case.receiver_id},
        "cases:lodge-typed-receiver": {"label": dispute.text[:60]},
        "cases:lodge-typed-transmitter": {"label": dispute.text[:60]},
        "cases:lodge-interference": {"interference_date": "4/3/2025", "pattern": "once"}
        | say("description", "effect"),
        "cases:lodge-performance": {"receiver.wanted_dbm": "-80", "file": dispute.file()} | say("source"),
        "cases:lodge-transmitters": transmitter,
        "cases:lodge-find-transmitter": transmitter,
        "cases:lodge-negotiation": say("negotiation"),
        "cases:lodge-attachments": {"file": dispute.file()} | say("title", "summary"),
        "cases:suspects": transmitter,
        "cases-api:cases": complaint,
        "cases-api:self-check": complaint,
        "cases-api:what-if": {"facts": {dispute.fact("eirp_dbm"): 50}},
    }
