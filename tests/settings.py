"""The product's settings, in a throwaway home. Jobs stay queued until a test calls `run_pending()`."""

import gc
import os
import tempfile
from pathlib import Path

from clearband.console import OBJECTS_BETWEEN_COLLECTIONS

gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
_home = tempfile.TemporaryDirectory(prefix="clearband-test-")
os.environ["CLEARBAND_HOME"] = _home.name

from clearband.settings import *  # noqa: E402, F403
from clearband.settings import DATABASES  # noqa: E402

# SQLite is on disk, not in memory, so that threads and other processes can share it.
_is_sqlite = DATABASES["default"]["ENGINE"].endswith("sqlite3")
if _is_sqlite:
    DATABASES["default"]["TEST"] = {"NAME": str(Path(_home.name) / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    DATABASES["default"]["TEST"] = {"NAME": f"test_clearband_{os.getpid()}"}
DATABASES["default"]["CONN_MAX_AGE"] = 0

REDIS_URL = ""
BROKER_TRANSPORT = "memory"
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
JOB_BACKOFF_SECONDS = 0
PAGE_REQUESTS_PER_MINUTE = API_REQUESTS_PER_MINUTE = 0
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STAFF_MFA_REQUIRED = False
ISSUE_UNSIGNED = True
WHITENOISE_AUTOREFRESH = True  # Otherwise every test client lists all the static files again.
