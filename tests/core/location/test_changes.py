import itertools
from dataclasses import replace

import numpy as np
import pytest

from response_planner.core.calibration.forecast import Forecast
from response_planner.core.errors import ImpossibleError, RecheckError
from response_planner.core.location.changes.plan import best_changes
from response_planner.core.location.changes.request import ChangeGoal, Request
from response_planner.core.location.recheck import recheck
from response_planner.core.search import Limits
from support.studies import lognormal, study_of

STANDARD, FORECAST = 4, Forecast(lognormal(0.4))


def town(seed):
    """With ties, zero weights, required stations and pairs that have no route."""
    rng = np.random.default_rng(seed)
    stations, candidates, count = rng.integers(1, 6), rng.integers(1, 9), rng.integers(3, 60)
    places, homes = rng.uniform(0, 15, (stations + candidates, 1, 2)), rng.uniform(0, 15, (count, 2))
    times = np.linalg.norm(places - homes, axis=2) if seed % 3 else rng.integers(0, 12, (len(places), count)) * 1.0
    times[rng.random(times.shape) < rng.choice([0, 0, 0.4])] = np.inf
    weight = rng.integers(0, 6, count) * rng.choice([1, 1e-6, 1e6])
    existing = rng.permutation(len(places)) < stations
    times[existing.argmax(), 0], weight[0] = 3, weight.max() or 1
    required = np.flatnonzero(existing & (rng.random(len(places)) < 0.15))
    add, close = rng.integers(0, min(3, candidates) + 1), rng.integers(0, 3)
    request = Request(existing, add, min(close, stations - len(required), stations + add - 1), rng.integers(0, 4))
    return study_of(times, weight, required=required), times, request


def loss_of(sites, times, weight, existing, goal):
    minutes, reached = times[sites].min(axis=0, initial=np.inf), np.isfinite(times[existing]).any(axis=0)
    if goal is ChangeGoal.WORST:
        return minutes[reached].max()
    if goal is ChangeGoal.MEAN:
        return weight[reached & (weight > 0)] @ minutes[reached & (weight > 0)]
    return -weight @ (minutes <= STANDARD if goal is ChangeGoal.COVER else FORECAST.chance(minutes, STANDARD))


def every_change(study, request):
    closable, candidates = np.flatnonzero(request.existing & ~study.sites.required), np.flatnonzero(~request.existing)
    for moves in range(request.move + 1):
        for closed in itertools.combinations(closable, request.close + moves):
            for opened in itertools.combinations(candidates, request.add + moves):
                yield moves, request.existing ^ np.isin(np.arange(study.site_count), closed + opened)


@pytest.mark.parametrize("goal", ChangeGoal)
@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_enumeration(seed, goal):
    study, times, request = town(seed)
    weight, existing = study.demand.weight, request.existing
    plans = [(loss_of(sites, times, weight, existing, goal), moves) for moves, sites in every_change(study, request)]
    least = min(plans)[0]
    if least == np.inf:
        with pytest.raises(ImpossibleError, match="no route from any station"):
            best_changes(study, request, goal, STANDARD, forecast=FORECAST)
        return
    found = best_changes(study, request, goal, STANDARD, forecast=FORECAST)
    recheck(found.plan, study)
    assert (found.plan.status, found.plan.objective) == ("optimal", pytest.approx(abs(least), rel=1e-7))
    fewest = min(moves for loss, moves in plans if loss <= least + 1e-12 * abs(least))
    assert (found.plan.open & ~existing).sum() == request.add + fewest

    sites = existing
    for step in found.steps:
        sites = step.after(sites)
    assert (sites == found.plan.open).all()
    kinds = [(step.closes is None, step.opens is None) for step in found.steps]
    assert [kinds.count(kind) for kind in ((True, False), (False, True))] == [request.add, request.close]


