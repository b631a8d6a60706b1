"""A table as lines of JSON, one array to a row, that either database can write and read.

Django's own serialisers would not do: they round times to the millisecond, which breaks the hash chain of
a case's history, and they save one row at a time.
"""

import base64
import json
from collections.abc import Callable, Iterable, Iterator
from datetime import date, time, timedelta
from typing import Any

from django.db import connections, models
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from clearband.bulk import batches, insert_rows

Model = type[models.Model]
BATCH_ROWS = 500
# JSON is carried as its own text, which keeps JSON's null apart from SQL's.
CARRIED_AS_IS = (models.IntegerField, models.FloatField, models.CharField, models.TextField, models.JSONField)


def stored_fields(model: Model) -> list[models.Field]:
    return [field for field in model._meta.local_fields if field.concrete and not field.generated]


def columns(model: Model) -> list[str]:
    return [str(field.column) for field in stored_fields(model)]


def dump(model: Model) -> Iterator[bytes]:
    selected = [
        Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
        for field in stored_fields(model)
    ]
    rows = model._base_manager.order_by("pk").values_list(*selected).iterator(BATCH_ROWS)
    encode = json.JSONEncoder(separators=(",", ":"), default=_as_text).encode
    for batch in batches(rows, BATCH_ROWS):
        yield "".join(f"{encode(row)}\n" for row in batch).encode()


def _as_text(value: object) -> str:
    match value:
        case date() | time():
            return value.isoformat()
        case timedelta():
            return duration_iso_string(value)
        case bytes() | memoryview():
            return base64.b64encode(value).decode()
    return str(value)


def load(model: Model, names: list[str], lines: Iterable[bytes]) -> None:
    fields = dict(zip(columns(model), stored_fields(model), strict=True))
    readers = [(index, read) for index, name in enumerate(names) if (read := _reader(fields[name]))]

    def rows() -> Iterator[list[Any]]:
        for line in lines:
            row = json.loads(line)
            for index, read in readers:
                if row[index] is not None:
                    row[index] = read(row[index])
            yield row

    insert_rows(model, names, rows())


def _reader(field: models.Field) -> Callable[[Any], Any] | None:
    while isinstance(field, models.ForeignKey):
        field = field.target_field
    if isinstance(field, CARRIED_AS_IS):
        return None
    if isinstance(field, models.BinaryField):
        return base64.b64decode
    connection = connections["default"]
    return lambda value: field.get_db_prep_save(field.to_python(value), connection)
