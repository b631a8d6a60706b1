"""Forms for people, organisations, invitations and tokens."""

from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password

from accounts.models import User
from accounts.sign_in_forms import PASSWORD_HINT
from clearband.forms import Form, hinted
from clearband.roles import Role

_STAFF_ROLES = [
    (role.value, hinted(role.label, duties))
    for role, duties in {
        Role.OFFICER: "Triages cases, settles facts and drafts determinations.",
        Role.DELEGATE: "Approves determinations that others drafted, and may do an officer’s work.",
        Role.CONCILIATOR: "Sees only the cases referred to them.",
        Role.ADMINISTRATOR: "Manages people, Register imports and settings.",
    }.items()
]


class InviteMemberForm(Form):
    email = forms.EmailField(label="Email address", max_length=254)


class InviteStaffForm(InviteMemberForm):
    role = forms.ChoiceField(choices=_STAFF_ROLES, widget=forms.RadioSelect)


class JoinForm(Form):
    name = forms.CharField(
        label="Full name",
        help_text="It is shown beside what you do on a case.",
        max_length=150,
        widget=forms.TextInput({"autocomplete": "name"}),
    )
    password = forms.CharField(
        help_text=PASSWORD_HINT, strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )
    password_again = forms.CharField(
        strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )

    def __init__(self, *args: Any, email: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.email = email

    def clean_password(self) -> str:
        validate_password(self.cleaned_data["password"], User(email=self.email))
        return self.cleaned_data["password"]

    def clean_password_again(self) -> str:
        again = self.cleaned_data["password_again"]
        if again != self.cleaned_data.get("password", again):
            raise forms.ValidationError("The two passwords are not the same.")
        return again


class PersonForm(Form):
    name = forms.CharField(label="Full name", max_length=150)
    role = forms.ChoiceField(choices=_STAFF_ROLES, widget=forms.RadioSelect)
    is_active = forms.BooleanField(
        label="Can sign in",
        help_text="Closing an account or changing its role revokes its API tokens and unused invitations.",
        required=False,
    )

    def __init__(self, *args: Any, person: User, **kwargs: Any) -> None:
        super().__init__(*args, initial={name: getattr(person, name) for name in self.base_fields}, **kwargs)
        if not person.is_agency_staff:
            del self.fields["role"]


class OrganisationForm(Form):
    name = forms.CharField(help_text="As it should appear in a determination.", max_length=200)


class ClientNumberForm(Form):
    client_number = forms.CharField(
        help_text="A Register search for the licensee shows it.",
        max_length=40,
        widget=forms.TextInput({"class": "input-short"}),
    )


class TokenForm(Form):
    name = forms.CharField(label="Name of the new token", help_text="Say what will use it.", max_length=100)


class FindForm(Form):
    marks_optional = False

    q = forms.CharField(label="Search", max_length=200, required=False)

    @property
    def words(self) -> str:
        return self.cleaned_data["q"] if self.is_valid() else ""
