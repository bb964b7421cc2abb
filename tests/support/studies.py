"""Studies built straight from arrays, and their answers by enumeration."""

import itertools

import numpy as np
import pytest
from scipy.stats import norm

from response_planner.core.calibration.scatter import LEVELS, NO_SCATTER, Scatter
from response_planner.core.errors import ImpossibleError
from response_planner.core.location.recheck import recheck
from response_planner.core.location.study import Demand, Sites, Study
from response_planner.core.progress import Listener, Progress
from response_planner.core.travel.table import TimeTable


def study_of(times, weight=None, *, required=(), cost=None, capacity=None, load=None, delay=0.0):
    """`times` has a row for each site."""
    times = np.asarray(times, dtype=float)
    sites, points = times.shape
    weight = np.ones(points) if weight is None else np.asarray(weight, dtype=float)
    return Study(
        Demand("homes", [f"d{k}" for k in range(points)], weight, weight if load is None else np.asarray(load, float)),
        Sites(
            "lots",
            [f"s{k}" for k in range(sites)],
            np.isin(np.arange(sites), required),
            np.ones(sites) if cost is None else np.asarray(cost, dtype=float),
            None if capacity is None else np.asarray(capacity, dtype=float),
        ),
        TimeTable.of(times),
        delay,
    )


def random_study(seed, capacities=False):
    """Small, with ties, zero weights, required sites and unreachable pairs. Returns it and its responses."""
    rng = np.random.default_rng(seed)
    sites, points = (
        (rng.integers(2, 5), rng.integers(2, 6)) if capacities else (rng.integers(2, 10), rng.integers(2, 30))
    )
    times = rng.integers(0, 12, (sites, points)) + (rng.random((sites, points)) if seed % 2 else 0.0)
    times[rng.random(times.shape) < rng.choice([0, 0.15, 0.5])] = np.inf
    weight = rng.integers(0, 6, points) * rng.choice([1, 1, 0.1, 1e-8, 1e7])
    weight[0] = weight.max() or 1
    load = rng.integers(0, 5, points) if capacities and seed % 3 else weight
    delay = float(rng.choice([0, 1.5]))
    study = study_of(
        times,
        weight,
        required=np.flatnonzero(rng.random(sites) < 0.12),
        cost=rng.integers(0, 6, sites) if seed % 4 == 0 else None,
        capacity=rng.integers(1, 11, sites) / 10 * np.sum(load) if capacities else None,
        load=load,
        delay=delay,
    )
    return study, times + delay


def lognormal(log_spread):
    return Scatter(LEVELS, np.exp(log_spread * norm.ppf(LEVELS))) if log_spread else NO_SCATTER


def every_plan(study, times, fewest=0, most=None):
    """Each allowed set of sites with each allowed assignment's response minutes (infinite: unserved)."""
    sites, points = times.shape
    required = set(np.flatnonzero(study.sites.required))
    for size in range(fewest, min(sites, sites if most is None else most) + 1):
        for chosen in itertools.combinations(range(sites), size):
            if not required <= set(chosen):
                continue
            if study.sites.capacity is None:
                yield list(chosen), times[list(chosen)].min(axis=0, initial=np.inf)
                continue
            for assigned in itertools.product((*chosen, -1), repeat=points):
                assigned = np.array(assigned)
                if all(study.demand.load[assigned == j].sum() <= study.sites.capacity[j] * (1 + 1e-12) for j in chosen):
                    yield list(chosen), np.where(assigned < 0, np.inf, times[assigned, np.arange(points)])


def optimum(model, study, *arguments, **options):
    """The proved and rechecked objective, or None where the model says that there is no plan."""
    try:
        plan = model(study, *arguments, **options)
    except ImpossibleError:
        return None
    recheck(plan, study)
    assert plan.status == "optimal"
    assert plan.bound == plan.objective
    return plan.objective


def close_to(expected):
    return None if expected is None else pytest.approx(expected, rel=1e-9, abs=0)


class Log(Listener):
    def __init__(self, cancel_when=lambda: False):
        self.infos, self.warnings, self.shares = [], [], []
        self.cancelled = cancel_when
        self.info, self.warn, self.advance = self.infos.append, self.warnings.append, self.shares.append
        self.progress = Progress(self)
