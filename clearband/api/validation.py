"""A request's checked values, or the 400 that names what is wrong with them."""

from typing import Any

from rest_framework.request import Request
from rest_framework.serializers import Serializer


def validated(serializer: Serializer[Any]) -> dict[str, Any]:
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


def validated_query(serializer: type[Serializer[Any]], request: Request) -> dict[str, Any]:
    # As a plain dict, since a QueryDict is taken for a form, in which a missing flag means false.
    return validated(serializer(data=request.query_params.dict()))
