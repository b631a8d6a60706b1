import gc
from argparse import SUPPRESS, ArgumentParser
from importlib import import_module
from typing import Any

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.db import connections
from django.utils.module_loading import import_string
from gunicorn.app.base import BaseApplication

from clearband.commands import ServiceCommand
from clearband.listening import add_address_arguments, listen


class Gunicorn(BaseApplication):
    def __init__(self, **options: object) -> None:
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> WSGIHandler:
        for module in (settings.ROOT_URLCONF, "clearband.jobs.broker"):
            import_module(module)  # Before the fork, so that the first request is quick.
        for function in settings.WEB_WARM_UP:
            import_string(function)()
        connections.close_all()
        gc.freeze()  # Otherwise an unlucky request pauses while all that was loaded is searched for garbage.
        return WSGIHandler()


class Command(ServiceCommand):
    help = "Run the web server, gunicorn, on its own."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_address_arguments(parser)
        parser.add_argument("--workers", type=int, default=2, help="Processes.")
        parser.add_argument("--threads", type=int, default=4, help="Threads in each process.")
        parser.add_argument("--socket", type=int, help=SUPPRESS)  # A descriptor that is already listening.

    def handle(
        self, *, host: str, port: int, workers: int, threads: int, socket: int | None, **_: Any
    ) -> None:
        Gunicorn(
            bind=f"fd://{socket or listen(host, port).detach()}",
            workers=workers,
            worker_class="gthread",
            threads=threads,
            preload_app=True,
            timeout=120,
            graceful_timeout=8,
            control_socket_disable=True,
            # Which proxies to believe is Django's decision.
            forwarded_allow_ips="",
            logconfig_dict=settings.LOGGING,
        ).run()
