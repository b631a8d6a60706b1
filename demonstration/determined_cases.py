"""Disputes that run to a determination. The facts are given here, and the engine finds the outcomes."""

import math
import random
from datetime import datetime, time, timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from assessment.rules.findings import Outcome
from cases import verbs
from cases.models import Case, Evidence
from cases.topics import Topic
from demonstration.people import People
from demonstration.story import DATA_SHEET, Story, note, work


def contested_to_the_end(people: People) -> None:
    story = Story(
        people,
        "Example Hill",
        days_ago=64,
        description="The noise floor on our east-facing sector rose sharply and has stayed there. It falls "
        "when the new mast to the east is off for maintenance.",
        effect="About 140 premises have less than a fifth of their usual upload speed.",
    )
    story.open_review()
    story.respond(
        "Our transmitter is within the core conditions of our licence, and we attach its measured mask. "
        "The complainant chose a channel at the very edge of its licence, and should move it."
    )
    story.adopt(
        "The respondent says that the receiver should move from the edge of its licence. The guidelines "
        "do not make that a condition of protection. Meeting the core conditions does not displace "
        "section 5.1(2)."
    )
    story.give_preliminary_view()
    verbs.comment(
        story.case,
        by=story.respondent,
        text="We do not dispute the order of registration. We maintain that a guard band inside the "
        "complainant’s licence would be the cheaper cure.",
    )
    verbs.comment(story.case, by=story.complainant, text="We agree with the preliminary view.")
    story.determine()


def with_a_measured_series(people: People) -> None:
    story = Story(
        people,
        "Sample Flat",
        days_ago=48,
        pattern=Case.Pattern.DAILY,
        description="Since we brought this sector into full use, the unwanted level climbs every evening "
        "as traffic builds on the mast to our south. We attach six hours of readings.",
        effect="Video calls drop between about 7 pm and 9 pm.",
    )
    story.open_review()
    log = verbs.add_evidence(
        story.case,
        by=story.complainant,
        file=_evening_log(),
        title="Unwanted level through one evening",
        kind=Evidence.Kind.SERIES,
        transmitter=story.transmitter,
        options={"measured_bandwidth_mhz": "10"},
    )
    work()
    verbs.use_measurement(story.case, by=story.complainant, evidence=log)
    story.respond("Our site has run unchanged since 2018, four years before this receiver was registered.")
    story.adopt()
    story.determine()
    verbs.close(story.case, by=story.officer)


def with_a_confidential_mask(people: People) -> None:
    story = Story(
        people,
        "Placeholder Park",
        days_ago=55,
        description="Broadband noise covers our whole channel. A directional antenna traces it to "
        "the mast to our south-east.",
        effect="The sector’s range has halved, and 35 customers at its edge have no service.",
    )
    story.open_review()
    story.respond(
        "We were registered first. We give our emission mask in confidence, because our supplier "
        "treats it as a trade secret.",
        [{"from_mhz": 0, "to_mhz": 4, "dbm_per_mhz": 14.5}, {"from_mhz": 4, "dbm_per_mhz": -3.5}],
        confidential_summary="The supplier’s bench test of the transmitter’s out-of-band emissions.",
    )
    story.adopt(
        "The respondent relies on being first. Under section 5.1(3) that does not matter where a "
        "cut in emissions would cure the problem."
    )
    story.determine()
    verbs.report_action(
        story.case,
        by=story.respondent,
        action=story.case.actions.get(),
        text="We have fitted a cavity filter, and attach the rigger’s report.",
        file=note("filter-installation.txt", "A cavity filter was fitted and swept."),
    )


def against_an_old_link(people: People) -> None:
    story = Story(
        people,
        "Imaginary Reservoir",
        days_ago=90,
        description="A narrow carrier sits inside our channel. It comes from a telemetry link to our west.",
        effect="We cannot use about a third of the channel.",
    )
    story.open_review()
    verbs.respond(
        story.case,
        by=story.respondent,
        text="This link has carried dam levels under the same licence since April 2012.",
    )
    story.adopt()
    story.determine()


