"""The cache behind rate limits and sign-in throttles, which every process must share."""

import fcntl
import logging
import time
from functools import cached_property
from typing import Any

from django.conf import settings
from django.core.cache.backends.base import DEFAULT_TIMEOUT, BaseCache
from django.core.cache.backends.filebased import FileBasedCache
from django.core.cache.backends.redis import RedisCache

from clearband.home import make_home

logger = logging.getLogger(__name__)
REDIS_TIMEOUTS = {"socket_connect_timeout": 1, "socket_timeout": 1}
REST_SECONDS = 5


class SharedCache(BaseCache):
    """Redis while it answers, and otherwise a folder in the home, so the site and its throttles stay up."""

    def __init__(self, location: str, params: dict[str, Any]) -> None:
        super().__init__(params)
        self._params = params
        self._redis = RedisCache(settings.REDIS_URL, {**params, "OPTIONS": REDIS_TIMEOUTS})
        self._resting_until = 0.0

    @cached_property
    def _folder(self) -> FileBasedCache:
        folder = settings.CLEARBAND_HOME / "cache"
        return FileBasedCache(str(folder), {**self._params, "OPTIONS": {"MAX_ENTRIES": 2000}})

    def _call(self, method: str, *arguments: object) -> Any:
        if settings.REDIS_URL and time.monotonic() >= self._resting_until:
            from redis import RedisError

            try:
                return getattr(self._redis, method)(*arguments)
            except RedisError as error:
                logger.warning("Redis is not answering, so the cache is a folder for now: %s", error)
                self._resting_until = time.monotonic() + REST_SECONDS
        with (make_home(settings.CLEARBAND_HOME) / "cache.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)  # So that `add` is atomic, as it is in Redis.
            return getattr(self._folder, method)(*arguments)

    def add(self, key: Any, value: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> bool:
        return self._call("add", key, value, timeout, version)

    def get(self, key: Any, default: Any = None, version: int | None = None) -> Any:
        return self._call("get", key, default, version)

    def set(self, key: Any, value: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> None:
        self._call("set", key, value, timeout, version)

    def touch(self, key: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> bool:
        return self._call("touch", key, timeout, version)

    def delete(self, key: Any, version: int | None = None) -> bool:
        return self._call("delete", key, version)

    def clear(self) -> None:
        """Clear the folder only. Redis holds the queues too, and its entries soon expire."""
        self._folder.clear()
