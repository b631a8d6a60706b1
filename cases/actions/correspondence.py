"""Messages, notes, the response, and requests for information."""

from django import forms
from django.utils import timezone

from accounts.models import Organisation
from assessment.rules.facts import facts_of
from cases import clocks, verbs
from cases.actions.base import (
    SEEN_BY_OTHER_SIDE,
    Action,
    ActionForm,
    AttachmentField,
    RowField,
    text_field,
)
from cases.models import Document, InformationRequest, Transmitter
from cases.topics import Topic
from clearband.forms import DayField
from clearband.typed import long_date

MENU = "Add to the record"
RESPONSE_FACTS = ("emissions", "licence.ranges_mhz", "registered", "licence.issued")


def _describe_request(request: InformationRequest) -> str:
    asked_on = long_date(timezone.localdate(request.created_at))
    return f"{request}, made on {asked_on} and due on {long_date(request.due_on)}"


class MessageForm(ActionForm):
    text = text_field("Message")
    respondent = RowField("Which respondent may see it?", required=False, empty_label="Every respondent")

    def scope(self) -> None:
        self.offer("respondent", Organisation, self.viewer.respondents)
        if len(self.viewer.respondents) < 2:
            self.fields["respondent"].widget = forms.HiddenInput()


class NoteForm(ActionForm):
    text = text_field("Note")


class CommentForm(ActionForm):
    text = text_field("Your comment", "Say which findings you dispute, and why. Or say that you agree.")


class SubmissionForm(ActionForm):
    """A party's words, then any facts, then a file."""

    takes_facts = True

    text = text_field("Your response", "Say whether you accept the complaint, and what you have done.")
    file = AttachmentField("Evidence, such as a test report or proof of a date")
    confidential = forms.BooleanField(
        label="Keep the facts and the file confidential",
        help_text="The agency sees them. The other side sees only your summary of the file.",
        required=False,
    )
    summary = text_field(
        "Summary for the other side", "Needed only if you attach a confidential file.", required=False
    )

    def ask_for(self, topics: list[Topic]) -> None:
        self.add_facts(topics)
        self.order_fields(["request", "text", *self.fact_fields])


class ResponseForm(SubmissionForm):
    def scope(self) -> None:
        own = [each for each in self.viewer.transmitters if each.respondent in self.viewer.organisations]
        self.ask_for([Topic.of_transmitter(each, key) for each in own for key in RESPONSE_FACTS])


class AnswerForm(SubmissionForm):
    target_field = "request"

    request = RowField("Request", describe=_describe_request)
    text = text_field(
        "Your answer", "Say where the facts come from, or why you cannot give them.", required=False
    )

    def scope(self) -> None:
        self.offer("request", InformationRequest, self.standing.open_requests)
        self.fields["confidential"].label = "Keep this answer confidential"
        self.asked_for = topics_asked_for(self.target, self.viewer.all_transmitters) if self.target else []
        self.ask_for(self.asked_for)


def topics_asked_for(request: InformationRequest, transmitters: list[Transmitter]) -> list[Topic]:
    """Those of a request's facts that are about something still in dispute."""
    topics = [Topic.named(name, transmitters) for name in request.asked_for]
    return [each for each in topics if not (each.transmitter and each.transmitter.removed_at)]


class RequestForm(ActionForm):
    target_field = "party"

    party = RowField("Whom to ask")
    topics = forms.MultipleChoiceField(
        label="Facts to ask for",
        help_text="The party gets a box for each, with an explanation.",
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    question = text_field("Anything else that you want to ask or explain", required=False)
    due_on = DayField(label="Answer due by", required=False)

    def scope(self) -> None:
        self.offer("party", Organisation, self.standing.parties)
        self.initial.setdefault("due_on", clocks.target_from_today("request"))
        self.offered = {topic.name: topic for topic in self._within_reach_of(self.target)}
        missing = self.standing.missing_by_supplier.get(self.target, []) if self.target else []
        self.initial.setdefault("topics", [topic.name for topic in missing])
        field = self.fields["topics"]
        assert isinstance(field, forms.MultipleChoiceField)
        # The missing facts come first.
        field.choices = [(each.name, str(each)) for each in dict.fromkeys([*missing, *self.offered.values()])]

    def _within_reach_of(self, party: Organisation | None) -> list[Topic]:
        topics = []
        if party == self.case.complainant:
            topics += [Topic.of_receiver(fact.key) for fact in facts_of("receiver")]
        for transmitter in self.viewer.transmitters if party else ():
            if party == self.case.complainant or (
                transmitter.notified_at and party == transmitter.respondent
            ):
                topics += [Topic.of_transmitter(transmitter, fact.key) for fact in facts_of("transmitter")]
        return topics

    def clean_topics(self) -> list[Topic]:
        return [self.offered[name] for name in dict.fromkeys(self.cleaned_data["topics"])]


class CancelRequestForm(ActionForm):
    request = RowField("Request", describe=_describe_request)

    def scope(self) -> None:
        self.offer("request", InformationRequest, self.standing.open_requests)


ACTIONS = (
    Action(
        verbs.respond,
        title="Respond to the complaint",
        intro="Give your side. The assessment turns on your transmitter’s emissions and on who was "
        "registered first, so give any of those facts that you can. Leave a box empty to say nothing.",
        button="Send the response",
        success="Your response is on the record. The officer will consider any facts in it.",
        form=ResponseForm,
        when=lambda standing: standing.viewer.transmitters,
        warning="The complainant will see your written response, even if you mark the rest confidential.",
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.answer_request,
        title="Answer a request for information",
        intro="Give what you can. The request closes when you send your answer.",
        button="Send the answer",
        success="Your answer is on the record. The officer will consider any facts in it.",
        form=AnswerForm,
        when=lambda standing: standing.open_requests,
        warning="The other side will see your answer, unless you mark it confidential.",
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.comment,
        title="Comment on the preliminary view",
        intro="The decision maker reads your comment before deciding, and the determination records it.",
        button="Send the comment",
        success="Your comment is on the record.",
        form=CommentForm,
        when=lambda standing: standing.latest(Document.Kind.PRELIMINARY_VIEW),
        warning=SEEN_BY_OTHER_SIDE,
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.send_message,
        title="Send a message",
        intro="It goes on the record of the case. Its readers get an email that there is a message.",
        button="Send the message",
        success="The message is sent.",
        form=MessageForm,
        warning="Both sides and the agency will see what you write here.",
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.add_note,
        title="Add an internal note",
        intro="Only officers and delegates see notes. A note cannot be changed or removed.",
        button="Add the note",
        success="The note is added.",
        form=NoteForm,
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.request_information,
        title="Request information",
        intro="The service target pauses until the request is answered or closed. Only the party that you "
        "ask sees the request.",
        button="Send the request",
        success="The request is sent.",
        form=RequestForm,
        tab="messages",
        menu=MENU,
    ),
    Action(
        verbs.cancel_request,
        title="Close a request without an answer",
        intro="The party can no longer answer it, and the service target runs again.",
        button="Close the request",
        success="The request is closed.",
        form=CancelRequestForm,
        when=lambda standing: standing.open_requests,
        tab="messages",
    ),
)
