"""Whatever rules sites out must keep those of every plan that it claims to keep, and not only of the best."""

import itertools

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from response_planner.core.location import maxcover
from response_planner.core.location.best import Best
from response_planner.core.location.cover_bound import relax
from response_planner.core.location.cover_swaps import CoverSwaps
from response_planner.core.location.coverage import Coverage
from response_planner.core.location.expectedcover import expected_cover
from response_planner.core.location.median_bound import narrow
from response_planner.core.location.swaps import Swaps
from response_planner.core.location.tradeoff import Tradeoff
from response_planner.core.search import Search
from support.studies import close_to, optimum, study_of

SITES, COUNT = 24, 3
PLANS = np.array(list(itertools.combinations(range(SITES), COUNT)))
NONE = np.zeros(SITES, dtype=bool)


def town(seed):
    """Times with a row for each point, and weights."""
    rng = np.random.default_rng(seed)
    weight = rng.integers(1, 20, 50) * (1 if seed % 2 else 0.37)
    return 20 * cdist(rng.random((50, 2)), rng.random((SITES, 2))), weight


def as_sites(plan):
    return np.isin(np.arange(SITES), plan)


@pytest.mark.parametrize("seed", range(5, 15))
def test_the_median_bound_keeps_every_better_plan(seed, monkeypatch):
    monkeypatch.setattr(Best, "offer", lambda *_: None)
    times, weight = town(seed)
    costs, best, search = times * weight[:, None], Best(0.0), Search.begin()
    totals = costs[:, PLANS].min(axis=2).sum(axis=0)
    rank = totals.argsort()[12]
    best.open, best.objective = as_sites(PLANS[rank]), totals[rank]
    narrowed = narrow(costs, weight, NONE, Swaps(costs, NONE, search), best, search)
    better = PLANS[totals < best.objective]
    assert narrowed.kept[better].all()
    assert all(as_sites(plan)[narrowed.forced].all() for plan in better)
    assert not narrowed.kept.all()


@pytest.mark.parametrize("seed", range(10))
def test_the_tradeoff_keeps_every_plan_as_quick_as_the_best(seed, monkeypatch):
    times, needed, search = town(seed)[0], 25, Search.begin()
    times[times > 8] = np.inf
    problem, best = Tradeoff(times, np.ones(50), NONE, COUNT), Best(0.0)
    totals = np.sort(times[:, PLANS].min(axis=2), axis=0)[:needed].sum(axis=0)
    problem._offer(best, as_sites(PLANS[totals.argsort()[8]]), needed)
    monkeypatch.setattr(Tradeoff, "_offer", lambda *_: None)
    kept = problem._rule_out(best, needed, problem._find_price(best, needed, search), search)
    assert kept[PLANS[totals <= best.objective]].all()
    assert not kept.all()


@pytest.mark.parametrize("seed", range(6))
def test_expected_cover_counts_the_last_vehicle_in_reach(seed):
    times, weight = town(seed)
    reach, vehicles = times[:, :4] <= 13, 9
    fleets = np.array([own for own in itertools.product(range(vehicles + 1), repeat=4) if sum(own) == vehicles])
    most = (weight @ (1 - 0.25 ** (reach @ fleets.T))).max()
    assert optimum(expected_cover, study_of(times[:, :4].T, weight), 13, vehicles, 0.25) == close_to(most)


@pytest.mark.parametrize("seed", range(10))
def test_no_plan_passes_the_cover_bound_of_any_of_its_sites(seed):
    times, weight = town(seed)
    required, coverage = as_sites([0] * (seed % 3 == 0)), Coverage.of(times <= 5, weight)
    plans = PLANS[(PLANS[:, 0] == 0) | ~required[0]]
    covered = weight @ (times <= 5)[:, plans].any(axis=2)
    for relaxed in itertools.islice(relax(coverage, required, COUNT, as_sites(plans[0]), Search.begin()), 4):
        assert (relaxed.bound_with[plans].min(axis=1) >= covered).all()
    assert covered.max() <= relaxed.bound < 1.05 * covered.max()


@pytest.mark.parametrize("seed", range(20))
def test_the_most_cover_is_found_among_the_sites_that_are_left(seed, monkeypatch):
    """Swaps solve most small cases, which would leave the exact steps untested."""
    monkeypatch.setattr(maxcover, "SMALL_TERMS", 0)
    monkeypatch.setattr(CoverSwaps, "improve", lambda _, start: start)
    monkeypatch.setattr(CoverSwaps, "shake", lambda _, start, rounds: start)
    times, weight = town(seed)
    times = np.random.default_rng(seed).permuted(times, axis=1) if seed % 4 < 2 else times
    most = (weight @ (times <= 5)[:, PLANS].any(axis=2)).max()
    assert optimum(maxcover.maximal_cover, study_of(times.T, weight), 5, COUNT) == close_to(most)
