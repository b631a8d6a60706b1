from argparse import ArgumentParser
from typing import Any

from accounts import verbs
from clearband import commands


class Command(commands.Command):
    help = "Remove a person's authenticator app, when no other administrator can do it in the pages."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email")

    def handle(self, *args: Any, email: str, **options: Any) -> None:
        person = verbs.person_with(email)
        verbs.reset_second_factor(person, by=None)
        self.stdout.write(f"{person.email} can now set up a new authenticator app.")
