"""The `clearband` console script."""

import gc
import os
import sys
import warnings

# Typesetting and importing make millions of objects, and by default the collector walks them far too often.
OBJECTS_BETWEEN_COLLECTIONS = 100_000


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):  # Django would answer with its own.
        from importlib.metadata import version

        print(version("clearband"))
        return
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "clearband.settings")
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it, and we never use it.
    from django.core.management import execute_from_command_line

    execute_from_command_line(["clearband", *sys.argv[1:]])
