"""The points on which the text is open, and what each way of reading it says."""

from typing import NamedTuple

from assessment.rules.findings import Reading


class OpenPoint(NamedTuple):
    label: str
    statements: dict[str, str]  # by the value of the setting, the default first


OPEN_POINTS = {
    "unwanted_limit": OpenPoint(
        "Reading of the limit on the unwanted signal",
        {
            "minimum-wanted": "The wanted to unwanted ratio is counted from the minimum wanted level.",
            "actual-wanted": "The wanted to unwanted ratio is counted from the receiver's actual wanted "
            "level.",
        },
    ),
    "selectivity": OpenPoint(
        "Reading of selectivity",
        {
            "ratio": "Selectivity is a ratio to the minimum wanted level, as blocking is.",
            "attenuation": "Selectivity is an attenuation, counted from the limit on the unwanted signal.",
        },
    ),
    "receiver_thresholds": OpenPoint(
        "Reading of the receiver's thresholds",
        {
            "stated": "A receiver that is better than the notional one is tested at its own figures.",
            "notional": "Every receiver is tested at the figures of the notional receiver.",
        },
    ),
    "adjacent": OpenPoint(
        "Reading of adjacent licences",
        {
            "abutting": "Spectrum licences are adjacent in frequency only if they share an edge.",
            "any": "Any two spectrum licences count as adjacent in frequency.",
        },
    ),
    "band": OpenPoint(
        "Reading of the band",
        {
            "as-made": "The tests apply only in the band that this edition defines.",
            "extended": "The tests of this edition apply across the wider band of the later text.",
        },
    ),
    "earlier_transmitters": OpenPoint(
        "Reading of transmitters older than the guidelines",
        {
            "excluded": "A transmitter licensed or registered before the guidelines began is outside them.",
            "included": "The guidelines also cover a transmitter licensed or registered before they began.",
        },
    ),
    "renewal": OpenPoint(
        "Reading of a renewed licence",
        {
            "continues": "A renewal continues the licence, and the original dates stand.",
            "new-licence": "A renewal is a new licence, and its date replaces the original dates.",
        },
    ),
}

# These have no other reading that could be computed.
UNWANTED_TIME = Reading(
    name="unwanted_time",
    value="as-wanted",
    statement="The text sets a share of any hour for the wanted level alone. "
    "The same share is applied to the unwanted level.",
)
FACILITATE = Reading(
    name="facilitate",
    value="cure",
    statement="A cut in emissions is taken to facilitate compatibility only if every level test would then "
    "pass, and not if it would merely help.",
)
PREDICTED_TIME = Reading(
    name="predicted_time",
    value="year",
    statement="ITU-R P.452 predicts the level exceeded for a share of an average year. "
    "That stands in for the same share of any hour.",
)
