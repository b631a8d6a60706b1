"""Who you are, and your organisations' members and invitations."""

from functools import cached_property
from typing import cast

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import generics
from rest_framework.serializers import BaseSerializer
from rest_framework.views import APIView

from accounts import verbs
from accounts.api import serializers
from accounts.models import Invitation, Organisation, User


@extend_schema(tags=["people"])
class _PeopleView(APIView):
    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @cached_property
    def organisation(self) -> Organisation:
        return get_object_or_404(
            Organisation.objects.visible_to(self.user), pk=self.kwargs["organisation_id"]
        )


class Me(_PeopleView, generics.RetrieveAPIView[User]):
    """The person whose token this is."""

    serializer_class = serializers.MeSerializer

    def get_object(self) -> User:
        return self.user


class Organisations(_PeopleView, generics.ListAPIView[Organisation]):
    """Your organisations. Officers, delegates and administrators see them all."""

    serializer_class = serializers.OrganisationSerializer
    queryset = Organisation.objects.none()

    def get_queryset(self) -> QuerySet[Organisation]:
        return Organisation.objects.visible_to(self.user).prefetch_related("holdings")


class _Members(_PeopleView, generics.GenericAPIView[User]):
    serializer_class = serializers.MemberSerializer
    queryset = User.objects.none()

    def get_queryset(self) -> QuerySet[User]:
        return self.organisation.members.all()


class Members(_Members, generics.ListAPIView[User]):
    """The people who act for an organisation."""


class Member(_Members, generics.DestroyAPIView[User]):
    """Remove a member. Only an administrator can remove the last one."""

    def perform_destroy(self, instance: User) -> None:
        verbs.remove_member(self.organisation, instance, by=self.user)


class _Invitations(_PeopleView, generics.GenericAPIView[Invitation]):
    serializer_class = serializers.InvitationSerializer
    queryset = Invitation.objects.none()

    def get_queryset(self) -> QuerySet[Invitation]:
        return self.organisation.invitations.open()


class Invitations(_Invitations, generics.ListCreateAPIView[Invitation]):
    """Invitations that are waiting. Post an address to email it a link."""

    def perform_create(self, serializer: BaseSerializer[Invitation]) -> None:
        email = serializer.validated_data["email"]
        serializer.instance = verbs.invite(email, by=self.user, organisation=self.organisation)


class OneInvitation(_Invitations, generics.DestroyAPIView[Invitation]):
    """Revoke an invitation."""

    def perform_destroy(self, instance: Invitation) -> None:
        verbs.revoke_invitation(instance, by=self.user)
