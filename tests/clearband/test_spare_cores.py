import os

import pytest

from clearband import spare_cores


def whereabouts(part):
    name, worker = part
    if name == "killed" and os.getpid() != worker:
        os._exit(1)
    if name == "bad":
        raise ValueError("The true cause")
    return f"{name} {'here' if os.getpid() == worker else 'apart'}".encode()


def spread(*names):
    return list(spare_cores.spread(whereabouts, ((name, os.getpid()) for name in names)))


def test_outside_a_worker_the_parts_are_done_in_turn():
    assert spread("one", "two") == [b"one here", b"two here"]


def test_parts_come_back_in_order_and_one_that_is_lost_is_done_again(monkeypatch):
    monkeypatch.setattr(spare_cores, "_cores", 2)
    assert spread("one", "killed", "three") == [b"one apart", b"killed here", b"three apart"]
    with pytest.raises(ValueError, match="The true cause"):
        spread("one", "bad")
