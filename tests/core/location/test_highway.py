import itertools
from dataclasses import replace

import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location.highway.exact import cover_exactly
from response_planner.core.location.highway.road import Highway, RoadType
from response_planner.core.location.highway.sequential import cover_in_sequence
from response_planner.core.location.highway.service import recheck_highway, service_of


@pytest.fixture
def mexico(published):
    table = np.genfromtxt(published / "mexico_queretaro.csv", delimiter=",", skip_header=1)
    return Highway([str(k) for k in range(1, 21)], np.zeros(20, dtype=bool), table[1:, 2], table[1:, 3])


def test_published_sequence_at_20_1_minutes(mexico):
    plan = cover_in_sequence(mexico, 20.1)
    assert ((plan.stations + 1).tolist(), plan.status) == ([8, 9, 4, 16, 20], "heuristic")
    after = [service_of(mexico, plan.stations[np.array(plan.rounds) <= k], 20.1) for k in range(1, 5)]
    assert [service.weight[service.covered].sum() for service in after] == pytest.approx(
        [80.45, 258.64, 328.09, 338.29]
    )


def test_published_sequence_at_22_2_minutes(mexico):
    plan = cover_in_sequence(mexico, 22.2)
    assert (plan.stations + 1).tolist() == [8, 10, 4, 20]
    assert recheck_highway(plan, mexico).worst_minutes == pytest.approx(22.134)


@pytest.mark.parametrize(("nodes", "worst"), [([1, 6, 9, 20], 29.52), ([6, 9], 44.448)])
def test_published_stations(mexico, nodes, worst):
    road = replace(mexico, required=np.isin(np.arange(1, 21), nodes))
    assert cover_exactly(road, facilities=len(nodes)).objective == pytest.approx(worst)


@pytest.mark.parametrize(("count", "worst"), [(1, 64.548), (2, 38.04), (3, 34.998), (4, 20.25), (5, 20.1)])
def test_best_worst_response(mexico, count, worst):
    plan = cover_exactly(mexico, facilities=count)
    assert (plan.status, recheck_highway(plan, mexico).worst_minutes) == ("optimal", pytest.approx(worst))


def test_four_stations_do_better_than_the_published_four(mexico):
    plan = cover_exactly(mexico, 22.2)
    assert (plan.objective, recheck_highway(plan, mexico).worst_minutes) == (4, pytest.approx(20.25))


def test_names_the_stretch_that_cannot_be_covered(mexico):
    with pytest.raises(ImpossibleError, match=r"8–9\. The smallest standard that works is 20\.1 minutes"):
        cover_exactly(mexico, 20)


def random_road(seed, kind, anywhere=False):
    """Whole kilometres at a kilometre a minute, so that a grid of half kilometres holds every breakpoint."""
    rng = np.random.default_rng(seed)
    count = rng.integers(3, 6 if anywhere else 8)
    forward = rng.integers(1, 5 if anywhere else 8, count - 1).astype(float)
    backward = forward + rng.integers(0, 3, count - 1) * (kind is RoadType.DIVIDED)
    priority = rng.integers(1, 9, count - 1).astype(float) if seed % 2 else None
    required = (np.arange(count) == rng.integers(count)) & (seed % 3 == 0)
    return Highway(list("abcdefgh"[:count]), required, forward, backward, priority, kind, 60, 0, anywhere)


def by_hand(road, stations_km, standard):
    """The worst response and the weight covered, by walking the road in half kilometres."""
    km, back = np.append(0, np.cumsum(road.forward)), np.append(0, np.cumsum(road.backward))
    stations, pieces = np.array(stations_km), []
    for k, length in enumerate(road.forward):
        worth = road.priority[k] if road.priority is not None else None
        if road.shared:
            for start in np.arange(km[k], km[k + 1], 0.5):
                far = np.maximum(abs(start - stations), abs(start + 0.5 - stations))
                far = far if road.kind is RoadType.UNDIVIDED else np.where(stations <= start, far, np.inf)
                pieces.append((far.min(), 0.5 * (worth / length if worth else 1)))
            continue
        for node, driven in [(k, length)] + [(k + 1, road.backward[k])] * (road.kind is RoadType.DIVIDED):
            down = np.interp(stations, km, back) - back[node] if road.kind is RoadType.DIVIDED else np.inf
            pieces.append((np.where(stations <= km[node], km[node] - stations, down).min() + driven, worth or driven))
    return max(minutes for minutes, _ in pieces), sum(worth for minutes, worth in pieces if minutes <= standard)


def plans(road, count, places):
    km = np.append(0, np.cumsum(road.forward))
    return [sites for sites in itertools.combinations(places, count) if set(km[road.required]) <= set(sites)]


@pytest.mark.parametrize("kind", RoadType)
@pytest.mark.parametrize("seed", range(16))
def test_stations_on_nodes_agree_with_enumeration(seed, kind):
    road, standard = random_road(seed, kind), 9
    km = np.append(0, np.cumsum(road.forward))
    results = {
        count: [by_hand(road, sites, standard) for sites in plans(road, count, km)] for count in range(1, len(km) + 1)
    }
    fewest = min((count, worst) for count in results for worst, _ in results[count] if worst <= standard)
    for plan, expected in (
        (cover_exactly(road, standard), fewest[0]),
        (cover_exactly(road, standard, 2), max(covered for _, covered in results[2])),
        (cover_exactly(road, facilities=2), min(results[2])[0]),
    ):
        recheck_highway(plan, road)
        assert (plan.status, plan.objective) == ("optimal", pytest.approx(expected))
    assert recheck_highway(cover_exactly(road, standard), road).worst_minutes == pytest.approx(fewest[1])
    in_sequence = cover_in_sequence(road, standard)
    assert recheck_highway(in_sequence, road).covered.all()
    assert in_sequence.objective >= fewest[0]
    limited = cover_in_sequence(road, standard, 2)
    assert limited.objective == pytest.approx(by_hand(road, road.km_to(limited.stations), standard)[1])


@pytest.mark.parametrize("kind", [RoadType.ONE_WAY, RoadType.UNDIVIDED])
@pytest.mark.parametrize("seed", range(12))
def test_stations_anywhere_agree_with_a_grid(seed, kind):
    road = random_road(seed, kind, anywhere=True)
    length, width = road.forward.sum(), 2 if kind is RoadType.ONE_WAY else 4
    plan = cover_exactly(road, 2, 2)
    recheck_highway(plan, road)
    assert plan.objective == pytest.approx(
        max(by_hand(road, sites, 2)[1] for sites in plans(road, 2, np.arange(0, length + 0.5, 0.5)))
    )
    assert recheck_highway(cover_in_sequence(road, 2), road).covered.all()
    free = replace(road, required=road.required & False)
    assert cover_exactly(free, 2).objective == np.ceil(length / width)
    assert cover_exactly(free, facilities=3).objective == pytest.approx(length / 3 * 2 / width)


def test_too_few_stations_go_to_the_highest_priority():
    road = Highway(list("abcd"), np.zeros(4, dtype=bool), *[np.array([9.0, 9, 5])] * 2, np.array([1.0, 2, 7]), speed=60)
    assert cover_in_sequence(road, 9, 1).stations.tolist() == [2]
    assert cover_in_sequence(replace(road, priority=None), 9, 1).stations.tolist() == [0]
