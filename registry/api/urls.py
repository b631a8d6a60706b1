from django.urls import path

from registry.api import views
from registry.search import SEARCHES

app_name = "registry-api"
urlpatterns = [
    path("devices/", views.Devices.as_view(), name="devices"),
    path("devices/<int:pk>/", views.OneDevice.as_view(), name="device"),
    path("sites/", views.Sites.as_view(), name="sites"),
    path("sites/<path:identifier>/", views.OneSite.as_view(), name="site"),
    path("licences/", views.Licences.as_view(), name="licences"),
    path("licences/<path:number>/", views.OneLicence.as_view(), name="licence"),
    path("licensees/", views.Licensees.as_view(), name="licensees"),
    path("licensees/<path:client_number>/", views.OneLicensee.as_view(), name="licensee"),
    *[path(f"{each.plural}.csv", views.export_view(each), name=f"export-{each.plural}") for each in SEARCHES],
]
