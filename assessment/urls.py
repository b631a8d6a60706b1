from django.urls import path

from assessment import views

app_name = "assessment"
urlpatterns = [
    path("suspects/<int:pk>/", views.suspects, name="suspects"),
    path("planning/", views.planning, name="planning"),
    path("guidelines/", views.guidelines, name="guidelines"),
    path("guidelines/<str:section>/", views.section, name="section"),
    path("boundary-criterion/", views.boundary_criterion, name="boundary-criterion"),
]
