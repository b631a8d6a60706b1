"""The product's settings, in a throwaway home."""

import os
import tempfile

_home = tempfile.TemporaryDirectory(prefix="clearband-test-")
os.environ["CLEARBAND_HOME"] = _home.name

from clearband.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
