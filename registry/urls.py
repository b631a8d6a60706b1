from django.urls import path

from registry.search import SEARCHES, DeviceSearch
from registry.views import entries, imports, records, searching

app_name = "registry"
urlpatterns = [
    path("register/", searching.results, {"kind": DeviceSearch}, name="search"),
    *[
        path(f"register/{kind.plural}/", searching.results, {"kind": kind}, name=kind.plural)
        for kind in SEARCHES
        if kind is not DeviceSearch
    ],
    *[
        path(f"register/{kind.plural}.csv", searching.export, {"kind": kind}, name=f"export-{kind.plural}")
        for kind in SEARCHES
    ],
    path("register/devices/<int:pk>/", records.device, name="device"),
    path("register/devices/<int:pk>/proven-date/", entries.prove_device_date, name="prove-device-date"),
    # A licence number may hold a slash, so its own page comes after the pages beneath it.
    path(
        "register/licences/<path:number>/proven-date/", entries.prove_licence_date, name="prove-licence-date"
    ),
    path("register/licences/<path:number>/restricted-block/", entries.record_block, name="record-block"),
    path("register/licences/<path:number>/", records.licence, name="licence"),
    path("register/sites/<path:identifier>/", records.site, name="site"),
    path("register/licensees/<path:client_number>/", records.licensee, name="licensee"),
    path("register/proven-dates/<int:pk>/document/", entries.proof_document, name="proof-document"),
    path("register/proven-dates/<int:pk>/withdraw/", entries.withdraw_proof, name="withdraw-proof"),
    path("register/restricted-blocks/<int:pk>/withdraw/", entries.withdraw_block, name="withdraw-block"),
    path("imports/", imports.history, name="imports"),
    path("imports/new/", imports.start, name="start-import"),
    path("imports/uploads/<int:pk>/", imports.progress, name="upload"),
    path("imports/<int:pk>/", imports.detail, name="import"),
    path("imports/<int:pk>/rejected-rows.csv", imports.rejected_rows, name="rejected-rows"),
]
