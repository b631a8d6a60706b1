"""Pango, the one system library that pip cannot install. WeasyPrint sets text with it."""

import ctypes
import io
import shutil
from contextlib import redirect_stdout
from importlib import import_module

from clearband.errors import Refused

INSTALL_COMMANDS = {
    "apt-get": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "apk": "sudo apk add pango",
    "brew": "brew install pango",
}


def require_pango() -> None:
    if _has_pango():
        return
    suited = [command for tool, command in INSTALL_COMMANDS.items() if shutil.which(tool)]
    commands = "\n  ".join(suited[:1] or INSTALL_COMMANDS.values())
    raise Refused(f"Clearband needs the Pango library to make PDFs. Install it with:\n  {commands}")


def _has_pango() -> bool:
    try:
        ctypes.CDLL("libpangoft2-1.0.so.0")
    except OSError:
        # WeasyPrint knows the library's other names, but takes a second to load.
        try:
            with redirect_stdout(io.StringIO()):
                import_module("weasyprint")
        except OSError:
            return False
    return True


if __name__ == "__main__":
    try:
        require_pango()
    except Refused as refusal:
        raise SystemExit(str(refusal)) from None
