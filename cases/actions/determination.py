"""From the officer's rulings to an approved determination, and its correction."""

from django import forms

from accounts.models import Organisation
from cases import verbs
from cases.actions.base import (
    SEEN_BY_PARTIES,
    Action,
    ActionForm,
    ReasonsForm,
    RowField,
    text_field,
    transmitter_field,
)
from cases.actions.standing import Standing
from cases.drafting import proposed_ruling
from cases.models import Document, Ruling, Transmitter
from cases.models.decisions import OUTCOMES

MENU = "Decide"
MOST_BUSINESS_DAYS = 1000


class RuleForm(ActionForm):
    target_field = "transmitter"

    transmitter = transmitter_field()
    outcome = forms.ChoiceField(
        label="Outcome",
        help_text="Keep the computed outcome to adopt it, or choose another to depart from it.",
        choices=OUTCOMES,
        required=False,
    )
    reasons = text_field(
        "Your reasons", "Needed if you depart, or if you decide without the missing facts.", required=False
    )
    action = text_field("Required action", "What must be done. Leave it empty if nothing.", required=False)
    action_owner = RowField("Who must do it?", required=False, empty_label="Nobody")
    action_business_days = forms.IntegerField(
        label="Business days allowed",
        help_text="Counted from the day of the determination.",
        min_value=1,
        max_value=MOST_BUSINESS_DAYS,
        required=False,
        widget=forms.TextInput({"class": "input-short", "inputmode": "numeric"}),
    )
    costs = text_field("Who bears the cost", required=False)
    marks_optional = False

    def scope(self) -> None:
        self.offer("transmitter", Transmitter, self.viewer.transmitters)
        transmitter, case_run = self.target, self.standing.sound_run
        owners = [self.case.complainant, transmitter and transmitter.respondent]
        self.offer("action_owner", Organisation, filter(None, owners))
        self.proposed: Ruling | None = None
        if transmitter and case_run:
            self.proposed = proposed_ruling(case_run, transmitter)
            self.decision = case_run.run.analysis.assessment.transmitter(transmitter.label).decision
            draft = self.standing.rulings.get(transmitter, self.proposed)
            for name in ("outcome", "reasons", "action", "action_owner", "action_business_days", "costs"):
                self.initial[name] = getattr(draft, name)

    def clean(self) -> None:
        given, proposed = self.cleaned_data, self.proposed
        if given.get("action") and self.data.get("action_owner") == "":
            self.add_error("action_owner", "Choose who must do it, or clear the required action.")
        if not proposed or given.get("outcome") in (None, "", proposed.outcome):
            return
        if proposed.costs and given.get("costs") == proposed.costs and not given.get("action"):
            self.add_error(
                "costs", "This is the cost of the computed outcome’s action. Change it or clear it."
            )


class SubmitForm(ActionForm):
    unheard_reason = text_field("Your reason for going ahead", required=False)
    marks_optional = False

    def scope(self) -> None:
        if gap := self.standing.why_unheard:
            self.fields["unheard_reason"].help_text = f"{gap} The determination will print your reason."
        else:
            self.fields["unheard_reason"].widget = forms.HiddenInput()


def _may_submit(standing: Standing) -> bool:
    return standing.is_drafted and not standing.open_requests and not standing.waiting_statements


def _may_correct(standing: Standing) -> bool:
    last = standing.latest(Document.Kind.DETERMINATION)
    return bool(last and last.issued_at and not standing.latest(Document.Kind.DIRECTION))


ACTIONS = (
    Action(
        verbs.rule,
        title="Adopt or depart from the outcome",
        intro="The determination shows both the computed outcome and yours.",
        button="Save the ruling",
        success="The ruling is saved in the draft.",
        form=RuleForm,
        when=lambda standing: standing.viewer.transmitters and standing.sound_run,
        warning=SEEN_BY_PARTIES,
        tab="assessment",
        menu=MENU,
    ),
    Action(
        verbs.give_preliminary_view,
        title="Give a preliminary view",
        intro="The parties get the findings and your rulings, and have time to comment before a decision.",
        button="Give the preliminary view",
        success="The preliminary view is being issued to the parties.",
        when=lambda standing: standing.is_drafted,
        tab="documents",
        menu=MENU,
    ),
    Action(
        verbs.submit,
        title="Submit for approval",
        intro="A delegate approves the determination or returns it to you. Any change to the case before "
        "then voids the submission.",
        button="Submit for approval",
        success="The draft is with the delegates.",
        form=SubmitForm,
        when=_may_submit,
        menu=MENU,
    ),
    Action(
        verbs.approve,
        title="Approve the determination",
        intro="The determination is issued to the parties in your name.",
        button="Approve and issue",
        success="The determination is approved, and is being issued.",
        when=lambda standing: standing.is_drafted and not standing.is_drafter,
        warning="An issued determination cannot be changed. It can only be superseded by a correction.",
        tab="documents",
        menu=MENU,
    ),
    Action(
        verbs.send_back,
        title="Return the draft to the officer",
        intro="Say what must change. Only officers and delegates see your reasons.",
        button="Return the draft",
        success="The draft is back with the officer.",
        form=ReasonsForm,
        menu=MENU,
    ),
    Action(
        verbs.start_correction,
        title="Start a correction",
        intro="The case goes back under review and is assessed again. The determination stands until its "
        "replacement is approved.",
        button="Start the correction",
        success="The case is under review again.",
        form=ReasonsForm,
        when=_may_correct,
        warning=SEEN_BY_PARTIES,
        menu=MENU,
    ),
    Action(
        verbs.abandon_correction,
        title="Abandon the correction",
        intro="The determination that was issued stands.",
        button="Abandon the correction",
        success="The determination stands.",
        form=ReasonsForm,
        when=lambda standing: standing.case.correction_reason,
        warning=SEEN_BY_PARTIES,
        menu=MENU,
    ),
)
