"""The whole demonstration takes most of a minute, so it is made once: see tests/service/test_package.py."""

import pytest
from django.core.management import CommandError, call_command

from accounts.models import User
from cases.models import Case, Status
from clearband.installation import is_demonstration
from demonstration import determined_cases, other_cases


@pytest.fixture
def home(settings, tmp_path):
    settings.CLEARBAND_HOME = tmp_path
    settings.SIGNING_CERTIFICATE, settings.TERRAIN_DIR = tmp_path / "signing.p12", tmp_path / "terrain"
    return tmp_path


def test_an_interrupted_run_leaves_nothing_and_can_be_run_again(db, home, monkeypatch):
    def interrupt(people):
        raise KeyboardInterrupt

    monkeypatch.setattr(determined_cases, "STORIES", ())
    monkeypatch.setattr(other_cases, "STORIES", (other_cases.just_lodged, interrupt))
    with pytest.raises(KeyboardInterrupt):
        call_command("demo")
    assert not any([is_demonstration(), Case.objects.exists(), User.objects.exists()])
    assert not [*home.rglob("*.p12"), *home.rglob("*.tif")]

    monkeypatch.setattr(other_cases, "STORIES", (other_cases.just_lodged,))
    call_command("demo")
    assert Case.objects.get().status == Status.LODGED
    assert (home / "signing.p12").exists()


def test_a_home_with_people_is_refused(home, officer):
    with pytest.raises(CommandError, match="already holds people"):
        call_command("demo")
    assert not is_demonstration()


@pytest.mark.parametrize("name", ["signing.p12", "terrain/S36E149.hgt"])
def test_the_agencys_own_files_are_left_alone(db, home, name):
    (path := home / name).parent.mkdir(exist_ok=True)
    path.write_text("the agency’s")
    with pytest.raises(CommandError, match="will not"):
        call_command("demo")
    assert path.read_text() == "the agency’s"
