import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location.coverage import coverage_of
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.progress import SILENT
from support.studies import Log, close_to, every_plan, optimum, random_study, study_of


@pytest.mark.parametrize("capacities", [False, True])
@pytest.mark.parametrize("seed", range(120))
def test_agrees_with_enumeration(seed, capacities):
    study, times = random_study(seed, capacities)
    standard, facilities = 2 + seed % 7, 1 + seed % 3
    covered = [
        study.demand.weight[minutes <= standard].sum() for _, minutes in every_plan(study, times, most=facilities)
    ]
    assert optimum(maximal_cover, study, standard, facilities) == close_to(max(covered, default=None))


def test_identical_demand_rows_are_merged():
    coverage, group = coverage_of(study_of([[1, 2, 9, 3], [9, 9, 1, 9]], [1, 2, 4, 8]), 5, SILENT)
    assert coverage.weight[group].tolist() == [11, 11, 4, 11]
    assert coverage.matrix.nnz == 2


def test_opens_no_site_that_adds_nothing():
    log = Log()
    plan = maximal_cover(study_of([[1, 1], [1, 9], [9, 9]]), 5, 3, progress=log.progress)
    assert plan.open.tolist() == [True, False, False]
    assert "1 of the 3" in log.infos[0]


def test_blames_the_required_sites():
    with pytest.raises(ImpossibleError, match=r"2 sites in 'lots' are required \(id s0, s2\).*at least 2"):
        maximal_cover(study_of(np.ones((3, 2)), required=[0, 2]), 5, 1)
