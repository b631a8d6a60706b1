"""The case page, as each role sees it."""

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.verbs import create_token
from assessment.measurements.front import template
from cases import verbs
from cases.topics import Topic
from clearband.jobs import Job, run_pending
from tests import extracts
from tests.cases.pages.visiting import TABS, Visit, addresses, words
from tests.disputes import MASK, draft_complaint, rule_all, upload, work

POLL = {"HX-Request": "true"}


def state(case, user, key, value, **more):
    topic = Topic.of_transmitter(case.transmitters.first(), key)
    return verbs.state_facts(case, by=user, values={topic: value}, source="test report", **more)


def test_every_link_of_every_tab_opens(determined, officer, respondent):
    for user in (officer, respondent):
        visit = Visit(user, determined)
        links = {each.partition("#")[0] for tab in TABS for each in addresses(visit.get(tab))}
        for link in (each for each in links if each.startswith("/") and not each.endswith(".svg")):
            assert visit.client.get(link).status_code == 200, link


def test_others_get_a_404(lodged, respondent, other_licensee, conciliator, administrator):
    for user in (respondent, other_licensee, conciliator, administrator):
        visit = Visit(user, lodged)
        assert {visit.get(tab).status_code for tab in (*TABS, "what-if", "suspects")} == {404}


def test_the_officer_sees_findings_and_figures_that_a_party_does_not_yet(ruled, officer, complainant):
    agency, ours = Visit(officer, ruled), Visit(complainant, ruled)
    page = agency.get("assessment")
    for heading in ("The receiver has priority", "Link budget", "What would fix it", "Draft ruling"):
        assert heading in words(page)
    assert reverse("assessment:section", args=["Sch 2"]) in addresses(page)
    figure = next(each for each in addresses(page) if each.endswith(".svg"))
    assert agency.client.get(figure)["Content-Type"] == "image/svg+xml"

    assert not any("has priority" in ours.read(tab) for tab in TABS)
    assert ours.client.get(figure).status_code == ours.get("run", 2).status_code == 404
    verbs.give_preliminary_view(ruled, by=officer)
    work()
    assert "Link budget" in ours.read("assessment")
    assert ours.get("comparison", 2).status_code == 404


def test_two_runs_are_compared(ruled, officer):
    comparison = Visit(officer, ruled).get("comparison", 2).context["comparison"]
    assert [(each.label, each.before) for each in comparison.facts] == [("Out-of-band emission mask", "")]
    (emissions,) = (each for each in comparison.results if each.label.endswith("limit (Schedule 2)"))
    assert (emissions.before, emissions.after) == ("Unknown", "Not met")


def test_a_run_shows_its_progress_then_its_failure(lodged, officer):
    agency = Visit(officer, lodged)
    verbs.run_again(lodged, by=officer)
    assert "<progress" in words(agency.client.get(agency.url("assessment"), headers=POLL))
    Job.objects.filter(pk=lodged.current_run.run.job_id).update(
        state="failed", error="The tile is unreadable."
    )
    assert agency.client.get(agency.url("assessment"), headers=POLL)["HX-Refresh"] == "true"
    assert "The tile is unreadable." in agency.read("assessment")
    agency.send("run-again")
    run_pending()
    assert "Link budget" in agency.read("assessment")


def test_a_stale_assessment_says_so_and_cannot_be_put_forward(ruled, officer):
    agency, extract = Visit(officer, ruled), extracts.canberra()
    assert "is stale" not in agency.read("assessment")
    extracts.device_row(extract, 2001)["HEIGHT"] = 45
    extracts.load(extract, "2025-02-01")
    assert "is stale" in agency.read("assessment")
    assert agency.step.action.slug == "run-again"
    assert agency.get("action", "submit").status_code == 302


def test_a_failed_document_can_be_made_again(lodged, officer, complainant):
    verbs.accept(lodged, by=officer)
    notice, agency = lodged.documents.get(), Visit(officer, lodged)
    Job.objects.filter(pk=notice.job_id).update(state="failed", error="The disk is full.")
    assert agency.step.tab == "documents"
    assert "The disk is full." in agency.read("documents")
    assert Visit(complainant, lodged).client.post(agency.url("retry-document", notice.pk)).status_code == 403
    agency.client.post(agency.url("retry-document", notice.pk))
    work()
    assert agency.url("document", notice.pk) in addresses(agency.get("documents"))


def test_conflicting_statements_stand_beside_the_register(under_review, officer, complainant, respondent):
    state(under_review, complainant, "height_m", 77)
    (theirs,) = state(under_review, respondent, "height_m", 11)
    agency = Visit(officer, under_review)
    (row,) = agency.get("facts").context["waiting"]
    assert row.is_contested
    assert row.register.source.startswith("Register")
    assert [each.shown_value for each in row.statements] == ["77 m", "11 m"]
    assert "reason" in agency.send("accept-statements", statements=theirs.pk).context["form"].errors
    agency.do("accept-statements", {"reason": "It has the drawings."}, statements=theirs.pk)
    assert f"In place of {row.register.shown}" in agency.read("facts")


