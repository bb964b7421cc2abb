import numpy as np
import pytest
from scipy import optimize, sparse
from scipy.spatial.distance import cdist

from response_planner.core.errors import ImpossibleError
from response_planner.core.location import capacity, median_large, pmedian
from response_planner.core.location.median_bound import Narrowed
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.location.swaps import Swaps
from support import orlib
from support.studies import Log, close_to, every_plan, optimum, random_study, study_of

INF = np.inf


def check_against_enumeration(seed, capacities=False):
    study, times = random_study(seed, capacities)
    facilities, standard, skip = 1 + seed % 4, (1e6, 1e6, 9)[seed % 3], seed % 5 < 2
    counted = times.min(axis=0) <= (standard if skip else INF)
    totals = [
        study.demand.weight[counted] @ minutes[counted]
        for _, minutes in every_plan(study, times, facilities, facilities)
        if counted.any() and (minutes[counted] <= standard).all()
    ]
    found = optimum(p_median, study, facilities, standard=INF if standard > 9 else standard, skip_unreachable=skip)
    assert found == close_to(min(totals, default=None))


@pytest.mark.parametrize("capacities", [False, True])
@pytest.mark.parametrize("seed", range(120))
def test_agrees_with_enumeration(seed, capacities):
    check_against_enumeration(seed, capacities)


@pytest.fixture(params=["bound and rings", "probing first", "rings alone"])
def poor_heuristic(request, monkeypatch):
    """Swaps solve most small cases, which would leave the exact steps untested."""
    monkeypatch.setattr(Swaps, "improve", lambda self, chosen: chosen)
    if request.param != "probing first":
        monkeypatch.setattr(pmedian, "probe", lambda costs, weight, narrowed, *_: narrowed)
    if request.param != "bound and rings":
        monkeypatch.setattr(
            pmedian,
            "narrow",
            lambda costs, weight, required, *_: Narrowed(np.ones_like(required), required, np.zeros(len(costs))),
        )


@pytest.mark.parametrize("seed", range(200, 260))
def test_exact_steps_agree_with_enumeration(seed, poor_heuristic):
    check_against_enumeration(seed)


@pytest.mark.parametrize("seed", range(12))
def test_reductions_keep_the_optimum_of_the_plain_formulation(seed, poor_heuristic):
    rng = np.random.default_rng(seed)
    sites, points, facilities = 30, 60, 3 + seed
    times = cdist(rng.random((sites, 2)), rng.random((points, 2))) * 20
    times = times.round() if seed % 2 else times
    weight = rng.integers(0, 9, points)
    if seed % 3 == 0:
        # Without geometry the bound is weak, so more is left to the later steps.
        times = rng.permuted(times, axis=0)
    missing = (rng.random(times.shape) < 0.1 * (seed % 4 == 0)).ravel()
    pairs = sparse.eye(sites * points)
    plain = optimize.milp(
        np.concatenate((np.zeros(sites), (times * weight).ravel())),
        integrality=np.arange(sites + sites * points) < sites,
        bounds=optimize.Bounds(np.arange(sites + sites * points) == 0, np.append(np.ones(sites), ~missing)),
        constraints=[
            (sparse.hstack((np.zeros((points, sites)), sparse.kron(np.ones(sites), sparse.eye(points)))), 1, 1),
            (sparse.hstack((-sparse.kron(sparse.eye(sites), np.ones((points, 1))), pairs)), -INF, 0),
            (np.arange(sites + sites * points) < sites, facilities, facilities),
        ],
        options={"mip_rel_gap": 0},
    )
    times[missing.reshape(times.shape)] = INF
    assert optimum(p_median, study_of(times, weight, required=[0]), facilities) == pytest.approx(plain.fun, 1e-8)


@pytest.mark.parametrize(
    "instance", ["pmed1", "pmed2", "pmed5", "pmed6", "pmed7", "pmed16", "pmed10", "pmed13", "pmed18", "pmed25"]
)
def test_published_optima(data, instance):
    times, facilities = orlib.pmed(data, instance)
    assert optimum(p_median, study_of(times), facilities) == float(
        orlib.published(data, "pmed", instance)["p_median_opt"]
    )


@pytest.mark.parametrize("instance", ["pmedcap01", "pmedcap02", "pmedcap04"])
def test_published_capacitated_optima(data, instance):
    times, facilities, room, load = orlib.pmedcap(data, instance)
    study = study_of(times, capacity=np.full(len(times), room), load=load)
    assert optimum(p_median, study, facilities) == float(orlib.published(data, "pmedcap", instance)["opt"])


def test_blames_the_number_of_stations_and_offers_both_remedies():
    study = study_of([[1, 6, 12], [6, 1, 7], [12, 7, 1]])
    with pytest.raises(ImpossibleError, match=r"1 cannot reach.*fewest that can is 3.*smallest standard.* 7 minutes"):
        p_median(study, 1, standard=5)


def test_refuses_more_stations_than_sites():
    with pytest.raises(ImpossibleError, match="number of sites in 'lots' is 2"):
        p_median(study_of(np.ones((2, 2))), 3)


def test_too_many_capacitated_pairs_give_a_heuristic_plan_with_a_true_bound(monkeypatch):
    monkeypatch.setattr(capacity, "MOST_EXACT_PAIRS", 3)
    study, log = study_of([[1, 1, 1], [2, 3, 4]], capacity=[2, 2]), Log()
    plan = p_median(study, 2, progress=log.progress)
    recheck(plan, study)
    assert (plan.status, plan.bound, plan.objective) == ("heuristic", 3, 4)
    assert "quick method" in log.warnings[0]


@pytest.fixture(params=[0, 10**9], ids=["bound alone", "then exact"])
def as_if_large(request, monkeypatch):
    monkeypatch.setattr(pmedian, "MOST_WHOLE_PAIRS", 0)
    monkeypatch.setattr(median_large, "MOST_EXACT_CELLS", request.param)
    monkeypatch.setattr(median_large, "_ACTIVE_PAIRS", 100)
    return request.param


@pytest.mark.parametrize("seed", range(24))
def test_near_pairs_agree_with_the_whole_table(seed, as_if_large, monkeypatch):
    rng, count = np.random.default_rng(seed), 1 + seed % 7
    times = cdist(rng.random((40, 2)), rng.random((70, 2)) ** (1 + seed % 3)) * 20
    times[rng.random(times.shape) < 0.3 * (seed % 4 == 0)] = INF
    times[:, 0] = INF if seed % 5 == 0 else times[:, 0]
    study = study_of(times, rng.integers(0, 9, 70), required=[3] * (seed % 2), delay=seed % 2)
    options = {"standard": (INF, 9, INF)[seed % 3], "skip_unreachable": True}
    with monkeypatch.context() as whole:
        whole.setattr(pmedian, "MOST_WHOLE_PAIRS", 10**9)
        least = optimum(p_median, study, count, **options)
    if as_if_large or least is None:
        assert optimum(p_median, study, count, **options) == close_to(least)
        return
    plan = p_median(study, count, **options)
    recheck(plan, study)
    assert plan.bound <= least * (1 + 1e-9) <= plan.objective * (1 + 2e-9)
    assert plan.gap < 0.1 or np.isinf(times[:, 1:]).any()
