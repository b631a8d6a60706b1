"""Conciliation, directions and their reconsideration."""

from django import forms
from django.utils import timezone

from accounts.models import Organisation, User
from cases import clocks, verbs
from cases.actions.base import (
    SEEN_BY_OTHER_SIDE,
    SEEN_BY_PARTIES,
    Action,
    ActionForm,
    AttachmentField,
    ReasonsForm,
    RowField,
    text_field,
)
from cases.models import Document, Reconsideration
from clearband.forms import DayField, hinted
from clearband.roles import Role

MENU = "Conciliation"
Result = Reconsideration.Result


class ReferForm(ActionForm):
    conciliator = RowField("Conciliator")
    reasons = text_field("Your reasons")

    def scope(self) -> None:
        self.offer("conciliator", User, User.objects.filter(role=Role.CONCILIATOR, is_active=True))


class ConferenceForm(ActionForm):
    day = DayField(label="Date")
    time = forms.CharField(label="Time", help_text="With its zone, like 10:00 am AEDT.", max_length=100)
    place = forms.CharField(label="Place", help_text="An address, or how to join.", max_length=300)
    matters = text_field("What it will cover", required=False)


class MaterialForm(ActionForm):
    text = text_field("What you want to say")
    file = AttachmentField()


class ReportForm(ActionForm):
    text = text_field("Report", "Say whether the dispute was settled, and what remains between the parties.")
    recommendation = text_field("Recommendation", required=False)
    copy_to_parties = forms.BooleanField(label="Give the parties a copy", required=False)


class DirectionForm(ActionForm):
    party = RowField("To whom is it given?")
    direction = text_field("Direction", "What the party must do, or stop doing.")
    due_on = DayField(label="To be met by")
    reasons = text_field("Your reasons")

    def scope(self) -> None:
        self.offer("party", Organisation, self.standing.parties)


class ApplicationForm(ActionForm):
    grounds = text_field("Your grounds", "Why the direction should be varied or revoked.")


class ReconsiderForm(ActionForm):
    result = forms.ChoiceField(
        label="Your decision",
        choices=[
            (Result.AFFIRMED, hinted("Affirm", "The direction stands.")),
            (Result.VARIED, hinted("Vary", "The direction below replaces it.")),
            (Result.REVOKED, hinted("Revoke", "The direction no longer has effect.")),
        ],
        widget=forms.RadioSelect,
    )
    reasons = text_field("Your reasons")
    direction = text_field("The direction as varied", "Needed only if you vary it.", required=False)
    due_on = DayField(label="The varied direction is to be met by", required=False)


ACTIONS = (
    Action(
        verbs.refer,
        title="Refer to a conciliator",
        intro="The conciliator can read the case, apart from internal notes, and reports to the agency. "
        "Open requests for information are closed.",
        button="Refer the dispute",
        success="The dispute is referred.",
        form=ReferForm,
        when=lambda standing: len(standing.parties) > 1 and not standing.case.correction_reason,
        warning=SEEN_BY_PARTIES,
        menu=MENU,
    ),
    Action(
        verbs.call_conference,
        title="Call a compulsory conference",
        intro="Each party gets a written notice, under section 210 of the Radiocommunications Act 1992.",
        button="Give notice",
        success="The notice is being issued.",
        form=ConferenceForm,
        warning=SEEN_BY_PARTIES,
        tab="documents",
        menu=MENU,
    ),
    Action(
        verbs.add_conference_material,
        title="Add conference material",
        intro="Officers and delegates do not see it. It stays out of the determination and the case bundle.",
        button="Add the material",
        success="The material is added.",
        form=MaterialForm,
        when=lambda standing: standing.latest(Document.Kind.CONFERENCE),
        warning="Both sides and the conciliator will see what you add here.",
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.report,
        title="Report on the conciliation",
        intro="Your report ends the conciliation. A delegate then decides whether to give a direction.",
        button="Send the report",
        success="Your report is with the agency.",
        form=ReportForm,
        warning="Officers and delegates will read this. Leave out what passed at a compulsory conference.",
        tab="documents",
        menu=MENU,
    ),
    Action(
        verbs.direct,
        title="Give a direction",
        intro="This is a direction under section 212 of the Radiocommunications Act 1992.",
        button="Give the direction",
        success="The direction is being issued.",
        form=DirectionForm,
        warning=SEEN_BY_PARTIES,
        tab="documents",
        menu=MENU,
    ),
    Action(
        verbs.give_no_direction,
        title="Give no direction",
        intro="The parties get a notice of why no direction is given. Any determination stands.",
        button="Give notice",
        success="The notice is being issued.",
        form=ReasonsForm,
        warning=SEEN_BY_PARTIES,
        tab="documents",
        menu=MENU,
    ),
    Action(
        verbs.seek_reconsideration,
        title="Ask for the direction to be reconsidered",
        intro=f"You can ask within {clocks.DAYS_TO_SEEK_RECONSIDERATION} days of the direction. If the "
        f"agency does not decide within {clocks.DAYS_TO_RECONSIDER} days, the direction stands.",
        button="Ask for reconsideration",
        success="Your application is with the agency.",
        form=ApplicationForm,
        when=lambda standing: standing.may_seek_reconsideration,
        warning=SEEN_BY_OTHER_SIDE,
        menu=MENU,
    ),
    Action(
        verbs.reconsider,
        title="Reconsider the direction",
        intro="Affirm, vary or revoke the direction. The parties get a notice of your decision.",
        button="Give the decision",
        success="Your decision is being issued.",
        form=ReconsiderForm,
        when=lambda standing: standing.case.reconsiderations.filter(
            decide_by__gte=timezone.localdate()
        ).exists(),
        warning=SEEN_BY_PARTIES,
        tab="documents",
        menu=MENU,
    ),
)
