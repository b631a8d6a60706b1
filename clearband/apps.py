from django.apps import AppConfig
from django.core import checks


class ClearbandConfig(AppConfig):
    name = "clearband"

    def ready(self) -> None:
        from clearband.safety import check_settings

        checks.register(check_settings, checks.Tags.security, deploy=True)
