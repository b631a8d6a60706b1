"""What an extract would change in one table, worked out from fingerprints before anything is written."""

import marshal
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import Generic, TypeVar

from django.db.models import Max, Model

from registry.importer.table import Values

Key = TypeVar("Key", bound=Hashable)
# The primary key and fingerprint of a row that stands.
Standing = tuple[int, int]


def fingerprint(row: Values) -> int:
    # Version 2 of marshal writes equal values as equal bytes; later versions also record their identity.
    return int.from_bytes(blake2b(marshal.dumps(row, 2), digest_size=8).digest(), signed=True)


def next_pk(model: type[Model]) -> int:
    return int(model._default_manager.aggregate(last=Max("pk"))["last"] or 0) + 1


@dataclass
class Changes(Generic[Key]):
    model: type[Model]
    fields: Sequence[str]
    # The key, primary key, fingerprint and values of each row to start.
    started: list[tuple[Key, int, int, Values]] = field(default_factory=list)
    ended: list[int] = field(default_factory=list)
    # The primary key of each row that will stand afterwards.
    pks: dict[Key, int] = field(default_factory=dict)
    added: int = 0
    changed: int = 0
    removed: int = 0
    unchanged: int = 0

    @property
    def held(self) -> int:
        """How many rows stood before."""
        return len(self.pks) - self.added + self.removed

    def __bool__(self) -> bool:
        return bool(self.started or self.ended)


def compare(
    model: type[Model],
    fields: Sequence[str],
    standing: dict[Key, Standing],
    rows: Iterable[tuple[Key, Values]],
    is_spared: Callable[[Key], bool],
) -> Changes[Key]:
    """A standing row that the extract lacks is removed, unless it is spared because its row was bad."""
    changes: Changes[Key] = Changes(model, fields)
    first_pk = next_pk(model)
    for key, row in rows:
        old, new = standing.get(key), fingerprint(row)
        if old and old[1] == new:
            changes.pks[key] = old[0]
            changes.unchanged += 1
            continue
        pk = changes.pks[key] = first_pk + len(changes.started)
        changes.started.append((key, pk, new, row))
        if old:
            changes.ended.append(old[0])
    changes.changed = len(changes.ended)
    changes.added = len(changes.started) - changes.changed
    for key in standing.keys() - changes.pks.keys():
        if is_spared(key):
            changes.pks[key] = standing[key][0]
        else:
            changes.ended.append(standing[key][0])
            changes.removed += 1
    return changes
