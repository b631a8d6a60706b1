"""The product's routes, and a few that fail on request."""

from django.http import Http404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.response import Response
from rest_framework.views import APIView

from clearband import urls
from clearband.api import roles_allowed
from clearband.errors import BadInput, Conflict, Refused
from clearband.roles import Role

ERRORS = {
    "bad": BadInput("It must be in MHz.", field="centre_mhz"),
    "refused": Refused("Nobody approves their own draft."),
    "conflict": Conflict("The case has changed."),
    "hidden": Http404("No Case matches the given query."),
    "bug": RuntimeError("a secret"),
}


class ProbeLevel(serializers.Serializer):
    eirp_dbm = serializers.FloatField(help_text="Radiated <power>.")


class ProbeBody(serializers.Serializer):
    transmitters = ProbeLevel(many=True)


class Probe(APIView):
    permission_classes = [roles_allowed(Role.OFFICER)]

    @extend_schema(responses=ProbeBody)
    def get(self, request, name):
        if name in ERRORS:
            raise ERRORS[name]
        return Response({"transmitters": []})

    @extend_schema(request=ProbeBody, responses=ProbeBody)
    def post(self, request, name):
        body = ProbeBody(data=request.data)
        body.is_valid(raise_exception=True)
        return Response(body.data)


urlpatterns = [path("api/v1/probe/<name>/", Probe.as_view(), name="probe"), *urls.urlpatterns]
handler400, handler404, handler500 = urls.handler400, urls.handler404, urls.handler500
