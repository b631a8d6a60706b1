"""When a day has been missed. It imports no model, so that the models can use it too."""

from datetime import date

from django.utils import timezone


def has_passed(day: date) -> bool:
    """A thing that is due today is still in time, until midnight in the agency's zone."""
    return day < timezone.localdate()
