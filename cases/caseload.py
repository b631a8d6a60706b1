"""The dashboard's figures: the caseload by stage, age and officer, and how cases came out."""

from dataclasses import dataclass
from datetime import timedelta

from django.db.models import Count, Q
from django.utils import timezone

from cases.models import Case, Document, Ruling, Status
from cases.models.decisions import OUTCOMES
from cases.workflow import ENDED, OPEN

AGE_BANDS_DAYS = {
    "Under 2 weeks": (0, 14),
    "2 to 4 weeks": (14, 28),
    "4 to 8 weeks": (28, 56),
    "8 weeks or more": (56, 36_500),
}


@dataclass(frozen=True)
class Tally:
    label: str
    count: int
    query: str = ""  # the filter that lists these cases, if there is one


def charts() -> dict[str, list[Tally]]:
    by_status = dict(Case.objects.values_list("status").annotate(Count("pk")))

    def statuses(chosen: tuple[Status, ...]) -> list[Tally]:
        return [Tally(each.label, by_status.get(each, 0), f"status={each}") for each in chosen]

    return {
        "Open cases by stage": statuses(OPEN),
        "Open cases by age": _by_age(),
        "Open cases by officer": _by_officer(),
        "Outcomes determined, by transmitter": _by_outcome(),
        "How cases ended": statuses(ENDED),
    }


def _by_age() -> list[Tally]:
    now = timezone.now()
    bands = {
        f"from_{young}": Count(
            "pk", filter=Q(lodged_at__lte=now - timedelta(young), lodged_at__gt=now - timedelta(old))
        )
        for young, old in AGE_BANDS_DAYS.values()
    }
    return list(map(Tally, AGE_BANDS_DAYS, Case.objects.filter(status__in=OPEN).aggregate(**bands).values()))


def _by_officer() -> list[Tally]:
    sizes = (
        Case.objects.filter(status__in=OPEN)
        .values_list("officer", "officer__name")
        .annotate(size=Count("pk"))
    )
    return [
        Tally(name, size, f"queue=open&officer={pk}") if pk else Tally("Unassigned", size, "queue=unassigned")
        for pk, name, size in sizes.order_by("-size")
    ]


def _by_outcome() -> list[Tally]:
    standing = Document.objects.filter(kind=Document.Kind.DETERMINATION, superseded_by=None)
    rulings = Ruling.objects.filter(pk__in=standing.values("rulings"))
    counts = dict(rulings.order_by().values_list("outcome").annotate(Count("pk")))
    return [Tally(label, counts[outcome]) for outcome, label in OUTCOMES if outcome in counts]
