"""The verbs, as the losing party's lawyer would try them."""

from datetime import date, timedelta

import pytest
from django.core import mail

from assessment.measurements.front import template
from assessment.models import BoundaryCriterion
from cases import verbs
from cases.models import Document
from cases.scenarios import register_day
from cases.topics import Topic
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused
from tests import extracts
from tests.assessment.ground import write_plain
from tests.cases.pages.visiting import Visit
from tests.disputes import MASK, outcome, rule_all, upload, work

WANTED = Topic.of_receiver("wanted_dbm")


def about(case, key):
    return Topic.of_transmitter(case.transmitters.first(), key)


def party_of(person):
    return person.organisations.get()


@pytest.fixture
def two_respondents(under_review, officer, other_licensee):
    verbs.add_transmitter(under_review, by=officer, device=extracts.device(3001))
    work(under_review)
    return under_review


def test_a_complainant_cannot_supply_the_respondents_mask_unchecked(draft, complainant):
    verbs.set_answers(draft, by=complainant, values={about(draft, "emissions"): MASK})
    verbs.lodge(draft, by=complainant)
    assert draft.statements.get(key="emissions").state == "proposed"
    assert "emissions" not in draft.current_run.run.facts["transmitters"][0]
    assert "taken as given" in draft.statements.get(key="wanted_dbm").reason
    assert draft.events.filter(kind="fact-stated").count() == draft.statements.count()


def test_a_confidence_survives_the_officers_restating_it(under_review, officer, respondent, complainant):
    case, power = under_review, about(under_review, "eirp_dbm")
    secret = verbs.state_facts(case, by=respondent, values={power: 51.5}, source="ours", confidential=True)
    verbs.set_aside_statements(case, by=officer, statements=secret, reason="Not yet shown.")
    for value in (51.5, 51.6):
        verbs.state_facts(case, by=officer, values={power: value}, source="their report")
    assert not Viewer.of(complainant, case).statements.filter(key="eirp_dbm")

    survey = verbs.add_evidence(case, by=officer, file=upload(), title="Our own survey")
    verbs.state_facts(case, by=officer, values={power: 55}, source="a survey", evidence=survey)
    assert Viewer.of(complainant, case).statements.get(key="eirp_dbm").value == 55


def test_a_fact_cannot_cite_another_respondents_evidence(two_respondents, officer, other_licensee):
    case = two_respondents
    theirs = verbs.add_evidence(
        case, by=other_licensee, file=upload(), title="x", confidential=True, summary="x"
    )
    with pytest.raises(BadInput, match="another respondent"):
        verbs.state_facts(case, by=officer, values={about(case, "eirp_dbm"): 50}, source="x", evidence=theirs)


def test_the_path_that_the_officer_accepts_is_the_one_used(under_review, officer, respondent):
    case = under_review
    loss = verbs.state_facts(case, by=respondent, values={about(case, "path.loss_db"): 150}, source="a test")
    verbs.state_facts(case, by=officer, values={about(case, "path.isolation_db"): 70}, source="a guess")
    with pytest.raises(BadInput, match="reason"):
        verbs.accept_statements(case, by=officer, statements=loss)
    verbs.accept_statements(case, by=officer, statements=loss, reason="It was measured.")
    assert case.current_run.run.facts["transmitters"][0]["path"] == {"loss_db": 150}


def test_the_register_of_the_day_follows_the_day_that_the_officer_found(under_review, officer):
    verbs.choose_register(under_review, by=officer, as_at_interference=True)
    verbs.state_facts(
        under_review, by=officer, values={Topic("case", "interference_date"): "2025-02-01"}, source="logs"
    )
    assert register_day(under_review) == date(2025, 2, 1)


def test_a_confidential_file_is_read_with_its_owners_confidential_facts(under_review, officer, complainant):
    case = under_review
    width = {Topic.of_receiver("bandwidth_mhz"): 5}
    secret = verbs.state_facts(case, by=complainant, values=width, source="ours", confidential=True)
    verbs.accept_statements(case, by=officer, statements=secret)
    for confidential in (True, False):
        file = upload(template("series")[1], "log.csv")
        verbs.add_evidence(
            case,
            by=complainant,
            file=file,
            title="Log",
            kind="series",
            confidential=confidential,
            summary="A log",
        )
    work(case)
    assert [each.understanding["series"][0]["bandwidth_mhz"] for each in case.evidence.all()] == [5, 10]


def test_someone_who_acts_for_both_sides_responds_for_the_respondent(under_review, respondent, complainant):
    case = under_review
    respondent.organisations.add(case.complainant)
    verbs.respond(case, by=respondent, text="No.", values={about(case, "emissions"): MASK}, confidential=True)
    assert not Viewer.of(complainant, case).statements.filter(key="emissions")


def test_a_ruling_does_not_outlive_a_change_of_respondent(under_review, officer, complainant, organisation):
    case = under_review
    added = verbs.add_transmitter(case, by=complainant, device=extracts.device(2002))
    work(case)
    verbs.rule(case, by=officer, transmitter=case.transmitters.first())
    verbs.rule(
        case, by=officer, transmitter=added, reasons="x", action="Stop.", action_owner=added.respondent
    )
    verbs.name_respondent(case, by=officer, transmitter=added, respondent=organisation)
    work(case)
    with pytest.raises(Refused, match="Adopt or depart"):
        verbs.submit(case, by=officer, unheard_reason="Urgent.")


