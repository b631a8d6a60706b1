"""The routes of a lodged case."""

from django.urls import include, path

from cases.pages import acting, assessment, evidence, facts, overview, record, suspects, what_if

_of_a_case = [
    path("", overview.overview, name="case"),
    path("assessment/", assessment.assessment, name="assessment"),
    path("assessment/<int:number>/", assessment.assessment, name="run"),
    path("assessment/<int:number>/changes/", assessment.comparison, name="comparison"),
    path("assessment/<int:number>/<int:transmitter>/<slug:name>.svg", assessment.figure, name="figure"),
    path("facts/", facts.facts, name="facts"),
    path("evidence/", evidence.evidence, name="evidence"),
    path("evidence/<int:pk>/", evidence.measurement, name="measurement"),
    path("evidence/<int:pk>/download/", evidence.download, name="evidence-file"),
    path("messages/", record.messages, name="messages"),
    path("documents/", record.documents, name="documents"),
    path("documents/<int:pk>/retry/", record.retry_document, name="retry-document"),
    path("history/", record.history, name="history"),
    path("what-if/", what_if.what_if, name="what-if"),
    path("suspects/", suspects.suspects, name="suspects"),
    path("actions/<slug:slug>/", acting.act, name="action"),
]

urlpatterns = [
    path("cases/<slug:reference>/", include(_of_a_case)),
    path("templates/<slug:kind>/", evidence.template_file, name="template"),
]
