"""django-allauth's forms, in our words."""

from collections.abc import Mapping
from typing import Any

from allauth.account import forms as account
from allauth.mfa.base import forms as mfa
from allauth.mfa.totp.forms import ActivateTOTPForm
from django import forms

from clearband.forms import Form

PASSWORD_HINT = "Use at least 12 characters. A few unrelated words make a good password."
_NEW_PASSWORD = {"password1": ("New password", PASSWORD_HINT), "password2": ("New password again", "")}
_CODE = {"code": ("Code", "The 6 digits that your authenticator app shows, or one of your recovery codes.")}


class CodeInput(forms.TextInput):
    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> str:
        """Apps show a code as "123 456"."""
        return data.get(name, "").replace(" ", "")


class Reworded(Form):
    """`wording` gives each field's label and hint."""

    wording: dict[str, tuple[str, str]]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            field.label, field.help_text = self.wording[name]
            field.widget.attrs.pop("placeholder", None)
        if "code" in self.fields:
            self.fields["code"].widget = CodeInput(
                {"class": "input-short", "inputmode": "numeric", "autocomplete": "one-time-code"}
            )


class SignInForm(Reworded, account.LoginForm):
    wording = {"login": ("Email address", ""), "password": ("Password", "")}


class ConfirmPasswordForm(Reworded, account.ReauthenticateForm):
    wording = {"password": ("Password", "")}


class ChangePasswordForm(Reworded, account.ChangePasswordForm):
    wording = {"oldpassword": ("Current password", ""), **_NEW_PASSWORD}


class ForgottenPasswordForm(Reworded, account.ResetPasswordForm):
    wording = {"email": ("Email address", "")}


class NewPasswordForm(Reworded, account.ResetPasswordKeyForm):
    wording = _NEW_PASSWORD


class CodeForm(Reworded, mfa.AuthenticateForm):
    wording = _CODE


class ConfirmCodeForm(Reworded, mfa.ReauthenticateForm):
    wording = _CODE


class FirstCodeForm(Reworded, ActivateTOTPForm):
    wording = {"code": ("Code", "The 6 digits that the app now shows for Clearband.")}
