import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessment.radio.masks import Segment, channel_power_dbm, density_dbm_per_mhz, in_channel

LIMITS = [Segment(0, 1, 18, -15), Segment(1, 5, 4), Segment(5, math.inf, -25)]
LICENCE = [(3400, 3410), (3410, 3420), (3432, 3440)]


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(3385, 3450), st.integers(1, 20), st.floats(-30, 25), st.floats(-30, 25))
def test_the_integral_agrees_with_a_fine_sum(low_mhz, width_mhz, near_dbm, far_dbm):
    mask = [Segment(0, 3, near_dbm), Segment(3, math.inf, far_dbm)]
    louder = [Segment(0, 3, near_dbm + 7), Segment(3, math.inf, far_dbm + 7)]
    total_mw = 0
    for mhz in low_mhz + (np.arange(width_mhz * 100) + 0.5) / 100:
        offset = min(max(low - mhz, mhz - high, 0) for low, high in LICENCE)
        density = min(density_dbm_per_mhz(each, offset) for each in (mask, LIMITS)) if offset else near_dbm
        total_mw += 10 ** (density / 10) / 100
    found_dbm = in_channel(louder, LICENCE, (low_mhz, low_mhz + width_mhz)).power_dbm(
        less_db=7, cut_to=LIMITS
    )
    assert found_dbm == pytest.approx(10 * math.log10(total_mw), abs=0.005)


def test_a_mask_that_ends_short_gives_only_a_lower_bound():
    mask = [Segment(0, 10, 0)]
    assert channel_power_dbm(mask, LICENCE, (3440, 3450)) == pytest.approx(10)
    assert channel_power_dbm(mask, LICENCE, (3440, 3451)) is None
    assert in_channel(mask, LICENCE, (3440, 3451)).power_dbm() == pytest.approx(10)
    assert in_channel(mask, LICENCE, (3450, 3460)).power_dbm() is None
