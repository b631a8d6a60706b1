"""The OpenAPI schema, and a page made from it that needs no script and no network."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from clearband.api.schema import ANY_CHANGE, ANY_REQUEST
from clearband.refusals import CODES

Node = dict[str, Any]


@cache
def openapi() -> Node:
    return SchemaGenerator().get_schema(public=True)


class SchemaView(SpectacularAPIView):
    @extend_schema(exclude=True)
    def get(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return Response(openapi())


@dataclass
class Shape:
    """A type in words, and the named type that those words end in, if any."""

    words: str
    name: str = ""


@dataclass
class Field:
    name: str
    shape: Shape
    required: bool
    description: str


def _shape(node: Node) -> Shape:
    if "$ref" in node:
        return Shape("", node["$ref"].rpartition("/")[2])
    if choices := node.get("allOf") or node.get("oneOf") or node.get("anyOf"):
        return _shape(choices[0])
    if node.get("type") == "array":
        item = _shape(node.get("items", {}))
        return Shape(f"list of {item.words}", item.name)
    if "enum" in node:
        return Shape("one of " + ", ".join(map(str, node["enum"])))
    kind = node.get("format") if node.get("type") == "string" else None
    return Shape("file" if kind == "binary" else kind or str(node.get("type", "any")))


def _description(node: Node) -> str:
    """Without the list of choices that is appended to it, which the type already gives."""
    return node.get("description", "").partition("* `")[0].strip()


def _bodies(node: Node) -> list[tuple[str, Shape]]:
    return [(media, _shape(body.get("schema", {}))) for media, body in node.get("content", {}).items()]


def _operation(method: str, path: str, node: Node) -> Node:
    return {
        "method": method.upper(),
        "path": path,
        "group": node["tags"][0].replace("-", " ").capitalize(),
        "description": node.get("description") or node.get("summary", ""),
        "fields": [
            Field(each["name"], _shape(each["schema"]), each.get("required", False), _description(each))
            for each in node.get("parameters", [])
        ],
        "sends": _bodies(node.get("requestBody", {})),
        "replies": {status: _bodies(reply) for status, reply in node["responses"].items() if status < "400"},
    }


def _named_type(name: str, node: Node) -> Node:
    fields = [
        Field(field, _shape(each), field in node.get("required", []), _description(each))
        for field, each in node.get("properties", {}).items()
    ]
    return {"name": name, "description": _description(node), "shape": _shape(node), "fields": fields}


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    schema = openapi()
    operations = [
        _operation(method, path, node)
        for path, methods in schema["paths"].items()
        for method, node in methods.items()
    ]
    context = {
        "operations": sorted(operations, key=lambda operation: operation["group"]),
        "types": [_named_type(name, node) for name, node in schema["components"]["schemas"].items()],
        "errors": [
            (status, CODES[status], text) for status, text in sorted((ANY_REQUEST | ANY_CHANGE).items())
        ],
        "requests_per_minute": settings.API_REQUESTS_PER_MINUTE,
    }
    return render(request, "platform/api_docs.html", context)
