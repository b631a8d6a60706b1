"""Many requests at one moment, to two web processes, on whichever database the run uses."""

import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.servers import installed
from tests.service.agency import Agency


@pytest.fixture(scope="module")
def running(tmp_path_factory, django_db_blocker):
    with installed(tmp_path_factory.mktemp("simultaneous"), CLEARBAND_JOB_LEASE_SECONDS="30") as site:
        with django_db_blocker.unblock():
            agency = Agency(site)
        yield agency


def at_once(count, request):
    starting_line = threading.Barrier(count)

    def send(_):
        starting_line.wait()
        return request()

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(send, range(count)))


def test_twenty_approvals_issue_one_determination(agency):
    case = agency.submitted_case()
    statuses = Counter(reply.status_code for reply in at_once(20, lambda: agency.try_to_approve(case)))
    assert statuses[200] == 1
    assert statuses[403] + statuses[409] == 19
    agency.audit()


def test_twenty_lodgements_with_one_key_lodge_once(agency):
    assert len(set(at_once(20, lambda: agency.lodge("ticket-4417")))) == 1
    agency.audit()


def test_two_hundred_lodgements_get_two_hundred_references(agency):
    assert len(set(at_once(200, lambda: agency.lodge(transmitters=[])))) == 200
    agency.audit()
