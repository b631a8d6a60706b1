"""The errors that people are meant to read. Pages, the API and commands each show them in their own way."""


class BadInput(ValueError):
    """Something that a person typed or uploaded cannot be used. The message names the cause."""

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class Refused(Exception):
    """The action is not open to this person now. The message says why."""


class Conflict(Refused):
    """The record changed after the person last read it."""
