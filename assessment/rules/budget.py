"""The link budget: each level, line by line, so that an engineer can check it by hand."""

from assessment.radio import spectrum
from assessment.radio.masks import bandwidth_ratio_db
from assessment.rules.editions import cite
from assessment.rules.findings import BudgetLine
from assessment.rules.level_tests import carrier_shares_mhz
from assessment.rules.levels import Level
from assessment.rules.trail import Trail
from assessment.rules.unwanted import emitted, unwanted_after_cut, unwanted_level
from assessment.rules.wording import db, dbm, listed, mhz, spans


def link_budget(trail: Trail) -> list[BudgetLine]:
    coupling = trail.dispute.coupling(trail.transmitter)
    used = unwanted_level(trail).predicted or trail.transmitter.measured_carrier_dbm is None
    if not (coupling.budget and used):
        return [*_unwanted(trail, []), *_after_cut(trail, []), *_carrier(trail, [])]
    coupled = [BudgetLine(label="Coupling", value=coupling.gain.highest, unit="dB")]
    return [
        *coupling.budget,
        _total("Coupling", coupling.gain, "dB"),
        *_unwanted(trail, coupled),
        *_after_cut(trail, coupled),
        *_carrier(trail, coupled),
    ]


def _unwanted(trail: Trail, coupled: list[BudgetLine]) -> list[BudgetLine]:
    unwanted, filter_db = unwanted_level(trail), trail.transmitter.extra_filtering_db
    filtering = [BudgetLine(label="Extra filtering", value=-filter_db, unit="dB")] if filter_db else []
    if not unwanted.predicted and (level_dbm := trail.figures.unwanted_dbm) is not None:
        measured = _level("Measured in the receiver's channel", level_dbm + filter_db)
        return [measured, *filtering, _total("Unwanted level", Level.exactly(level_dbm))]
    if unwanted.predicted and coupled and (emitted_dbm := emitted(trail).known) is not None:
        declared = _level("Out-of-band EIRP", emitted_dbm + filter_db, f"The mask {_offsets(trail)}")
        return [declared, *filtering, *coupled, _total("Unwanted level", unwanted.level)]
    return []


def _after_cut(trail: Trail, coupled: list[BudgetLine]) -> list[BudgetLine]:
    after_dbm, limits = trail.figures.unwanted_at_schedule_3_dbm, cite(trail.law.emission_limits)
    declared_dbm, cut_dbm = emitted(trail).known, emitted(trail, trail.edition.emission_mask).known
    if after_dbm is None or declared_dbm is None or cut_dbm is None:
        return []
    label = f"Unwanted level at {limits}"
    if unwanted_level(trail).predicted:
        cut = _level(
            f"Out-of-band EIRP at {limits}", cut_dbm, f"The lower of it and the mask {_offsets(trail)}"
        )
        return [cut, *coupled, _total(label, unwanted_after_cut(trail))]
    note = f"The mask {_offsets(trail)}, falls from {dbm(declared_dbm)} to {dbm(cut_dbm)}"
    return [
        _level("Unwanted level", after_dbm + declared_dbm - cut_dbm),
        BudgetLine(label=f"Cut to {limits}", value=cut_dbm - declared_dbm, unit="dB", note=note),
        _total(label, Level.exactly(after_dbm)),
    ]


def _offsets(trail: Trail) -> str:
    """Where the receiver's channel lies against the transmitter's licence."""
    channel, licence = trail.receiver.channel_mhz or (0, 0), trail.transmitter.licence.ranges_mhz
    parts = []
    if offsets := spectrum.offsets_mhz(channel, licence):
        parts.append(f"over {spans(offsets)} from the licence edge")
    if inside_mhz := spectrum.overlap_mhz(channel, licence):
        parts.append(f"at its uncut edge level over {mhz(inside_mhz)} inside the licence")
    return f"{listed(parts)}, added as power"


def _carrier(trail: Trail, coupled: list[BudgetLine]) -> list[BudgetLine]:
    transmitter, lines = trail.transmitter, []
    if transmitter.measured_carrier_dbm is not None:
        carrier = [_level("Measured carrier", transmitter.measured_carrier_dbm)]
    elif coupled and transmitter.eirp_dbm is not None:
        carrier = [_level("Carrier EIRP", transmitter.eirp_dbm), *coupled]
    else:
        return []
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
