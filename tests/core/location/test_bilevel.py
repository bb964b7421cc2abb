import itertools
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.optimize import linprog

from response_planner.core.errors import ImpossibleError, RecheckError
from response_planner.core.location.bilevel import bases, dispatch
from response_planner.core.location.bilevel.bases import Method, ServiceCosts, bases_on_two_levels
from response_planner.core.location.bilevel.problem import Vehicle
from response_planner.core.location.recheck import recheck
from support import orlib
from support.studies import Log, optimum, study_of


def case(seed):
    rng = np.random.default_rng(seed)
    sites, zones = rng.integers(3, 6), rng.integers(2, 6)
    times = rng.integers(1, 12, (sites, zones)) + (rng.random((sites, zones)) if seed % 2 else 0.0)
    weight = np.append(7, rng.integers(0, 10, zones - 1))
    capacity = rng.integers(3, 12, sites) / 10 * weight.sum() if seed % 4 else None
    study = study_of(
        times, weight, cost=rng.integers(0, 4, sites) * 5, capacity=capacity, required=[0] * (seed % 7 == 0)
    )
    costs = ServiceCosts(rng.choice([0, 0, 0.5]), rng.integers(0, 8, sites).astype(float) if seed % 3 else None)
    return study, times, costs, int(rng.integers(2, 5))


def enumerate_leader(study, times, costs, facilities, share=0.9, standard=9, single_planner=False):
    """The least cost, and the least time at that cost, over every set of bases."""
    weight, results = study.demand.weight, []
    per_call = np.zeros(len(times)) if costs.per_call is None else costs.per_call
    for size in range(1, facilities + 1):
        for sites in map(list, itertools.combinations(range(len(times)), size)):
            if study.sites.required[0] and 0 not in sites:
                continue
            time = (times[sites] * weight).ravel()
            price = ((costs.per_minute * times[sites] + per_call[sites, None]) * weight).ravel()
            loads = np.kron(np.eye(size), weight)
            room = np.full(size, 1e6) if study.sites.capacity is None else study.sites.capacity[sites]
            rules = {
                "A_eq": np.tile(np.eye(len(weight)), size),
                "b_eq": np.full(len(weight), share),
                "bounds": [(0, int(minutes <= standard)) for minutes in times[sites].ravel()],
            }
            follower = linprog(time, loads, room, **rules)
            if follower.status == 0:
                slack = 1e9 if single_planner else 1e-10
                leader = linprog(price, np.vstack((loads, time)), np.append(room, follower.fun + slack), **rules)
                results.append((round(study.sites.cost[sites].sum() + leader.fun, 5), round(follower.fun, 5)))
    return min(results, default=None)


@cache
def enumerated(seed):
    """The answer to a case, which several tests share."""
    return enumerate_leader(*case(seed))


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("seed", range(80))
def test_agrees_with_enumerating_the_leaders_choices(seed, method):
    study, _, costs, facilities = case(seed)
    best = enumerated(seed)
    if best is None:
        with pytest.raises(ImpossibleError):
            bases_on_two_levels(study, 9, facilities, share=0.9, costs=costs, method=method)
        return
    plan = bases_on_two_levels(study, 9, facilities, share=0.9, costs=costs, method=method)
    time = recheck(plan, study).mean_minutes * 0.9 * study.demand.weight.sum()
    assert (plan.status, (plan.objective, time)) == ("optimal", pytest.approx(best, abs=1e-4))


def test_those_cases_include_many_where_the_follower_changes_the_answer():
    answers = [(enumerated(seed), enumerate_leader(*case(seed), single_planner=True)) for seed in range(80)]
    assert sum(two is not None and two[0] > one[0] + 0.01 for two, one in answers) >= 5


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("instance", ["cap41", "cap51", "cap62", "cap74", "cap92"])
def test_published_warehouse_optima(data, instance, method):
    times, demand, capacity, fixed = orlib.cap(data, instance)
    study = study_of(times, demand, cost=fixed, capacity=capacity)
    found = optimum(bases_on_two_levels, study, 1e9, len(times), share=1, costs=ServiceCosts(1), method=method)
    assert found == pytest.approx(float(orlib.published(data, "cap", instance)["opt"]), abs=0.01)


