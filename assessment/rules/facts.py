"""Finding facts in the catalogue, and putting them into a scenario or taking them out."""

from copy import deepcopy
from operator import attrgetter

from assessment.rules.catalogue import FACTS, Fact
from assessment.rules.findings import CASE_ID, Missing, Subject
from assessment.rules.scenario import Device, Document, Receiver, Scenario
from assessment.rules.spellings import Value
from clearband.errors import BadInput

_BY_KEY: dict[tuple[str, str], Fact] = {(each.subject, each.key): each for each in FACTS}
_GROUPS = {(each.subject, each.key.partition(".")[0]) for each in FACTS if "." in each.key}
# A path is known in one way at a time.
_MEASURED_PATHS = ("path.loss_db", "path.isolation_db")


def fact(subject: str, key: str) -> Fact:
    if (subject, key) not in _BY_KEY:
        raise BadInput(f"“{key}” is not a fact that can be stated about the {subject}.", field="fact")
    return _BY_KEY[subject, key]


def facts_of(subject: str) -> list[Fact]:
    return [each for each in FACTS if each.subject == subject]


def subject_of(holder: Device | Scenario) -> Subject:
    if isinstance(holder, Scenario):
        return "case"
    return "receiver" if isinstance(holder, Receiver) else "transmitter"


def ask(holder: Device | Scenario, *keys: str, why: str = "") -> tuple[Missing, ...]:
    """Name facts about a device, or about the case, as missing."""
    device_id = CASE_ID if isinstance(holder, Scenario) else holder.id
    return tuple(
        Missing(
            device_id=device_id,
            subject=each.subject,
            fact=each.key,
            label=each.label,
            supplier=each.supplier,
            why=why,
        )
        for each in (fact(subject_of(holder), key) for key in keys)
    )


def absent(holder: Device | Scenario, *keys: str) -> tuple[Missing, ...]:
    """Those of these facts that are not stated."""
    return ask(holder, *(key for key in keys if attrgetter(key)(holder) in (None, ())))


def part_of(scenario: Document, device_id: str) -> Document:
    """The mapping that holds a device's facts: for CASE_ID, the scenario's own."""
    devices = {each["id"]: each for each in (scenario["receiver"], *scenario.get("transmitters", ()))}
    return scenario if device_id == CASE_ID else devices[device_id]


def set_fact(mapping: Document, key: str, value: Value, source: str) -> None:
    """State a fact, in place, in a device's mapping, or in the scenario's for a fact of the case."""
    if key in _MEASURED_PATHS or (key == "path.model" and value != "p452"):
        remove_fact(mapping, "path")
    elif key in ("path.model", "path.profile"):
        for rival in (*_MEASURED_PATHS, "path.model", "path.fallback"):
            remove_fact(mapping, rival)
    *parents, last = key.split(".")
    holder = mapping
    for parent in parents:
        holder[parent] = holder.get(parent) or {}
        holder = holder[parent]
    holder[last] = deepcopy(value)
    mapping["sources"] = (mapping.get("sources") or {}) | {key: source}


def remove_fact(mapping: Document, key: str) -> None:
    """Take a fact and its source out of a mapping, in place. It need not be there."""
    *parents, last = key.split(".")
    holder = mapping
    for parent in parents:
        holder = holder.get(parent) or {}
    holder.pop(last, None)
    sources = mapping.get("sources") or {}
    for stale in [each for each in sources if f"{each}.".startswith(f"{key}.")]:
        del sources[stale]


def merge_facts(scenario: Document, partial: Document, source: str) -> Document:
    """Lay a partial scenario over another. A transmitter needs its id unless it is the only one."""
    merged = deepcopy(scenario)
    case = {key: value for key, value in partial.items() if key not in ("receiver", "transmitters")}
    _overlay(merged, "case", case, source)
    receiver, transmitters = partial.get("receiver") or {}, partial.get("transmitters") or []
    if not isinstance(transmitters, list):
        raise BadInput("transmitters: Give a list.", field="transmitters")
    _overlay(_matching([merged["receiver"]], receiver, "receiver"), "receiver", receiver, source)
    for index, given in enumerate(transmitters):
        _overlay(
            _matching(merged["transmitters"], given, f"transmitters[{index}]"), "transmitter", given, source
        )
    return merged


def _matching(devices: list[Document], given: object, where: str) -> Document:
    if not isinstance(given, dict):
        raise BadInput(f"{where}: Give keys with their values, like {{key: value}}.", field=where)
    found = [each for each in devices if given.get("id") in (None, each["id"])]
    if len(found) != 1:
        ids = " or ".join(each["id"] for each in devices)
        raise BadInput(f"{where}.id: Give the id of a device being assessed: {ids}.", field=f"{where}.id")
    return found[0]


def _overlay(mapping: Document, subject: Subject, given: Document, source: str, prefix: str = "") -> None:
    for name, value in given.items():
        key = f"{prefix}{name}"
        if key in ("id", "sources") or (value is None and key != "registered"):
            continue
        if key == "path":
            remove_fact(mapping, key)
            mapping[key] = value
            mapping["sources"] = (mapping.get("sources") or {}) | {key: source}
        elif isinstance(value, dict) and (subject, key) in _GROUPS:
            _overlay(mapping, subject, value, source, f"{key}.")
        else:
            set_fact(mapping, key, value, source)
    if not prefix and (sources := given.get("sources")):
        mapping["sources"] = (
            (mapping.get("sources") or {}) | sources if isinstance(sources, dict) else sources
        )


def source_of(holder: Device | Scenario, key: str) -> str:
    """The source of a fact, or of the part that holds it, or else the default."""
    sources = holder.sources
    return sources.get(key) or sources.get(key.partition(".")[0]) or sources.get("default", "")


def stated_facts(holder: Device | Scenario) -> list[tuple[Fact, Value, str]]:
    """The facts stated about a device, or about the case, each with its JSON value and its source."""
    mapping = holder.model_dump(mode="json", exclude_defaults=True, exclude={"receiver", "transmitters"})
    stated = []
    for each in facts_of(subject_of(holder)):
        parent, _, last = each.key.rpartition(".")
        values = mapping.get(parent, {}) if parent else mapping
        if last in values:
            stated.append((each, values[last], source_of(holder, each.key)))
    return stated
