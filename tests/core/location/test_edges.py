"""Every model against enumeration, with near ties and with weights that differ by twelve orders."""

import itertools
from fractions import Fraction

import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location.bilevel import bases
from response_planner.core.location.bilevel.bases import Method, ServiceCosts, bases_on_two_levels
from response_planner.core.location.biobjective import time_against_coverage
from response_planner.core.location.doublestandard import double_standard
from response_planner.core.location.expectedcover import expected_cover
from response_planner.core.location.fire.problem import Criterion, FireRules
from response_planner.core.location.fire.stations import fire_stations
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pcenter import p_center
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.location.setcover import set_cover
from support.studies import every_plan, study_of

# Those beyond the first few fill a site exactly, with loads far apart.
SEEDS = [*range(8), 23, 46, 50, 57, 65, 76, 94, 118, 140, 142, 168, 176, 215, 220, 224, 246, 287]
STANDARD = 8


def edge_case(seed, capacities=False):
    rng = np.random.default_rng([seed, 16])
    sites, points = rng.integers(2, 5), rng.integers(2, 5)
    times = rng.choice([0, 2, 5, 5, 7, 8, 11, 99_999], (sites, points)) + rng.choice(
        [0, 0, 1e-2, 1e-5], (sites, points)
    )
    weight = rng.choice([1e-6, 1e-4, 1, 1, 50_000, 155_000, 1e6], points)
    room = np.array([weight[rng.random(points) < 0.7].sum() for _ in range(sites)]) * rng.choice([1, 1, 1.9], sites)
    cost = rng.choice([1, 1e6, 1e6, 1e6 + 1], sites)
    return study_of(times, weight, cost=cost, capacity=room if capacities else None), times


def holds(model, study, least, *arguments, most=False, **options):
    """The bound is true, and "optimal" is too. Sums and capacities have a slack, within which a plan may do better."""
    try:
        plan = model(study, *arguments, **options)
    except ImpossibleError:
        assert least is None
        return None
    recheck(plan, study)
    if least is not None:
        sign = -1 if most else 1
        assert sign * plan.bound <= sign * least + 2e-7 * abs(least)
        assert plan.gap < 1e-6
    return plan


@pytest.mark.parametrize("capacities", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_classic_models_and_fire_stations(seed, capacities):
    study, times = edge_case(seed, capacities)
    weight, cost, count = study.demand.weight, study.sites.cost, 1 + seed % 2
    plans = list(every_plan(study, times))
    whole = [minutes for sites, minutes in plans if len(sites) == count and np.isfinite(minutes).all()]
    most = max(weight[minutes <= STANDARD].sum() for sites, minutes in plans if len(sites) <= count)
    covers = [cost[sites].sum() for sites, minutes in plans if (minutes <= STANDARD).all()]
    holds(maximal_cover, study, most, STANDARD, count, most=True)
    holds(set_cover, study, min(covers, default=None), STANDARD)
    holds(p_median, study, min((weight @ own for own in whole), default=None), count)
    holds(p_center, study, min(map(max, whole), default=None), count)
    mean = min((weight @ own / weight.sum() for own in whole), default=None)
    holds(fire_stations, study, mean, FireRules(Criterion.MEAN_RESPONSE, facilities=count))
    holds(fire_stations, study, min(covers, default=None), FireRules(standard=STANDARD))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_fleet_models_and_time_against_coverage(seed):
    study, times = edge_case(seed)
    weight, reach = study.demand.weight, times <= STANDARD
    fleets = [np.bincount(own, minlength=len(times)) for own in itertools.product(range(len(times)), repeat=3)]
    holds(
        expected_cover, study, max(weight @ (1 - 0.3 ** (own @ reach)) for own in fleets), STANDARD, 3, 0.3, most=True
    )
    twice = [weight[own @ reach >= 2].sum() for own in fleets if (own @ (times <= 12)).all()]
    holds(double_standard, study, max(twice, default=None), STANDARD, 12, 3, min_share=0, most=True)
    if reach.any():
        plan = time_against_coverage(study, STANDARD, 1).plan
        covered = recheck(plan, study).covered
        assert weight[covered].sum() >= (weight @ reach.T).max() * (1 - 2e-9)
        rivals = [row[own].sum() for row, own in zip(times, reach, strict=True) if (own == covered).all()]
        assert (plan.status, plan.objective) == ("optimal", pytest.approx(min(rivals)))


def quickest_then_cheapest(times, prices, calls, room):
    """In exact fractions, by sending calls along the cheapest path until none is left. None if some cannot go."""
    zones, bases = range(len(calls)), range(len(room))
    cost = {(i, j): (Fraction(times[j, i]), Fraction(prices[j, i])) for i in zones for j in bases if times[j, i] <= 20}
    left, free, flow = list(map(Fraction, calls)), list(map(Fraction, room)), dict.fromkeys(cost, Fraction(0))
    while any(left):
        paths = {("zone", i): ((0, 0), []) for i in zones if left[i]}
        for _, ((i, j), own) in itertools.product(range(len(calls) + len(room)), cost.items()):
            for start, end, sign in ((("zone", i), ("base", j), 1), (("base", j), ("zone", i), -1)):
                if start in paths and (sign > 0 or flow[i, j]):
                    total = tuple(a + sign * b for a, b in zip(paths[start][0], own, strict=True))
                    if end not in paths or total < paths[end][0]:
                        paths[end] = total, [*paths[start][1], (i, j, sign)]
        if not (ends := [paths["base", j] for j in bases if free[j] and ("base", j) in paths]):
            return None
        steps = min(ends)[1]
        amount = min(left[steps[0][0]], free[steps[-1][1]], *(flow[i, j] for i, j, sign in steps if sign < 0))
        left[steps[0][0]] -= amount
        free[steps[-1][1]] -= amount
        for i, j, sign in steps:
            flow[i, j] += sign * amount
    return float(sum(flow[pair] * cost[pair][1] for pair in cost))


@pytest.mark.parametrize("method", [*Method, "groups"])
@pytest.mark.parametrize("seed", SEEDS)
def test_two_levels(seed, method, monkeypatch):
    study, times = edge_case(seed, seed % 2)
    per_call = np.random.default_rng(seed).choice([2.0, 200, 300], len(times)) * (seed % 3 > 0)
    room = np.full(len(times), 1e9) if study.sites.capacity is None else study.sites.capacity
    totals = []
    for sites in (list(own) for count in (1, 2) for own in itertools.combinations(range(len(times)), count)):
        prices = 20 * times[sites] + per_call[sites, None]
        if (paid := quickest_then_cheapest(times[sites], prices, study.demand.weight, room[sites])) is not None:
            totals.append(paid + study.sites.cost[sites].sum())
    options = {"share": 1, "costs": ServiceCosts(20, per_call)}
    if method != "groups":
        holds(bases_on_two_levels, study, min(totals, default=None), 20, 2, method=method, **options)
    elif totals:
        monkeypatch.setattr(bases, "MOST_LISTED_PAIRS", 0)
        plan = bases_on_two_levels(study, 20, 2, **options)
        recheck(plan, study)
        assert plan.bound <= min(totals) * (1 + 2e-7)
        assert plan.gap < 1e-6 or seed % 2 or seed % 3
