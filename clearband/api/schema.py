"""Adds the failures that every operation shares to the OpenAPI schema."""

from typing import Any

from clearband.refusals import CODES

ERROR = {
    "type": "object",
    "required": ["error"],
    "properties": {
        "error": {
            "type": "object",
            "required": ["code", "message", "fields"],
            "properties": {
                "code": {"type": "string", "enum": list(CODES.values())},
                "message": {"type": "string", "description": "What went wrong, for a person to read."},
                "fields": {
                    "type": "object",
                    "description": "The messages about each field. Dots join the parts of a nested name.",
                    "additionalProperties": {"type": "array", "items": {"type": "string"}},
                },
            },
        }
    },
}
ANY_REQUEST = {
    400: "A parameter or field cannot be used.",
    401: "The token is missing, wrong or revoked.",
    403: "This is not open to you, or not at this stage.",
    404: "There is no such record or page that you may see.",
    406: "The reply is not available in the format that you accept.",
    429: "Too many requests. The Retry-After header gives the seconds to wait.",
}
ANY_CHANGE = {
    409: "The record changed after you read it.",
    413: "The request is too large.",
    415: "The request is not in a format that this operation reads.",
}


def describe_errors(result: dict[str, Any], **_: object) -> dict[str, Any]:
    result.setdefault("components", {}).setdefault("schemas", {})["Error"] = ERROR
    for operations in result["paths"].values():
        for method, operation in operations.items():
            for status, description in (ANY_REQUEST if method == "get" else ANY_REQUEST | ANY_CHANGE).items():
                response = operation["responses"].setdefault(str(status), {"description": description})
                response["content"] = {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}
    return result
