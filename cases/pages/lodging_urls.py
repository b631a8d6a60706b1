from django.urls import path

from cases.pages import lodging
from cases.pages.lodging import draft_view

_DRAFT_PAGES = {
    "receiver": lodging.receiver,
    "typed-receiver": lodging.typed_receiver,
    "interference": lodging.interference,
    "performance": lodging.performance,
    "transmitters": lodging.transmitters,
    "find-transmitter": lodging.find_transmitter,
    "suspects": lodging.suspects,
    "typed-transmitter": lodging.typed_transmitter,
    "negotiation": lodging.negotiation,
    "attachments": lodging.attachments,
    "check": lodging.check,
    "discard": lodging.discard,
}

urlpatterns = [
    path("complaints/new/", lodging.start, name="lodge"),
    *(
        path(f"complaints/<int:pk>/{step}/", draft_view(view), name=f"lodge-{step}")
        for step, view in _DRAFT_PAGES.items()
    ),
    path(
        "complaints/<int:pk>/transmitters/<int:transmitter_id>/",
        draft_view(lodging.transmitter),
        name="lodge-transmitter",
    ),
    path("complaints/<int:pk>/receipt/", lodging.receipt, name="receipt"),
]
