"""Finding cases by a reference, a party or a device id, and the complaints that are related to one."""

import re
from collections.abc import Callable

from django.db.models import OuterRef, Q, QuerySet, Subquery

from accounts.models import Organisation, User
from cases.models import Case, Status, Transmitter
from clearband.roles import Role

MOST_RELATED = 10
FEW_MATCHES = 500


def search(cases: QuerySet[Case], text: str, user: User) -> QuerySet[Case]:
    if re.fullmatch(r"CB-[\d-]*", text, re.IGNORECASE | re.ASCII):
        return cases.filter(reference__startswith=text.upper())
    organisations = list(Organisation.objects.filter(name__icontains=text).values_list("pk", flat=True))
    named = Transmitter.objects.filter(Q(label=text) | Q(respondent__in=organisations))
    direct = Q(complainant__in=organisations) | Q(receiver_label=text)
    if re.fullmatch(r"\d{1,9}", text, re.ASCII):
        direct |= Q(pk=int(text))

    names: Callable[[QuerySet[Transmitter]], Q] = _among
    if 2 * len(organisations) > Organisation.objects.count():
        names = _looked_up  # A word like "Pty". Nearly every case matches directly, so few are looked up.
    else:
        cases = _narrowed(cases, direct, named)
    if user.role != Role.LICENSEE:
        return cases.filter(direct | names(named))
    # Otherwise a respondent could search out who else the complaint names.
    own = list(user.organisations.values_list("pk", flat=True))
    told = named.filter(respondent__in=own, notified_at__isnull=False)
    return cases.filter(direct | Q(complainant__in=own) & names(named) | names(told))


def _among(transmitters: QuerySet[Transmitter]) -> Q:
    """The cases that name one of the transmitters, which are all read first."""
    return Q(pk__in=transmitters.values("case"))


def _looked_up(transmitters: QuerySet[Transmitter]) -> Q:
    """The same, asked of one case at a time."""
    return Q(pk=Subquery(transmitters.filter(case=OuterRef("pk")).order_by().values("case")[:1]))


def _narrowed(cases: QuerySet[Case], direct: Q, named: QuerySet[Transmitter]) -> QuerySet[Case]:
    """PostgreSQL reads every case to answer an OR. When few can match, it is told which."""
    naming = named.order_by().values_list("case", flat=True)
    candidates = Case.objects.filter(direct).values_list("pk", flat=True).union(naming, all=True)
    found = list(candidates[: FEW_MATCHES + 1])
    return cases.filter(pk__in=found) if len(found) <= FEW_MATCHES else cases


def related_cases(case: Case) -> list[tuple[Case, str]]:
    """Other complaints about the same devices, each with how it is related. For caseworkers."""
    devices = {each.device_id for each in case.transmitters.all() if each.device_id}
    sharing = Transmitter.objects.filter(device__in=devices).order_by().values("case")
    if case.receiver_id:
        sharing = sharing.union(Case.objects.filter(receiver=case.receiver_id).values("pk"), all=True)
    others = Case.objects.filter(pk__in=sharing).exclude(pk=case.pk).exclude(status=Status.DRAFT)
    related = []
    for other in others.prefetch_related("transmitters").order_by("-pk")[:MOST_RELATED]:
        theirs = {each.device_id for each in other.transmitters.all()}
        if not case.receiver_id or other.receiver_id != case.receiver_id:
            why = "Names the same transmitter"
        elif devices & theirs or not (devices or theirs):
            why = "Possible duplicate: the same receiver and the same source"
        else:
            why = "Is about the same receiver"
        related.append((other, why))
    return related
