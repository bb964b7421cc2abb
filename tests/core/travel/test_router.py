import itertools
from dataclasses import replace

import numpy as np
import pytest

from response_planner.core import arrays
from response_planner.core.location.recheck import measure
from response_planner.core.progress import SILENT
from response_planner.core.travel import times, vicinities
from response_planner.core.travel.network import Access
from response_planner.core.travel.router import RoadTimes
from response_planner.core.travel.times import Faster, blocks
from support.roads import FREE, lonlat, minutes, network_of, road_times
from support.studies import study_of

INF = np.inf


def near(expected):
    return pytest.approx(np.array(expected, dtype=float), abs=2e-5)


def random_town(seed):
    """Streets on a lattice, with points along them, and the times between those by Floyd and Warshall."""
    rng = np.random.default_rng(seed)
    corners = list(itertools.product(range(0, 1500, 300), repeat=2))
    blocks = [(a, b) for a in corners for b in corners if a < b and np.hypot(*np.subtract(a, b)) == 300]
    streets = [blocks[k] for k in rng.choice(len(blocks), rng.integers(15, 60))]
    direction = rng.choice(3, len(streets), p=[[0.8, 0.1, 0.1], [0.3, 0.35, 0.35]][seed % 2])
    speed = rng.choice([20, 60, 90], len(streets))
    stops = {}
    arcs = []
    for (a, b), way, kmh in zip(streets, direction, speed, strict=True):
        along = [stops.setdefault(tuple(p), len(stops)) for p in np.linspace(a, b, 5)]
        for p, q in itertools.pairwise(along):
            arcs += [(p, q, 4.5 / kmh)] * int(way != 2) + [(q, p, 4.5 / kmh)] * int(way != 1)
    exact = np.where(np.eye(len(stops)), 0, INF)
    for p, q, time in arcs:
        exact[p, q] = min(exact[p, q], time)
    for k in range(len(stops)):
        exact = np.minimum(exact, exact[:, k, None] + exact[k])
    network = network_of([np.linspace(a, b, 3) for a, b in streets], direction, speed)
    kept = ~network.connectivity.fragment[network.place(lonlat(list(stops)), Access(1), leaving=True).spots.segment]
    return network, np.array(list(stops))[kept], exact[np.ix_(kept, kept)]


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_floyd_warshall_on_the_uncontracted_streets(seed):
    network, points, exact = random_town(seed)
    np.testing.assert_allclose(minutes(network, points, points), exact, atol=1e-5)


@pytest.mark.parametrize("seed", range(20))
def test_searching_only_the_vicinity_of_a_group_changes_no_time_within_the_limit(seed, monkeypatch):
    for name, value in {"LARGE_GRAPH": 0, "_GROUP": 5, "_LARGEST_SHARE": 1}.items():
        monkeypatch.setattr(vicinities, name, value)
    network, points, exact = random_town(seed)
    travel = road_times(network, points, points)
    for limit in (0.33, 1.01):
        found = travel.minutes(np.arange(len(points)), limit)
        np.testing.assert_allclose(np.minimum(found, limit), np.minimum(exact, limit), atol=1e-5)
        assert len(travel._vicinities.of(0, limit).nodes) < travel._graph.shape[0]


@pytest.mark.parametrize("standard", [1.3, INF])
@pytest.mark.parametrize("seed", range(20))
def test_short_searches_measure_a_plan_as_whole_ones_do(seed, standard, monkeypatch):
    rng, network = np.random.default_rng(seed), random_town(seed)[0]
    ends = (lonlat(rng.uniform(-100, 1300, (count, 2))) for count in (12, 150))
    placed = (network.place(own, Access(200, 20), leaving=not k) for k, own in enumerate(ends))
    travel = Faster(RoadTimes(network, *placed), np.full(12, 0.8))
    study, sites = replace(study_of(np.ones((12, 150))), travel=travel, delay=0.5), rng.random(12) < 0.7
    whole = measure(study, sites, standard, None, SILENT)
    monkeypatch.setattr(times, "REGION_JUNCTIONS", 0)
    assert times.as_region(travel)
    np.testing.assert_equal(vars(measure(study, sites, standard, None, SILENT)), vars(whole))


def test_blocks_and_limits_do_not_change_the_times(monkeypatch):
    network, points, exact = random_town(2)
    monkeypatch.setattr(arrays, "BLOCK_CELLS", 1000)
    parts = [rows for _, rows in blocks(road_times(network, points, points), SILENT, limit=1.01)]
    assert len(parts) > 5
    np.testing.assert_allclose(np.minimum(np.vstack(parts), 1.01), np.minimum(exact, 1.01), atol=1e-5)


def test_chains_are_contracted():
    assert network_of([[(x, x % 20) for x in range(0, 1000, 10)], [(990, 10), (2000, 0)]]).chains.junction_count == 2


def test_snaps_between_vertices_and_pays_for_the_legs():
    network = network_of([[(0, 0), (10_000, 0)]])
    assert minutes(network, [(2000, 100)], [(7000, -200)], Access(speed=20)) == near([[5 + 0.3 + 0.6]])


