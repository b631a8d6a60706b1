"""Reading the YAML or JSON of a scenario or an edition, within limits.

YAML values are kept as the text that was typed, and the field that receives each decides what it means.
So `no` stays a word, `0123` keeps its zero and `1e3` is a thousand.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from assessment.rules.scenario import Document
from clearband.errors import BadInput
from clearband.textfiles import decode

LARGEST_FILE_BYTES = 2_000_000
DEEPEST_NESTING = 20
MOST_ALIASES = 1000
MOST_VALUES = 200_000  # counted with every alias written out

_NULLS = ("", "~", "null", "Null", "NULL")
_TOO_DEEP = f"Values are nested more than {DEEPEST_NESTING} deep."
# Word processors and web pages put these in place of plain spaces.
_LOOKALIKES = str.maketrans("\u00a0\u202f", "  ")
_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_document(path: Path) -> Document:
    """Read a file. BadInput gives the cause, with the line where there is one, but not the file's name."""
    try:
        with path.open("rb") as file:
            return parse_document(file.read(LARGEST_FILE_BYTES + 1))
    except OSError as error:
        raise BadInput(f"The file cannot be read: {error.strerror}.") from None


def parse_document(content: bytes) -> Document:
    if len(content) > LARGEST_FILE_BYTES:
        raise BadInput(f"The file is larger than the limit of {LARGEST_FILE_BYTES / 1e6:g} MB.")
    text = decode(content).translate(_LOOKALIKES)
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats, parse_int=str)
    except RecursionError:
        raise BadInput(_TOO_DEEP) from None
    except json.JSONDecodeError:
        document = _parse_yaml(text)
    _check_nesting(document)
    if not isinstance(document, dict):
        raise BadInput("The file is empty." if document is None else "The file must hold keys with values.")
    return document


def _check_nesting(value: object, depth: int = 0) -> None:
    if depth > DEEPEST_NESTING:
        raise BadInput(_TOO_DEEP)
    if isinstance(value, dict | list):
        for member in value.values() if isinstance(value, dict) else value:
            _check_nesting(member, depth + 1)


def _without_repeats(pairs: list[tuple[str, object]]) -> Document:
    document: Document = {}
    for key, value in pairs:
        if key in document:
            raise BadInput(f"The key {key} is given twice.")
        document[key] = value
    return document


def _parse_yaml(text: str) -> object:
    try:
        return _Builder(yaml.parse(text, Loader=_Parser)).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line if error.problem_mark else 0
        indented_by_tab = re.match(r" *\t", "".join(text.splitlines()[line : line + 1]))
        cause = (
            "Indent with spaces, not tabs"
            if indented_by_tab
            else f"This is not YAML or JSON: {error.problem}"
        )
        raise BadInput(f"Line {line + 1}: {cause}.") from None
    except yaml.YAMLError:
        raise BadInput("The file holds control characters. Save it as plain text.") from None


class _Builder:
    """Builds values from the parser's events, so that each limit is met before the work is done."""

    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[object, int]] = {}
        self.values = self.aliases = 0

    def document(self) -> object:
        found = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(self.events), depth=0)
                if found is not None and value is not None:
                    raise _problem(event, "A second document starts here. Give each its own file.")
                found = found if value is None else value
        return found

    def value(self, event: yaml.Event, depth: int) -> object:
        if depth > DEEPEST_NESTING:
            raise _problem(event, _TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if (tag := getattr(event, "tag", None)) not in (None, "!", "tag:yaml.org,2002:str"):
            raise _problem(event, f"Tags such as {tag} are not allowed.")
        before = self.values
        self.count(event, 1)
        value: object
        if isinstance(event, yaml.ScalarEvent):
            value = None if event.value in _NULLS and not event.style else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, depth + 1) for item in self.members()]
        else:
            value = self.mapping(depth + 1)
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = (value, self.values - before)
        return value

    def members(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, depth: int) -> Document:
        own: Document = {}
        for event in self.members():
            if not isinstance(event, yaml.ScalarEvent):
                raise _problem(event, "A key must be a word.")
            if (key := event.value.strip()) in own:
                raise _problem(event, f"The key {key} is given twice.")
            given = next(self.events)
            own[key] = self.value(given, depth)
            # A date left blank is unknown. Only a typed null says that the device is not in the Register.
            if key == "registered" and isinstance(given, yaml.ScalarEvent) and not given.value:
                own[key] = ""
            if key == "<<":
                own[key] = own[key] if isinstance(own[key], list) else [own[key]]
                if not all(isinstance(base, dict) for base in own[key]):
                    raise _problem(event, "Only keys with values can be merged with <<.")
        return {key: value for base in reversed(own.pop("<<", [])) for key, value in base.items()} | own

    def alias(self, event: yaml.AliasEvent) -> object:
        self.aliases += 1
        if self.aliases > MOST_ALIASES:
            raise _problem(event, f"There are more than {MOST_ALIASES:,} aliases.")
        if event.anchor not in self.anchors:
            raise _problem(event, f"The alias *{event.anchor} has no finished anchor before it.")
        value, size = self.anchors[event.anchor]
        self.count(event, size)
        return value

    def count(self, event: yaml.Event, values: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            raise _problem(event, f"With its aliases written out, the file has over {MOST_VALUES:,} values.")


def _problem(event: yaml.Event, cause: str) -> BadInput:
    return BadInput(f"Line {event.start_mark.line + 1}: {cause}" if event.start_mark else cause)
