import itertools

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from response_planner.core.errors import ImpossibleError
from response_planner.core.location import biobjective, maxcover
from response_planner.core.location.biobjective import sweep, time_against_coverage
from response_planner.core.location.recheck import recheck
from response_planner.core.search import Limits
from support.studies import close_to, study_of


def small_case(seed):
    rng = np.random.default_rng(seed)
    sites, points = rng.integers(2, 10), rng.integers(3, 9)
    times = rng.integers(0, 10, (sites, points)) + (rng.random((sites, points)) if seed % 2 else 0.0)
    times[rng.random(times.shape) < 0.1] = np.inf
    times[0, 0] = 1
    weight = np.append(2, rng.integers(0, 6, points - 1)) * rng.choice([1, 0.3]) if seed % 3 else np.ones(points)
    return study_of(times, weight, required=[1] * (seed % 5 == 0)), times


def all_outcomes(study, times, standard, facilities, weighted):
    """The weight covered and the time, for every choice of sites and of the points that they serve."""
    weight = study.demand.weight
    subsets = np.array(list(itertools.product((0, 1), repeat=len(weight))))
    outcomes = set()
    for sites in itertools.combinations(range(len(times)), min(facilities, len(times))):
        if study.sites.required[list(sites)].sum() == study.sites.required.sum():
            nearest = times[list(sites)].min(axis=0)
            valid = subsets[subsets @ (nearest > standard) == 0]
            cost = np.where(nearest <= standard, nearest, 0) * (weight if weighted else 1)
            outcomes |= set(zip((valid @ weight).round(9), (valid @ cost).round(9), strict=True))
    return outcomes


def figures(plan, study):
    return round(recheck(plan, study).covered_share * study.demand.weight.sum(), 9), round(plan.objective, 9)


@pytest.mark.parametrize("seed", range(90))
def test_plan_and_front_agree_with_enumeration(seed):
    study, times = small_case(seed)
    facilities, weighted, share = 1 + seed % 3 + (seed % 5 == 0), seed % 4 == 0, (0.2, 0.5, 0.75)[seed // 3 % 3]
    outcomes = all_outcomes(study, times, 6, facilities, weighted)
    frontier = {a for a in outcomes if not any(b != a and b[0] >= a[0] and b[1] <= a[1] for b in outcomes)}
    enough = sorted(point for point in frontier if point[0] >= share * study.demand.weight.sum() - 1e-9)
    options = {"min_share": share, "weighted_time": weighted, "steps": 4}
    if not enough:
        with pytest.raises(ImpossibleError, match=f"{max(frontier)[0] / study.demand.weight.sum():.1%} can"):
            time_against_coverage(study, 6, facilities, **options)
        return
    choice = time_against_coverage(study, 6, facilities, **options)
    assert figures(choice.plan, study) == enough[0]
    wanted = {min(point for point in frontier if point[0] >= max(frontier)[0] * k / 4 - 1e-9) for k in range(1, 5)}
    assert [figures(plan, study) for plan in choice.front] == sorted(wanted | {enough[0]})
    assert {plan.status for plan in choice.front} == {"optimal"}


@pytest.mark.parametrize("seed", range(30))
def test_sweep_agrees_with_enumeration(seed):
    study, times = small_case(seed)
    rows = sweep(study, [0.5, 3, 7], 2, weighted_time=seed % 4 == 0)
    assert [(row.plan.rules.standard, row.plan.rules.max_sites) for row in rows] == list(
        itertools.product([0.5, 3, 7], [1, 2])
    )
    for row in rows:
        outcomes = all_outcomes(study, times, row.plan.rules.standard, row.plan.rules.max_sites, seed % 4 == 0)
        best = max(outcomes, key=lambda point: (point[0], -point[1]))
        assert (figures(row.plan, study), row.plan.status, row.cover_bound) == (best, "optimal", close_to(best[0]))


@pytest.mark.parametrize("seed", range(8))
def test_ruling_sites_out_keeps_the_optimum(seed):
    places = np.random.default_rng(seed).random((45, 2)) * 20
    times, needed = cdist(places, places), 10 + 2 * seed
    nearest = np.sort(times[np.array(list(itertools.combinations(range(45), 3)))].min(axis=1), axis=1)[:, :needed]
    plan = time_against_coverage(study_of(times), 6, 3, min_share=needed / 45).plan
    assert (plan.status, plan.objective) == ("optimal", close_to(nearest[nearest[:, -1] <= 6].sum(axis=1).min()))


@pytest.mark.parametrize("seed", range(20))
def test_the_complete_front_is_that_of_enumeration(seed):
    study, times = small_case(seed)
    outcomes = all_outcomes(study, times, 6, 2, seed % 4 == 0)
    frontier = {a for a in outcomes if a[0] and not any(b != a and b[0] >= a[0] and b[1] <= a[1] for b in outcomes)}
    choice = time_against_coverage(study, 6, 2, weighted_time=seed % 4 == 0, complete=True)
    assert ([figures(plan, study) for plan in choice.front], choice.complete) == (sorted(frontier), True)


def test_a_front_of_too_many_plans_keeps_its_steps(monkeypatch):
    monkeypatch.setattr(biobjective, "MOST_FRONT_PLANS", 2)
    choice = time_against_coverage(study_of([[1, 2, 3, 4, 5, 6]]), 6, 1, steps=2, complete=True)
    assert ([plan.objective for plan in choice.front], choice.complete) == ([6, 21], False)


@pytest.mark.parametrize("seed", range(12))
def test_a_sweep_on_the_sites_that_its_bound_leaves(seed, monkeypatch):
    monkeypatch.setattr(maxcover, "SMALL_TERMS", 0)
    test_sweep_agrees_with_enumeration(seed)
    test_plan_and_front_agree_with_enumeration(seed)


def test_with_no_time_at_all_cover_never_falls():
    rng = np.random.default_rng(0)
    study = study_of(rng.random((40, 200)) * 30, rng.integers(1, 99, 200))
    rows = sweep(study, [3, 2], 12, limits=Limits(0))
    covered = np.reshape([figures(row.plan, study)[0] for row in rows], (2, 12))
    assert (np.diff(covered) > 0).all()
    assert (covered[0] >= covered[1]).all()
