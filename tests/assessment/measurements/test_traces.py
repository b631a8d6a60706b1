import math

import numpy as np
import pytest

from assessment.measurements.emissions import MOST_STEPS
from assessment.measurements.front import understand
from assessment.measurements.understanding import Context
from assessment.radio.masks import channel_power_dbm, density_dbm_per_mhz
from assessment.rules.scenario import load_scenario
from clearband.errors import BadInput
from tests.assessment.figures.disputes import EDITION, dispute

EDGE_MHZ, LICENCE, CHANNEL = 3442.5, [(3442.5, 3475)], (3432.5, 3442.5)
ANSWERS = {"resolution_bandwidth_khz": "10", "correction_db": "50"}
OFFSETS = np.arange(0.005, 12, 0.01)


def trace(density=lambda offset: -30, offsets=OFFSETS, header="Frequency (MHz),Level (dBm)", write=None):
    """Below the licence, as an analyser would show it in 10 kHz and 50 dB down."""
    write = write or (lambda mhz, dbm: f"{mhz:.4f},{dbm}")
    return "\n".join([header, *(write(EDGE_MHZ - offset, density(offset) - 70) for offset in offsets)])


def read(text, receiver=None, **options):
    scenario = load_scenario(dispute(receiver))
    context = Context(EDITION, scenario.receiver, scenario.transmitters[0])
    return understand("trace", text.encode(), "trace.csv", ANSWERS | options, context)


def mask_of(understanding):
    scenario = load_scenario(dispute(transmitter={"emissions": understanding.facts[0].value}))
    return scenario.transmitters[0].mask(())


def in_channel_dbm(understanding):
    return channel_power_dbm(mask_of(understanding), LICENCE, CHANNEL)


NO_ANSWERS = dict.fromkeys(ANSWERS, "")
AS_SAVED = {
    "clean": (trace(), {}),
    "GHz with decimal commas": (
        trace(
            header="Freq [GHz];Power [dBW]", write=lambda f, v: f"{f / 1e3:.7f};{v - 30},0".replace(".", ",")
        ),
        {},
    ),
    "units in cells": (trace(header="F,L", write=lambda f, v: f'"{f * 1e3:,.0f} kHz",−{-v} dBm'), {}),
    "analyser with no headings": (
        trace(
            header="Type;A7;\nDate;01.Mar 2019;\nCenter Freq;3436500000;Hz\nRBW;10000.000000;Hz\n"
            "x-Unit;Hz;\ny-Unit;dBm;\nValues;1200;",
            write=lambda f, v: f"{f * 1e6:.0f};{v};",
        ),
        {"resolution_bandwidth_khz": ""},
    ),
    "everything in columns": (
        trace(
            header="frequency_mhz,level_dbm,rbw_khz,correction_db",
            write=lambda f, v: f"{f:.4f},{v - 3},10,53",
        ),
        NO_ANSWERS,
    ),
    "EIRP density": (
        trace(header="RBW (kHz): 10\nFrequency (MHz),EIRP (dBm/MHz)", write=lambda f, v: f"{f:.4f},{v + 70}"),
        NO_ANSWERS,
    ),
    "repeated rows": (trace(offsets=[*OFFSETS, *OFFSETS[:50]]), {}),
}


@pytest.mark.parametrize("saved", AS_SAVED)
def test_a_trace_as_people_save_it_puts_the_same_power_in_the_channel(saved):
    text, options = AS_SAVED[saved]
    understanding = read(text, **options)
    assert in_channel_dbm(understanding) == pytest.approx(-20)
    assert (
        "meets Schedule 3 out to an offset of 12 MHz. The least margin is 5 dB" in understanding.trace.verdict
    )


@pytest.mark.parametrize(
    ("text", "field", "answer"),
    [
        (trace(), "resolution_bandwidth_khz", "10 kHz"),
        ("RBW,10000\n" + trace(), "resolution_bandwidth_khz", "10"),
        ("Correction,3 dB\n" + trace(), "correction_db", "50"),
        (trace(header="Frequency,Level (dBm)"), "frequency_unit", "MHz"),
        (trace(header="Frequency (MHz),Level"), "unit", "dBm"),
        (trace(offsets=np.arange(0.025, 12, 0.05)), "between_points", "swept"),
        (trace(header="Freq MHz,Max dBm,Mean dBm", write=lambda f, v: f"{f:.4f},0,{v}"), "level_column", "3"),
    ],
    ids=lambda value: value[:24],
)
def test_what_the_file_does_not_say_is_asked(text, field, answer):
    with pytest.raises(BadInput) as question:
        read(text, **{field: ""})
    assert question.value.field == field
    assert in_channel_dbm(read(text, **{field: answer})) == pytest.approx(-20)


