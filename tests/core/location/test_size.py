"""Problems too large for the solver or for a sparse matrix. The limits are lowered, to keep the problems small."""

import numpy as np
import pytest

from response_planner.core import solver
from response_planner.core.errors import InputError
from response_planner.core.location import coverage, pmedian, size, study
from response_planner.core.location.biobjective import time_against_coverage
from response_planner.core.location.doublestandard import double_standard
from response_planner.core.location.expectedcover import expected_cover
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pcenter import p_center
from response_planner.core.location.recheck import recheck
from response_planner.core.location.setcover import set_cover
from response_planner.core.progress import SILENT
from support.studies import Log, study_of

RANDOM = np.random.default_rng(3)
TIMES, WEIGHT = RANDOM.random((29, 70)) * 100, RANDOM.integers(1, 50, 70)
MODELS = {
    "maxcover": lambda own, **options: maximal_cover(own, 20, 4, **options),
    "setcover": lambda own, **options: set_cover(own, 30, **options),
    "share": lambda own, **options: set_cover(own, 30, min_share=0.9, cover_count=2, **options),
    "expected": lambda own, **options: expected_cover(own, 20, 5, 0.3, **options),
    "double": lambda own, **options: double_standard(own, 20, 70, 6, min_share=0.5, **options),
    "biobjective": lambda own, **options: time_against_coverage(own, 20, 4, min_share=0.5, **options).plan,
    "pcenter": lambda own, **options: p_center(own, 4, **options),
    "pmedian": lambda own, **options: pmedian.p_median(own, 5, **options),
}


@pytest.mark.parametrize("name", MODELS)
def test_without_room_for_the_solver_a_quick_plan_has_a_true_bound(name, monkeypatch):
    own, log = study_of(TIMES, WEIGHT), Log()
    exact = MODELS[name](own)
    monkeypatch.setattr(size, "MOST_TERMS", 0)
    monkeypatch.setattr(coverage, "MOST_LISTED_PAIRS", 0)
    monkeypatch.setattr(pmedian, "probe", lambda costs, weight, narrowed, *_: narrowed)
    monkeypatch.setattr(solver, "linear_form", lambda *_: pytest.fail("A model was built"))
    quick = MODELS[name](own, progress=log.progress)
    recheck(quick, own)
    assert (exact.status, quick.status) == ("optimal", "heuristic")
    low, high = sorted((quick.bound, quick.objective))
    assert low - 1e-9 <= exact.objective <= high + 1e-9
    assert "too many for an exact search" in log.warnings[0]


def test_bits_give_what_a_sparse_matrix_gives(monkeypatch):
    listed, _ = coverage.coverage_of(study_of(TIMES, WEIGHT), 20, SILENT)
    monkeypatch.setattr(coverage, "MOST_LISTED_PAIRS", 0)
    packed, _ = coverage.coverage_of(study_of(TIMES, WEIGHT), 20, SILENT)
    listed, packed = (own.only(own.options > 3) for own in (listed, packed))
    assert isinstance(packed, coverage.PackedCoverage)
    assert [row.tolist() for row in packed.rows()] == [row.tolist() for row in listed.rows()]
    random = np.random.default_rng(0)
    weight, placed = 10.0 ** random.uniform(-9, 9, len(listed.weight)), np.zeros(len(TIMES))
    for site in random.integers(len(TIMES), size=40):
        placed[site] += 1
        assert (packed.matrix @ placed == listed.matrix @ placed).all()
        left = weight * (listed.matrix @ placed == 0)
        assert packed.by_site @ left == pytest.approx(listed.by_site @ left, abs=1e-12 * left.sum())


@pytest.mark.parametrize("name", ["maxcover", "setcover", "pcenter", "pmedian"])
def test_the_limit_with_capacities_comes_before_any_travel_time(name, monkeypatch):
    monkeypatch.setattr(study, "MOST_CAPACITY_PAIRS", 2000)
    monkeypatch.setattr(study, "blocks", lambda *_: pytest.fail("Times were worked out"))
    with pytest.raises(InputError, match="more than the 2,000 pairs"):
        MODELS[name](study_of(TIMES, capacity=np.full(29, 60)))
