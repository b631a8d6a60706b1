"""A search takes one of three forms, by how much it finds. Each must find the same cases."""

import pytest
from django.db.models import Q

from cases import queues, verbs
from cases.models import Case, Transmitter
from tests.disputes import draft_complaint


@pytest.mark.parametrize(("is_common_word", "few"), [(True, 10), (False, 10), (False, 1)])
def test_each_form_finds_each_case_once(complainant, monkeypatch, is_common_word, few):
    monkeypatch.setattr(queues, "FEW_MATCHES", few)
    cases = [draft_complaint(complainant, named) for named in [(), (2001, 2002), (2002,), (3001,), ()]]
    for case in cases:
        verbs.lodge(case, by=complainant)
    direct, named = Q(pk__in=[cases[0].pk, cases[2].pk]), Transmitter.objects.filter(label__startswith="200")
    found = Case.objects.filter(queues._either(direct, named, is_common_word=is_common_word))
    assert list(found.order_by("pk")) == cases[:3]
