"""Stating facts, choosing between statements, and running the assessment again."""

from django import forms
from django.utils.text import Truncator

from assessment.editions_in_use import all_editions
from assessment.rules.facts import facts_of
from cases import verbs
from cases.actions.base import (
    Action,
    ActionForm,
    RowField,
    RowsField,
    text_field,
    transmitter_field,
    yes_or_no_field,
)
from cases.actions.correspondence import MENU
from cases.models import Evidence, Statement, Transmitter
from cases.topics import Topic
from cases.verbs.facts import CITABLE
from cases.visibility import Viewer
from clearband.forms import hinted


def topics_open_to(viewer: Viewer) -> list[Topic]:
    """Every fact that the viewer may state. Only a caseworker chooses the edition and the readings."""
    return [
        *(Topic.of_receiver(fact.key) for fact in facts_of("receiver")),
        *(
            Topic.of_transmitter(each, fact.key)
            for each in viewer.transmitters
            for fact in facts_of("transmitter")
        ),
        *(Topic("case", fact.key) for fact in facts_of("case") if viewer.is_caseworker),
    ]


def subject_of(topic: Topic) -> str:
    """`receiver`, `case` or `transmitter-12`."""
    return topic.name.partition(".")[0]


class StateFactsForm(ActionForm):
    """It shows the facts named by the preset `topics`, or all of the preset subject `about`."""

    takes_facts = True

    source = forms.CharField(
        label="Source",
        help_text="Where the facts come from, like “test report of 4 March 2026”.",
        max_length=200,
    )
    evidence = RowField("Evidence that shows them", required=False, empty_label="None", widget=forms.Select)
    confidential = forms.BooleanField(
        label="Keep these facts confidential",
        help_text="The agency sees them. The other side sees neither them nor figures that rest on them.",
        required=False,
    )

    def scope(self) -> None:
        named, about = {*self.data, *self.initial.get("topics", ())}, self.initial.get("about")
        self.add_facts(
            topic
            for topic in topics_open_to(self.viewer)
            if topic.name in named or subject_of(topic) == about
        )
        self.order_fields(self.fact_fields)
        citable = self.viewer.evidence.filter(access__in=CITABLE)
        self.offer("evidence", Evidence, citable.defer("understanding"))
        if "case.edition" in self.fields:
            editions = [(each.name, hinted(each.name, each.title)) for each in all_editions()]
            self.fields["case.edition"].widget = forms.RadioSelect(choices=[*editions, ("", "Not stated")])
        if self.viewer.is_caseworker:
            self.fields["confidential"].widget = forms.HiddenInput()
            self.fields["evidence"].help_text = (
                "Facts taken from confidential evidence stay confidential. So does one that repeats or "
                "replaces a confidential statement, unless you cite open evidence."
            )

    def clean(self) -> None:
        for name in self.data:
            if "." in name and name not in self.fields:
                self.add_error(None, f"“{name[:100]}” is not a fact that you can state in this case.")


def _describe_statement(statement: Statement) -> str:
    value = Truncator(statement.shown_value.replace("\n", "; ")).chars(200)
    return hinted(f"{Topic.of_statement(statement)}: {value}", statement.source)


class AcceptForm(ActionForm):
    statements = RowsField("Statements to accept", describe=_describe_statement)
    reason = text_field(
        "Your reason",
        "Needed if another statement gives a different value for the same fact.",
        required=False,
    )

    def scope(self) -> None:
        self.offer("statements", Statement, self.standing.waiting_statements)


class SetAsideForm(ActionForm):
    statements = RowsField("Statements to set aside", describe=_describe_statement)
    reason = text_field("Your reason")

    def scope(self) -> None:
        self.offer("statements", Statement, self.standing.live_statements)


class AdoptBoundaryForm(ActionForm):
    transmitter = transmitter_field()
    core_conditions = forms.CharField(
        label="What shows that it meets the core conditions of its licence?",
        help_text="Needed if the study found the boundary criterion met. The study does not test them.",
        max_length=300,
        required=False,
    )
    marks_optional = False

    def scope(self) -> None:
        self.offer("transmitter", Transmitter, self.standing.with_boundary)


class RegisterForm(ActionForm):
    as_at_interference = yes_or_no_field(
        "Take the Register as it stood on the day of the interference?",
        yes=hinted("Yes", "Later changes to the devices are left out."),
        no=hinted("No, as it stands", "The case is assessed again whenever an import changes its devices."),
    )

    def scope(self) -> None:
        self.initial["as_at_interference"] = "yes" if self.case.register_as_at_interference else "no"


_REASON_IS_SEEN = "Whoever can see a statement will see your reason."

ACTIONS = (
    Action(
        verbs.state_facts,
        title="State facts",
        intro="Fill in only what you want to state. An officer’s statement counts at once. A party’s counts "
        "once the officer accepts it.",
        button="State the facts",
        success="The facts are on the record.",
        form=StateFactsForm,
        warning="Both sides will see these facts and their source, unless they are confidential.",
        tab="facts",
        menu=MENU,
    ),
    Action(
        verbs.accept_statements,
        title="Accept statements",
        intro="An accepted statement replaces the Register’s value and any other statement of the same "
        "fact. The case is then assessed again.",
        button="Accept",
        success="Accepted. The assessment takes the facts as they now stand.",
        form=AcceptForm,
        when=lambda standing: standing.waiting_statements,
        warning=_REASON_IS_SEEN,
        tab="facts",
    ),
    Action(
        verbs.set_aside_statements,
        title="Set statements aside",
        intro="A statement that is set aside stays on the record, but the assessment does not use it.",
        button="Set aside",
        success="Set aside. The assessment takes the facts as they now stand.",
        form=SetAsideForm,
        when=lambda standing: standing.live_statements,
        warning=_REASON_IS_SEEN,
        tab="facts",
    ),
    Action(
        verbs.adopt_boundary,
        title="Adopt the indicative device boundary",
        intro="The study’s result becomes a finding of fact, and the case is assessed again. The study uses "
        "the criterion that the agency entered. It is not a certificate.",
        button="Adopt the result",
        success="The result of the study is adopted.",
        form=AdoptBoundaryForm,
        when=lambda standing: standing.with_boundary,
        tab="assessment",
    ),
    Action(
        verbs.choose_register,
        title="Choose the Register’s date",
        intro="Clearband keeps every extract of the Register that has been imported.",
        button="Save",
        success="The choice is saved.",
        form=RegisterForm,
        tab="facts",
    ),
    Action(
        verbs.run_again,
        title="Run the assessment again",
        intro="A new assessment starts on the facts as they now stand. Earlier ones are kept.",
        button="Run again",
        success="A new assessment has started.",
        warning="Rulings, a preliminary view or a submission on the last assessment must be made again.",
        tab="assessment",
    ),
)
