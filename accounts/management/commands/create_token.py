from argparse import ArgumentParser
from typing import Any

from accounts import verbs
from clearband import commands


class Command(commands.Command):
    help = "Make an API token for a person, and print it. They can revoke it on their account page."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--name", default="Made by the operator", help="what will use the token")

    def handle(self, *args: Any, email: str, name: str, **options: Any) -> None:
        self.stdout.write(verbs.create_token(verbs.person_with(email), name))
