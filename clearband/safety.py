"""What a real installation must get right before it starts. `check --deploy` reports the same faults."""

from collections.abc import Iterator

from django.conf import settings
from django.core import checks

from clearband.database import is_embedded
from clearband.errors import Refused
from clearband.home import SECRET_KEY_FILE
from clearband.installation import is_demonstration


def unsafe_settings() -> Iterator[str]:
    if not settings.REAL_INSTALLATION:
        return
    key, key_file = str(settings.SECRET_KEY), settings.CLEARBAND_HOME / SECRET_KEY_FILE
    if not settings.SITE_URL.startswith("https://") or not settings.SITE_HOST:
        yield "CLEARBAND_URL must be an address that starts with https://."
    if settings.DEBUG:
        yield "CLEARBAND_DEBUG must be off."
    if len(key) < 50 or len(set(key)) < 10:
        yield "The secret key must be at least 50 random characters. Set CLEARBAND_SECRET_KEY."
    if key_file.exists() and key_file.stat().st_mode & 0o077:
        yield f"Others can read the secret key. Run: chmod 600 {key_file}"
    if not settings.STAFF_MFA_REQUIRED:
        yield "CLEARBAND_STAFF_MFA_REQUIRED must be on."
    if min(settings.PAGE_REQUESTS_PER_MINUTE, settings.API_REQUESTS_PER_MINUTE) <= 0:
        yield "CLEARBAND_PAGE_REQUESTS_PER_MINUTE and CLEARBAND_API_REQUESTS_PER_MINUTE must be above 0."
    if settings.TRUSTED_PROXIES < 1:
        yield "CLEARBAND_TRUSTED_PROXIES must count the HTTPS proxy, or every page would redirect for ever."
    if not _is_holiday_region(settings.HOLIDAY_REGION):
        yield "CLEARBAND_HOLIDAY_REGION must be a state or territory, like ACT, or no due date could be set."
    if is_embedded():
        yield "DATABASE_URL must name a PostgreSQL database."
    if not settings.REDIS_URL:
        yield "REDIS_URL must name a Redis server."
    if settings.EMAIL_BACKEND != "django.core.mail.backends.smtp.EmailBackend":
        yield "EMAIL_URL must name a mail server, or no party would get its notices."


def _is_holiday_region(region: str) -> bool:
    import holidays

    try:
        holidays.country_holidays("AU", subdiv=region)
    except NotImplementedError:
        return False
    return True


def check_settings(**_: object) -> list[checks.CheckMessage]:
    return [checks.Error(fault, id="clearband.E001") for fault in unsafe_settings()]


def refuse_unsafe_settings() -> None:
    if faults := list(unsafe_settings()):
        raise Refused("\n  ".join([f"{settings.SITE_URL} is a real installation, and is not safe:", *faults]))


def refuse_demonstration_data() -> None:
    if settings.REAL_INSTALLATION and is_demonstration():
        raise Refused(
            f"{settings.SITE_URL} is a real installation, and this data is a demonstration, whose passwords "
            "are public. Use an empty database and home."
        )


def refuse_exposed_demonstration(host: str) -> None:
    if host not in settings.LOOPBACK_HOSTS and is_demonstration():
        raise Refused(f"A demonstration's passwords are public, so it listens on 127.0.0.1 only, not {host}.")
