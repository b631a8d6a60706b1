from django.urls import include, path

from cases.actions.table import ACTIONS
from cases.api import actions, general, lodging, record

_of_a_case = [
    path("", record.CaseDetail.as_view(), name="case"),
    path("statements/", record.Statements.as_view(), name="statements"),
    path("messages/", record.Messages.as_view(), name="messages"),
    path("requests/", record.Requests.as_view(), name="requests"),
    path("history/", record.History.as_view(), name="history"),
    path("evidence/", record.EvidenceList.as_view(), name="evidence"),
    path("evidence/<int:id>/file/", record.EvidenceFile.as_view(), name="evidence-file"),
    path("withheld-evidence/", record.WithheldEvidence.as_view(), name="withheld-evidence"),
    path("assessments/", record.Runs.as_view(), name="runs"),
    path("assessments/<int:number>/", record.RunDetail.as_view(), name="run"),
    path("what-if/", record.WhatIf.as_view(), name="what-if"),
    path("suspects/", record.Suspects.as_view(), name="suspects"),
    path("documents/", record.Documents.as_view(), name="documents"),
    path("documents/<int:id>/file/", record.DocumentFile.as_view(), name="document-file"),
    path("draft/", record.Draft.as_view(), name="draft"),
    path("bundle/", record.Bundle.as_view(), name="bundle"),
    *(
        path(f"actions/{slug}/", actions.view_for(row).as_view(), name=f"do-{slug}")
        for slug, row in ACTIONS.items()
    ),
]

app_name = "cases-api"
urlpatterns = [
    path("cases/", lodging.Cases.as_view(), name="cases"),
    path("cases/<slug:reference>/", include(_of_a_case)),
    path("self-check/", lodging.SelfCheck.as_view(), name="self-check"),
    path("facts/", general.Facts.as_view(), name="facts"),
    path("dashboard/", general.Dashboard.as_view(), name="dashboard"),
    path("verify/", general.Verify.as_view(), name="verify"),
]
