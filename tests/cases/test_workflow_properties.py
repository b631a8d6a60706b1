"""No sequence of actions, by anyone, breaks the promises of the workflow."""

from collections import Counter
from contextlib import suppress
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from cases import history, runs, verbs, workflow
from cases.models import Case, Document, Status
from cases.topics import Topic
from clearband.errors import BadInput, Refused
from clearband.jobs import run_pending
from clearband.roles import Role
from registry.models import RestrictedBlock
from registry.verbs import record_restricted_block
from tests.disputes import upload

Kind = Document.Kind


def moves(conciliator, respondent):
    """Each verb with arguments that would do, so that only the workflow stands in its way."""
    why, soon = {"reasons": "Because."}, timezone.localdate() + timedelta(30)

    def on(name, **arguments):
        def act(case, by):
            given = {key: value(case) if callable(value) else value for key, value in arguments.items()}
            getattr(verbs, name)(case, by=by, **given)

        return name, act

    return dict(
        [
            on("rule", transmitter=lambda case: case.transmitters.first()),
            on("give_preliminary_view"),
            on("comment", text="No."),
            on("submit", unheard_reason="Urgent."),
            on("send_back", **why),
            on("approve"),
            on("run_again"),
            on(
                "state_facts",
                values=lambda case: {Topic.of_receiver("wanted_dbm"): -60 - case.version / 10},
                source="a log",
            ),
            on(
                "accept_statements",
                statements=lambda case: case.statements.filter(state="proposed"),
                reason="x",
            ),
            on("add_evidence", file=lambda case: upload(), title="Notes"),
            on("start_correction", **why),
            on("abandon_correction", **why),
            on("close"),
            on("decline", grounds=["trivial"], **why),
            on("withdraw", **why),
            on("settle", respondent=respondent, terms="Agreed."),
            on("refer", conciliator=conciliator, **why),
            on("report", text="No agreement."),
            on("direct", party=respondent, direction="Filter it.", due_on=soon, **why),
            on("give_no_direction", **why),
            on("seek_reconsideration", grounds="Wrong."),
            on("reconsider", result="varied", direction="Turn it.", due_on=soon, **why),
        ]
    )


VERBS = sorted(moves(None, None))
PEOPLE = ["officer", "delegate", "second delegate", "conciliator", "complainant", "respondent"]
# Pure chance would seldom get far, so runs of steps that make progress are mixed in with the single steps.
WORK, REGISTER = [("work", None)], [("change the Register", None)]
DRAFT = [*WORK, ("rule", "officer"), ("submit", "officer")]
APPROVE = [("approve", "delegate")]
CORRECT = [*WORK, ("start_correction", "officer")]
REFER = [("refer", "officer")]
DIRECT = [("direct", "delegate")]
PASSAGES = [
    WORK,
    REGISTER,
    DRAFT,
    APPROVE,
    DRAFT + APPROVE,
    [*WORK, ("rule", "delegate"), ("submit", "officer")],
    CORRECT,
    REFER,
    DIRECT,
    [("report", "conciliator")],
]
steps = st.lists(
    st.sampled_from(PASSAGES)
    | st.tuples(st.sampled_from(VERBS), st.sampled_from(PEOPLE)).map(lambda step: [step]),
    min_size=4,
    max_size=14,
).map(lambda passages: [step for passage in passages for step in passage])


def check_new_document(case, document, was, by, had_been_stale):
    if document.kind == Kind.DETERMINATION:
        assert (was.status, by.role) == (Status.AWAITING_APPROVAL, Role.DELEGATE)
        assert by not in {was.submitted_by, *(ruling.author for ruling in document.rulings.all())}
        assert document.run.is_current
        assert document.run.run.finished_at
        assert not had_been_stale
    if document.kind == Kind.DIRECTION:
        assert case.documents.filter(kind=Kind.REPORT, pk__lt=document.pk).exists()


def check_case(case):
    determinations = case.documents.filter(kind=Kind.DETERMINATION)
    assert determinations.filter(superseded_by=None).count() <= 1
    assert determinations.count() <= 1 + case.events.filter(kind="correction-started").count()
    assert case.runs.filter(is_current=True).count() == 1
    assert (case.status in workflow.ENDED) == bool(case.ended_at)


def test_no_sequence_of_actions_breaks_the_workflow(
    ruled, officer, delegate, conciliator, complainant, respondent, make_user
):
    people = dict(
        zip(
            PEOPLE,
            [officer, delegate, make_user(Role.DELEGATE), conciliator, complainant, respondent],
            strict=True,
        )
    )
    actions, reached = moves(conciliator, respondent.organisations.get()), Counter()

    def change_the_register():
        low_mhz = 3425 + RestrictedBlock.objects.count() * 0.2
        record_restricted_block("100", low_mhz=low_mhz, high_mhz=low_mhz + 0.1, source="licence", by=officer)

    @settings(max_examples=25, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
    @given(steps)
    @example(DRAFT + REGISTER + APPROVE + DRAFT + APPROVE + APPROVE + CORRECT + DRAFT + APPROVE)
    @example(REFER + DIRECT + [("report", "conciliator")] + DIRECT + DIRECT)
    def play(sequence):
        with transaction.atomic():
            for name, who in sequence:
                case, was = Case.objects.get(), Case.objects.get()
                known = list(case.documents.values_list("pk", flat=True))
                had_been_stale = name == "approve" and runs.is_stale(case)
                if name == "work":
                    run_pending()
                elif name == "change the Register":
                    change_the_register()
                else:
                    with suppress(BadInput, Refused):
                        actions[name](case, people[who])
                for document in case.documents.exclude(pk__in=known):
                    check_new_document(case, document, was, people[who], had_been_stale)
                    reached[document.kind, document.number] += 1
                reached["stale approval"] += had_been_stale and was.status == Status.AWAITING_APPROVAL
                check_case(Case.objects.get())
            assert history.breaks(Case.objects.get()) == []
            transaction.set_rollback(True)

    play()
    # The sequences did get to the places where the promises could have been broken.
    assert all(reached[each] for each in [(Kind.DETERMINATION, 2), (Kind.DIRECTION, 1), "stale approval"])


def test_every_verb_has_its_row_in_the_table_and_every_row_its_verb():
    by_people = {name for name, move in workflow.MOVES.items() if move.actors}
    assert by_people == set(verbs.__all__) - {"start_complaint", "discard_draft"}
