"""`Authorization: Bearer <token>`."""

from django.utils import timezone
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed

from accounts import second_factor
from accounts.models import Token, User, digest_of


class TokenAuthentication(authentication.TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        tokens = Token.objects.live().filter(digest=digest_of(key), user__is_active=True)
        token = tokens.select_related("user").first()
        if token is None:
            raise AuthenticationFailed("This token is not known, or has been revoked.")
        if second_factor.is_required(token.user) and second_factor.authenticator_id(token.user) is None:
            raise AuthenticationFailed("Sign in and set up an authenticator app before you use a token.")
        # By the day, so that reading does not cost a write each time.
        if token.last_used_on != (today := timezone.localdate()):
            tokens.update(last_used_on=today)
        return token.user, token


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: object) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "Make a token on your account page."}
