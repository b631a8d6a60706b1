"""The product's storage, on a disk that a test can make stall or fill up halfway through a file."""

import errno
import os
import signal

from django.conf import settings
from django.core.files import File

from clearband.storage import WholeFileStorage

# The names of files in the home. While FULL is there, writes fail. STALL stops the next writer for good,
# and is replaced by STALLED, which holds that writer's process id.
FULL, STALL, STALLED = "disk-full", "disk-stall", "disk-stalled"


class _Interruptible(File):
    def chunks(self, chunk_size=None):
        content = b"".join(self.file.chunks())
        yield content[: len(content) // 2]
        home = settings.CLEARBAND_HOME
        if (home / FULL).exists():
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        if (home / STALL).exists():
            (home / STALL).write_text(str(os.getpid()))
            (home / STALL).rename(home / STALLED)
            while True:
                signal.pause()
        yield content[len(content) // 2 :]


class FaultyStorage(WholeFileStorage):
    def _save(self, name, content):
        return super()._save(name, _Interruptible(content))
