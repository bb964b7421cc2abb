from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, sparse
from scipy.spatial.distance import cdist

from response_planner.core.calibration.forecast import Forecast
from response_planner.core.calibration.scatter import Scatter
from response_planner.core.errors import CancelledError, InputError, RecheckError
from response_planner.core.location import credit, probablecover, size
from response_planner.core.location.credit import Credit, CreditGoal
from response_planner.core.location.credit_audit import CreditAudit
from response_planner.core.location.credit_rival import plan_and_rival
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.median_bound import Narrowed
from response_planner.core.location.probablecover import probable_cover
from response_planner.core.location.recheck import recheck
from response_planner.core.location.swaps import Swaps
from response_planner.core.search import Limits
from support.studies import Log, close_to, every_plan, lognormal, optimum, random_study, study_of

IN_TIME, GRADUAL, SURVIVAL = CreditGoal
INF = np.inf
HARD = np.random.default_rng(1).random((200, 600)) * 100


def worth(goal, minutes, standard, long_standard, forecast):
    if goal is IN_TIME:
        return forecast.chance(minutes, standard)
    responses = forecast.outcomes(minutes)
    if goal is GRADUAL:
        return ((long_standard - responses) / (long_standard - standard)).clip(0, 1).mean(axis=-1)
    return (1 / (1 + np.exp(0.679 + 0.262 * responses))).mean(axis=-1)


def check_against_enumeration(seed, goal):
    study, times = random_study(seed)
    facilities, standard = 1 + seed % 4, (2, 4.5, 7)[seed % 3]
    scatter = replace(lognormal((0.46, 0.1, 0, 0.02, 0.9)[seed % 5]), narrowing=0.5 * (seed % 4 < 2), at=4)
    forecast = Forecast(scatter, study.delay, step=float(seed % 7 == 0))
    totals = [
        study.demand.weight @ worth(goal, minutes, standard, standard + 3, forecast)
        for _, minutes in every_plan(study, times, most=facilities)
    ]
    found = optimum(
        probable_cover, study, standard, facilities, goal=goal, long_standard=standard + 3, forecast=forecast
    )
    assert found == close_to(max(totals, default=None))


@pytest.mark.parametrize("goal", CreditGoal)
@pytest.mark.parametrize("seed", range(30))
def test_agrees_with_enumeration(seed, goal):
    check_against_enumeration(seed, goal)


@pytest.fixture(params=["bound and rings", "rings alone"])
def poor_heuristic(request, monkeypatch):
    """Swaps solve most small cases, which would leave the exact steps untested."""
    monkeypatch.setattr(Swaps, "improve", lambda self, chosen: chosen)
    monkeypatch.setattr(Swaps, "_saving", lambda self, points, nearest: np.zeros(self._costs.shape[1]))
    if request.param == "rings alone":
        monkeypatch.setattr(
            probablecover,
            "narrow_level",
            lambda costs, weight, required, *_: Narrowed(np.ones_like(required), required, np.zeros(len(costs))),
        )


