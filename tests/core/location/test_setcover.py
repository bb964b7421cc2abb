import numpy as np
import pytest

from response_planner.core.errors import ImpossibleError
from response_planner.core.location.setcover import set_cover
from support import orlib
from support.studies import Log, every_plan, optimum, random_study, study_of

INF = np.inf


@pytest.mark.parametrize("capacities", [False, True])
@pytest.mark.parametrize("seed", range(120))
def test_agrees_with_enumeration(seed, capacities):
    study, times = random_study(seed, capacities)
    rng = np.random.default_rng([seed, 1])
    standard, count, share, skip = rng.integers(5, 13), rng.choice([1, 1, 2]), rng.choice([1, 0.5, 0.8]), seed % 5 < 2
    weight = study.demand.weight * ((times <= standard).sum(axis=0) >= count if skip else 1)
    costs = [
        study.sites.cost[sites].sum()
        for sites, minutes in every_plan(study, times)
        if weight.any()
        and weight[(minutes <= standard) & ((times[sites] <= standard).sum(axis=0) >= count)].sum()
        >= (share - 1e-12) * weight.sum()
    ]
    found = optimum(set_cover, study, standard, cover_count=int(count), min_share=share, skip_unreachable=skip)
    assert found == min(costs, default=None)


@pytest.mark.parametrize("instance", ["scp42", "scp45", "scp49", "scp54", "scp64"])
def test_published_optima(data, instance):
    times, cost = orlib.scp(data, instance)
    assert optimum(set_cover, study_of(times, cost=cost), 1) == float(
        orlib.published(data, "scp", instance)["best_known"]
    )


def test_a_time_on_the_standard_is_within_it():
    assert optimum(set_cover, study_of([[33.5 / 100 * 60]]), 20.1) == 1


def test_names_the_points_out_of_reach_and_a_standard_that_works():
    study = study_of([[1, 9.123, 20], [3, 12, 7.5]], delay=1)
    with pytest.raises(
        ImpossibleError, match=r"2 of 3 in 'homes' \(id d1, d2\).*33\.3%.* 10\.13 minutes.*SKIP_UNREACH"
    ):
        set_cover(study, 5)
    assert optimum(set_cover, study, 10.13) == 2


def test_the_smallest_standard_follows_the_share():
    with pytest.raises(ImpossibleError, match=r"is 7 minutes"):
        set_cover(study_of([[1, 7, 30]], [1, 8, 1]), 5, min_share=0.9)


def test_the_smallest_standard_follows_the_cover_count():
    with pytest.raises(ImpossibleError, match=r"fewer than 2 sites.*is 9 minutes"):
        set_cover(study_of([[1], [9], [12]]), 5, cover_count=2)


def test_says_when_no_standard_would_do():
    with pytest.raises(ImpossibleError, match=r"No standard is long enough.*\(id d2\).*others is 9 minutes"):
        set_cover(study_of([[1, 9, INF]]), 5)


def test_skipped_points_are_reported():
    log = Log()
    plan = set_cover(study_of([[1, INF]]), 5, skip_unreachable=True, progress=log.progress)
    assert plan.skipped.tolist() == [False, True]
    assert "(id d1)" in log.warnings[0]


@pytest.mark.parametrize(
    ("capacity", "cause"),
    [
        ([3, 3], r"larger load.*\(id d0, d1, d2\)"),
        ([5, 5], "load to be served is 12.*at most 10"),
        ([7, 7], "shared out"),
    ],
)
def test_blames_capacity(capacity, cause):
    with pytest.raises(ImpossibleError, match=f"Capacity is the cause.*{cause}"):
        set_cover(study_of(np.ones((2, 3)), [4, 4, 4], capacity=capacity), 5)
