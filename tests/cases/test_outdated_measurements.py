"""A file is read against the facts of the day, which can change afterwards."""

import pytest

from assessment.measurements.front import template
from cases import verbs
from cases.topics import Topic
from cases.visibility import Viewer
from clearband.errors import Refused
from tests import extracts
from tests.cases.pages.visiting import Visit
from tests.disputes import MASK, upload, work


def read(case, user, kind, heading=b"", **more):
    name, content = template(kind)
    file, transmitter = upload(heading + content, name), case.transmitters.get()
    evidence = verbs.add_evidence(
        case, by=user, file=file, title="Test", kind=kind, transmitter=transmitter, **more
    )
    work(case)
    return evidence


def state(case, officer, topic, value, **more):
    verbs.state_facts(case, by=officer, values={topic: value}, source="a site visit", **more)


def assessed_transmitter(case):
    return case.current_run.run.scenario.transmitters[0]


def about_transmitter(case, key):
    return Topic.of_transmitter(case.transmitters.get(), key)


@pytest.fixture
def trace(lodged, officer):
    """It runs from 3427.5 to 3445 MHz, across the lower edge of the transmitter's licence."""
    return read(lodged, officer, "trace")


def test_a_mask_is_left_out_once_the_licence_edge_moves_until_it_is_read_again(lodged, officer, trace):
    verbs.use_measurement(lodged, by=officer, evidence=trace)
    assert assessed_transmitter(lodged).emissions[-1].to_mhz == pytest.approx(15, abs=0.01)

    state(lodged, officer, about_transmitter(lodged, "licence.ranges_mhz"), [[3444, 3475]])
    verbs.accept(lodged, by=officer)
    work(lodged)
    assert assessed_transmitter(lodged).emissions is None
    assert "must be read again" in str(lodged.current_run.run.analysis.assessment.transmitters[0].flags)
    agency = Visit(officer, lodged)
    assert "so its mask is not used" in agency.read("measurement", trace.pk)

    agency.take_next_step("set-aside-statements", {"reason": "The licence starts higher."})
    verbs.reread_measurement(lodged, by=officer, evidence=trace, options={})
    work(lodged)
    verbs.use_measurement(lodged, by=officer, evidence=trace)
    assert assessed_transmitter(lodged).emissions[-1].to_mhz == pytest.approx(16.5, abs=0.01)
    assert "must be read again" not in str(assessed_transmitter(lodged).notes)


def test_a_mask_is_left_out_when_an_import_moves_the_channel_to_the_other_side(lodged, officer, trace):
    verbs.use_measurement(lodged, by=officer, evidence=trace)
    extract = extracts.canberra()
    extracts.device_row(extract, 1001)["FREQUENCY"] = 3_480_000_000
    extracts.load(extract, "2025-06-01")
    work(lodged)
    assert lodged.current_run.run.scenario.receiver.centre_mhz == 3480
    assert assessed_transmitter(lodged).emissions is None


def test_a_confidential_mask_that_is_left_out_is_not_said_to_be_withheld(under_review, officer, respondent):
    case = under_review
    trace = read(case, respondent, "trace", confidential=True, summary="A bench test")
    verbs.use_measurement(case, by=officer, evidence=trace)
    assert case.current_run.confidential == [["2001", "emissions", trace.party_id]]
    state(case, officer, Topic.of_receiver("centre_mhz"), 3432.5)
    assert (assessed_transmitter(case).emissions, case.current_run.confidential) == (None, [])


def test_a_traces_warnings_reach_those_who_may_see_its_mask(under_review, officer, respondent, complainant):
    case = under_review
    trace = read(case, respondent, "trace", b"Detector,Peak\r\n", confidential=True, summary="A bench test")
    verbs.use_measurement(case, by=officer, evidence=trace)
    work(case)
    for reader, is_told in [(officer, True), (respondent, True), (complainant, False)]:
        shown = Viewer.of(reader, case).show(case.current_run)
        assert ("overstates mean power" in str(shown.analysis.assessment.transmitters[0].flags)) == is_told
        assert ("overstates mean power" in str(shown)) == is_told


def test_a_mask_outlasts_a_change_to_the_far_edge(lodged, officer, trace):
    verbs.use_measurement(lodged, by=officer, evidence=trace)
    state(lodged, officer, about_transmitter(lodged, "licence.ranges_mhz"), [[3442.5, 3490]])
    assert assessed_transmitter(lodged).emissions


def test_an_outdated_trace_cannot_be_put_to_use_but_a_typed_mask_may_cite_it(lodged, officer, trace):
    state(lodged, officer, Topic.of_receiver("centre_mhz"), 3432.5)
    with pytest.raises(Refused, match="Read it again"):
        verbs.use_measurement(lodged, by=officer, evidence=trace)
    state(lodged, officer, about_transmitter(lodged, "emissions"), MASK, evidence=trace)
    assert [step.dbm_per_mhz for step in assessed_transmitter(lodged).emissions] == [20, 0]


def test_the_page_of_a_series_says_when_its_limits_no_longer_apply(lodged, officer):
    series, agency = read(lodged, officer, "series"), Visit(officer, lodged)
    assert "has changed since" not in agency.read("measurement", series.pk)
    state(lodged, officer, Topic.of_receiver("bandwidth_mhz"), 5)
    assert "has changed since" in agency.read("measurement", series.pk)