@pytest.mark.parametrize("seed", range(20))
def test_a_search_with_no_time_has_a_true_bound(seed):
    study, times, request = town(seed)
    plan = best_changes(study, request, ChangeGoal.COVER, STANDARD, limits=Limits(seconds=0)).plan
    recheck(plan, study)
    scores = [
        -loss_of(sites, times, study.demand.weight, request.existing, ChangeGoal.COVER)
        for _, sites in every_change(study, request)
    ]
    assert plan.objective <= max(scores) * (1 + 1e-9) <= plan.bound * (1 + 1e-8)


def line(sites, homes, weight=None):
    return study_of(np.abs(np.subtract.outer(sites, homes)), weight)


def test_the_largest_gain_comes_first_and_alternatives_keep_most_of_it():
    study = line([0, 20, 40, 42, 44.5, 90], [0, 20, 38, 40, 41], [1, 30, 10, 45, 45])
    found = best_changes(study, Request(np.arange(6) == 0, add=2), ChangeGoal.COVER, 2)
    assert [(step.closes, step.opens) for step in found.steps] == [(None, 2), (None, 1)]
    assert [(each.instead_of, each.site, each.keeps) for each in found.alternatives] == [(2, 3, pytest.approx(0.9))]


def test_an_alternative_to_a_move_keeps_a_share_of_what_the_move_gains():
    """The move gains 100 − 20. The next site gains 90 − 20, and the one after 80 − 20, which is too little."""
    study = line([0, 40, 41, 42], [0, 38, 39, 40], [20, 10, 10, 80])
    found = best_changes(study, Request(np.arange(4) == 0, move=1), ChangeGoal.COVER, 2)
    assert [(each.site, each.keeps) for each in found.alternatives] == [(2, pytest.approx(70 / 80))]


def test_of_changes_that_cover_alike_the_quickest_is_made():
    study, today = line([0, 3, 6, 23, 21, 22], [0, 3.5, 6, 21], [5, 1, 5, 1]), np.arange(6) < 3
    plan = best_changes(study, Request(today, add=1, close=1), ChangeGoal.COVER, 4).plan
    assert np.flatnonzero(plan.open).tolist() == [0, 2, 4]


@pytest.mark.parametrize(("asked", "message"), [({"close": 2}, "Lower CLOSE"), ({"add": 2}, "Lower ADD")])
def test_changes_that_cannot_be_made(asked, message):
    with pytest.raises(ImpossibleError, match=message):
        best_changes(line([0, 1, 2], [0, 2]), Request(np.arange(3) < 2, **asked), ChangeGoal.COVER, 1)


@pytest.mark.parametrize(
    "asked",
    [{"add": 2}, {"add": 0}, {"add": 1, "close": 1}, {"move": 1}, {"add": 2, "move": 1}],
    ids=["too few added", "too many added", "none closed", "added instead of moved", "a negative number of moves"],
)
def test_the_recheck_counts_the_changes(asked):
    """The plan adds one station, and its audit is told that something else was asked for."""
    study, existing = study_of([[1, 9, 9], [9, 1, 9], [9, 9, 1], [9, 9, 9]]), np.array([True, True, False, False])
    plan = best_changes(study, Request(existing, add=1), ChangeGoal.COVER, STANDARD).plan
    recheck(plan, study)
    with pytest.raises(RecheckError, match="the number of sites is wrong"):
        recheck(replace(plan, audit=replace(plan.audit, request=Request(existing, **asked))), study)


@pytest.mark.parametrize("goal", [ChangeGoal.MEAN, ChangeGoal.WORST])
def test_no_alternative_leaves_demand_without_a_route(goal):
    """The third site replaces the first. The last is as quick, but cannot reach the point of 1,000 people."""
    none = np.inf
    times = [[10] * 6 + [none], [none] * 6 + [1], [2] * 6 + [none], [1] * 5 + [none] * 2]
    study, request = study_of(times, [10] * 5 + [1000, 10]), Request(np.arange(4) < 2, add=1, close=1)
    changes = best_changes(study, request, goal, STANDARD)
    assert changes.plan.open.tolist() == [False, True, True, False]
    assert changes.alternatives == []
