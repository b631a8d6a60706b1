"""Child processes that never outlive the one that started them."""

import ctypes
import os
import signal
import subprocess
import sys
import time
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

PR_SET_PDEATHSIG = 1
Process = subprocess.Popen[bytes]


def start(command: Sequence[str], **options: Any) -> Process:
    """Start a command in a process group of its own. On Linux it stops even if this process is killed."""
    prctl = ctypes.CDLL(None).prctl if sys.platform == "linux" else None
    return subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=(lambda: prctl(PR_SET_PDEATHSIG, signal.SIGTERM)) if prctl else None,
        **options,
    )


def clearband(*arguments: object) -> list[str]:
    """The command line of this same Clearband. `-P` keeps the working folder off its import path."""
    return [sys.executable, "-P", "-m", "clearband", *map(str, arguments)]


def stop(processes: Collection[Process], patience_seconds: float = 10) -> None:
    """Ask each to finish what it is doing, then kill whatever is left of its group."""
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + patience_seconds
    for process in processes:
        with suppress(subprocess.TimeoutExpired):
            process.wait(max(0, deadline - time.monotonic()))
        kill(process)


def kill(process: Process) -> None:
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()