def test_benders_logs_bounds_that_close_in():
    study, _, costs, facilities = case(5)
    log = Log()
    plan = bases_on_two_levels(study, 9, facilities, costs=costs, progress=log.progress)
    lower, upper = np.array(
        re.findall(r"cost: lower bound ([\d.]+), upper bound ([\d.]+)", "\n".join(log.infos)), float
    ).T
    assert len(lower) > 2
    assert (np.diff(lower) >= 0).all()
    assert (np.diff(upper) <= 0).all()
    assert lower[-1] == upper[-1] == pytest.approx(plan.objective, abs=1e-3)


def test_blames_capacity():
    with pytest.raises(ImpossibleError, match=r"Capacity is the cause.*9\.5 calls"):
        bases_on_two_levels(study_of(np.ones((3, 2)), [5, 5], capacity=[4, 4, 4]), 5, 2)


@pytest.mark.parametrize(
    ("capacity", "shares"), [(None, [[0, 1], [0, 1]]), ([1, 1], [[0, 1], [1, 0]])], ids=["room", "ring"]
)
def test_the_recheck_catches_a_dispatch_that_the_follower_would_not_choose(capacity, shares):
    study = study_of([[1, 2], [2, 1]], required=[0, 1], capacity=capacity)
    plan = bases_on_two_levels(study, 5, 2, share=1)
    with pytest.raises(RecheckError, match="quickest way"):
        recheck(replace(plan, audit=replace(plan.audit, shares=np.array(shares, float))), study)


@pytest.mark.parametrize("seed", range(24))
def test_cuts_by_groups_and_approximate_rents_hold(seed, monkeypatch):
    study, _, costs, facilities = case(seed)
    monkeypatch.setattr(bases, "MOST_LISTED_PAIRS", 0)
    monkeypatch.setattr(dispatch, "SMALL_PAIRS", 0)
    if (best := enumerated(seed)) is not None:
        plan = bases_on_two_levels(study, 9, facilities, share=0.9, costs=costs)
        recheck(plan, study)
        assert plan.bound - 1e-4 <= best[0] <= plan.objective + 1e-4
        assert plan.status == "optimal" or costs.per_call is not None or study.sites.capacity is not None


@pytest.mark.parametrize("seed", range(1, 40, 2))
def test_whole_vehicles_agree_with_enumeration(seed):
    """These times have no ties, so each set of bases has one dispatch."""
    study, times, costs, facilities = case(seed)
    types, weight, totals = [Vehicle("van", 5, 9), Vehicle("bike", 2, 4)], study.demand.weight, []
    for sites in (
        list(own) for size in range(1, facilities + 1) for own in itertools.combinations(range(len(times)), size)
    ):
        loads, limits = np.kron(np.eye(len(sites)), weight), [(0, int(own <= 9)) for own in times[sites].ravel()]
        whole = np.tile(np.eye(len(weight)), len(sites)), np.full(len(weight), 0.9)
        follower = linprog((times[sites] * weight).ravel(), loads, study.sites.capacity[sites], *whole, limits)
        if follower.status == 0 and (0 in sites or not study.sites.required[0]):
            served = loads @ follower.x
            fleets = [min(9 * n + 4 * max(0, np.ceil((own - 1e-6 - 5 * n) / 2)) for n in range(12)) for own in served]
            by_call = 0 if costs.per_call is None else costs.per_call[sites] @ served
            totals.append(study.sites.cost[sites].sum() + sum(fleets) + costs.per_minute * follower.fun + by_call)
    found = optimum(bases_on_two_levels, study, 9, facilities, share=0.9, costs=replace(costs, vehicles=types))
    assert found == (pytest.approx(min(totals)) if totals else None)
