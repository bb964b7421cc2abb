import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from response_planner.core.errors import ImpossibleError, RecheckError
from response_planner.core.location.fire import conflict, stage
from response_planner.core.location.fire.problem import Category, Criterion, FireRules, caution_for
from response_planner.core.location.fire.stations import fire_stations, fire_tradeoff
from response_planner.core.location.recheck import recheck
from response_planner.core.progress import SILENT
from response_planner.core.search import Limits
from support.studies import study_of

SITES, CELLS = 4, 4
FEATURES = ["capacity", "min_load", "standard", "cover_count", "facilities", "budget", "required"]
FEATURES += ["interactions", "categories", "service_levels", "caution", "second"]


def case(seed, criterion, features):
    rng = np.random.default_rng([seed, criterion])
    times = rng.integers(1, 13, (SITES, CELLS)) + rng.choice([0, 0.25], (SITES, CELLS))
    times[rng.integers(SITES), rng.integers(CELLS)] = np.inf
    study = study_of(
        times,
        np.append(3, rng.integers(0, 5, CELLS - 1)),
        load=rng.integers(1, 4, CELLS),
        cost=rng.integers(5, 30, SITES),
        capacity=rng.integers(2, 7, SITES) if "capacity" in features else None,
        required=[0] * ("required" in features),
    )
    kinds = tuple(
        Category(name, rng.random(SITES) < 0.8, cost, rng.choice([4, np.inf]), standard, rng.choice([None, None, 1]))
        for name, cost, standard in (("small", 2.0, 9.0), ("large", 9.0, 12.0))
    )
    second = Criterion(rng.integers(7)) if "second" in features else None
    timed = {"standard", "cover_count", "caution"} & set(features) or 2 in (criterion, second)
    fire = FireRules(
        Criterion(criterion),
        second,
        standard=8.0 if timed else np.inf,
        facilities=int(rng.integers(1, 4)) if "facilities" in features else None,
        budget=float(rng.integers(45, 90)) if "budget" in features else np.inf,
        load_cost=rng.integers(0, 4, SITES).astype(float) if seed % 2 else None,
        travel_cost=0.5 if seed % 3 else 0.0,
        interactions={(0, 1): 15.0, (1, 2): -28.0, (2, 3): 6.0} if "interactions" in features else {},
        nuisance=rng.integers(0, 9, (CELLS, SITES)).astype(float),
        min_load=rng.integers(0, 6, SITES).astype(float) if "min_load" in features else None,
        cover_count=rng.choice([0.0, 2.0], CELLS) if "cover_count" in features else None,
        categories=kinds if {"categories", "service_levels"} & set(features) else (),
        service_levels="service_levels" in features,
        caution=1.2 if "caution" in features else 1.0,
    )
    return study, fire, times


def every_result(study, fire, times):
    """The seven criteria of every plan that meets the rules."""
    hazard, load, cells = study.demand.weight, study.demand.load, np.arange(CELLS)
    kinds = fire.categories or (Category("any", np.ones(SITES, dtype=bool)),)
    cautious = times * fire.caution
    for built in itertools.product((None, *kinds), repeat=SITES):
        sites = [j for j in range(SITES) if built[j]]
        if (
            fire.facilities not in (None, len(sites))
            or (study.sites.required[0] and 0 not in sites)
            or not all(built[j].allowed[j] for j in sites)
            or any(kind.number not in (None, sum(b is kind for b in built)) for kind in kinds)
            or (
                fire.cover_count is not None
                and ((cautious[sites] <= fire.standard).sum(axis=0) < fire.cover_count).any()
            )
            or (
                fire.service_levels
                and not all((cautious[[b is kind for b in built]] <= kind.standard).any(axis=0).all() for kind in kinds)
            )
        ):
            continue
        fixed = sum(study.sites.cost[j] + built[j].cost for j in sites)
        fixed += sum(cost for (a, b), cost in fire.interactions.items() if a in sites and b in sites)
        nuisance = fire.nuisance[:, sites].sum(axis=1)
        for chosen in map(list, itertools.product(sites, repeat=CELLS)):
            minutes, carried = times[chosen, cells], np.bincount(chosen, load, SITES)
            late = cautious[chosen, cells] > fire.standard
            if (
                np.isinf(minutes).any()
                or (late.any() and 2 not in (fire.criterion, fire.second_criterion))
                or any(cautious[j, i] > built[j].standard for i, j in enumerate(chosen))
                or any(carried[j] > built[j].capacity for j in sites)
                or (study.sites.capacity is not None and (carried > study.sites.capacity).any())
                or (fire.min_load is not None and (carried < fire.min_load)[sites].any())
            ):
                continue
            cell = fire.travel_cost * hazard * minutes + (
                0 if fire.load_cost is None else load * fire.load_cost[chosen]
            )
            if fixed + cell.sum() <= fire.budget:
                mean = hazard @ minutes / hazard.sum()
                yield fixed + cell.sum(), mean, hazard @ late, nuisance.sum(), cell.max(), minutes.max(), nuisance.max()


