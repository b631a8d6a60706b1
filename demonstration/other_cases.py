"""Disputes that are left at each stage for a visitor to carry on, or that end without a determination."""

from django.utils import timezone

from assessment.models import BoundaryCriterion
from cases import verbs
from cases.clocks import add_business_days
from cases.models import Case, Priority
from cases.topics import Topic
from cases.verbs.endings import Ground
from demonstration.people import People
from demonstration.story import BOTH_WAIVED, MASK, Story, work


def awaiting_approval(people: People) -> None:
    BoundaryCriterion.objects.create(
        level_of_protection_dbm_per_mhz=-85,
        step_m=250,
        range_km=20,
        receiver_height_m=5,
        receive_gain_dbi=0,
        source="invented figures for the demonstration, with no legal force",
        entered_by=people.administrator,
    )
    story = Story(
        people,
        "Notional Gap",
        days_ago=41,
        description="A link just outside our licence area points into it, on our channel.",
        effect="Half of the channel is unusable.",
    )
    story.open_review()
    verbs.respond(story.case, by=story.respondent, text="We hold no certificate for this link.")
    verbs.state_facts(
        story.case,
        by=story.officer,
        values={Topic.of_transmitter(story.transmitter, "licence.issued"): "2021-09-13"},
        source="the agency’s file, which shows that the licence is not a renewal",
    )
    work()
    verbs.adopt_boundary(story.case, by=story.officer, transmitter=story.transmitter)
    work()
    story.adopt()
    verbs.submit(story.case, by=story.officer, unheard_reason=BOTH_WAIVED)


def at_preliminary_view(people: People) -> None:
    story = Story(
        people,
        "Fictional Bend",
        days_ago=37,
        description="Our new sector has never reached its planned speed. The noise comes from the west.",
        effect="We have stopped taking orders in the area.",
    )
    story.open_review()
    story.respond("Our transmitter already meets Schedule 3.", "schedule-3")
    story.adopt()
    story.give_preliminary_view()


def with_conflicting_statements(people: People) -> None:
    story = Story(
        people,
        "Placeholder Rise",
        days_ago=26,
        description="Noise rose after work on the mast to our east. We believe that its power was raised.",
        effect="Customers beyond 3 km have lost service.",
    )
    story.open_review()
    loss = Topic.of_transmitter(story.transmitter, "path.loss_db")
    verbs.respond(
        story.case,
        by=story.respondent,
        text="The power has not changed. Our drive test shows heavy loss on this path.",
        values={Topic.of_transmitter(story.transmitter, "emissions"): MASK, loss: 141},
    )
    verbs.state_facts(
        story.case, by=story.complainant, values={loss: 113}, source="a test carrier between the two masts"
    )
    verbs.add_note(
        story.case,
        by=story.officer,
        text="The drive test was at street level. Ask how it was corrected for height.",
    )


def with_an_open_request(people: People) -> None:
    story = Story(
        people,
        "Sample Crossing",
        days_ago=19,
        description="Two masts to our south, one on each side of our licence, both seem to raise "
        "our noise floor.",
        effect="Calls fail at the edge of the cell, which includes a hospital car park.",
    )
    story.open_review()
    verbs.assign(story.case, by=story.officer, officer=story.officer, priority=Priority.HIGH)
    for transmitter, party in zip(story.transmitters, story.case.parties[1:], strict=True):
        verbs.request_information(
            story.case, by=story.officer, party=party, topics=[Topic.of_transmitter(transmitter, "emissions")]
        )


def from_an_unknown_source(people: People) -> None:
    Story(
        people,
        "Imaginary Plain",
        days_ago=12,
        pattern=Case.Pattern.INTERMITTENT,
        description="Bursts of noise last for hours. We have not been able to find where they come from.",
        effect="The sector restarts itself during each burst.",
        negotiation="We do not know whom to approach.",
        names_sources=False,
    ).open_review()


def just_lodged(people: People) -> None:
    Story(
        people,
        "Example Creek",
        days_ago=9,
        description="The noise floor rose on the day that a new panel appeared on the mast to our north.",
        effect="A school on this sector cannot run online lessons.",
    ).lodge()


def still_a_draft(people: People) -> None:
    Story(
        people,
        "Placeholder Point",
        days_ago=3,
        description="Noise from the south since the weekend.",
        effect="",
        negotiation="",
    )


def in_conciliation(people: People) -> None:
    story = _referred(
        people, "Specimen Valley", "Our masts are under a kilometre apart, and theirs swamps our receiver."
    )
    verbs.call_conference(
        story.case,
        by=people.conciliator,
        day=add_business_days(timezone.localdate(), 15),
        time="10 am",
        place="The demonstration meeting room",
        matters="Whether the two networks can use the same frame timing, and who would pay.",
    )
    verbs.add_conference_material(
        story.case, by=story.respondent, text="We could change our frame timing, if the cost were shared."
    )


def directed(people: People) -> None:
    story = _referred(
        people,
        "Notional Spur",
        "The mast to our north blocks our receiver, and its licensee will not discuss it.",
    )
    verbs.report(
        story.case,
        by=people.conciliator,
        text="The parties agree that the interference occurs, but not on who should cure it.",
        recommendation="That the respondent be directed to turn its antenna away from the receiver.",
        copy_to_parties=True,
    )
    verbs.direct(
        story.case,
        by=people.delegate,
        party=story.responding,
        direction=f"Turn the antenna of transmitter {story.transmitter} to a bearing of 290°.",
        due_on=add_business_days(timezone.localdate(), 30),
        reasons="The receiver was registered first, and the conciliator found no cheaper cure.",
    )


def declined(people: People) -> None:
    story = Story(
        people,
        "Sample Knoll",
        days_ago=15,
        pattern=Case.Pattern.ONCE,
        description="An alarm showed raised noise for about a minute.",
        effect="None that customers noticed.",
        negotiation="We have not contacted the other licensee.",
    )
    story.lodge()
    verbs.decline(
        story.case,
        by=story.officer,
        grounds=[Ground.TRIVIAL, Ground.NO_NEGOTIATION],
        reasons="The event happened once and harmed no service. The complainant has not raised it "
        "with the other licensee.",
    )


def settled(people: People) -> None:
    story = Story(
        people,
        "Example Common",
        days_ago=58,
        description="A mast to our north-east raises the noise in our lowest channel.",
        effect="Slightly lower speeds at busy times.",
    )
    story.open_review()
    verbs.settle(
        story.case,
        by=story.officer,
        respondent=story.responding,
        terms="The two networks will use the same frame timing. Each bears its own costs.",
        ratio_db=10,
    )


def _referred(people: People, place_name: str, description: str) -> Story:
    story = Story(
        people, place_name, days_ago=100, description=description, effect="The sector is out of service."
    )
    story.open_review()
    verbs.refer(
        story.case,
        by=story.officer,
        conciliator=people.conciliator,
        reasons="The parties have tried to negotiate, and any cure needs them to work together.",
    )
    return story


# The settlement is last, because its criteria would govern the later cases between its parties.
STORIES = (
    awaiting_approval,
    at_preliminary_view,
    with_conflicting_statements,
    with_an_open_request,
    from_an_unknown_source,
    just_lodged,
    still_a_draft,
    in_conciliation,
    directed,
    declined,
    settled,
)