def test_a_long_road_is_found_past_many_nearer_vertices():
    wiggle = [(5000 + k, 60 + k % 2) for k in range(200)]
    network = network_of([[(0, 0), (10_000, 0)], [(0, 0), (0, 500), *wiggle]])
    assert network.place(lonlat([(5099, 25)]), FREE, leaving=True).spots.metres == pytest.approx([25], abs=1e-3)


def test_a_one_way_ring_is_driven_round():
    ring = network_of([[(0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)]], direction=1)
    assert minutes(ring, [(600, 0)], [(700, 0), (500, 0)]) == near([[0.1, 3.9]])


def test_a_street_drawn_once_each_way_needs_no_detour():
    network = network_of([[(0, 0), (1000, 0)], [(1000, 0), (0, 0)]], direction=1, speed=[60, 30])
    assert minutes(network, [(500, 5)], [(600, 5), (400, 5)]) == near([[0.1, 0.2]])


def test_the_quicker_of_two_parallel_roads_counts():
    lines = [[(-9, 0), (0, 0)], [(0, 0), (5, 9), (9, 0)], [(0, 0), (5, -9), (9, 0)], [(9, 0), (20, 0)]]
    assert minutes(network_of(lines, minutes=[0, 7, 3, 1]), [(-9, 0)], [(0, 0), (20, 0)]) == near([[0, 4]])


def test_lines_that_cross_without_a_shared_vertex_do_not_join():
    network = network_of([[(-1000, 0), (1000, 0)], [(0, -1000), (0, 1000)]], tolerance=20)
    assert minutes(network, [(-1000, 0)], [(0, 1000)]) == near([[INF]])


def test_coincident_points_are_zero_apart_wherever_they_are():
    points = [(100, 300), (100, 9000)]
    assert minutes(network_of([[(0, 0), (1000, 0)]]), points, points, Access()) == near([[0, INF], [INF, 0]])


def test_a_stranded_fragment_is_passed_over():
    network = network_of([[(0, 0), (5000, 0)], [(2900, 100), (3100, 100)]])
    assert minutes(network, [(0, 0)], [(3000, 100)]) == near([[3]])
    assert network.place(lonlat([(3000, 100), (10, 10)]), FREE, leaving=False).passed_over.tolist() == [True, False]


def test_an_island_keeps_its_own_roads():
    network = network_of([[(0, 0), (50_000, 0)], [(0, 900), (6000, 900)], [(0, 9000), (500, 9000)]])
    found = minutes(network, [(0, 910), (0, 9010)], [(6000, 910), (500, 9010), (100, 0)])
    assert found == near([[6, INF, INF], [INF, 0.5, INF]])


@pytest.mark.parametrize(
    ("gap", "length", "island"), [(150, 2000, False), (250, 2000, True), (250, 200, False), (800, 200, True)]
)
def test_a_small_piece_is_an_islands_if_it_lies_far_off_for_its_length(gap, length, island):
    network = network_of([[(0, 0), (50_000, 0)], [(1000, gap), (1000 + length, gap)]])
    assert minutes(network, [(0, 0)], [(1100, gap)]) == near([[INF if island else 1.1]])


def test_a_stray_lane_on_an_island_is_passed_over_for_the_islands_roads():
    network = network_of([[(0, 0), (50_000, 0)], [(0, 900), (2000, 900)], [(1000, 800), (1050, 800)]])
    assert minutes(network, [(0, 0), (0, 900)], [(1000, 800)]) == near([[INF], [1]])


def test_a_one_way_trap_takes_arrivals_but_no_departures():
    network = network_of([[(0, 0), (4000, 0), (5000, 0)], [(4000, 0), (4000, 500)]], direction=[0, 1])
    assert minutes(network, [(4010, 400)], [(0, 0)]) == near([[4.01]])
    assert minutes(network, [(0, 0)], [(4010, 400)]) == near([[4.4]])


@pytest.mark.parametrize(("tolerance", "expected"), [(0, INF), (2, INF), (5, 2.0)])
def test_tolerance_joins_an_end_to_the_middle_of_a_line(tolerance, expected):
    network = network_of([[(0, 0), (2000, 0)], [(1000, 3), (1000, 1000)]], tolerance=tolerance)
    assert minutes(network, [(0, 0)], [(1000, 1000)]) == near([[expected]])


def test_tolerance_does_not_open_a_one_way_street():
    network = network_of([[(0, 0), (3, 0)], [(3, 0), (1000, 0)], [(1002, 0), (2000, 0)]], direction=1, tolerance=5)
    assert minutes(network, [(0, 0), (3, 0)], [(2000, 0), (0, 0)]) == near([[2, 0], [1.997, INF]])


def test_a_house_beside_a_motorway_uses_the_street_but_a_crash_on_it_does_not():
    lines = [[(0, 0), (5000, 0)], [(0, 0), (0, 300), (5000, 300)]]
    network = network_of(lines, motorway=[True, False])
    assert minutes(network, [(0, 0)], [(2000, 100), (2000, 10)]) == near([[2.3, 2]])