@pytest.mark.parametrize(
    ("from_mhz", "to_mhz", "density", "verdict"),
    [
        (7, 7.01, -3, "exceeds Schedule 3 by 2.78 dB"),  # a spur, with the floor, in 1 MHz
        (7, 7.01, -10, "meets Schedule 3"),  # above the limit's density, but not its power
        (0.6, 0.63, 13.23, "exceeds Schedule 3 by 1 dB: at an offset of 0.6 MHz"),  # on the slope
        (1.5, 5, 4, "The least margin is 0 dB"),
        (1.5, 5, 4.02, "exceeds Schedule 3 by 0.02 dB"),
    ],
)
def test_schedule_3_is_checked_in_its_own_bandwidths(from_mhz, to_mhz, density, verdict):
    assert verdict in read(trace(lambda offset: density if from_mhz < offset < to_mhz else -30)).trace.verdict


def test_what_was_not_measured_stays_unknown():
    understanding = read(trace(offsets=[offset for offset in OFFSETS if 1 < offset < 3 or 4 < offset < 8]))
    densities = [density_dbm_per_mhz(mask_of(understanding), offset) for offset in (0.5, 2, 3.5, 7.9, 8.1)]
    assert densities == [None, -30, None, -30, None]
    assert in_channel_dbm(understanding) is None
    assert "too partial" in understanding.trace.verdict
    assert "4 MHz of the receiver's channel was not measured" in understanding.warnings[0]


def test_spot_readings_leave_the_spaces_between_them_unknown():
    mask = mask_of(read(trace(offsets=[1, 2, 3]), between_points="unmeasured"))
    assert [density_dbm_per_mhz(mask, offset) for offset in (1.004, 1.5)] == [-30, None]


def test_a_wide_filter_on_the_carrier_is_no_exceedance():
    def density(offset):
        return 60 if offset < 0.5 else -10

    understanding = read(trace(density, np.arange(-2, 12, 0.25)), resolution_bandwidth_khz="1000")
    assert in_channel_dbm(understanding) == pytest.approx(-20)
    assert "too coarse" in understanding.trace.verdict


def test_only_the_side_that_faces_the_receiver_is_its_mask():
    both = trace(lambda offset: -30 if offset > 0 else -5, [*OFFSETS, *(-32.5 - OFFSETS)])
    assert density_dbm_per_mhz(mask_of(read(both)), 6) == -30
    assert density_dbm_per_mhz(mask_of(read(both, {"centre_mhz": 3480})), 6) == -5
    assert "Above 3475 MHz, the trace exceeds" in read(both).trace.verdict
    with pytest.raises(BadInput, match="no point above 3475 MHz"):
        read(trace(), {"centre_mhz": 3480})


def test_joining_fine_steps_keeps_the_power_in_the_channel():
    offsets = np.arange(0.0005, 12, 0.001)
    understanding = read(
        trace(lambda offset: 20 * math.sin(offset * 900), offsets), resolution_bandwidth_khz="1"
    )
    power_mw = sum(10 ** (2 * math.sin(offset * 900) + 1) * 0.001 for offset in offsets if offset < 10)
    assert len(understanding.facts[0].value) <= MOST_STEPS
    assert in_channel_dbm(understanding) == pytest.approx(10 * math.log10(power_mw), abs=0.001)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (trace() + "\n3442.4950,-1", "line 1202: .* same frequency as line 2"),
        (trace(header="Frequency (Hz),Level (dBm)"), "line 2: .* Is the unit right"),
        ("RBW,30 kHz\n" + trace(), "as 30 kHz, not 10 kHz"),
        (trace(header="Frequency (MHz),EIRP (dBm)"), "as 0 dB, not 50 dB"),
    ],
    ids=lambda value: value[:24],
)
def test_a_fault_names_its_cause(text, message):
    with pytest.raises(BadInput, match=message):
        read(text)


@pytest.mark.parametrize("detector", ["Negative Peak", "MIN PEAK", "-Peak"])
def test_a_negative_peak_detector_is_refused_since_it_could_clear_a_transmitter(detector):
    with pytest.raises(BadInput, match="understates mean power"):
        read(f"Detector,{detector}\n{trace()}")
