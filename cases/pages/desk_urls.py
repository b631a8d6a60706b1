from django.urls import path

from cases.pages import desk

urlpatterns = [
    path("", desk.home, name="home"),
    path("cases/", desk.case_list, name="list"),
    path("cases.csv", desk.export, name="export"),
    path("dashboard/", desk.dashboard, name="dashboard"),
]
