"""Parts 2 and 3 of a determination: the devices side by side, and the findings of fact."""

from dataclasses import dataclass

from assessment.rules.facts import fact as catalogued
from assessment.rules.facts import stated_facts
from assessment.rules.findings import CASE_ID
from assessment.rules.scenario import Device, Scenario
from cases.documents.contents import Findings
from cases.models import Case, Statement
from cases.topics import Topic

DEVICES_TO_A_TABLE = 3
MOST_LINES = 12  # of one value, such as a mask taken from a trace

# Part 2's rows. Every other fact is a finding in Part 3.
_PARTICULARS = (
    "licence.type",
    "licence.number",
    "licence.issued",
    "licence.ranges_mhz",
    "licence.restricted_blocks_mhz",
    "registered",
    "station",
    "centre_mhz",
    "bandwidth_mhz",
    "eirp_dbm",
    "latitude",
    "longitude",
    "ground_m",
    "height_m",
    "antenna.gain_dbi",
    "antenna.azimuth_deg",
    "antenna.beamwidth_deg",
    "antenna.front_to_back_db",
    "antenna.tilt_deg",
    "antenna.pattern",
    "feeder_loss_db",
)


@dataclass(frozen=True)
class FoundFact:
    key: str
    label: str
    value: str
    source: str = ""
    is_stated: bool = False  # by a party or the officer, rather than taken from the Register
    is_confidential: bool = False
    reason: str = ""  # the officer's, for accepting it


@dataclass(frozen=True)
class DeviceFacts:
    name: str
    device: Device
    facts: dict[str, FoundFact]
    set_aside: list[Statement]

    @property
    def register_source(self) -> str:
        return self.device.sources.get("default", "")

    @property
    def findings(self) -> list[FoundFact]:
        """All but the particulars that come straight from the Register, which one sentence covers."""
        return [
            each
            for each in self.facts.values()
            if each.key not in _PARTICULARS or each.key == "registered" or each.source != self.register_source
        ]


@dataclass(frozen=True)
class DeviceTable:
    devices: list[DeviceFacts]
    rows: list[tuple[str, list[FoundFact | None]]]


def device_facts(case: Case, findings: Findings) -> list[DeviceFacts]:
    """The receiver, then each transmitter."""
    scenario = findings.run.scenario
    devices: list[tuple[str, Device]] = [("receiver", scenario.receiver)]
    devices += [("transmitter", each) for each in scenario.transmitters]
    described = []
    for subject, device in devices:
        statements = _statements_about(device.id, case, findings)
        facts = _found(
            device, statements, {key for owner, key in findings.confidential if owner == device.id}
        )
        for owner, key in sorted(findings.confidential):
            if owner == device.id and key not in facts:
                label = catalogued(subject, key).label
                facts[key] = FoundFact(key, label, "Withheld", "Another party’s evidence", True, True)
        set_aside = [
            each
            for each in statements
            if each.party and each.state == Statement.State.SET_ASIDE
            if each.key not in facts or facts[each.key].value != capped(each.shown_value)
        ]
        described.append(DeviceFacts(f"{subject.capitalize()} {device.id}", device, facts, set_aside))
    return described


def case_facts(case: Case, findings: Findings) -> list[FoundFact]:
    """Agreed criteria and the like. Part 6 gives the edition and the readings."""
    facts = _found(findings.run.scenario, _statements_about(CASE_ID, case, findings), set())
    return [
        each
        for key, each in facts.items()
        if key.startswith("agreed.") or (key == "interference_date" and each.is_stated)
    ]


def device_tables(devices: list[DeviceFacts]) -> list[DeviceTable]:
    tables = []
    for start in range(0, len(devices), DEVICES_TO_A_TABLE):
        group, rows = devices[start : start + DEVICES_TO_A_TABLE], []
        for key in _PARTICULARS:
            cells = [each.facts.get(key) for each in group]
            if known := next(filter(None, cells), None):
                rows.append((known.label, cells))
        tables.append(DeviceTable(group, rows))
    return tables


def capped(value: str) -> str:
    lines = value.splitlines()
    if len(lines) <= MOST_LINES:
        return value
    return "\n".join([*lines[:MOST_LINES], f"and {len(lines) - MOST_LINES:,} more lines, in the scenario"])


def _statements_about(device_id: str, case: Case, findings: Findings) -> list[Statement]:
    return [each for each in findings.statements if Topic.of_statement(each).device_id(case) == device_id]


def _found(
    holder: Device | Scenario, statements: list[Statement], confidential: set[str]
) -> dict[str, FoundFact]:
    found = {}
    for fact, value, source in stated_facts(holder):
        behind = [each for each in statements if (each.key, each.source) == (fact.key, source)]
        reason = next((each.reason for each in behind if each.state == Statement.State.ACCEPTED), "")
        found[fact.key] = FoundFact(
            fact.key,
            fact.label,
            capped(fact.show(value)),
            source,
            bool(behind),
            fact.key in confidential,
            reason,
        )
    return found
