"""What one party may see of a run.

Each restricted record is built afresh from the fields that are allowed, so that a field added later is
withheld until someone decides otherwise.
"""

from collections.abc import Collection

from assessment.rules.editions import cite
from assessment.rules.facts import part_of, remove_fact
from assessment.rules.findings import (
    CASE_ID,
    Assessment,
    Finding,
    LevelTest,
    Missing,
    Reading,
    ReceiverAssessment,
    Result,
    TransmitterAssessment,
    has_intermodulation,
)
from assessment.rules.readings import OPEN_POINTS
from assessment.rules.scenario import Document, Scenario, load_scenario

Hidden = Collection[tuple[str, str]]

# Flags that say nothing of any other transmitter.
_OWN_TOPICS = {
    "margin",
    "free-space",
    "partial-cut",
    "partly-in-band",
    "performance",
    "unregistered",
    "dates",
    "outside-licence",
    "position",
    "series",
    "transmitter-note",
}
# A terrain profile gives these away.
_PLACE_FACTS = {"latitude", "longitude", "ground_m", "height_m"}
# These are used only in working out levels, or by a finding that lists them among its facts.
_LEVEL_FACTS = _PLACE_FACTS | {
    "antenna",
    "eirp_dbm",
    "emissions",
    "extra_filtering_db",
    "feeder_loss_db",
    "measured_carrier_dbm",
    "measured_unwanted_dbm",
    "path",
    "performance",
    "unwanted_series",
    "wanted_dbm",
    "wanted_series",
}
_RESULTS = {
    Result.MET: "is met",
    Result.NOT_MET: "is not met",
    Result.UNKNOWN: "cannot be decided on the facts known",
    Result.NOT_APPLICABLE: "does not apply",
}
_CONFIDENTIAL = "The details are withheld, as they could reveal confidential information."
_ANOTHER = "The details are withheld, as they concern another transmitter."


def restrict(
    scenario: Scenario, assessment: Assessment, *, keep: Collection[str], hidden: Hidden
) -> tuple[Scenario, Assessment]:
    """Keep only these transmitters, and nothing from which a hidden fact could be worked back.

    `hidden` holds device ids with fact keys; a fact of the case has CASE_ID. Outcomes and results still show.
    """
    ids = {each.id for each in scenario.transmitters}
    gone, secretive = ids - set(keep), {device_id for device_id, _ in hidden}
    if not gone and not hidden:
        return scenario, assessment
    # Facts of the receiver and of the case bear on every transmitter.
    common = bool(secretive - ids)
    readings = _all_readings(scenario, hidden)
    secrets = {key.partition(".")[0] for _, key in hidden}
    transmitters = []
    for each in assessment.transmitters:
        if each.id in gone:
            continue
        if common or each.id in secretive or (secretive and has_intermodulation(each.level_tests)):
            transmitters.append(_withheld(each, gone, readings, secrets))
        else:
            transmitters.append(_without_others(each, gone))
    restricted = Assessment(
        engine_version=assessment.engine_version,
        edition=assessment.edition,
        edition_title=assessment.edition_title,
        cautions=assessment.cautions,
        minimum_wanted_dbm=None if common else assessment.minimum_wanted_dbm,
        limit_dbm=None if common else assessment.limit_dbm,
        receiver=_receiver_withheld(assessment.receiver, secrets) if common else assessment.receiver,
        transmitters=tuple(transmitters),
    )
    return _restrict_scenario(scenario, gone, hidden, common), restricted


def _restrict_scenario(scenario: Scenario, gone: set[str], hidden: Hidden, common: bool) -> Scenario:
    mapping = scenario.to_mapping()
    receiver = mapping["receiver"]
    transmitters = mapping["transmitters"] = [
        each for each in mapping.get("transmitters", ()) if each["id"] not in gone
    ]
    # Free text may quote a fact or name a transmitter.
    mapping.pop("name", None)
    for device in (receiver, *transmitters) if common else (receiver,):
        device.pop("notes", None)
    for device_id, key in hidden:
        if device_id not in (
            CASE_ID,
            receiver["id"],
            *(each["id"] for each in transmitters),
        ):
            continue
        part = part_of(mapping, device_id)
        remove_fact(part, key)
        part.pop("notes", None)
        if key in _PLACE_FACTS:
            part.pop("site", None)
        if key in _PLACE_FACTS or key == "path.profile":
            for transmitter in transmitters if part is receiver else [part]:
                _remove_terrain(transmitter)
    return load_scenario(mapping)


