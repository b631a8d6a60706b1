from django.urls import path

from assessment.api import views

app_name = "assessment-api"
urlpatterns = [
    path("suspects/", views.Suspects.as_view(), name="suspects"),
    path("planning/", views.Planning.as_view(), name="planning"),
    path("assessments/", views.Assessments.as_view(), name="assessments"),
]
