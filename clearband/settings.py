"""Settings, read from the environment. docs/operating.md lists the variables."""

import os
from pathlib import Path
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from django.utils.functional import lazy

from clearband.auth_settings import *  # noqa: F403
from clearband.auth_settings import AUTH_APPS, AUTH_MIDDLEWARE, OIDC_FORM_ACTIONS
from clearband.home import secret_key

django_stubs_ext.monkeypatch()
env = environ.Env()
MB = 1_000_000
PACKAGE_DIR = Path(__file__).resolve().parent


def _path(variable: str, default: Path | str) -> Path:
    return Path(env(variable, default="") or default).expanduser().resolve()


def _optional_path(variable: str) -> Path | None:
    return _path(variable, "") if env(variable, default="") else None


# The installation. It is a real one when its address is not this machine's loopback.
CLEARBAND_HOME = _path("CLEARBAND_HOME", "~/.clearband")
SITE_URL = (env("CLEARBAND_URL", default="") or "http://127.0.0.1:8000").rstrip("/")
LOOPBACK_HOSTS = ["127.0.0.1", "localhost", "::1"]
SITE_HOST = urlsplit(SITE_URL).hostname or ""
REAL_INSTALLATION = SITE_HOST not in LOOPBACK_HOSTS
REDIS_URL = env("REDIS_URL", default="")
REDIS_PREFIX = env("CLEARBAND_REDIS_PREFIX", default="clearband")

# The agency
AGENCY_NAME = env("CLEARBAND_AGENCY_NAME", default="The regulator")
AGENCY_LOGO = _optional_path("CLEARBAND_AGENCY_LOGO")
AGENCY_NEXT_STEPS = env("CLEARBAND_AGENCY_NEXT_STEPS", default="")
TIME_ZONE = env("CLEARBAND_TIME_ZONE", default="Australia/Sydney")
HOLIDAY_REGION = env("CLEARBAND_HOLIDAY_REGION", default="ACT")
_TARGETS = {"triage": 5, "determination": 40, "request": 10, "comment": 10, "remedy": 20, "reminder": 2}
SERVICE_TARGET_DAYS = {
    name: env.int(f"CLEARBAND_{name.upper()}_DAYS", default=days) for name, days in _TARGETS.items()
}
SIGNING_CERTIFICATE = _path("CLEARBAND_SIGNING_CERTIFICATE", CLEARBAND_HOME / "signing.p12")
SIGNING_PASSPHRASE = env("CLEARBAND_SIGNING_PASSPHRASE", default="")
ISSUE_UNSIGNED = env.bool("CLEARBAND_ISSUE_UNSIGNED", default=False)
STAFF_MFA_REQUIRED = env.bool("CLEARBAND_STAFF_MFA_REQUIRED", default=REAL_INSTALLATION)

# Assessment and the Register
EDITIONS_DIR = _path("CLEARBAND_EDITIONS_DIR", CLEARBAND_HOME / "editions")
TERRAIN_DIR = _path("CLEARBAND_TERRAIN_DIR", CLEARBAND_HOME / "terrain")
ZONES_RASTER = _optional_path("CLEARBAND_ZONES_RASTER")
P452_DELTA_N = env.float("CLEARBAND_P452_DELTA_N", default=45.0)
P452_N0 = env.float("CLEARBAND_P452_N0", default=330.0)
REGISTER_BAND_MHZ = (
    env.float("CLEARBAND_REGISTER_LOW_MHZ", default=3100.0),
    env.float("CLEARBAND_REGISTER_HIGH_MHZ", default=4200.0),
)

# Limits. A rate of 0 is no limit.
EVIDENCE_LIMIT_BYTES = env.int("CLEARBAND_EVIDENCE_LIMIT_MB", default=25) * MB
MEASUREMENTS_LIMIT_BYTES = env.int("CLEARBAND_MEASUREMENTS_LIMIT_MB", default=300) * MB
REGISTER_LIMIT_BYTES = env.int("CLEARBAND_REGISTER_LIMIT_MB", default=1000) * MB
REGISTER_UNPACKED_LIMIT_BYTES = env.int("CLEARBAND_REGISTER_UNPACKED_LIMIT_MB", default=4000) * MB
DATA_UPLOAD_MAX_MEMORY_SIZE = 2 * MB
PAGE_REQUESTS_PER_MINUTE = env.int("CLEARBAND_PAGE_REQUESTS_PER_MINUTE", default=600)
API_REQUESTS_PER_MINUTE = env.int("CLEARBAND_API_REQUESTS_PER_MINUTE", default=600)

