"""Services and calls built straight from arrays."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from response_planner.core.location.coverage import Coverage
from response_planner.core.relocation.fleet import Bases
from response_planner.core.relocation.operation import Workload
from response_planner.core.relocation.simulation import Calls
from response_planner.core.travel.ways import BlendedWays


def calls_of(minute, from_base, scene=15.0, transport=3.0, to_base=5.0, priority=1, hospital=0, handover=0.0):
    count = len(minute)
    from_base = np.broadcast_to(from_base, (count, np.shape(from_base)[-1])).astype(float)
    each = [np.broadcast_to(value, count) for value in (priority, 10.0, scene, hospital, transport, handover)]
    return Calls(
        np.array(minute, dtype=float), *each, from_base, np.broadcast_to(to_base, from_base.shape).astype(float)
    )


def bases_of(vehicles, capacity=None):
    place = np.arange(len(vehicles), dtype=float)
    return Bases(vehicles, capacity or [max(1, count) for count in vehicles], abs(place - place[:, None]))


def street(seed, count=120, gap=8):
    """Four bases, a hospital and the calls, along one line."""
    rng = np.random.default_rng(seed)
    x = np.concatenate(([0, 6, 12, 18], rng.uniform(0, 18, 1 + count)))
    far = abs(x - x[:, None])
    minutes, scene = np.cumsum(rng.exponential(gap, count)), rng.uniform(1, 15, count)
    calls = calls_of(minutes, far[5:, :4], scene, far[5:, 4], far[4, :4], rng.integers(1, 3, count))
    work = Workload.plain(calls, BlendedWays(far.item, np.zeros((len(x), 2))), 5 + np.arange(count))
    bases = replace(bases_of([1, 2, 0, 1], [2] * 4), between=far[:4, :4])
    return work, bases, Coverage(sparse.csr_array(far[5:, :4] <= 4, dtype=float), np.ones(count))
