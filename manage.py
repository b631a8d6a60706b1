#!/usr/bin/env python
"""The `clearband` command, for a checkout."""

from clearband.console import main

if __name__ == "__main__":
    main()
