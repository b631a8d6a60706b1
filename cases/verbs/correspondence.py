"""Messages, notes, the response, and requests for information."""

from collections.abc import Iterable, Mapping
from datetime import date

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from accounts.models import Organisation, User
from cases import clocks, history, notify, runs
from cases.models import Access, Case, Document, InformationRequest, Message
from cases.topics import Topic
from cases.verbs.base import Audience, audience, required, verb
from cases.verbs.evidence import store
from cases.verbs.facts import add_statements
from cases.visibility import Viewer
from clearband.errors import BadInput, Refused


@verb
def send_message(case: Case, *, by: User, text: str, respondent: Organisation | None = None) -> Message:
    """The complainant and the agency see it, and every respondent unless one is named."""
    viewer = Viewer.of(by, case)
    message = write(case, by, Message.Kind.MESSAGE, text, audience(viewer, respondent=respondent))
    readers = [case.complainant, message.concerns] if message.concerns else case.parties
    notify.parties(
        case, [each for each in case.parties if each in readers and each != message.party], _NEW_MESSAGE
    )
    if by != case.officer:
        notify.officer(case, _NEW_MESSAGE)
    return message


_NEW_MESSAGE = "There is a new message on the case"


@verb
def add_note(case: Case, *, by: User, text: str) -> Message:
    return write(
        case, by, Message.Kind.NOTE, text, {"party": None, "concerns": None, "access": Access.INTERNAL}
    )


@verb
def respond(
    case: Case,
    *,
    by: User,
    text: str,
    values: Mapping[Topic, object] | None = None,
    file: UploadedFile | None = None,
    confidential: bool = False,
    summary: str = "",
) -> Message:
    """The response itself is always open to the complainant. Its facts and its file may be confidential."""
    viewer = Viewer.of(by, case)
    # Someone who acts for both sides speaks here for the respondent, which then owns what is confidential.
    if respondents := [each for each in viewer.organisations if each != case.complainant]:
        viewer = Viewer.for_parties(case, respondents)
    message = _submission(viewer, by, Message.Kind.RESPONSE, text, values or {}, file, confidential, summary)
    notify.officer(case, "A respondent has answered the complaint")
    notify.parties(case, [case.complainant], "A respondent has answered your complaint")
    return message


@verb
def comment(case: Case, *, by: User, text: str) -> Message:
    viewer = Viewer.of(by, case)
    if not viewer.documents.filter(kind=Document.Kind.PRELIMINARY_VIEW).exists():
        raise Refused("There is no preliminary view to comment on yet.")
    runs.void_submission(case, "a party commented")
    notify.officer(case, "A party has commented on the preliminary view")
    return write(case, by, Message.Kind.COMMENT, text, audience(viewer))


@verb
def request_information(
    case: Case,
    *,
    by: User,
    party: Organisation,
    topics: Iterable[Topic] = (),
    question: str = "",
    due_on: date | None = None,
) -> InformationRequest:
    topics = list(topics)
    if party not in case.parties:
        raise BadInput(
            "Ask the complainant, or a respondent that has been told of the complaint.", field="party"
        )
    if not topics:
        required(question, "question", "a question, or choose the facts to ask for")
    known = Viewer.for_parties(case, [party]).transmitters
    for topic in topics:
        if topic.subject == "case" or (topic.transmitter and topic.transmitter not in known):
            raise BadInput(f"{party} cannot supply {topic}.", field="topics")
    if due_on and due_on < timezone.localdate():
        raise BadInput("The answer cannot be due before today.", field="due_on")
    request = case.requests.create(
        author=by,
        party=party,
        access=Access.CONFIDENTIAL,
        question=question,
        asked_for=[topic.name for topic in topics],
        due_on=due_on or clocks.target_from_today("request"),
    )
    history.record(case, "information-requested", f"{party} was asked for information", by=by, concerns=party)
    runs.void_submission(case, "information was requested")
    notify.parties(case, [party], "We need information from you")
    return request


@verb
def answer_request(
    case: Case,
    *,
    by: User,
    request: InformationRequest,
    text: str = "",
    values: Mapping[Topic, object] | None = None,
    file: UploadedFile | None = None,
    confidential: bool = False,
    summary: str = "",
) -> None:
    request = _open_request(Viewer.of(by, case), request)
    if not (values or file):
        required(text, "text", "the facts asked for, or say why you cannot")
    viewer = Viewer.for_parties(case, [request.party] if request.party else [])
    text = text.strip() or "The information is supplied."
    about = {Topic.named(name, viewer.all_transmitters).transmitter for name in request.asked_for}
    concerned = {each.respondent if each else None for each in about}
    # An answer about one respondent's transmitters is no business of the others.
    respondent = next((each for each in viewer.respondents if concerned == {each}), None)
    request.answer = _submission(
        viewer, by, Message.Kind.ANSWER, text, values or {}, file, confidential, summary, respondent
    )
    request.closed_at = timezone.now()
    request.save()
    notify.officer(case, "A request for information has been answered")


@verb
def cancel_request(case: Case, *, by: User, request: InformationRequest) -> None:
    request = _open_request(Viewer.of(by, case), request)
    request.closed_at = timezone.now()
    request.save()
    text = f"The request to {request.party} was closed without an answer"
    history.record(case, "request-cancelled", text, by=by, concerns=request.party)


def write(case: Case, by: User, kind: Message.Kind, text: str, seen_by: Audience) -> Message:
    """The step that every kind of message shares. The caller holds the case's lock."""
    message = case.messages.create(author=by, kind=kind, text=required(text, "text", "some text"), **seen_by)
    history.record_entry(case, f"{kind}-added", message.history_line, message)
    return message


def _submission(
    viewer: Viewer,
    by: User,
    kind: Message.Kind,
    text: str,
    values: Mapping[Topic, object],
    file: UploadedFile | None,
    confidential: bool,
    summary: str,
    respondent: Organisation | None = None,
) -> Message:
    """A party's words, with the facts and the file that come with them."""
    case, evidence = viewer.case, None
    # An answer goes to the agency, so all of it can be confidential. A response is made to the complainant.
    is_private = confidential and kind == Message.Kind.ANSWER
    message = write(case, by, kind, text, audience(viewer, confidential=is_private, respondent=respondent))
    if file:
        seen_by = audience(viewer, confidential=confidential, respondent=respondent)
        evidence = store(case, by, seen_by, file, title=f"Attached to: {kind.label.lower()}", summary=summary)
    add_statements(
        viewer, by, values, source=kind.label.lower(), evidence=evidence, confidential=confidential
    )
    runs.void_submission(case, "a party made a new submission")
    return message


def _open_request(viewer: Viewer, request: InformationRequest) -> InformationRequest:
    if found := viewer.requests.filter(pk=request.pk, closed_at=None).first():
        return found
    raise Refused("That request is no longer open.")