def corrected_afterwards(people: People) -> None:
    story = Story(
        people,
        "Fictional Downs",
        days_ago=120,
        description="Our receiver loses sensitivity whenever the mast to our north-west is busy.",
        effect="Connections drop several times a day.",
        pattern=Case.Pattern.DAILY,
    )
    story.open_review()
    story.respond("We attach our mask. We doubt that this model of receiver performs as its data sheet says.")
    story.adopt()
    story.determine()
    verbs.start_correction(
        story.case,
        by=story.officer,
        reasons="The first determination took the receiver’s selectivity from a data sheet. The complainant "
        "has since told us that the sheet is for a later model, and has had the installed unit tested.",
    )
    tested = DATA_SHEET | {"performance.selectivity_db": 41}
    report = verbs.add_evidence(
        story.case,
        by=story.complainant,
        file=note("receiver-test.txt", "Selectivity is 41 dB. The other figures match the data sheet."),
        title="Laboratory test of the installed receiver",
    )
    verbs.state_facts(
        story.case,
        by=story.complainant,
        values={Topic.of_receiver(key): value for key, value in tested.items()},
        source="a laboratory test of the installed unit",
        evidence=report,
    )
    story.accept_statements(
        "A test of the installed unit is better evidence than the data sheet of another model."
    )
    story.adopt()
    story.determine(
        "The correction rests on the complainant’s own test, and both parties accept it in writing."
    )


def across_the_ridge(people: People) -> None:
    story = Story(
        people,
        "Invented Ridge West",
        days_ago=33,
        pattern=Case.Pattern.INTERMITTENT,
        description="We see bursts of noise. Our free-space calculation puts the mast beyond the "
        "ridge well over the limit.",
        effect="Short outages, a few times a week.",
    )
    story.open_review()
    story.respond(
        "There is a ridge more than 200 m high between the two sites, which the complainant’s "
        "calculation ignores."
    )
    story.adopt()
    story.determine()


def against_two_transmitters(people: People) -> None:
    story = Story(
        people,
        "Specimen Heights",
        days_ago=71,
        description="Noise arrives from the north-east, where the same licensee has two masts. We "
        "cannot tell them apart.",
        effect="Throughput on the sector is down by about a third.",
    )
    story.open_review()
    story.respond(
        "Both masts use the same radio, whose mask we attach. The farther one is screened by an office tower."
    )
    verbs.add_evidence(
        story.case,
        by=story.officer,
        file=note(
            "switch-off-test.txt", "Each transmitter was switched off in turn, with both parties present."
        ),
        title="Record of a joint switch-off test",
    )
    nearer, farther = story.transmitters
    verbs.rule(story.case, by=story.officer, transmitter=nearer)
    verbs.rule(
        story.case,
        by=story.officer,
        transmitter=farther,
        outcome=Outcome.COMPATIBLE,
        reasons="The prediction leaves out the office tower on this path. In a joint test with the nearer "
        "transmitter off, switching this one on and off made no change that could be measured at the "
        "receiver. Both parties accept the test, and it is preferred to the prediction.",
    )
    story.determine()


def _evening_log() -> SimpleUploadedFile:
    """Six hours of readings, ten seconds apart, that peak with the evening's traffic."""
    day = timezone.localdate() - timedelta(days=14)
    start, noise = datetime.combine(day, time(17), timezone.get_current_timezone()), random.Random(1)
    lines = ["Time,Unwanted level (dBm)"]
    for seconds in range(0, 6 * 3600, 10):
        level_dbm = -92 + 14 * math.exp(-(((seconds / 3600 - 3) / 1.1) ** 2)) + noise.gauss(0, 0.8)
        lines.append(f"{(start + timedelta(seconds=seconds)).isoformat()},{level_dbm:.1f}")
    return SimpleUploadedFile("evening-log.csv", "\n".join(lines).encode())


STORIES = (
    contested_to_the_end,
    with_a_measured_series,
    with_a_confidential_mask,
    against_an_old_link,
    corrected_afterwards,
    across_the_ridge,
    against_two_transmitters,
)
