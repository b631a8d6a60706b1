"""The link budget: each level, line by line, so that an engineer can check it by hand."""

from assessment.radio.masks import bandwidth_ratio_db
from assessment.rules.findings import BudgetLine
from assessment.rules.level_tests import carrier_shares_mhz
from assessment.rules.levels import Level
from assessment.rules.trail import Trail
from assessment.rules.unwanted import emitted, unwanted_level
from assessment.rules.wording import db, mhz


def link_budget(trail: Trail) -> list[BudgetLine]:
    transmitter, unwanted = trail.transmitter, unwanted_level(trail)
    coupling, measured_carrier_dbm = trail.dispute.coupling(transmitter), transmitter.measured_carrier_dbm
    lines = []
    if coupling.budget and (unwanted.predicted or measured_carrier_dbm is None):
        lines += [*coupling.budget, _total("Coupling", coupling.gain, "dB")]
    coupled = (
        [BudgetLine(label="Coupling", value=coupling.gain.highest, unit="dB")] if coupling.budget else []
    )

    filter_db = transmitter.extra_filtering_db
    filtering = [BudgetLine(label="Extra filtering", value=-filter_db, unit="dB")] if filter_db else []
    if not unwanted.predicted and (level_dbm := trail.figures.unwanted_dbm) is not None:
        measured = _level("Measured in the receiver's channel", level_dbm + filter_db)
        lines += [measured, *filtering, _total("Unwanted level", Level.exactly(level_dbm))]
    elif unwanted.predicted and coupled and (emitted_dbm := emitted(trail).known) is not None:
        declared = _level(
            "Out-of-band EIRP", emitted_dbm + filter_db, "The mask, integrated over the channel"
        )
        lines += [declared, *filtering, *coupled, _total("Unwanted level", unwanted.level)]

    if measured_carrier_dbm is not None:
        carrier = [_level("Measured carrier", measured_carrier_dbm)]
    elif coupled and transmitter.eirp_dbm is not None:
        carrier = [_level("Carrier EIRP", transmitter.eirp_dbm), *coupled]
    else:
        return lines
    for test, share_mhz in zip(("selectivity", "blocking"), carrier_shares_mhz(trail), strict=True):
        if share_mhz and transmitter.bandwidth_mhz:
            share_db = bandwidth_ratio_db(share_mhz, transmitter.bandwidth_mhz)
            note = f"{mhz(share_mhz)} of {mhz(transmitter.bandwidth_mhz)}"
            lines += [
                *carrier,
                BudgetLine(label="Share of the carrier", value=share_db, unit="dB", note=note),
                _total(f"Level for {test}", trail.dispute.carrier(transmitter) + share_db),
            ]
    return lines


def _level(label: str, level_dbm: float, note: str = "") -> BudgetLine:
    return BudgetLine(label=label, value=level_dbm, unit="dBm", note=note)


def _total(label: str, level: Level, unit: str = "dBm") -> BudgetLine:
    doubt_db = level.highest - level.lowest
    note = f"At most. What is not known could take off up to {db(doubt_db)}" if doubt_db else ""
    return BudgetLine(label=label, value=level.highest, unit=unit, note=note, total=True)
