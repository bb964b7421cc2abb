"""The steps for large problems with capacities, on problems small enough for the plain model."""

from itertools import product

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from response_planner.core.location import capacity, pcenter, setcover
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.location.sharing import search
from response_planner.core.location.sharing.overload import overloads
from response_planner.core.location.sharing.problem import Sharing
from response_planner.core.location.sharing.whole import whole_bound
from response_planner.core.search import Search
from support.studies import close_to, optimum, study_of

MODELS = {
    "pmedian": (p_median, (3,)),
    "maxcover": (maximal_cover, (6, 3)),
    "setcover": (setcover.set_cover, (11,)),
    "pcenter": (pcenter.p_center, (3,)),
}


def town(seed, points=16):
    rng = np.random.default_rng(seed)
    weight = rng.integers(1, 20, points)
    load = weight if seed % 2 else rng.integers(0, 9, points)
    times, room = 14 * cdist(rng.random((7, 2)), rng.random((points, 2))), rng.uniform(0.34, 0.48, 7) * load.sum()
    return study_of(times, weight, load=load, capacity=room, cost=rng.integers(3, 9, 7), required=[0] * (seed % 3 == 0))


@pytest.fixture
def as_if_large(monkeypatch):
    def lower():
        for module in (capacity, pcenter, setcover):
            monkeypatch.setattr(module, "SMALL_PAIRS", 0)

    return lower


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("seed", range(8))
def test_the_optimum_is_that_of_the_plain_model(name, seed, as_if_large, monkeypatch):
    model, arguments = MODELS[name]
    plain = optimum(model, town(seed), *arguments)
    as_if_large()
    if seed % 4 < 2:
        # With a poor plan, the pairs that are ruled out decide the answer.
        monkeypatch.setattr(search, "resolve", lambda *_: ())
        monkeypatch.setattr(search.SiteSearch, "improve", lambda _, plan: plan)
    assert optimum(model, town(seed), *arguments) == close_to(plain)


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("seed", range(2))
def test_small_points_get_a_close_plan_and_bound_without_the_plain_model(name, seed, as_if_large, monkeypatch):
    model, arguments = MODELS[name]
    as_if_large()
    monkeypatch.setattr(capacity, "MOST_EXACT_PAIRS", 0)
    plan = model(town(seed, 400), *arguments, **({} if name == "maxcover" else {"skip_unreachable": True}))
    recheck(plan, town(seed, 400))
    assert plan.gap < 0.04


def test_each_overloaded_part_gets_a_rule_of_its_own():
    reach = np.array([[1, 0, 0, 1], [1, 0, 0, 0], [0, 1, 0, 1], [0, 0, 1, 1]], dtype=bool)
    found = overloads(reach, np.array([4.0, 3, 9, 1]), np.array([5.0, 8, 9, 6]), np.arange(4) < 3)
    assert sorted((takes.tolist(), round(load, 4)) for takes, load in found) == [([0, 8, 0, 6], 9), ([5, 0, 0, 4], 7)]


@pytest.mark.parametrize("seed", range(10))
def test_the_bound_with_whole_points_is_that_of_enumerated_knapsacks(seed):
    rng = np.random.default_rng(seed)
    cost, load, room = rng.uniform(0, 9, (10, 5)), rng.integers(0, 9, 10).astype(float), rng.integers(8, 20, 5) + 0.5
    fixed, prices, (point, site) = rng.uniform(0, 20, 5), rng.uniform(3, 12, 10), np.divmod(np.arange(50), 5)
    problem = Sharing(point, site, cost.ravel(), load, np.full(10, np.inf), room, fixed, np.arange(5) == 0, 2, 3)
    subsets = np.array(list(product((0, 1), repeat=10)))
    worth = fixed - (subsets @ (prices[:, None] - cost) * ((subsets @ load)[:, None] <= room)).max(axis=0)
    least = min(worth @ (1, *rest) for rest in product((0, 1), repeat=4) if 1 <= sum(rest) <= 2)
    assert whole_bound(problem, prices, Search.begin()) == pytest.approx(prices.sum() + least)


def test_many_small_sites_get_a_close_plan_from_prices_alone(monkeypatch):
    rng = np.random.default_rng(0)
    places, load = rng.random((150, 2)), rng.integers(10, 100, 150)
    study = study_of(cdist(places, places), load=load, capacity=np.full(150, load.sum() / 30 / 0.85))
    monkeypatch.setattr(capacity, "MOST_EXACT_PAIRS", 0)
    monkeypatch.setattr(search, "resolve", lambda *_: ())
    recheck(plan := p_median(study, 30), study)
    assert plan.gap < 0.04


def test_a_site_that_is_full_but_for_rounding_gives_no_false_bound(as_if_large):
    """The best plan gives the first two points to the third site, which overfills it by three parts in a billion."""
    times = [[6, 1, 5, 3], [7, 5, np.inf, 6], [2, 3, 8, 9], [7, 5, 9, 6], [9, 5.5, 1, 1]]
    load, room = [0.011, 3_385_413, 36_848, 62_560], [62_560, 36_849, 3_385_413, 36_849, 3_385_413]
    as_if_large()
    assert optimum(pcenter.p_center, study_of(times, [3, 8e7, 3, 1], load=load, capacity=room, required=[1, 4]), 3) == 3


def test_an_overload_within_the_tolerance_of_the_solver_gets_no_rule():
    """The solver would accept the same sites again, and the search would add the rule until its time ran out."""
    assert overloads(np.ones((2, 1), dtype=bool), np.array([1, 5e-8]), np.ones(1), np.ones(1, dtype=bool)) == []
