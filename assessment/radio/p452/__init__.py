"""Clear-air basic transmission loss by Recommendation ITU-R P.452-18, for one path or many at once.

    float(loss_db(Profile.of(distance_km, height_m), Link(frequency_ghz=3.45, ...)))

Inside this package names are the Recommendation's symbols, and bracketed numbers are its equations.
Distances and Earth radii are in km, heights in m, frequency in GHz, angles in mrad and losses in dB.
Profiles run along the first axis of an array and paths along the second.
"""

from assessment.radio.p452.climate import median_radius_km
from assessment.radio.p452.diffraction import Wave, diffraction_over
from assessment.radio.p452.inputs import FEWEST_POINTS, Link, OutsideModel, Profile, Zone
from assessment.radio.p452.prediction import Prediction, loss_db, predict

__all__ = [
    "FEWEST_POINTS",
    "Link",
    "OutsideModel",
    "Prediction",
    "Profile",
    "Wave",
    "Zone",
    "diffraction_over",
    "loss_db",
    "median_radius_km",
    "predict",
]
