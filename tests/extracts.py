"""Invented extracts for tests.

extract = canberra()
device_row(extract, 2001)["AZIMUTH"] = 90
load(extract, "2026-01-01")
device(2001)
"""

import tempfile
from datetime import date
from pathlib import Path

from registry.extract_writer import Extract
from registry.importer import import_extract
from registry.models import Device

CANBERRA_CELLS = "MW4, MW5"


def canberra():
    """Three licensees near Canberra, whose antennas face each other.

    Client 1, spectrum licence 100 (3425–3442.5 MHz): receiver 1001 of 2017, at site 1.
    Client 2, spectrum licence 200 (3442.5–3475 MHz): transmitters 2001 of 2018 and 2002 of 2016, at site 2.
    Client 3, apparatus licence 300/1: transmitter 3001 (an EFL id) of 2016, at site 3.
    """
    extract = Extract()
    extract.add_client(1, "Example Valley Wireless Pty Ltd")
    extract.add_client(2, "Example Ridge Mobile Pty Ltd")
    extract.add_client(3, "Example Links Pty Ltd")
    extract.add_licence(100, 1)
    extract.add_licence(200, 2)
    extract.add_licence("300/1", 3, kind="apparatus", issued="2016-06-01")
    extract.add_area(100, CANBERRA_CELLS, [(3425, 3442.5)], name="Canberra")
    extract.add_area(200, CANBERRA_CELLS, [(3442.5, 3475)], name="Canberra")
    extract.add_site(1, -35.30, 149.10, name="Example Hill")
    extract.add_site(2, -35.30, 149.13, name="Example Ridge")
    extract.add_site(3, -35.29, 149.15, name="Example Tower")
    extract.add_antenna(2)
    for identifier, role, licence, site, registered, centre_mhz, azimuth_deg in [
        (1001, "receiver", 100, 1, "2017-03-01", 3437.5, 90),
        (2001, "transmitter", 200, 2, "2018-05-01", 3450, 270),
        (2002, "transmitter", 200, 2, "2016-05-01", 3465, 270),
        (3001, "transmitter", "300/1", 3, "2016-06-01", 3485, 255),
    ]:
        extract.add_device(
            identifier,
            role,
            licence=licence,
            site=site,
            antenna=2,
            registered=registered,
            centre_mhz=centre_mhz,
            azimuth_deg=azimuth_deg,
        )
    return extract


def row(extract, table, column, value):
    """The one row with that value, to change or remove."""
    (found,) = (each for each in extract.tables[table] if str(each.get(column)) == str(value))
    return found


def device_row(extract, identifier):
    (found,) = (
        each
        for each in extract.tables["device_details"]
        if str(each.get("DEVICE_REGISTRATION_IDENTIFIER") or each.get("EFL_ID")) == str(identifier)
    )
    return found


def load(extract, as_at=None, *, force=False):
    """Import the extract, as at an ISO date or today, and return the `Import`."""
    with tempfile.TemporaryDirectory() as folder:
        day = date.fromisoformat(str(as_at)) if as_at else None
        return import_extract(extract.write(Path(folder)), as_at=day, force=force)


def device(identifier):
    return Device.objects.published().get(identifier=str(identifier))


def renew(extract, day, *, efl_id=None):
    """Renew `canberra`'s apparatus licence as the Register does, and return its row and its device's."""
    licence = row(extract, "licence", "SS_ID", 203)
    link = row(extract, "device_details", "LICENCE_NO", licence["LICENCE_NO"])
    number = f"300/{int(licence['LICENCE_NO'].partition('/')[2]) + 1}"
    licence.update(LICENCE_NO=number, DATE_ISSUED=day, DATE_OF_EFFECT=day)
    link.update(LICENCE_NO=number, AUTHORISATION_DATE=day, EFL_ID=efl_id or link["EFL_ID"])
    return licence, link
