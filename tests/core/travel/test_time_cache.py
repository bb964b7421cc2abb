"""Travel times that come from the disk are the ones that were written there, or they are worked out again."""

import hashlib
import json

import numpy as np
import pytest

from response_planner.core.travel.kept import kept
from response_planner.core.travel.ors.store import ReplyStore
from support.studies import Log

ORIGINS, DESTINATIONS, BLOCK = 60, 200, 4096


class Router:
    """Generated times, with a count of the origins that were routed."""

    shape, cells_per_origin = (ORIGINS, DESTINATIONS), DESTINATIONS

    def __init__(self):
        self.table, self.routed = np.random.default_rng(0).uniform(1, 30, self.shape), 0
        self.roads = np.arange(5.0)

    def grounds(self):
        return [self.roads], np.arange(1.0, ORIGINS + 1)[:, None]

    def minutes(self, origins, limit=np.inf):
        self.routed += len(origins)
        return self.table[origins]


def read(router, folder):
    log = Log()
    return kept(router, folder, log.progress).minutes(np.arange(ORIGINS)), " ".join(log.infos)


def replaced(data, start, new):
    return data[:start] + new + data[start + len(new) :]


DAMAGE = {
    "a block of zeros": lambda data: replaced(data, 3 * BLOCK, bytes(BLOCK)),
    "one bit": lambda data: replaced(data, 5003, bytes([data[5003] ^ 1])),
    "two blocks swapped": lambda data: (
        data[:BLOCK] + data[2 * BLOCK : 3 * BLOCK] + data[BLOCK : 2 * BLOCK] + data[3 * BLOCK :]
    ),
    "cut in half": lambda data: data[: len(data) // 2],
    "the header": lambda data: replaced(data, 10, b"(((((((("),
    "empty": lambda data: b"",
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_cache_is_replaced(tmp_path, damage):
    read(Router(), tmp_path)
    (file,) = tmp_path.iterdir()
    file.write_bytes(DAMAGE[damage](file.read_bytes()))
    minutes, log = read(Router(), tmp_path)
    assert np.array_equal(minutes, Router().table)
    assert "was damaged" in log

    router = Router()
    assert np.array_equal(read(router, tmp_path)[0], router.table)
    assert router.routed == 1


def test_the_cache_of_other_roads_is_not_used_under_this_name(tmp_path):
    other = Router()
    other.roads, other.table[0] = other.roads + 1, 99
    read(other, tmp_path / "other")
    read(Router(), tmp_path / "own")
    (source,), (target,) = (tmp_path / "other").iterdir(), (tmp_path / "own").iterdir()
    target.write_bytes(source.read_bytes())
    assert np.array_equal(read(Router(), tmp_path / "own")[0], Router().table)


def test_a_cache_without_a_checksum_is_ignored_and_makes_room(tmp_path, monkeypatch):
    """Version 0.2.0 wrote a plain NumPy file. This one is wrong in its first row."""
    router = Router()
    (roads,), own = router.grounds()
    digests = [hashlib.sha256(repr(array.shape).encode() + array.tobytes()).hexdigest()[:32] for array in (roads, own)]
    old, table = tmp_path / "1-{}-{}.npy".format(*digests), np.hstack((own, router.table))
    table[0, 1:] = 0
    np.save(old, table)
    monkeypatch.setattr("response_planner.core.travel.kept.MOST_BYTES", 1.5 * old.stat().st_size)
    assert np.array_equal(read(router, tmp_path)[0], router.table)
    assert not old.exists()


class TestReplies:
    REPLY = {"durations": [[120.5, None]]}  # noqa: RUF012

    @pytest.mark.parametrize(
        "damage", [lambda text: text.replace("120.5", "720.5"), lambda text: text[:-3], lambda text: "[]"]
    )
    def test_a_damaged_reply_is_absent(self, tmp_path, damage):
        store = ReplyStore(tmp_path)
        store.put("request", self.REPLY)
        assert store.get("request") == self.REPLY
        (file,) = tmp_path.iterdir()
        file.write_text(damage(file.read_text()))
        assert store.get("request") is None

    def test_the_reply_to_another_request_is_absent(self, tmp_path):
        store = ReplyStore(tmp_path)
        store.put("one", self.REPLY)
        (first,) = tmp_path.iterdir()
        store.put("other", {"durations": [[1, 2]]})
        (second,) = set(tmp_path.iterdir()) - {first}
        first.write_bytes(second.read_bytes())
        assert store.get("one") is None

    def test_a_reply_without_a_checksum_is_absent(self, tmp_path):
        """As version 0.2.0 stored it."""
        name = hashlib.sha256(json.dumps("request").encode()).hexdigest()
        (tmp_path / f"{name}.json").write_text(json.dumps(self.REPLY))
        assert ReplyStore(tmp_path).get("request") is None
