"""Required actions, and the ways in which a case ends without conciliation."""

from django import forms
from django.core.exceptions import ValidationError

from accounts.models import Organisation
from cases import verbs
from cases.actions.base import (
    SEEN_BY_OTHER_SIDE,
    SEEN_BY_PARTIES,
    Action,
    ActionForm,
    AttachmentField,
    ReasonsForm,
    RowField,
    text_field,
    yes_or_no_field,
)
from cases.actions.standing import Standing
from cases.models import Document, RequiredAction
from cases.topics import Topic
from cases.verbs.endings import Ground
from clearband.errors import BadInput
from clearband.forms import NumberField, hinted

MENU = "End the case"


class DeclineForm(ActionForm):
    grounds = forms.MultipleChoiceField(
        label="Grounds",
        help_text="Sections 205 and 207 of the Radiocommunications Act 1992. Choose all that apply.",
        choices=Ground.choices,
        widget=forms.CheckboxSelectMultiple,
    )
    reasons = text_field("Your reasons")


def _agreed_field(key: str) -> NumberField:
    """Later cases take the figure as a fact, so it is held to that fact's limits."""
    fact = Topic("case", f"agreed.{key}").fact

    def check(value: float) -> None:
        try:
            fact.parse(str(value))
        except BadInput as error:
            raise ValidationError(str(error)) from error

    return NumberField(
        label=fact.label, help_text=fact.help, unit=fact.unit, required=False, validators=[check]
    )


class SettleForm(ActionForm):
    respondent = RowField("With whom has the complainant agreed?")
    terms = text_field("Terms of the agreement")
    minimum_wanted_dbm_per_5mhz = _agreed_field("minimum_wanted_dbm_per_5mhz")
    ratio_db = _agreed_field("ratio_db")

    def scope(self) -> None:
        self.offer("respondent", Organisation, self.standing.told_respondents)


def _describe_action(action: RequiredAction) -> str:
    return hinted(str(action.owner), action.description)


class ReportActionForm(ActionForm):
    action = RowField("Required action", describe=_describe_action)
    text = text_field("What you did, and when")
    file = AttachmentField("Proof, such as a test report")

    def scope(self) -> None:
        self.offer("action", RequiredAction, self.standing.own_actions)


class CheckActionForm(ActionForm):
    action = RowField("Required action", describe=_describe_action)
    is_done = yes_or_no_field("Is it complete?", yes="Yes", no="No, more is needed")
    reasons = text_field(
        "Your reasons", "Needed if it is not complete, or if its owner has given no proof.", required=False
    )

    def scope(self) -> None:
        self.offer("action", RequiredAction, self.standing.outstanding_actions)


def _is_undetermined(standing: Standing) -> bool:
    return not standing.latest(Document.Kind.DETERMINATION)


def _may_close(standing: Standing) -> bool:
    return not standing.outstanding_actions and all(each.issued_at for each in standing.documents)


ACTIONS = (
    Action(
        verbs.report_action,
        title="Report a required action done",
        intro="The officer checks your proof, and confirms the action or asks for more.",
        button="Report it done",
        success="Your report is with the officer.",
        form=ReportActionForm,
        when=lambda standing: standing.own_actions,
        warning="The other side will see what you write here, and the file.",
    ),
    Action(
        verbs.check_action,
        title="Check a required action",
        intro="The case can close once every required action is confirmed as complete.",
        button="Save",
        success="Your check is on the record.",
        form=CheckActionForm,
        when=lambda standing: standing.outstanding_actions,
        warning=SEEN_BY_PARTIES,
    ),
    Action(
        verbs.close,
        title="Close the case",
        intro="Nothing remains to be done. The parties are told, and can still read the case.",
        button="Close the case",
        success="The case is closed.",
        when=_may_close,
        menu=MENU,
    ),
    Action(
        verbs.settle,
        title="Record a settlement",
        intro="The dispute with this respondent ends, and goes on against any other. Criteria that the two "
        "licensees agreed will govern later cases between them.",
        button="Record the settlement",
        success="The settlement is recorded.",
        form=SettleForm,
        when=lambda standing: standing.told_respondents,
        warning="The complainant and this respondent each get a record of what you write here.",
        menu=MENU,
    ),
    Action(
        verbs.decline,
        title="Decline the complaint",
        intro="The case ends, and the parties get a notice with your grounds and reasons.",
        button="Decline the complaint",
        success="The complaint is declined.",
        form=DeclineForm,
        when=_is_undetermined,
        warning=SEEN_BY_PARTIES,
        destructive=True,
        menu=MENU,
    ),
    Action(
        verbs.withdraw,
        title="Withdraw the complaint",
        intro="The case ends for good. If the interference returns, lodge a new complaint.",
        button="Withdraw the complaint",
        success="Your complaint is withdrawn.",
        form=ReasonsForm,
        when=_is_undetermined,
        warning=SEEN_BY_OTHER_SIDE,
        destructive=True,
        menu=MENU,
    ),
)