# Jobs
JOB_LEASE_SECONDS = env.float("CLEARBAND_JOB_LEASE_SECONDS", default=30.0)
JOB_BACKOFF_SECONDS = env.float("CLEARBAND_JOB_BACKOFF_SECONDS", default=5.0)
WORKER_IMPORTS = ["cases.documents.pdf", "matplotlib.figure", "pyhanko.sign.signers", "rasterio"]
JOB_CORES = max(1, env.int("CLEARBAND_JOB_CORES", default=min(4, os.cpu_count() or 1)))
JOB_ATTEMPTS = env.int("CLEARBAND_JOB_ATTEMPTS", default=5)
BROKER_TRANSPORT = None if REDIS_URL else "clearband.jobs.folder_transport:Transport"

# Storage
if env("DATABASE_URL", default=""):
    _database = env.db("DATABASE_URL")
else:
    _database = {"ENGINE": "django.db.backends.sqlite3", "NAME": CLEARBAND_HOME / "clearband.sqlite3"}
if _database["ENGINE"].endswith("sqlite3"):
    _database["ENGINE"] = "clearband.sqlite3"
    _database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA mmap_size=2000000000; PRAGMA cache_size=-100000",
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
    }
else:
    # Compiling a search can take ten times as long as running it.
    _database["OPTIONS"] = {"connect_timeout": 5, "options": "-c jit=off", **_database.get("OPTIONS", {})}
DATABASES = {"default": {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True, **_database}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
MEDIA_ROOT = CLEARBAND_HOME / "files"
STORAGES = {
    "default": env.json("CLEARBAND_STORAGE", default={"BACKEND": "clearband.storage.WholeFileStorage"}),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
CACHES = {"default": {"BACKEND": "clearband.cache.SharedCache", "KEY_PREFIX": REDIS_PREFIX}}

# Email
DEFAULT_FROM_EMAIL = env("CLEARBAND_EMAIL_FROM", default=f"clearband@{SITE_HOST}")
EMAIL_BACKEND = "clearband.mail_folder.EmailBackend"
EMAIL_TIMEOUT = 20
if env("EMAIL_URL", default=""):
    globals().update(env.email_url("EMAIL_URL"))

# Security
SECRET_KEY = env("CLEARBAND_SECRET_KEY", default="") or lazy(secret_key, str)(CLEARBAND_HOME)
DEBUG = env.bool("CLEARBAND_DEBUG", default=False)
ALLOWED_HOSTS = [SITE_HOST, "127.0.0.1", "localhost", "[::1]"]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
TRUSTED_PROXIES = env.int("CLEARBAND_TRUSTED_PROXIES", default=1 if REAL_INSTALLATION else 0)
ALLAUTH_TRUSTED_PROXY_COUNT = TRUSTED_PROXIES
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if TRUSTED_PROXIES else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = REAL_INSTALLATION
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = REAL_INSTALLATION
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if REAL_INSTALLATION else 0
SECURE_REDIRECT_EXEMPT = [r"^health/$", r"^ready/$"]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        "script-src": ["'self'"],
        "style-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "font-src": ["'self'"],
        "connect-src": ["'self'"],
        "form-action": ["'self'", *OIDC_FORM_ACTIONS],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

# The application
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
    *AUTH_APPS,
    "csp",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "rest_framework",
]
MIDDLEWARE = [
    "clearband.logs.log_requests",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "clearband.limits.enforce_limits",
    *AUTH_MIDDLEWARE,
]
ROOT_URLCONF = "clearband.urls"
AUTH_USER_MODEL = "accounts.User"
LANGUAGE_CODE = "en-au"
WEB_WARM_UP = ["registry.search.index.current_index"]  # Called once, before the web server forks.
FORM_RENDERER = "clearband.forms.Renderer"
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # Served from the packages themselves, so there is nothing to collect.

# A wheel carries the templates inside the package; a checkout keeps them beside it.
TEMPLATES_DIR = PACKAGE_DIR / "templates"
if not TEMPLATES_DIR.is_dir():
    TEMPLATES_DIR = PACKAGE_DIR.parent / "templates"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [TEMPLATES_DIR],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "clearband.context_processors.service",
            ]
        },
    }
]

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "accounts.api.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["clearband.api.parsers.JSONParser", "rest_framework.parsers.MultiPartParser"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "clearband.api.paging.Pagination",
    "DEFAULT_THROTTLE_CLASSES": ["clearband.api.throttle.Throttle"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "clearband.api.errors.handle",
    "URL_FORMAT_OVERRIDE": None,
    "DEFAULT_METADATA_CLASS": None,  # The schema describes the routes, so OPTIONS does not.
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Clearband API",
    "DESCRIPTION": "Interference disputes in Australia's 3.4 GHz band.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "clearband.api.schema.describe_errors",
    ],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "clearband.logs.JsonFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "clearband": {
            "level": env("CLEARBAND_LOG_LEVEL", default="INFO" if REAL_INSTALLATION else "WARNING")
        },
        "gunicorn.error": {"level": "WARNING", "handlers": ["stderr"]},
        "gunicorn.access": {"level": "WARNING"},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},  # Refusals are already in the request log.
    },
}
