"""Scenario files that name measurement files: `wanted_series: {file: log.csv, time_zone: UTC}`."""

from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path
from typing import NamedTuple

from assessment.measurements.front import understand
from assessment.measurements.tables import LARGEST_FILE_BYTES
from assessment.measurements.understanding import Context, DeviceSubject
from assessment.rules.editions import Edition
from assessment.rules.facts import set_fact
from assessment.rules.scenario import Document, load_scenario
from clearband.errors import BadInput

_KINDS_BY_KEY: dict[DeviceSubject, dict[str, str]] = {
    "receiver": {"wanted_series": "series", "antenna.pattern": "pattern"},
    "transmitter": {"unwanted_series": "series", "emissions": "trace", "antenna.pattern": "pattern"},
}


class _Reference(NamedTuple):
    device: Document
    place: int | None  # in the list of transmitters
    key: str
    given: Document

    @property
    def subject(self) -> DeviceSubject:
        return "receiver" if self.place is None else "transmitter"

    def __str__(self) -> str:
        return f"{'receiver' if self.place is None else f'transmitters[{self.place}]'}.{self.key}"


def attach_files(mapping: Document, base_dir: Path, edition: Edition) -> Document:
    """The mapping with each named file read into its fact. Paths are relative to `base_dir`.

    This reads whatever path the mapping names, so it is for the command line and never for an upload.
    """
    if not any(_references(mapping)):
        return mapping
    bare, attached = deepcopy(mapping), deepcopy(mapping)
    for reference in list(_references(bare)):
        holder, key = _holder(reference.device, reference.key)
        holder[key] = None
    scenario = load_scenario(bare)
    for reference in list(_references(attached)):
        transmitter = None if reference.place is None else scenario.transmitters[reference.place]
        context = Context(edition, scenario.receiver, transmitter, scenario.agreed, reference.subject)
        options, kind = dict(reference.given), _KINDS_BY_KEY[reference.subject][reference.key]
        path = base_dir / str(options.pop("file")).replace("\\", "/")
        try:
            understanding = understand(kind, _read(path), path.name, options, context)
        except BadInput as error:
            where = f"{reference}.{error.field or 'file'}"
            raise BadInput(f"{where}: {error}", field=where) from None
        sources = (transmitter or scenario.receiver).sources
        for fact in understanding.facts:
            set_fact(reference.device, fact.key, fact.value, sources.get(fact.key, f"The file {path.name}"))
        notes = [f"{path.name}: {warning}" for warning in understanding.warnings]
        reference.device["notes"] = [*(reference.device.get("notes") or ()), *notes]
    return attached


def _references(mapping: Document) -> Iterator[_Reference]:
    transmitters = mapping.get("transmitters")
    devices = [
        (None, mapping.get("receiver")),
        *enumerate(transmitters if isinstance(transmitters, list) else []),
    ]
    for index, device in devices:
        if not isinstance(device, dict):
            continue
        for dotted_key in _KINDS_BY_KEY["receiver" if index is None else "transmitter"]:
            holder, key = _holder(device, dotted_key)
            if isinstance(given := holder.get(key), dict) and "file" in given:
                yield _Reference(device, index, dotted_key, given)


def _holder(device: Document, dotted_key: str) -> tuple[Document, str]:
    parent, _, key = dotted_key.rpartition(".")
    holder = device.get(parent) if parent else device
    return holder if isinstance(holder, dict) else {}, key


def _read(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise BadInput(f"There is no file {path}.")
        if path.stat().st_size > LARGEST_FILE_BYTES:
            raise BadInput(f"{path.name} is larger than the limit of {LARGEST_FILE_BYTES / 1e6:g} MB.")
        return path.read_bytes()
    except OSError as error:
        raise BadInput(f"{path.name} cannot be read: {error.strerror}.") from None
