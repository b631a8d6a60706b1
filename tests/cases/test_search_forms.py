"""A search takes one of three forms, by how much it finds. Each must find the same cases."""

import pytest

from accounts.models import Organisation
from cases import searching, verbs
from cases.models import Case
from tests.disputes import draft_complaint


@pytest.mark.parametrize(("is_common_word", "few"), [(True, 10), (False, 10), (False, 1)])
def test_each_form_finds_each_case_once(complainant, respondent, officer, monkeypatch, is_common_word, few):
    monkeypatch.setattr(searching, "FEW_MATCHES", few)
    cases = [draft_complaint(complainant, named) for named in [(), (2001, 2002), (2002,), (3001,), ()]]
    for case in cases:
        verbs.lodge(case, by=complainant)
    Organisation.objects.bulk_create(Organisation(name=f"Ridge {n}") for n in range(5 * is_common_word))
    ridge = respondent.organisations.get()
    Case.objects.filter(pk__in=[cases[0].pk, cases[2].pk]).update(complainant=ridge)

    def found(user):
        return list(searching.search(Case.objects.order_by("pk"), "ridge", user))

    assert found(officer) == found(complainant) == cases[:3]
    assert found(respondent) == [cases[0], cases[2]]  # It has not been told of the other.
