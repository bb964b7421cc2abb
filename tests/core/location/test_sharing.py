"""The steps for large problems with capacities, on problems small enough for the plain model."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from response_planner.core.location import capacity, pcenter, setcover
from response_planner.core.location.maxcover import maximal_cover
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.location.sharing import search
from response_planner.core.location.sharing.overload import overloads
from support.studies import close_to, optimum, study_of

MODELS = {
    "pmedian": (p_median, (3,)),
    "maxcover": (maximal_cover, (6, 3)),
    "setcover": (setcover.set_cover, (11,)),
    "pcenter": (pcenter.p_center, (3,)),
}


def town(seed, points=16):
    rng = np.random.default_rng(seed)
    weight = rng.integers(1, 20, points)
    load = weight if seed % 2 else rng.integers(0, 9, points)
    times, room = 14 * cdist(rng.random((7, 2)), rng.random((points, 2))), rng.uniform(0.34, 0.48, 7) * load.sum()
    return study_of(times, weight, load=load, capacity=room, cost=rng.integers(3, 9, 7), required=[0] * (seed % 3 == 0))


@pytest.fixture
def as_if_large(monkeypatch):
    def lower():
        for module in (capacity, pcenter, setcover):
            monkeypatch.setattr(module, "SMALL_PAIRS", 0)

    return lower


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("seed", range(8))
def test_the_optimum_is_that_of_the_plain_model(name, seed, as_if_large, monkeypatch):
    model, arguments = MODELS[name]
    plain = optimum(model, town(seed), *arguments)
    as_if_large()
    if seed % 4 < 2:
        # With a poor plan, the pairs that are ruled out decide the answer.
        monkeypatch.setattr(search, "resolve", lambda *_: ())
        monkeypatch.setattr(search.SiteSearch, "improve", lambda _, plan: plan)
    assert optimum(model, town(seed), *arguments) == close_to(plain)


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("seed", range(2))
def test_small_points_get_a_close_plan_and_bound_without_the_plain_model(name, seed, as_if_large, monkeypatch):
    model, arguments = MODELS[name]
    as_if_large()
    monkeypatch.setattr(capacity, "MOST_EXACT_PAIRS", 0)
    plan = model(town(seed, 400), *arguments, **({} if name == "maxcover" else {"skip_unreachable": True}))
    recheck(plan, town(seed, 400))
    assert plan.gap < 0.04


def test_each_overloaded_part_gets_a_rule_of_its_own():
    reach = np.array([[1, 0, 0, 1], [1, 0, 0, 0], [0, 1, 0, 1], [0, 0, 1, 1]], dtype=bool)
    found = overloads(reach, np.array([4.0, 3, 9, 1]), np.array([5.0, 8, 9, 6]), np.arange(4) < 3)
    assert sorted((takes.tolist(), round(load, 6)) for takes, load in found) == [([0, 8, 0, 6], 9), ([5, 0, 0, 4], 7)]