def test_confidential_material_shows_only_as_its_summary(under_review, officer, complainant, respondent):
    case, mask = under_review, [MASK[0] | {"dbm_per_mhz": 21.37}, MASK[1]]
    answers = {"file": upload(name="secret.txt"), "title": "Secret", "confidential": "on"}
    theirs, ours = Visit(respondent, case), Visit(complainant, case)
    assert "summary" in theirs.send("add-evidence", answers).context["form"].errors
    theirs.do(
        "add-evidence", answers | {"file": upload(name="secret.txt"), "summary": "A <b>test</b> report"}
    )
    evidence = case.evidence.get()
    verbs.accept_statements(
        case, by=officer, statements=state(case, respondent, "emissions", mask, evidence=evidence)
    )
    verbs.add_note(case, by=officer, text="A secret note")
    work(case)
    rule_all(case, officer)
    verbs.give_preliminary_view(case, by=officer)
    work(case)

    assert "21.37" in theirs.read("assessment")
    pages = [*map(ours.read, (*TABS, "what-if")), words(ours.client.post(ours.url("what-if")))]
    assert not [page for page in pages if "21.37" in page or "secret" in page.lower()]
    assert b"A &lt;b&gt;test&lt;/b&gt; report" in ours.get("evidence").content
    assert ours.get("evidence-file", evidence.pk).status_code == 404
    assert theirs.get("evidence-file", evidence.pk).getvalue() == b"Notes of a site visit"


def test_a_measurement_asks_its_question_and_is_then_used(under_review, complainant):
    ours = Visit(complainant, under_review)
    rows = "".join(f"2025-03-04 {minute // 60:02}:{minute % 60:02}:00,-80\n" for minute in range(90))
    answers = {"file": upload(f"Time,Wanted (dBm)\n{rows}".encode(), "log.csv"), "title": "Log"}
    sent = ours.do("add-evidence", answers | {"options.measured_bandwidth_mhz": "10"}, kind="series")
    evidence = under_review.evidence.get()
    assert sent.url == ours.url("measurement", evidence.pk)
    assert ours.get("measurement", evidence.pk).context["question"].name == "options.time_zone"
    ours.do("reread-measurement", {"options.time_zone": "Australia/Sydney"})
    assert "Use it" in ours.read("measurement", evidence.pk)
    assert not evidence.statements.exists()
    ours.do("use-measurement")
    assert "wanted_series" in evidence.statements.values_list("key", flat=True)


def test_a_what_if_changes_the_outcome_and_stores_nothing(ruled, respondent):
    theirs, about = Visit(respondent, ruled), f"transmitter-{ruled.transmitters.get().pk}"
    before = (ruled.version, ruled.events.count(), ruled.runs.count(), ruled.statements.count())
    tried = theirs.client.post(theirs.url("what-if"), {f"{about}.path.loss_db": "200"})
    assert tried.context["found"].outcome == "compatible"
    assert theirs.client.post(theirs.url("what-if"), {f"{about}.eirp_dbm": "NaN"}).context["form"].errors
    ruled.refresh_from_db()
    assert before == (ruled.version, ruled.events.count(), ruled.runs.count(), ruled.statements.count())


def test_a_complaint_with_no_source_gets_one_from_the_suspects(complainant, officer):
    case = draft_complaint(complainant, transmitters=())
    verbs.lodge(case, by=complainant)
    verbs.accept(case, by=officer)
    work(case)
    agency = Visit(officer, case)
    assert agency.step.tab == "suspects"
    assert "only the receiver was assessed" in agency.read("assessment")
    assert "2001" in [row.identifier for row in agency.get("suspects").context["page"]]
    agency.client.post(agency.url("suspects"), {"device": extracts.device(2001).pk})
    assert [each.label for each in case.transmitters_in_dispute] == ["2001"]


def test_the_query_count_does_not_grow_with_the_caseload(lodged, officer, complainant):
    agency, counts = Visit(officer, lodged), []
    for _ in range(3):
        verbs.lodge(draft_complaint(complainant), by=complainant)
        verbs.add_note(lodged, by=officer, text="A note")
        with CaptureQueriesContext(connection) as queries:
            agency.get("case")
        counts.append(len(queries))
    assert counts[1] == counts[2]


def test_the_conciliator_follows_the_report_while_it_is_made(under_review, officer, conciliator):
    verbs.refer(under_review, by=officer, conciliator=conciliator, reasons="They may yet agree.")
    visit = Visit(conciliator, under_review)
    assert not visit.get("documents").context["job"]  # the referral is the agency's to follow
    work(under_review)
    verbs.report(under_review, by=conciliator, text="No agreement.")
    assert "Being made" in visit.read("documents")
    assert "Waiting for a worker" in words(visit.client.get(visit.url("documents"), headers=POLL))
    token = {"Authorization": f"Bearer {create_token(conciliator, 'test')}"}
    listed = visit.client.get(reverse("cases-api:documents", args=[under_review.reference]), headers=token)
    report = listed.json()["results"][-1]
    assert (report["kind"], report["job"]["state"]) == ("report", "queued")


def test_statements_that_agree_are_accepted_together_and_lookalikes_are_contested(
    under_review, officer, complainant, respondent
):
    for user, back_db in ((complainant, 20), (respondent, 30)):
        state(under_review, user, "eirp_dbm", under_review.current_run.run.scenario.transmitters[0].eirp_dbm)
        state(
            under_review, user, "antenna.pattern", {"horizontal": [[0, 0], [90, 9], [180, back_db], [270, 9]]}
        )
    agency = Visit(officer, under_review)
    page = agency.get("facts").context
    assert {row.topic.key: row.is_contested for row in page["waiting"]} == {
        "eirp_dbm": False,
        "antenna.pattern": True,
    }
    agency.do("accept-statements", statements=page["uncontested_ids"])


def test_a_series_that_names_no_transmitter_says_that_its_unwanted_level_is_left_out(lodged, complainant):
    file = upload(template("series")[1], "log.csv")
    series = verbs.add_evidence(lodged, by=complainant, file=file, title="Log", kind="series")
    work(lodged)
    page = Visit(complainant, lodged).get("measurement", series.pk)
    assert [fact.key for fact, _ in page.context["yielded"]] == ["wanted_series"]
    assert "The unwanted level will not be used" in words(page)
