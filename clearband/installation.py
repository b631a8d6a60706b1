"""What kind of installation this is, and where people reach it."""

from django.conf import settings

from clearband.errors import Refused
from clearband.models import Demonstration


def absolute_url(path: str) -> str:
    return settings.SITE_URL + path


def is_demonstration() -> bool:
    return Demonstration.objects.exists()


def mark_demonstration(sign_ins_text: str = "") -> None:
    """Call this before making any demonstration data. `clearband serve` prints the text."""
    if settings.REAL_INSTALLATION:
        raise Refused(f"{settings.SITE_URL} is a real installation, so it cannot hold a demonstration.")
    Demonstration.objects.update_or_create(pk=1, defaults={"sign_ins": sign_ins_text})


def demonstration_sign_ins() -> str:
    return Demonstration.objects.values_list("sign_ins", flat=True).first() or ""
