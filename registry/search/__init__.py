"""Searches of the Register as it now stands. The pages, the API and the exports all use these."""

from registry.search.base import Search
from registry.search.kinds import DeviceSearch, LicenceSearch, LicenseeSearch, SiteSearch, search_devices

SEARCHES = [DeviceSearch, SiteSearch, LicenceSearch, LicenseeSearch]

__all__ = [
    "SEARCHES",
    "DeviceSearch",
    "LicenceSearch",
    "LicenseeSearch",
    "Search",
    "SiteSearch",
    "search_devices",
]
