from argparse import ArgumentParser
from typing import Any

from accounts import verbs
from clearband import commands
from clearband.roles import Role


class Command(commands.Command):
    help = "Invite an administrator, and print the link with which they make their account."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email")

    def handle(self, *args: Any, email: str, **options: Any) -> None:
        invitation = verbs.invite(email, by=None, role=Role.ADMINISTRATOR)
        self.stderr.write(f"This link works once, for {verbs.INVITATION_LIFE.days} days:", style_func=str)
        self.stdout.write(invitation.link)
