import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location import covering, radii
from response_planner.core.location.cover_search import unimplied
from response_planner.core.location.pcenter import p_center
from response_planner.core.search import Search
from support import orlib
from support.studies import every_plan, optimum, random_study, study_of

INF = np.inf


@pytest.mark.parametrize("capacities", [False, True])
@pytest.mark.parametrize("seed", range(120))
def test_agrees_with_enumeration(seed, capacities):
    study, times = random_study(seed, capacities)
    facilities, skip = 1 + seed % 4, seed % 5 < 2
    counted = np.isfinite(times.min(axis=0)) | (not skip)
    worst = [
        minutes[counted].max()
        for _, minutes in every_plan(study, times, facilities, facilities)
        if counted.any() and np.isfinite(minutes[counted]).all()
    ]
    assert optimum(p_center, study, facilities, skip_unreachable=skip) == min(worst, default=None)


@pytest.mark.parametrize("instance", ["pmed1", "pmed2", "pmed5", "pmed6", "pmed10", "pmed15", "pmed20"])
def test_published_optima(data, instance):
    times, facilities = orlib.pmed(data, instance)
    assert optimum(p_center, study_of(times), facilities) == float(
        orlib.published(data, "pmed", instance)["p_center_opt"]
    )


def test_among_equal_worst_responses_it_leans_to_the_quicker_mean():
    plan = p_center(study_of([[9, 9, 9], [9, 1, 1], [10, 0, 0]]), 1)
    assert plan.open.tolist() == [False, True, False]


def test_explains_separate_parts():
    with pytest.raises(ImpossibleError, match=r"separate parts.*fewest that can is 2"):
        p_center(study_of([[1, INF], [INF, 1]]), 1)


@pytest.mark.parametrize("seed", range(60))
def test_the_steps_for_large_tables_agree_with_enumeration(seed, monkeypatch):
    monkeypatch.setattr(radii, "QUICK_CELLS", 0)
    monkeypatch.setattr(covering, "SMALL_CELLS", 0)
    # Swaps solve most small cases, which would leave the reductions untested.
    monkeypatch.setattr(covering, "_SWAP_STEPS", 20 * (seed % 2))
    test_agrees_with_enumeration(seed, False)


@pytest.mark.parametrize("seed", range(5))
def test_the_rows_that_no_other_implies(seed):
    rows = np.random.default_rng(seed).random((700, 12)) < 0.7
    sets = [frozenset(np.flatnonzero(row)) for row in rows]
    kept = [sets[k] for k in np.flatnonzero(unimplied(rows, Search.begin()))]
    assert sorted(kept, key=sorted) == sorted({a for a in sets if not any(b < a for b in sets)}, key=sorted)
