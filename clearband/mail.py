"""Email, sent by a durable job."""

from collections.abc import Iterable

from django.conf import settings
from django.core.mail import send_mail
from django.template import Context, Engine

from clearband.jobs import Job, enqueue, job


def send_later(to: Iterable[str], template: str, context: dict[str, str]) -> None:
    """Send templates/emails/<template>.txt, whose first line is the subject, to each address separately.

    The template also has `agency_name`. It is plain text, so nothing in it is escaped.
    """
    text = (
        Engine.get_default()
        .get_template(f"emails/{template}.txt")
        .render(Context({"agency_name": settings.AGENCY_NAME, **context}, autoescape=False))
    )
    subject, _, body = text.strip().partition("\n")
    for address in dict.fromkeys(to):
        enqueue(send_email, to=address, subject=" ".join(subject.split()), body=body.strip() + "\n")


@job
def send_email(job: Job, *, to: str, subject: str, body: str = "") -> None:
    if not body:
        return
    send_mail(subject, body, None, [to])
    # The body may hold an invitation or a reset link, which should not outlive the sending.
    job.this_attempt().update(arguments={"to": to, "subject": subject})
