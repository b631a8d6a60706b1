import pytest

from assessment.radio.geometry import destinations, free_space_loss_db, geodesic, geodesics

# The worked example of the GDA technical manual.
FLINDERS_PEAK, BUNINYONG = (-37.95103342, 144.42486789), (-37.65282114, 143.92649553)


def test_a_geodesic_matches_the_published_example():
    assert geodesic(*FLINDERS_PEAK, *BUNINYONG) == pytest.approx((54972.271, 306.8682, 127.1736), abs=0.002)


def test_arrays_broadcast_and_come_back_to_where_they_went():
    latitudes, longitudes = destinations(*FLINDERS_PEAK, [1, 359], 5000)
    distances_m, bearings_deg, _ = geodesics(*FLINDERS_PEAK, latitudes, longitudes)
    assert (*distances_m, *bearings_deg) == pytest.approx((5000, 5000, 1, 359))


def test_free_space_loss():
    assert free_space_loss_db([1000, 10_000], 1000) == pytest.approx([92.45, 112.45], abs=0.005)