def _remove_terrain(transmitter: Document) -> None:
    for key in ("profile", "step_m", "coast_km", "terrain", "fallback"):
        remove_fact(transmitter, f"path.{key}")


def _results_only(found: TransmitterAssessment) -> Document:
    allowed = ("id", "outcome", "decision", "action", "sections", "kind", "first_in_time")
    return {name: getattr(found, name) for name in allowed}


def _withheld(
    found: TransmitterAssessment, gone: set[str], readings: tuple[Reading, ...], secrets: set[str]
) -> TransmitterAssessment:
    return TransmitterAssessment(
        **_results_only(found),
        findings=tuple(_without_secrets(finding, secrets) for finding in found.findings),
        level_tests=tuple(map(_result_of, found.level_tests)),
        missing=tuple(_unexplained(fact) for fact in found.missing if fact.device_id not in gone),
        first_in_time_reason=found.first_in_time_reason if secrets <= _LEVEL_FACTS else "",
        readings=readings,
        withheld=True,
    )


def _without_others(found: TransmitterAssessment, gone: set[str]) -> TransmitterAssessment:
    shared = "intermodulation" if has_intermodulation(found.level_tests) else "nothing"
    own_figures = (
        "first_in_time_reason",
        "minimum_wanted_dbm",
        "limit_dbm",
        "distance_km",
        "path_model",
        "path_loss_db",
        "unwanted_dbm",
        "unwanted_at_schedule_3_dbm",
        "budget",
        "readings",
        "other_readings",
        "assumptions",
    )
    return TransmitterAssessment(
        **_results_only(found),
        **{name: getattr(found, name) for name in own_figures},
        findings=tuple(
            _figure_free(each, _ANOTHER) if each.mechanism == shared else each for each in found.findings
        ),
        level_tests=tuple(
            _result_of(test) if test.mechanism == shared else test for test in found.level_tests
        ),
        missing=tuple(fact for fact in found.missing if fact.device_id not in gone),
        flags=tuple(flag for flag in found.flags if flag.topic in _OWN_TOPICS),
    )


def _receiver_withheld(found: ReceiverAssessment, secrets: set[str]) -> ReceiverAssessment:
    return ReceiverAssessment(
        id=found.id,
        protected=found.protected,
        findings=tuple(_without_secrets(finding, secrets) for finding in found.findings),
        missing=tuple(map(_unexplained, found.missing)),
    )


def _without_secrets(finding: Finding, secrets: set[str]) -> Finding:
    """When only facts of level are hidden, a finding that tests no level and uses none of them is kept."""
    used = {fact.split(".")[1] for fact in finding.facts}
    tests_a_level = finding.mechanism is not None or "emissions" in used
    if secrets <= _LEVEL_FACTS and used and not tests_a_level and not used & secrets:
        return finding
    return _figure_free(finding, _CONFIDENTIAL)


def _figure_free(finding: Finding, why: str) -> Finding:
    return Finding(
        section=finding.section,
        title=finding.title,
        result=finding.result,
        reason=f"This test, under {cite(finding.section)}, {_RESULTS[finding.result]}. {why}",
        mechanism=finding.mechanism,
    )


def _result_of(test: LevelTest) -> LevelTest:
    return LevelTest(mechanism=test.mechanism, section=test.section, result=test.result)


def _unexplained(fact: Missing) -> Missing:
    return Missing(
        device_id=fact.device_id,
        subject=fact.subject,
        fact=fact.fact,
        label=fact.label,
        supplier=fact.supplier,
    )


def _all_readings(scenario: Scenario, hidden: Hidden) -> tuple[Reading, ...]:
    """Every setting, since which of them counted can tell something of a hidden fact."""
    return tuple(
        Reading(name=name, value=value, statement=OPEN_POINTS[name].statements[value])
        for name, value in scenario.readings
        if (CASE_ID, f"readings.{name}") not in hidden
    )