def check(study, fire, times):
    best = min(
        ([round(result[c], 9) for c in fire.criteria] for result in every_result(study, fire, times)), default=None
    )
    if best is None:
        with pytest.raises(ImpossibleError):
            fire_stations(study, fire)
        return False
    plan = fire_stations(study, fire)
    outcome = recheck(plan, study)
    found = plan.audit.criteria(study, plan.open, outcome.site, outcome.minutes)
    assert (plan.status, plan.objective) == ("optimal", pytest.approx(best[0]))
    assert [found[criterion] for criterion in fire.criteria] == pytest.approx(best)
    return True


@pytest.mark.parametrize("feature", [None, *FEATURES])
@pytest.mark.parametrize("criterion", range(7))
def test_each_criterion_with_each_constraint(criterion, feature):
    assert sum(check(*case(seed, criterion, [feature])) for seed in range(1, 5)) >= 1


@pytest.mark.parametrize("seed", range(120))
def test_combinations(seed):
    check(*case(seed, seed % 7, list(np.random.default_rng(seed).choice(FEATURES, 4, replace=False))))


@pytest.mark.parametrize("seed", range(140))
def test_rows_on_demand_agree_with_enumeration(seed, monkeypatch):
    """Where no rule is on loads, without any model of the pairs."""
    features = list(np.random.default_rng(seed).choice(FEATURES, 3, replace=False))
    study, fire, times = case(seed, seed % 7, features)
    monkeypatch.setattr(stage, "SMALL_PAIRS", 0)
    if fire.load_cost is None and not {"capacity", "min_load", "categories", "service_levels"} & set(features):
        monkeypatch.setattr(stage, "MOST_EXACT_PAIRS", 0)
    check(study, fire, times)


@pytest.mark.parametrize("criterion", range(7))
def test_with_no_time_there_is_still_a_plan(criterion):
    study, fire, _ = case(2, criterion, ["facilities"])
    recheck(fire_stations(study, replace(fire, facilities=2), limits=Limits(0)), study)


@pytest.mark.parametrize("seed", range(12))
def test_the_tradeoff_of_two_criteria_is_that_of_enumeration(seed):
    study, fire, times = case(seed, 0, [])
    fire = replace(fire, second_criterion=(Criterion.MEAN_RESPONSE, Criterion.WORST_RESPONSE)[seed % 2])
    results = {tuple(round(own[c], 9) for c in fire.criteria) for own in every_result(study, fire, times)}
    front = sorted(a for a in results if not any(b != a and b[0] <= a[0] and b[1] <= a[1] for b in results))
    limits = np.linspace(front[0][1], front[-1][1], 5)
    found = []
    for plan in fire_tradeoff(study, fire, 4, False, Limits(), SILENT):
        outcome = recheck(plan, study)
        values = plan.audit.criteria(study, plan.open, outcome.site, outcome.minutes)
        found.append(tuple(round(values[c], 9) for c in fire.criteria))
    assert found == sorted({min(own for own in front if own[1] <= limit + 1e-9) for limit in limits})


