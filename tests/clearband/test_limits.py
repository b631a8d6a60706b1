import time as clock

import pytest
from django.core.cache import cache

from clearband import limits
from clearband.cache import SharedCache
from tests.servers import Redis

pytestmark = [pytest.mark.django_db, pytest.mark.urls("tests.clearband.urls")]
PAGE, PROBE = "/jobs/failed/", "/api/v1/probe/fine/"


@pytest.fixture
def two_a_minute(settings):
    cache.clear()
    settings.PAGE_REQUESTS_PER_MINUTE = settings.API_REQUESTS_PER_MINUTE = 2


def statuses(client, path, count=3, **options):
    return [client.get(path, **options).status_code for _ in range(count)]


def test_pages_are_limited_for_a_minute(client, two_a_minute, monkeypatch):
    assert statuses(client, PAGE) == [302, 302, 429]
    assert 0 < int(client.get(PAGE)["Retry-After"]) <= 60
    assert statuses(client, "/health/") == [200] * 3
    later = clock.time() + 61
    monkeypatch.setattr(limits.time, "time", lambda: later)
    assert statuses(client, PAGE, 1) == [302]


def test_the_api_limits_each_person_and_counts_wrong_tokens(client, officer, two_a_minute):
    assert statuses(client, PROBE, headers={"Authorization": "Bearer wrong"}) == [401, 401, 429]
    client.force_login(officer)
    assert statuses(client, PROBE) == [200, 200, 429]
    assert client.get(PROBE).json()["error"]["code"] == "throttled"


@pytest.mark.parametrize(("proxies", "address"), [(0, "127.0.0.1"), (1, "192.0.2.2"), (3, "127.0.0.1")])
def test_only_our_own_proxies_are_believed(rf, settings, proxies, address):
    settings.TRUSTED_PROXIES = proxies
    assert limits.client_address(rf.get("/", headers={"X-Forwarded-For": "192.0.2.1, 192.0.2.2"})) == address


@pytest.mark.parametrize(
    ("who", "limit"), [(None, "25 MB"), ("officer", "300 MB"), ("administrator", "1,000 MB")]
)
def test_an_oversized_upload_is_refused_unread(client, request, who, limit):
    if who:
        client.force_login(request.getfixturevalue(who))
    response = client.post(PAGE, {"note": "x"}, CONTENT_LENGTH=str(2_000_000_000))
    assert response.status_code == 413
    assert f"You sent 2,000 MB, and the limit is {limit}." in response.text


def test_the_cache_is_shared_and_outlasts_redis(settings, tmp_path):
    settings.CLEARBAND_HOME = tmp_path
    with Redis() as redis:
        settings.REDIS_URL = redis.url
        one, other = SharedCache("", {}), SharedCache("", {})
        assert (one.add("key", 1), other.add("key", 2), other.get("key")) == (True, False, 1)
        assert not (tmp_path / "cache").exists()
        redis.kill()
        assert (one.add("key", 3), other.add("key", 4), other.get("key")) == (True, False, 3)
