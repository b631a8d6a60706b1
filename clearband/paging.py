"""Pages of a list that may be too long to count."""

from functools import cached_property
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet

LEAST_COUNTED = 2000


class _CountingAhead(Paginator[Any]):
    """Counting every match costs far more than showing a page, so this counts no further than `reach`."""

    def __init__(self, rows: QuerySet[Any], per_page: int, reach: int) -> None:
        super().__init__(rows, per_page)
        self._reach, self._counted = reach, rows.order_by()[: reach + 1].count()

    @cached_property
    def count(self) -> int:
        return min(self._counted, self._reach)

    @property
    def has_more(self) -> bool:
        return self._counted > self._reach


def page_of_many(rows: QuerySet[Any], number: str, per_page: int) -> Page[Any]:
    """The count runs well past the page that is asked for, so every row can be reached."""
    asked = int(number) if number.isdecimal() and len(number) < 10 else 1
    return _CountingAhead(rows, per_page, max(LEAST_COUNTED, 2 * asked * per_page)).get_page(asked)