def test_caution_is_the_lognormal_quantile():
    sigma = np.sqrt(np.log(1.09))
    time = stats.lognorm(sigma, scale=np.exp(-(sigma**2) / 2))
    assert (time.mean(), time.std()) == pytest.approx((1, 0.3))
    assert time.cdf(caution_for(0.9, 0.3)) == pytest.approx(0.9)


TOWN = study_of([[1, 9], [9, 1], [6, 6]], cost=[10, 10, 30], capacity=[5, 5, 5])


@pytest.mark.parametrize(
    ("fire", "blamed", "spared"),
    [
        (FireRules(standard=5, facilities=1, budget=99), ["MAX_MINUTES", "FACILITIES"], ["BUDGET", "CAPACITY"]),
        (FireRules(standard=7, budget=15), ["MAX_MINUTES", "BUDGET", "at least 20"], ["CAPACITY"]),
        (FireRules(min_load=np.full(3, 3.0), facilities=2), ["this constraint", "MIN_LOAD"], ["FACILITIES"]),
        (FireRules(standard=1.1, caution=1.5), ["(id d0, d1)", "1.5 minutes"], ["SKIP"]),
    ],
)
def test_names_the_constraints_that_conflict_and_no_others(fire, blamed, spared):
    with pytest.raises(ImpossibleError) as error:
        fire_stations(TOWN, fire)
    assert [word for word in blamed + spared if word in str(error.value)] == blamed


def test_cells_go_to_near_stations_when_the_criterion_does_not_care():
    assert fire_stations(TOWN, FireRules(facilities=2)).assigned.tolist() == [0, 1]


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"budget": 19}, "budget"),
        ({"min_load": np.full(3, 2)}, "minimum load"),
        ({"cover_count": np.full(2, 3)}, "too few"),
    ],
)
def test_the_recheck_catches_a_broken_rule(change, fault):
    plan = fire_stations(TOWN, FireRules(facilities=2))
    with pytest.raises(RecheckError, match=fault):
        recheck(replace(plan, audit=replace(plan.audit, fire=FireRules(**change))), TOWN)


@pytest.mark.parametrize("most_exact_pairs", [0, 1000])
@pytest.mark.parametrize("criterion", range(7))
def test_rows_on_demand_name_a_category_standard_that_no_site_meets(criterion, most_exact_pairs, monkeypatch):
    monkeypatch.setattr(stage, "SMALL_PAIRS", 0)
    for module in (stage, conflict):
        monkeypatch.setattr(module, "MOST_EXACT_PAIRS", most_exact_pairs)
    fire = FireRules(
        Criterion(criterion),
        None,
        standard=30,
        travel_cost=1,
        nuisance=np.ones((2, 2)),
        categories=(Category("post", np.ones(2, dtype=bool), standard=6),),
    )
    with pytest.raises(ImpossibleError, match="this constraint: the standard of each category"):
        fire_stations(study_of([[1, 20], [2, 15]]), fire)


@pytest.mark.parametrize(
    ("criterion", "times", "weight", "load", "capacity"),
    [
        (
            Criterion.WORST_RESPONSE,
            [[1, 7, 2, 3], [9, 2, 6, 3], [4, 9, 2, 8], [7, 1, 9, 2]],
            None,
            [4, 3e6, 42, 0.5],
            [42.5, 3e6 - 0.2, 42.5, 42],
        ),
        (
            Criterion.MEAN_RESPONSE,
            [[3, 1, 2, 1], [4, 8, 4, 3], [9, 6, 2, 2], [5, 2, 8, 6]],
            [1000, 10_000, 10_000, 100],
            [1725, 5706, 21, 0.01],
            [0.01 * (1 - 2e-7), 5706, 1746.01, 0.01],
        ),
    ],
)
def test_a_station_that_is_full_but_for_rounding_gives_no_false_bound(
    criterion, times, weight, load, capacity, monkeypatch
):
    monkeypatch.setattr(stage, "SMALL_PAIRS", 0)
    study = study_of(times, weight, load=load, capacity=capacity)
    plan = fire_stations(study, FireRules(criterion, None, facilities=3), limits=Limits(10))
    recheck(plan, study)
    assert plan.status == "optimal"
