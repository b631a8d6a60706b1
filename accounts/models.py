"""People, the organisations that they act for, their invitations and their API tokens."""

import hashlib
from typing import ClassVar, Self

from django.contrib.auth.models import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone

from clearband.roles import CASEWORKERS, Role
from registry.models import Licensee


def normalise_email(email: str) -> str:
    return email.strip().lower()


def digest_of(secret: str) -> str:
    """What is stored in place of a secret. Secrets are long and random, so a fast hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


class OrganisationQuerySet(models.QuerySet["Organisation"]):
    def visible_to(self, user: "User") -> Self:
        return self.all() if user.is_caseworker or user.is_administrator else self.filter(members=user)


class Organisation(models.Model):
    """A party to cases. It holds one or more Register client numbers."""

    name = models.TextField()
    licensees: "models.ManyToManyField[Licensee, Holding]" = models.ManyToManyField(
        Licensee, through="Holding", related_name="organisations"
    )

    objects = OrganisationQuerySet.as_manager()

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("accounts:organisation", args=[self.pk])

    def active_members(self) -> models.QuerySet["User"]:
        return self.members.filter(is_active=True)


class Holding(models.Model):
    """A client number belongs to one organisation, so that a device has one respondent."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="holdings")
    licensee = models.ForeignKey(Licensee, models.PROTECT, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["licensee"], name="one_organisation_per_client")]

    def __str__(self) -> str:
        return f"{self.organisation} holds client number {self.licensee_id}"


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, email: str | None) -> "User":
        return self.get(email=normalise_email(email or ""))

    def create_user(
        self, email: str, password: str | None = None, *, name: str, role: str = Role.LICENSEE
    ) -> "User":
        user = self.model(email=normalise_email(email), name=name, role=role)
        user.set_password(password)
        user.save()
        return user


class User(AbstractBaseUser):
    """A person, who signs in by email and holds one role. People are deactivated, never deleted."""

    email = models.EmailField(unique=True)
    name = models.CharField(max_length=150)
    role = models.CharField(max_length=20, choices=Role, default=Role.LICENSEE)
    is_active = models.BooleanField(default=True)
    organisations = models.ManyToManyField(Organisation, related_name="members", blank=True)
    joined_at = models.DateTimeField(default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "email"
    EMAIL_FIELD = "email"
    REQUIRED_FIELDS = ["name"]

    class Meta:
        ordering = ["name", "pk"]
        constraints = [
            models.CheckConstraint(condition=models.Q(email=Lower("email")), name="email_in_lower_case")
        ]

    def __str__(self) -> str:
        return self.name

    def get_full_name(self) -> str:
        return self.name

    @property
    def is_agency_staff(self) -> bool:
        return self.role != Role.LICENSEE

    @property
    def is_caseworker(self) -> bool:
        return self.role in CASEWORKERS

    @property
    def is_administrator(self) -> bool:
        return self.role == Role.ADMINISTRATOR


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def open(self) -> Self:
        return self.filter(accepted_at__isnull=True, revoked_at__isnull=True, expires_at__gt=timezone.now())


class Invitation(models.Model):
    """The only way to an account or into an organisation. Its link works once."""

    email = models.EmailField()
    role = models.CharField(max_length=20, choices=Role)
    organisation = models.ForeignKey(Organisation, models.CASCADE, null=True, related_name="invitations")
    invited_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    accepted_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)

    objects = InvitationQuerySet.as_manager()

    # Known only to the instance that `verbs.invite` returns.
    link: str

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Invitation to {self.email}"


class TokenQuerySet(models.QuerySet["Token"]):
    def live(self) -> Self:
        return self.filter(revoked_at__isnull=True)


class Token(models.Model):
    """Lets a program use the API as its owner. Only the secret's hash is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    last_characters = models.CharField(max_length=4, help_text="To tell one token from another.")
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_on = models.DateField(null=True)
    revoked_at = models.DateTimeField(null=True)

    objects = TokenQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name
