"""The socket that the web server listens on."""

import errno
import os
import socket
from argparse import ArgumentParser

from clearband.errors import BadInput, Refused
from clearband.safety import refuse_exposed_demonstration


def add_address_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="The address to listen on.")
    parser.add_argument(
        "--port",
        type=int,
        default=os.environ.get("PORT") or "8000",
        help="PORT, or 8000. 0 picks a free one.",
    )


def listen(host: str, port: int) -> socket.socket:
    refuse_exposed_demonstration(host)
    if not 0 <= port <= 65535:
        raise BadInput(f"The port must be between 0 and 65535, not {port}.")
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            advice = f"Stop what is using it, or choose another with --port {port + 1} or PORT={port + 1}."
            raise Refused(f"Port {port} is already in use. {advice}") from error
        raise Refused(f"Clearband cannot listen on {host}, port {port}: {error.strerror}") from error


def local_url(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "[::1]", "::1": "[::1]"}.get(host, host)
    return f"http://{host}:{port}"
