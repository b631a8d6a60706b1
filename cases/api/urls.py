from django.urls import URLPattern

app_name = "cases-api"
urlpatterns: list[URLPattern] = []
