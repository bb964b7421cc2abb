"""Turn bans, against a search that remembers its last steps and knows nothing of chains."""

import heapq
import itertools
from collections import defaultdict

import numpy as np
import pytest

from response_planner.core.travel.bans import TurnBan
from response_planner.core.travel.closures import Closure, Form
from response_planner.core.travel.router import RoadTimes
from support.roads import FREE, lonlat, minutes, network_of

BLOCK, STOPS = 400, 4


def stops_of(start, end):
    return [tuple(place) for place in np.linspace(start, end, STOPS + 1).tolist()]


class Town:
    """Streets on a lattice, with bans over up to four of them, and sometimes a roadblock."""

    def __init__(self, seed):
        rng = np.random.default_rng(seed)
        corners = list(itertools.product(range(0, 4 * BLOCK, BLOCK), repeat=2))
        blocks = [(a, b) for a in corners for b in corners if a < b and np.hypot(*np.subtract(a, b)) == BLOCK]
        self.streets = [blocks[k][:: rng.choice([1, -1])] for k in rng.permutation(len(blocks))[: rng.integers(14, 25)]]
        self.direction = rng.choice(3, len(self.streets), p=[0.8, 0.1, 0.1])
        self.speed = rng.choice([20, 60, 90], len(self.streets))
        self.roadblock = rng.integers(len(self.streets)) if seed % 3 == 0 else None

        legs = {}
        for k, (a, b) in enumerate(self.streets):
            legs |= {(str(k), True): (a, b)} if self.direction[k] != 2 else {}
            legs |= {(str(k), False): (b, a)} if self.direction[k] != 1 else {}
        self.bans, self.paths = [], []
        for first in [list(legs)[k] for k in rng.permutation(len(legs))[:18]]:
            for only in [True] if rng.random() < 0.25 else [False] * rng.integers(1, 3):
                route = [first]
                for _ in range(rng.choice([1, 1, 1, 2, 3])):
                    following = [leg for leg, (start, _) in legs.items() if start == legs[route[-1]][1]]
                    route += [following[rng.integers(len(following))]] if following else []
                turns_round = any(one[0] == other[0] for one, other in itertools.pairwise(route))
                blocked = any(way == str(self.roadblock) for way, _ in route[1:-1])
                if len(route) > 1 and not (only and turns_round) and not blocked:
                    places = [legs[first][0], *(place for leg in route for place in stops_of(*legs[leg])[1:])]
                    self.bans.append(TurnBan(tuple(route), only))
                    self.paths.append((tuple(places[STOPS - 1 : 1 - STOPS]), only))

    def network(self, bans):
        closures = []
        if self.roadblock is not None:
            closures = [Closure(Form.POINT, [np.array([self._roadblock_at(0.375)])])]
        lines, way = [np.linspace(a, b, 3) for a, b in self.streets], [str(k) for k in range(len(self.streets))]
        return network_of(lines, self.direction, self.speed, way=way, bans=bans, closures=closures)

    def _roadblock_at(self, share):
        start, end = np.array(self.streets[self.roadblock], dtype=float)
        return tuple(start + (end - start) * share)

    def plain_search(self):
        arcs, touching, arriving = defaultdict(dict), defaultdict(set), defaultdict(int)
        for k, street in enumerate(self.streets):
            steps = list(itertools.pairwise(stops_of(*street)))
            if k == self.roadblock:
                before, after = (self._roadblock_at(0.375 + side * 0.05 / BLOCK) for side in (-1, 1))
                steps[1:2] = [(steps[1][0], before), (after, steps[1][1])]
            for a, b in steps:
                touching[a].add(b), touching[b].add(a)
                for tail, head in [(a, b)] * int(self.direction[k] != 2) + [(b, a)] * int(self.direction[k] != 1):
                    arcs[tail][head] = np.hypot(*np.subtract(a, b)) * 0.06 / self.speed[k]
                    arriving[head] += 1
        banned = {path for path, only in self.paths if not only}
        forced = {path[:count]: path[count] for path, only in self.paths if only for count in range(2, len(path))}
        begun = {path[:count] for path, _ in self.paths for count in range(2, len(path))}

        def from_place(start):
            best, seen, queue = {}, set(), [(0.0, (start,))]
            while queue:
                time, trail = heapq.heappop(queue)
                if trail in seen:
                    continue
                seen.add(trail)
                here, endings = trail[-1], [trail[k:] for k in range(len(trail))]
                best.setdefault(here, time)
                for there, step in arcs[here].items():
                    mid_street = len(touching[here]) == 2 and len(arcs[here]) == arriving[here]
                    if mid_street and trail[-2:-1] == (there,):
                        continue
                    if any((*end, there) in banned or forced.get(end, there) != there for end in endings):
                        continue
                    kept = next(((*end, there) for end in endings if (*end, there) in begun), (here, there))
                    heapq.heappush(queue, (time + step, kept))
            return best

        places = sorted({place for street in self.streets for place in stops_of(*street)})
        return np.array(places), np.array(
            [[from_.get(end, np.inf) for end in places] for from_ in map(from_place, places)]
        )


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_a_plain_search_forwards_and_backwards(seed):
    town = Town(seed)
    network, (places, exact) = town.network(town.bans), town.plain_search()
    start, end = (network.place(lonlat(places), FREE, leaving=leaving) for leaving in (True, False))
    kept = np.ix_(start.spots.metres == 0, end.spots.metres == 0)
    assert exact[kept].size > 1000
    every = np.arange(len(places))
    np.testing.assert_allclose(RoadTimes(network, start, end).minutes(every)[kept], exact[kept], atol=1e-5)
    np.testing.assert_allclose(RoadTimes(network.backwards, end, start).minutes(every).T[kept], exact[kept], atol=1e-5)
    assert (minutes(town.network([]), places, places)[kept] < exact[kept] - 0.01).any()


CROSS = [[(-1000, 0), (0, 0)], [(0, 0), (1000, 0)], [(0, 0), (0, 2000)], [(0, 0), (0, -3000)]]


def west_to_north(text, lines=CROSS, way="abcd", **more):
    network = network_of(lines, way=list(way), bans=TurnBan.all_in(text), **more)
    return minutes(network, [(-1000, 0)], [(0, 500)])[0, 0], len(network.segments.lost_bans)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("", 1.5), ("no a:f c:f", 3.5), ("only a:f d:f", 7.5), ("no a:f c:f; NO b:f b:b", 7.5), ("no c:b a:b", 1.5)],
)
def test_a_ban_sends_the_vehicle_on_to_where_it_can_turn(text, expected):
    assert west_to_north(text) == (pytest.approx(expected, abs=1e-4), 0)


def test_a_ban_outlasts_a_reversed_line_and_is_counted_when_its_way_is_gone():
    assert west_to_north("no a:f c:f", [CROSS[0][::-1], *CROSS[1:]]) == (pytest.approx(3.5, abs=1e-4), 0)
    assert west_to_north("only a:f x:f") == (pytest.approx(1.5, abs=1e-4), 1)


def test_a_ban_holds_on_a_segment_that_tolerance_cuts():
    lines = [*CROSS, [(-500, 1), (-500, 5000)], [(1, 100), (5000, 100)]]
    assert west_to_north("no a:f c:f", lines, "abcdef", tolerance=2) == (pytest.approx(3.5, abs=1e-4), 0)


def test_a_compulsory_turn_into_a_closed_road_binds_nobody():
    assert west_to_north("only a:f d:f", direction=[0, 0, 0, 3])[0] == pytest.approx(1.5, abs=1e-4)
