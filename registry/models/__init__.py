"""The Register as successive extracts showed it, and what officers have proved beside it."""

from registry.models.devices import Device, DeviceRole, DeviceVersion, IdKind, attach_licences
from registry.models.entries import ProvenDate, RestrictedBlock
from registry.models.imports import Import, RejectedRow, Upload
from registry.models.licences import Licence, LicenceArea, LicenceKind, Licensee, licence_series
from registry.models.stations import Antenna, Site

ATTRIBUTION = "Based on Australian Communications and Media Authority information"

__all__ = [
    "ATTRIBUTION",
    "Antenna",
    "Device",
    "DeviceRole",
    "DeviceVersion",
    "IdKind",
    "Import",
    "Licence",
    "LicenceArea",
    "LicenceKind",
    "Licensee",
    "ProvenDate",
    "RejectedRow",
    "RestrictedBlock",
    "Site",
    "Upload",
    "attach_licences",
    "licence_series",
]
