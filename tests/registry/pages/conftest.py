import pytest

from tests.extracts import canberra, load


@pytest.fixture
def extract(db):
    """The Canberra extract, imported, with an individual's link 4001 at a site 100 km to the south."""
    extract = canberra()
    extract.add_client(4004, "Private Person", person=True, TRADING_NAME="Private Farm", ABN="11222333444")
    extract.add_licence("400/2", 4004, kind="apparatus")
    extract.add_site(40, -36.2, 149.1, name='=HYPERLINK("x") <b>Farm</b>', POSTCODE="2630")
    extract.add_device(
        4001, "transmitter", licence="400/2", site=40, antenna=2, registered=None, centre_mhz=3900
    )
    load(extract, "2026-01-01")
    return extract


@pytest.fixture
def reader(client, member, extract):
    client.force_login(member)
    return client
