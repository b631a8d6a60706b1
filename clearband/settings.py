"""Settings, read from the environment. docs/operating.md lists the variables."""

from pathlib import Path

import django_stubs_ext
import environ

django_stubs_ext.monkeypatch()
env = environ.Env()
PACKAGE_DIR = Path(__file__).resolve().parent
CLEARBAND_HOME = Path(env("CLEARBAND_HOME", default="~/.clearband")).expanduser().resolve()

AGENCY_NAME = env("CLEARBAND_AGENCY_NAME", default="The regulator")
TERRAIN_DIR = Path(env("CLEARBAND_TERRAIN_DIR", default=CLEARBAND_HOME / "terrain"))

SECRET_KEY = env("CLEARBAND_SECRET_KEY", default="development")
ALLOWED_HOSTS = ["127.0.0.1", "localhost"]
INSTALLED_APPS = [
    "clearband",
    "registry",
    "accounts",
    "assessment",
    "cases",
    "demonstration",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
]
ROOT_URLCONF = "clearband.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [PACKAGE_DIR.parent / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
DATABASES = {"default": env.db("DATABASE_URL", default=f"sqlite:///{CLEARBAND_HOME}/clearband.sqlite3")}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
AUTH_USER_MODEL = "accounts.User"
LANGUAGE_CODE = "en-au"
TIME_ZONE = env("CLEARBAND_TIME_ZONE", default="Australia/Sydney")
STATIC_URL = "/static/"
MEDIA_ROOT = CLEARBAND_HOME / "files"
