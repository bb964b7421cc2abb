import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location.pcenter import p_center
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
