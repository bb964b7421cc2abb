import itertools

import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location.coverage import coverage_of
from response_planner.core.location.doublestandard import double_standard
from response_planner.core.location.expectedcover import expected_cover
from response_planner.core.progress import SILENT
from response_planner.core.relocation.compliance import TableRules, compliance_table, recheck_table
from response_planner.core.search import Search
from support.studies import close_to, optimum, random_study, study_of


def placements(sites, vehicles, room):
    counts = (
        np.bincount(chosen, minlength=sites)
        for chosen in itertools.combinations_with_replacement(range(sites), vehicles)
    )
    return [placed for placed in counts if (placed <= room).all()]


def case(seed):
    study, times = random_study(seed)
    room = np.random.default_rng(seed).integers(1, 3, len(times)) if seed % 3 == 0 else None
    vehicles = 1 + seed % 4
    allowed = [
        p for p in placements(len(times), vehicles, 9 if room is None else room) if p[study.sites.required].all()
    ]
    return study, times, vehicles, room, allowed


@pytest.mark.parametrize("seed", range(60))
def test_expected_cover_agrees_with_enumeration(seed):
    study, times, vehicles, room, allowed = case(seed)
    busy = (0, 0.3, 0.8)[seed // 4 % 3]
    best = max((study.demand.weight @ (1 - busy ** (placed @ (times <= 4))) for placed in allowed), default=None)
    assert optimum(expected_cover, study, 4, vehicles, busy, most_at_site=room) == close_to(best)


@pytest.mark.parametrize("seed", range(80))
def test_double_standard_agrees_with_enumeration(seed):
    study, times, vehicles, room, allowed = case(seed)
    weight, share, skip = study.demand.weight, (0, 0.5, 0.8, 1)[seed // 4 % 4], seed % 2 == 0
    counted = (times <= 12).any(axis=0) | (not skip)
    values = [
        weight @ (placed @ (times <= 6) >= 2)
        for placed in allowed
        if (placed @ (times <= 12))[counted].all()
        and weight @ (placed @ (times <= 6) >= 1) >= (share - 1e-12) * (weight @ counted)
    ]
    found = optimum(double_standard, study, 6, 12, vehicles, min_share=share, skip_unreachable=skip, most_at_site=room)
    assert found == close_to(max(values, default=None))


@pytest.mark.parametrize(
    ("long", "message"),
    [(5, "1 cannot reach every point within 5"), (9, r"cover at most 50\.0% within 2"), (0.5, None)],
)
def test_double_standard_says_which_promise_fails(long, message):
    with pytest.raises(ImpossibleError, match=message or r"\(LONG_MINUTES\).* is 1 minutes"):
        double_standard(study_of([[1, 8], [8, 1]]), min(2, long), long, 1)


@pytest.mark.parametrize("seed", range(40))
def test_compliance_table_agrees_with_enumeration(seed):
    rng = np.random.default_rng(seed)
    times, weight = rng.random((5, 14)) * 10, rng.integers(1, 9, 14)
    study, moves, room = study_of(times, weight, required=[0] * (seed % 4 == 0)), seed % 2, rng.integers(1, 3, 5)
    chances = [3 * 0.6 * 0.4**2, 3 * 0.6**2 * 0.4, 0.6**3]
    best = max(
        sum(chance * weight @ (placed @ (times <= 3.5) > 0) for chance, placed in zip(chances, table, strict=True))
        for table in itertools.product(*(placements(5, k, room) for k in (1, 2, 3)))
        if all((a - b).clip(0).sum() <= moves for a, b in itertools.pairwise(table))
        and table[2][study.sites.required].all()
    )
    rules = TableRules(3, 0.4, moves, room, study.sites.required)
    table = compliance_table(coverage_of(study, 3.5, SILENT)[0], rules, Search.begin())
    recheck_table(table, rules, study, 3.5, SILENT)
    assert (table.status, table.objective) == ("optimal", close_to(best))


@pytest.mark.parametrize("sliver", [1e-4, 1e-2])
def test_a_double_standard_for_all_the_demand_covers_even_the_lightest_point(sliver):
    study = study_of([[3, 9], [9, 3]], [1e6, sliver])
    assert optimum(double_standard, study, 5, 20, 2, min_share=1) == 0
    with pytest.raises(ImpossibleError, match=r"cover at most >99\.9% within 5"):
        double_standard(study, 5, 20, 1, min_share=1)
    with pytest.raises(ImpossibleError, match=r"cover at most >99\.9% within 5"):
        double_standard(study_of([[3, 9], [9, 9]], [1e6, sliver]), 5, 20, 2, min_share=1)


def test_a_double_standard_for_all_the_demand_leaves_out_skipped_points():
    """Only a site with no room reaches the second point."""
    study, room = study_of([[3, 30], [9, 3]]), np.array([2, 0])
    assert optimum(double_standard, study, 5, 20, 2, min_share=1, skip_unreachable=True, most_at_site=room) == 1
