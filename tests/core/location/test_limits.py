"""Time limits, allowed gaps and cancelling, on problems far too hard to finish."""

import threading
import time

import numpy as np
import pytest

from response_planner.core import solver
from response_planner.core.errors import CancelledError, NoPlanInTimeError
from response_planner.core.location import pmedian
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pcenter import p_center
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.location.setcover import set_cover
from response_planner.core.search import Limits, Search
from support.studies import Log, optimum, study_of

TIMES = np.random.default_rng(1).random((300, 900)) * 100
MODELS = {
    "setcover": lambda study, **options: set_cover(study, 6, **options),
    "maxcover": lambda study, **options: maximal_cover(study, 6, 20, **options),
    "pmedian": lambda study, **options: p_median(study, 20, **options),
    "pcenter": lambda study, **options: p_center(study, 20, **options),
}


def solving():
    return any(thread.name == "HiGHS" for thread in threading.enumerate())


@pytest.mark.parametrize("capacity", [None, np.full(300, 60)], ids=["free", "capacities"])
@pytest.mark.parametrize("seconds", [0, 1])
@pytest.mark.parametrize("name", MODELS)
def test_a_time_limit_gives_a_valid_plan_with_bound_and_gap(name, seconds, capacity):
    study = study_of(TIMES, capacity=capacity)
    plan = MODELS[name](study, limits=Limits(seconds))
    recheck(plan, study)
    # Having no standard, this one has too many pairs for the solver.
    assert plan.status == ("heuristic" if name == "pmedian" and capacity is not None else "feasible")
    assert plan.gap == pytest.approx(abs(plan.objective - plan.bound) / plan.objective)
    assert plan.gap > 0


@pytest.mark.parametrize("name", MODELS)
def test_a_cancel_reaches_the_running_solver(name, monkeypatch):
    monkeypatch.setattr(pmedian, "probe", lambda costs, weight, narrowed, *_: narrowed)
    with pytest.raises(CancelledError):
        MODELS[name](study_of(TIMES), progress=Log(cancel_when=solving).progress)
    assert optimum(maximal_cover, study_of(TIMES[:12, :60]), 20, 3) > 0


def test_an_allowed_gap_is_not_called_optimal():
    plan = maximal_cover(study_of(TIMES), 6, 20, limits=Limits(gap=0.3))
    assert plan.status == "feasible"
    assert 0 < plan.gap <= 0.3


def test_no_plan_in_time_is_not_called_impossible():
    with pytest.raises(NoPlanInTimeError, match="TIME_LIMIT"):
        p_median(study_of(TIMES), 20, standard=9, limits=Limits(0.5))


def test_a_solver_that_does_not_stop_is_left_behind(monkeypatch):
    release, work = threading.Event(), solver._Run._work
    monkeypatch.setattr(solver._Run, "_work", lambda run: (work(run), release.wait()))
    monkeypatch.setattr(solver, "_GRACE_SECONDS", 0.01)
    # Time runs out once the solver has started, however slow the machine.
    monkeypatch.setattr(Search, "remaining", lambda _: 0.0 if solving() else 600.0)
    study = study_of(TIMES)
    try:
        plan = maximal_cover(study, 6, 20)
        assert solving()
    finally:
        release.set()
    recheck(plan, study)
    assert plan.status == "feasible"
    while solving():
        time.sleep(0.01)
