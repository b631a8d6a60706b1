"""The page of one device, licence, site or licensee."""

from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from clearband.roles import SignedInRequest, role_required
from clearband.templatetags.pages import number
from clearband.typed import long_date
from registry import lookups
from registry.flags import flags_for, material_differences
from registry.models import DeviceVersion, Licence, LicenceArea, LicenceKind, ProvenDate, RestrictedBlock
from registry.records import device_record
from registry.search import DeviceSearch, LicenceSearch

_NOT_GIVEN = "Not given"


def _measure(value: float | None, unit: str, places: int | None = None) -> str:
    return _NOT_GIVEN if value is None else f"{number(value, places)}{unit}"


def _figures(version: DeviceVersion) -> dict[str, str]:
    """A version in words: shown for the latest, and compared between one and the next."""
    site, antenna = version.site, version.antenna
    placed = site and site.latitude is not None
    figures = {
        "Centre frequency": _measure(version.centre_mhz, " MHz"),
        "Bandwidth": _measure(version.bandwidth_mhz, " MHz"),
        "Emission designator": version.emission,
        "EIRP": _measure(version.eirp_dbm, " dBm, derived" if version.eirp_is_derived else " dBm", 1),
        "Transmitter power": _measure(version.power_w, " W"),
        "Feeder loss": _measure(version.feeder_loss_db, " dB"),
        "Position (GDA94)": f"{number(site.latitude)}, {number(site.longitude)}" if site and placed else "",
        "Antenna": str(antenna or ""),
        "Antenna gain": _measure(antenna.gain_dbi if antenna else None, " dBi"),
        "Beamwidth": _measure(antenna.beamwidth_deg if antenna else None, "°"),
        "Front-to-back ratio": _measure(antenna.front_to_back_db if antenna else None, " dB"),
        "Azimuth": "All round" if version.azimuth_deg is None else _measure(version.azimuth_deg, "°"),
        "Height": _measure(version.height_m, " m"),
        "Tilt": _measure(version.tilt_deg, "°"),
        "Polarisation": version.polarisation,
        "Date in the extract": long_date(version.authorised_on) if version.authorised_on else "",
    }
    if version.role == "receiver":
        del figures["EIRP"], figures["Transmitter power"]
    return {label: text or _NOT_GIVEN for label, text in figures.items()}


def _identity(version: DeviceVersion) -> dict[str, str]:
    return {
        "Id": version.device.identifier,
        "Kind": version.role,
        "Licence": version.licence_number,
        "Site": str(version.site or _NOT_GIVEN),
        "Certification": version.certification_method or _NOT_GIVEN,
    }


@dataclass
class _Step:
    version: DeviceVersion
    previous: DeviceVersion | None

    def changes(self) -> list[tuple[str, str, str]]:
        if self.previous is None:
            return []
        old, new = (_identity(each) | _figures(each) for each in (self.previous, self.version))
        return [(label, old[label], text) for label, text in new.items() if old.get(label, text) != text]

    def material(self) -> list[str]:
        return material_differences(self.previous, self.version) if self.previous else []

    def dropped_before(self) -> bool:
        """Whether an extract between the two lacked the device."""
        ended_in = self.previous.ended_in_id if self.previous else None
        return ended_in is not None and ended_in < self.version.first_in_id


def _shown(request: SignedInRequest, entries: QuerySet[Any]) -> QuerySet[Any]:
    """Only caseworkers see what has been withdrawn."""
    return entries if request.user.is_caseworker else entries.filter(withdrawn_at=None)


@role_required()
def device(request: SignedInRequest, pk: int) -> HttpResponse:
    record = device_record(lookups.device_or_404(pk))
    lineage = record.lineage
    context = {
        "record": record,
        "version": record.version,
        "figures": _figures(record.version),
        "flags": flags_for(record),
        "steps": list(map(_Step, lineage, [None, *lineage]))[::-1],
        "proofs": _shown(
            request, ProvenDate.objects.filter(device__in={each.device_id for each in lineage}).reverse()
        ),
    }
    return render(request, "registry/device.html", context)


@role_required()
def licence(request: SignedInRequest, number: str) -> HttpResponse:
    found = lookups.licence_or_404(number)
    series = Licence.objects.history().filter(series=found.series).select_related("licensee", "first_in")
    context = {
        "licence": found,
        "is_spectrum": found.kind == LicenceKind.SPECTRUM,
        "areas": LicenceArea.objects.current().filter(licence_number=number).order_by("name", "code"),
        "blocks": _shown(request, RestrictedBlock.objects.filter(licence_number=number)),
        "proofs": _shown(request, ProvenDate.objects.filter(licence_series=found.series).reverse()),
        "series": series.reverse(),
        "search": DeviceSearch({"licence": number, "page": request.GET.get("page")}),
    }
    return render(request, "registry/licence.html", context)


@role_required()
def site(request: HttpRequest, identifier: str) -> HttpResponse:
    context = {
        "site": lookups.site_or_404(identifier),
        "search": DeviceSearch({"site": identifier, "page": request.GET.get("page")}),
    }
    return render(request, "registry/site.html", context)


@role_required()
def licensee(request: HttpRequest, client_number: str) -> HttpResponse:
    context = {
        "licensee": lookups.licensee_or_404(client_number),
        "search": LicenceSearch({"licensee": client_number, "page": request.GET.get("page")}),
    }
    return render(request, "registry/licensee.html", context)