def test_a_respondent_that_settled_is_out_until_it_is_told_again(
    two_respondents, officer, complainant, respondent
):
    case, party = two_respondents, party_of(respondent)
    verbs.send_message(case, by=complainant, text="Before")
    verbs.request_information(case, by=officer, party=case.complainant, topics=[about(case, "path.loss_db")])
    verbs.settle(case, by=officer, respondent=party, terms="A filter.")
    verbs.send_message(case, by=complainant, text="After")
    assert [each.text for each in Viewer.of(respondent, case).messages] == ["Before"]
    assert not case.requests.filter(closed_at=None)
    with pytest.raises(Refused):
        verbs.state_facts(case, by=respondent, values={WANTED: -99}, source="spite")
    with pytest.raises(Refused, match="Only an officer"):
        verbs.add_transmitter(case, by=complainant, device=extracts.device(2001))

    verbs.add_transmitter(case, by=officer, device=extracts.device(2001))
    assert case.documents.filter(kind=Document.Kind.COMPLAINT_NOTICE, recipients=party).count() == 2


def test_removing_a_transmitter_closes_the_requests_to_its_respondent(two_respondents, officer, respondent):
    case = two_respondents
    verbs.request_information(case, by=officer, party=party_of(respondent), question="Why?")
    kept = verbs.request_information(case, by=officer, party=case.complainant, question="When?")
    verbs.remove_transmitter(
        case, by=officer, transmitter=case.transmitters.first(), reasons="Not the cause."
    )
    assert list(case.requests.filter(closed_at=None)) == [kept]


def test_silence_is_no_hearing_if_nobody_could_sign_in(ruled, officer, respondent, travel):
    respondent.organisations.clear()
    verbs.give_preliminary_view(ruled, by=officer)
    work(ruled)
    travel(40)
    with pytest.raises(BadInput, match="nobody who can sign in"):
        verbs.submit(ruled, by=officer)


def test_a_late_document_leaves_the_whole_time_to_reply(ruled, officer, travel):
    view = verbs.give_preliminary_view(ruled, by=officer)
    travel(40)
    work(ruled)
    assert Document.objects.get(pk=view.pk).reply_by == view.reply_by + timedelta(40)
    with pytest.raises(BadInput, match="time for comments has not ended"):
        verbs.submit(ruled, by=officer)


def test_a_correction_is_not_the_complainants_way_out(determined, officer, complainant):
    case = determined
    verbs.start_correction(case, by=officer, reasons="A slip.")
    work(case)
    with pytest.raises(Refused, match="only an officer"):
        verbs.remove_transmitter(
            case, by=complainant, transmitter=case.transmitters.get(), reasons="We lost."
        )
    rule_all(case, officer)
    view = verbs.give_preliminary_view(case, by=officer)
    verbs.abandon_correction(case, by=officer, reasons="It was right.")
    assert Document.objects.get(pk=view.pk).superseded_by.kind == "determination"


def test_a_respondent_that_a_correction_drops_is_told(
    determined, officer, delegate, respondent, other_licensee
):
    case = determined
    verbs.start_correction(case, by=officer, reasons="The wrong transmitter.")
    verbs.remove_transmitter(case, by=officer, transmitter=case.transmitters.get(), reasons="Not the cause.")
    added = verbs.add_transmitter(case, by=officer, device=extracts.device(3001))
    work(case)
    verbs.report_action(case, by=respondent, action=case.actions.get(), text="It stands, so we did it.")
    verbs.rule(case, by=officer, transmitter=added, reasons="On what is known.")
    verbs.submit(case, by=officer, unheard_reason="Urgent.")
    verbs.approve(case, by=delegate)
    work(case)
    assert [each.to for each in mail.outbox if "has been replaced" in each.subject] == [[respondent.email]]


def test_adopting_a_boundary_pass_needs_the_core_conditions(under_review, officer, settings, tmp_path):
    case, settings.TERRAIN_DIR = under_review, tmp_path
    write_plain(tmp_path)
    figures = {"step_m": 500, "range_km": 5, "receiver_height_m": 5, "receive_gain_dbi": 0}
    BoundaryCriterion.objects.create(
        level_of_protection_dbm_per_mhz=-60, source="Invented", entered_by=officer, **figures
    )
    in_band = {about(case, "centre_mhz"): 3437.5, about(case, "eirp_dbm"): 20}
    verbs.state_facts(case, by=officer, values=in_band, source="a survey")
    work(case)
    visit = Visit(officer, case)
    assert "core_conditions" in visit.send("adopt-boundary").context["form"].errors
    visit.do("adopt-boundary", {"core_conditions": "the audit of 4 March"})
    assert outcome(case) == "boundary-met"
    assert "core conditions are met: the audit of 4 March" in case.statements.get(key="boundary.met").source
