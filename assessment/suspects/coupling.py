"""The engine's coupling from transmitter to receiver, for many pairs at once. Unknown figures are NaN."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from django.conf import settings
from numpy.typing import NDArray

from assessment.radio import p452
from assessment.radio.antennas import discrimination_db, elevation_deg
from assessment.radio.geometry import CO_SITED_M, Floats, free_space_loss_db, geodesics
from assessment.radio.p452.climate import GAS_FIT_GHZ
from assessment.radio.terrain import Terrain
from assessment.rules.editions import Edition
from assessment.suspects.stations import Station


class Couplings(NamedTuple):
    gain_db: Floats  # what is added to the EIRP; NaN between co-sited stations
    path_loss_db: Floats
    over_terrain: NDArray[np.bool_]


class _End:
    """One end of every pair, as arrays."""

    def __init__(self, stations: Sequence[Station]) -> None:
        def column(name: str) -> Floats:
            index = Station._fields.index(name)
            return np.array([station[index] for station in stations], dtype=float)

        self.latitude, self.longitude = column("latitude"), column("longitude")
        self.height_m, self.ground_m = column("height_m"), column("ground_m")
        self.centre_mhz, self.gain_dbi = column("centre_mhz"), column("gain_dbi")
        self.feeder_loss_db = column("feeder_loss_db")
        self._aim = np.array(
            [column(name) for name in ("azimuth_deg", "beamwidth_deg", "front_to_back_db", "tilt_deg")]
        )
        self._patterns = [station.pattern for station in stations]

    def discrimination_db(self, pairs: NDArray[np.intp], bearing_deg: Floats, elevation: Floats) -> Floats:
        """Toward the other end of each of those pairs."""
        found_db, by_pattern = np.empty(len(pairs)), defaultdict(list)
        for place, pair in enumerate(pairs.tolist()):
            by_pattern[id(self._patterns[pair])].append(place)
        for places in by_pattern.values():
            azimuth_deg, beamwidth_deg, front_to_back_db, tilt_deg = self._aim[:, pairs[places]]
            found_db[places] = discrimination_db(
                bearing_deg[pairs[places]],
                azimuth_deg=azimuth_deg,
                beamwidth_deg=beamwidth_deg,
                front_to_back_db=front_to_back_db,
                pattern=self._patterns[pairs[places[0]]],
                elevation_deg=elevation[places],
                tilt_deg=tilt_deg,
            )
        return found_db


def couplings(
    transmitters: Sequence[Station], receivers: Sequence[Station], edition: Edition, terrain: Terrain | None
) -> Couplings:
    """For each transmitter and the receiver in the same place of the other list."""
    sending, hearing = _End(transmitters), _End(receivers)
    ends = (sending.latitude, sending.longitude, hearing.latitude, hearing.longitude)
    distance_m, bearing_deg, back_bearing_deg = geodesics(*ends)
    distance_m[distance_m < CO_SITED_M] = np.nan
    stated_ground_rise_m = hearing.ground_m - sending.ground_m

    def rise_m(pairs: NDArray[np.intp], ground_rise_m: Floats | float) -> Floats:
        stated_m = stated_ground_rise_m[pairs]
        masts_m = hearing.height_m[pairs] - sending.height_m[pairs]
        return masts_m + np.where(np.isnan(stated_m), ground_rise_m, stated_m)

    def aims_db(pairs: NDArray[np.intp], rise: Floats) -> tuple[Floats, Floats]:
        return (
            sending.discrimination_db(pairs, bearing_deg, elevation_deg(distance_m[pairs], rise)),
            hearing.discrimination_db(pairs, back_bearing_deg, elevation_deg(distance_m[pairs], -rise)),
        )

    every = np.arange(len(transmitters))
    rise = rise_m(every, 0)
    sending_db, hearing_db = aims_db(every, rise)
    loss_db = free_space_loss_db(np.hypot(distance_m, np.nan_to_num(rise)), hearing.centre_mhz)

    over_terrain, ghz = np.zeros(len(every), dtype=bool), hearing.centre_mhz / 1000
    modelled = np.isfinite(distance_m) & (sending.height_m > 0) & (hearing.height_m > 0)
    modelled &= (ghz >= GAS_FIT_GHZ[0]) & (ghz <= GAS_FIT_GHZ[1])
    for places, ground in terrain.profiles(*(each[modelled] for each in ends)) if terrain else ():
        pairs = every[modelled][places]
        sending_db[pairs], hearing_db[pairs] = aims_db(
            pairs, rise_m(pairs, ground.height_m[-1] - ground.height_m[0])
        )
        link = p452.Link(
            frequency_ghz=ghz[pairs],
            time_percent=100 - edition.compatibility.time_percent,
            transmitter_height_m=sending.height_m[pairs],
            receiver_height_m=hearing.height_m[pairs],
            transmitter_latitude=sending.latitude[pairs],
            transmitter_longitude=sending.longitude[pairs],
            receiver_latitude=hearing.latitude[pairs],
            receiver_longitude=hearing.longitude[pairs],
            delta_n=settings.P452_DELTA_N,
            n0=settings.P452_N0,
            transmitter_gain_dbi=np.nan_to_num(sending.gain_dbi[pairs] - sending_db[pairs]),
            receiver_gain_dbi=np.nan_to_num(hearing.gain_dbi[pairs] - hearing_db[pairs]),
        )
        loss_db[pairs], over_terrain[pairs] = p452.loss_db(ground, link), True

    receive_db = hearing.gain_dbi - hearing_db - hearing.feeder_loss_db
    receive_db[np.isnan(receive_db)] = edition.notional_receiver.antenna_gain_dbi
    return Couplings(receive_db - sending_db - loss_db, loss_db, over_terrain)
