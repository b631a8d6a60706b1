"""An installation as the journeys find it."""

from tests.people import PASSWORD

_SET_UP = """
from django.contrib.auth.hashers import make_password
from django.core.management import call_command
from accounts.verbs import organisation_for

call_command("import_register", {extract!r}, *{options!r})
password = make_password({password!r})

def add(email, name, role):
    return User.objects.create(email=email, name=name, role=role, password=password)

for role in ("officer", "delegate", "conciliator", "administrator"):
    add(f"{{role}}@agency.example", f"Example {{role}}", role)
for number in {members!r}:
    organisation = organisation_for(Licensee.objects.get(pk=number))
    add(f"client{{number}}@licensee.example", "Spectrum manager", "licensee").organisations.add(organisation)
"""


def open_agency(installation, extract, *options, members):
    """Start with a Register, staff in every role, and an account for each client number in `members`."""
    installation.start(imports=True)
    installation.python(
        _SET_UP.format(extract=str(extract), options=options, password=PASSWORD, members=members)
    )
    return installation
