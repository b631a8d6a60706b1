import os
import signal
import time
from argparse import ArgumentParser
from http.client import HTTPConnection, HTTPException
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.management import CommandError
from django.db import connections

from clearband import processes
from clearband.commands import ServiceCommand
from clearband.installation import demonstration_sign_ins
from clearband.listening import add_address_arguments, listen, local_url
from clearband.pango import require_pango

BACKGROUND = {
    "worker": ["worker", "--concurrency", "2"],
    "import worker": ["worker", "--queue", "imports"],
    "beat": ["beat"],
}


class Command(ServiceCommand):
    help = "Run all of Clearband: the web server, the workers and beat. Ctrl-C stops them all."
    stopping = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_address_arguments(parser)

    def handle(self, *, host: str, port: int, **_: Any) -> None:
        require_pango()
        listener = listen(host, port)
        url, sign_ins = local_url(listener), demonstration_sign_ins()
        connections.close_all()
        public_url = settings.SITE_URL if os.environ.get("CLEARBAND_URL") else url
        environment = {**os.environ, "CLEARBAND_URL": public_url}
        if not settings.REAL_INSTALLATION and urlsplit(url).hostname not in settings.LOOPBACK_HOSTS:
            raise CommandError(
                f"To serve others at {host}, set CLEARBAND_URL to the public address.", returncode=2
            )
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, self._stop)

        children: dict[str, processes.Process] = {}
        try:
            with listener:
                web = processes.clearband("web", "--socket", listener.fileno())
                children["web server"] = processes.start(web, env=environment, pass_fds=[listener.fileno()])
            for name, arguments in BACKGROUND.items():
                children[name] = processes.start(processes.clearband(*arguments), env=environment)
            announced = False
            while not self.stopping:
                _require_alive(children)
                if not announced and (announced := _answers(url)):
                    self._announce(public_url, sign_ins)
                time.sleep(0.1)
        finally:
            processes.stop(children.values())

    def _stop(self, *_: object) -> None:
        self.stopping = True

    def _announce(self, url: str, sign_ins: str) -> None:
        lines = [f"Clearband is running at {url}/", sign_ins.strip("\n"), "Press Ctrl-C to stop."]
        self.stdout.write("\n\n".join(filter(None, lines)))
        self.stdout.flush()


def _require_alive(children: dict[str, processes.Process]) -> None:
    for name, child in children.items():
        if child.poll() is not None:
            raise CommandError(
                f"The {name} stopped with status {child.returncode}, so Clearband has stopped."
            )


def _answers(url: str) -> bool:
    connection = HTTPConnection(urlsplit(url).netloc, timeout=1)
    try:
        connection.request("GET", "/health/", headers={"Host": "localhost"})
        return connection.getresponse().status == 200
    except (OSError, HTTPException):
        return False
    finally:
        connection.close()
