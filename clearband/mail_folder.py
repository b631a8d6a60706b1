"""Where email goes when no mail server is configured: one .eml file each, in the home's `mail` folder."""

import secrets
from collections.abc import Sequence

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend
from django.utils import timezone

from clearband.home import make_home


class EmailBackend(BaseEmailBackend):
    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        folder = make_home(settings.CLEARBAND_HOME) / "mail"
        folder.mkdir(exist_ok=True)
        for email in email_messages:
            draft = folder / f"{timezone.localtime():%Y%m%d-%H%M%S-%f}-{secrets.token_hex(2)}.draft"
            draft.write_bytes(email.message().as_bytes())
            draft.rename(draft.with_suffix(".eml"))
        return len(email_messages)
