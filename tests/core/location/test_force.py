import itertools

import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location import force
from response_planner.core.location.force import response_force
from response_planner.core.location.recheck import recheck
from response_planner.core.search import Limits
from support.studies import study_of


def random_case(seed):
    rng = np.random.default_rng(seed)
    sites, points = rng.integers(6, 13), rng.integers(3, 40)
    times = np.where(rng.random((sites, points)) < 0.1, np.inf, rng.integers(0, 14, (sites, points)))
    weight = np.append(1, rng.integers(0, 50, points - 1) * rng.choice([1, 0.37, 1e4]))
    staff = rng.integers(0, 9, sites) if seed % 3 else np.full(sites, 4)
    need = rng.choice([0, 4, 9, 15, 18], points, p=[0.04, 0.16, 0.3, 0.3, 0.2])
    return times, weight, np.arange(sites) < rng.integers(0, 3), staff, need


def completed(times, weight, staff, need, sites):
    return sum(w for i, w in enumerate(weight) if sum(staff[j] for j in sites if times[j, i] + 1 <= 7) >= need[i])


@pytest.mark.parametrize("add", [0, 1, 2, 3, 4])
@pytest.mark.parametrize("seed", range(40))
def test_it_agrees_with_enumeration(seed, add, monkeypatch):
    if seed % 2:
        # The search must find the best itself, and not only prove it.
        monkeypatch.setattr(force, "_quick_plans", lambda own, *_: [force._filled(own, list(range(add - 1)), add, 1)])
    times, weight, existing, staff, need = random_case(seed)
    study, today = study_of(times, weight, delay=1), np.flatnonzero(existing).tolist()
    plan = response_force(study, existing, staff, need, 7, add)
    options = itertools.combinations(np.flatnonzero(~existing), add)
    assert plan.objective == pytest.approx(
        max(completed(times, weight, staff, need, [*today, *new]) for new in options)
    )
    assert plan.status == ("optimal" if add else "feasible")
    recheck(plan, study)


def test_the_forces_time_is_the_arrival_that_completes_it():
    study = study_of([[2, 9, 1], [5, 3, np.inf], [4, 8, np.inf]])
    plan = response_force(study, np.ones(3, dtype=bool), np.array([4, 6, 3]), np.array([7, 7, 5]), 6, 0)
    muster = plan.audit.muster(study, plan.open)
    assert (muster.staff.tolist(), muster.minutes.tolist()) == ([13, 6, 4], [4, 8, np.inf])


@pytest.mark.parametrize("add", [2, 3])
def test_without_time_there_is_a_plan_and_no_claim(add):
    times, weight, existing, staff, need = random_case(5)
    plan = response_force(study_of(times, weight, delay=1), existing, staff, need, 7, add, limits=Limits(0))
    assert (plan.status, plan.open.sum()) == ("feasible", existing.sum() + add)


def test_too_few_candidates_are_named():
    with pytest.raises(ImpossibleError, match="candidate sites is 1"):
        response_force(study_of([[1], [1]]), np.array([True, False]), np.ones(2, int), np.ones(1, int), 5, 2)
