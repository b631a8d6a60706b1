import pytest
from django.core.management import CommandError, call_command

from cases.models import Event


def test_an_untouched_history_is_intact(determined, capsys):
    call_command("check_history")
    assert "intact in 1 of 1" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("tamper", "fault"),
    [
        (lambda: Event.objects.filter(kind="accepted").update(text="Never accepted"), "was altered"),
        (lambda: Event.objects.filter(kind="accepted").update(author=None), "was altered"),
        (lambda: Event.objects.filter(kind="accepted").delete(), "was removed"),
        (lambda: Event.objects.last().delete(), "the last event"),
        (lambda: Event.objects.all().delete(), "no longer holds"),
    ],
)
def test_tampering_is_found(under_review, capsys, tamper, fault):
    tamper()
    with pytest.raises(CommandError, match="broken in 1 of 1"):
        call_command("check_history", under_review.reference)
    assert fault in capsys.readouterr().out


def test_an_unknown_reference_is_an_error(db):
    with pytest.raises(CommandError, match="no case CB-1"):
        call_command("check_history", "CB-1")