@pytest.mark.parametrize("seed", range(200, 230))
def test_exact_steps_agree_with_enumeration(seed, poor_heuristic):
    check_against_enumeration(seed, CreditGoal(seed // 10 % 3))


def town(seed, sites=20, points=45):
    rng = np.random.default_rng(seed)
    times = cdist(rng.random((sites, 2)), rng.random((points, 2))) * 20
    # Without geometry the bound is weak, so more is left to the solver.
    return rng.permuted(times, axis=0) if seed % 2 else times, rng.integers(0, 9, points)


@pytest.mark.parametrize("seed", range(6))
def test_reductions_keep_the_optimum_of_the_plain_formulation(seed, poor_heuristic):
    (times, weight), facilities, goal = town(seed), 3 + seed % 4, CreditGoal(seed % 3)
    (sites, points), forecast = times.shape, Forecast(lognormal(0.15))
    is_site = np.arange(sites + sites * points) < sites
    plain = optimize.milp(
        np.concatenate((np.zeros(sites), -(worth(goal, times, 4, 6, forecast) * weight).ravel())),
        integrality=is_site,
        bounds=optimize.Bounds(np.arange(len(is_site)) == 0, 1),
        constraints=[
            (sparse.hstack((np.zeros((points, sites)), sparse.kron(np.ones(sites), sparse.eye(points)))), 0, 1),
            (sparse.hstack((-sparse.kron(sparse.eye(sites), np.ones((points, 1))), sparse.eye(times.size))), -INF, 0),
            (is_site, 0, facilities),
        ],
        options={"mip_rel_gap": 0},
    )
    study = study_of(times, weight, required=[0])
    found = optimum(probable_cover, study, 4, facilities, goal=goal, long_standard=6, forecast=forecast)
    assert found == pytest.approx(-plain.fun, 1e-7)


@pytest.mark.parametrize("seed", range(8))
def test_without_scatter_it_is_maximal_cover(seed):
    study = study_of(*town(seed), delay=1)
    plain = maximal_cover(study, 5, 4)
    for options in ({}, {"forecast": Forecast(delay=1)}, {"goal": GRADUAL, "long_standard": 5}):
        plan = probable_cover(study, 5, 4, **options)
        recheck(plan, study)
        assert (plan.objective, plan.open.tolist()) == (plain.objective, plain.open.tolist())
    # These differ from plain cover by too little to matter, but take the general method.
    for options in ({"forecast": Forecast(lognormal(1e-8))}, {"goal": GRADUAL, "long_standard": 5 + 1e-7}):
        assert optimum(probable_cover, study, 5, 4, **options) == close_to(plain.objective)


def test_published_survival_and_gradual_cover_by_hand():
    survival = Credit(SURVIVAL, 8, None, Forecast()).curve()(np.array([5, 6, 7, 8, 9, INF]))
    assert (100 * survival).round(1).tolist() == [12.0, 9.5, 7.5, 5.9, 4.6, 0]
    gradual = Credit(GRADUAL, 8, 12, Forecast()).curve()(np.array([0, 8, 9, 11, 12, INF]))
    assert gradual.tolist() == [1, 1, 0.75, 0.25, 0, 0]


@pytest.mark.parametrize("goal", CreditGoal)
def test_credits_agree_with_drawing_responses(goal):
    ratios, minutes = np.random.default_rng(0).lognormal(0, 0.46, 200_000), np.array([2, 4, 7, 9, 15])
    drawn = worth(goal, 2 + np.outer(minutes - 2, ratios), 8, 12, Forecast()).mean(axis=1)
    assert Credit(goal, 8, 12, Forecast(lognormal(0.46), 2)).curve()(minutes) == pytest.approx(drawn, abs=0.003)


@pytest.mark.parametrize(
    ("goal", "limits"), [(SURVIVAL, (8, 8)), *((GRADUAL, own) for own in [(8, 12), (8, 8.001), (1, 30), (1, 2)])]
)
def test_the_tables_keep_their_digits_even_with_wild_outliers(goal, limits):
    rng = np.random.default_rng(0)
    forecast = Forecast(replace(Scatter.of(np.exp(0.4 * rng.standard_t(2, 500))), narrowing=0.4, at=4), delay=2)
    minutes = 2 + np.append(10 ** rng.uniform(-4, 3, 3000), [0, INF])
    exact = CreditAudit(goal, *limits, forecast).credit(minutes)
    assert Credit(goal, *limits, forecast).curve()(minutes) == pytest.approx(exact, rel=5e-7, abs=5e-10)


def test_the_recheck_sees_a_wrong_curve_and_a_wrong_bound(monkeypatch):
    study = study_of(*town(0))
    plan = probable_cover(study, 4, 3, goal=SURVIVAL)
    with pytest.raises(RecheckError, match="own bound"):
        recheck(replace(plan, bound=0.99 * plan.objective), study)
    monkeypatch.setattr(credit, "_LOG_ODDS", -0.679)
    with pytest.raises(RecheckError, match="the objective is"):
        recheck(probable_cover(study, 4, 3, goal=SURVIVAL), study)


@pytest.mark.parametrize("gap", [0.002, 0.02, 0.1])
@pytest.mark.parametrize("standard", [0.3, 1, 4])
def test_an_allowed_gap_is_a_share_of_the_credit(standard, gap, poor_heuristic):
    study, options = study_of(*town(1, 40, 120)), {"forecast": Forecast(lognormal(0.1))}
    plan = probable_cover(study, standard, 3, limits=Limits(gap=gap), **options)
    recheck(plan, study)
    assert plan.objective - 1e-9 <= optimum(probable_cover, study, standard, 3, **options) <= plan.bound + 1e-9
    assert plan.bound <= (1 + gap) * plan.objective


@pytest.mark.parametrize("seconds", [0, 0.5])
def test_out_of_time_it_has_a_gap_and_is_no_worse_than_its_rival(seconds):
    study, goal = study_of(HARD), Credit(IN_TIME, 6, None, Forecast(lognormal(0.05)))
    plan, rival = plan_and_rival(study, goal, 15, Limits(seconds), Log().progress)
    recheck(plan, study)
    assert (plan.status, rival.status) == ("feasible", "feasible")
    assert plan.audit.objective(rival, study, recheck(rival, study)) <= plan.objective + 1e-9 < plan.bound <= 600


@pytest.mark.parametrize("checks", [3, 30, 300])
def test_a_cancel_is_heard(checks):
    answers = iter([False] * checks)
    with pytest.raises(CancelledError):
        probable_cover(
            study_of(HARD), 6, 15, goal=GRADUAL, long_standard=7, progress=Log(lambda: next(answers, True)).progress
        )


def test_too_large_for_the_solver_it_keeps_a_true_bound(monkeypatch):
    monkeypatch.setattr(size, "MOST_TERMS", 10)
    study, log = study_of(HARD[:60, :200]), Log()
    plan = probable_cover(study, 6, 8, goal=GRADUAL, long_standard=7, progress=log.progress)
    recheck(plan, study)
    assert (plan.status, "quick method" in log.warnings[0]) == ("heuristic", True)


def test_a_site_that_adds_nothing_stays_closed_unless_required():
    study, log = study_of([[1, 20, INF], [2, 20, INF], [20, 5, INF], [30, 30, INF]], required=[3]), Log()
    plan = probable_cover(study, 4, 9, goal=GRADUAL, long_standard=6, progress=log.progress)
    assert (plan.objective, plan.open.sum(), plan.open[2:].tolist()) == (1.5, 3, [True, True])
    assert "3 of the 9" in log.infos[0]


@pytest.mark.parametrize("goal", CreditGoal)
def test_says_when_nothing_can_earn_credit(goal):
    study, log = study_of([[INF, INF]]), Log()
    options = {"goal": goal, "long_standard": 6, "forecast": Forecast(lognormal(0.3)), "progress": log.progress}
    assert optimum(probable_cover, study, 4, 1, **options) == 0
    assert "No site has a route" in log.warnings[0]


def test_refusals():
    for long_standard in (None, 3):
        with pytest.raises(InputError, match=r"LONG_MINUTES.*4 minutes"):
            probable_cover(study_of([[1]]), 4, 1, goal=GRADUAL, long_standard=long_standard)
    with pytest.raises(InputError, match="no capacities"):
        probable_cover(study_of([[1]], capacity=[1]), 4, 1)
