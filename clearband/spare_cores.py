"""Spreading the slow, independent parts of one job over a worker's cores."""

import gc
import logging
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

import billiard

logger = logging.getLogger(__name__)
Part = TypeVar("Part")

# Celery's own multiprocessing, since the standard one allows a worker no children. They come from a fork
# server, so they start at once and inherit none of the worker's locks and connections.
_PROCESSES: Any = billiard.get_context("forkserver")
_cores = 1


def allow(cores: int) -> None:
    """Only a worker calls this. A child loads its program's main module, which a script may not expect."""
    global _cores
    _cores = cores
    os.environ["PYTHONSAFEPATH"] = "1"  # Keeps the working folder off the fork server's import path.


def spread(function: Callable[[Part], bytes], parts: Iterable[Part]) -> Iterator[bytes]:
    """Like `map`. The function's module must load without Django's settings, and each part must pickle."""
    if _cores == 1:
        yield from map(function, parts)
        return
    _PROCESSES.set_forkserver_preload([function.__module__])
    with ThreadPoolExecutor(_cores) as threads:
        started = [(part, threads.submit(_in_a_child, function, part)) for part in parts]
        for part, child in started:
            if error := child.exception():
                # Done here instead, it either succeeds or fails with its true cause.
                logger.warning("Part of a job could not be done on another core: %r", error)
            yield function(part) if error else child.result()


def _in_a_child(function: Callable[[Part], bytes], part: Part) -> bytes:
    receiving, sending = _PROCESSES.Pipe(duplex=False)
    child = _PROCESSES.Process(target=_answer, args=(function, part, sending))
    with receiving:
        with sending:
            child.start()
        try:
            return receiving.recv_bytes()
        finally:
            child.join()


def _answer(function: Callable[[Part], bytes], part: Part, sending: Any) -> None:
    gc.disable()  # The process is about to end.
    sending.send_bytes(function(part))
