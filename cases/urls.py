from cases.documents import urls as document_urls
from cases.pages import case_urls, desk_urls, lodging_urls

app_name = "cases"
urlpatterns = [
    *desk_urls.urlpatterns,
    *lodging_urls.urlpatterns,
    *case_urls.urlpatterns,
    *document_urls.urlpatterns,
]
