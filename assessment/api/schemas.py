"""Lets a pydantic model stand in `extend_schema`, described in OpenAPI 3.0's dialect of JSON Schema."""

from typing import Any

from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.utils import Direction

Node = dict[str, Any]


class PydanticSchema(OpenApiSerializerExtension):
    target_class = "pydantic.BaseModel"
    match_subclasses = True
    priority = 1

    def get_name(self, auto_schema: AutoSchema, direction: Direction) -> str:
        return str(self.target.__name__)

    def get_identity(self, auto_schema: AutoSchema, direction: Direction) -> object:
        return self.target

    def map_serializer(self, auto_schema: AutoSchema, direction: Direction) -> Node:
        # A part takes the name of the whole before its own, since other apps have parts of the same name.
        whole = self.get_name(auto_schema, direction)
        schema = self.target.model_json_schema(
            ref_template=f"#/components/schemas/{whole}{{model}}",
            mode="validation" if direction == "request" else "serialization",
        )
        for name, part in schema.pop("$defs", {}).items():
            component = ResolvedComponent(whole + name, ResolvedComponent.SCHEMA, _as_3_0(part), whole + name)
            auto_schema.registry.register_on_missing(component)
        return _as_3_0(schema)


def _as_3_0(given: Node) -> Node:
    node = {key: value for key, value in given.items() if key not in ("title", "default", "propertyNames")}
    if "properties" in node:
        node["properties"] = {name: _as_3_0(each) for name, each in node["properties"].items()}
    if pair := node.pop("prefixItems", None):
        node["items"] = pair[0] if all(each == pair[0] for each in pair) else {"anyOf": pair}
    for key in ("items", "additionalProperties"):
        if isinstance(node.get(key), dict):
            node[key] = _as_3_0(node[key])
    if "const" in node:
        node["enum"] = [node.pop("const")]
    if "enum" in node:
        # Wrapped, a set of choices stays where it is, and needs no name that is unique across the API.
        node["allOf"] = [{key: node.pop(key) for key in ("type", "enum") if key in node}]
    for exclusive, bound in (("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum")):
        if exclusive in node:
            node[bound], node[exclusive] = node[exclusive], True
    if choices := node.pop("anyOf", None):
        others = [_as_3_0(each) for each in choices if each != {"type": "null"}]
        node |= others[0] if len(others) == 1 else {"anyOf": others}
        if len(others) < len(choices):
            node["nullable"] = True
    if "$ref" in node and len(node) > 1:
        node["allOf"] = [{"$ref": node.pop("$ref")}]
    return node
