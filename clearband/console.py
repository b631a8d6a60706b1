"""The `clearband` console script."""

import os
import sys
import warnings


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "clearband.settings")
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it, and we never use it.
    from django.core.management import execute_from_command_line

    execute_from_command_line(["clearband", *sys.argv[1:]])
