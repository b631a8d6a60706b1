"""The demonstration's accounts, which are named for their roles and share one public password."""

from dataclasses import dataclass

from django.contrib.auth.hashers import make_password

from accounts.models import Organisation, User
from accounts.verbs import organisation_for
from clearband.roles import Role
from demonstration.register import BROADBAND, MOBILE, VALLEY, WATER
from registry.models import Licensee

PASSWORD = "clearband-demonstration"
_DOMAINS = {VALLEY: "valley", MOBILE: "mobile", BROADBAND: "broadband", WATER: "water"}


@dataclass(frozen=True)
class People:
    officer: User
    delegate: User
    conciliator: User
    administrator: User
    members: dict[Organisation, User]

    @property
    def sign_ins(self) -> str:
        staff = (self.officer, self.delegate, self.conciliator, self.administrator)
        rows = [(each.email, each.get_role_display()) for each in staff]
        rows += [(member.email, f"Licensee: {organisation}") for organisation, member in self.members.items()]
        lines = [f"  {email:<30}{role}" for email, role in rows]
        return "\n".join([f"Sign in with the password {PASSWORD} as:", *lines])


def make_people() -> People:
    hashed = make_password(PASSWORD)  # once, since hashing is slow by design

    def make(role: Role, domain: str = "agency", name: str = "") -> User:
        name = name or f"Demonstration {role}"
        return User.objects.create(email=f"{role}@{domain}.example", name=name, role=role, password=hashed)

    members = {}
    for client_number, domain in _DOMAINS.items():
        organisation = organisation_for(Licensee.objects.get(pk=client_number))
        members[organisation] = make(Role.LICENSEE, domain, f"{domain.capitalize()} spectrum manager")
        members[organisation].organisations.add(organisation)
    return People(
        make(Role.OFFICER), make(Role.DELEGATE), make(Role.CONCILIATOR), make(Role.ADMINISTRATOR), members
    )
