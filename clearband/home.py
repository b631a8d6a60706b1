"""The folder that holds an installation's state. Nothing is written there until it is needed."""

import secrets
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

SECRET_KEY_FILE = "secret-key"


def make_home(home: Path) -> Path:
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    return home


@cache
def secret_key(home: Path) -> str:
    """The home's own key, made on first use. Of processes that race to make it, one wins for all."""
    path = home / SECRET_KEY_FILE
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=make_home(home)) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            path.hardlink_to(draft.name)
    return path.read_text().strip()
