"""Generated calls.

Every draw is a uniform number passed through an inverse distribution, as NumPy promises the same
uniform stream in every version but not the same stream from its other distributions.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints

Random = np.random.Generator
# A place in each of the given zones, as x and y.
Scatter = Callable[[Ints, Random], Floats]


@dataclass(frozen=True)
class Design:
    minutes: float
    count: int | None = None  # a fixed number, as in the Valencia study
    per_hour: float = 0.0  # otherwise Poisson arrivals, at this mean over a whole day
    profile: Sequence[float] = (1.0,) * 24  # relative rate in each hour, from the first
    scene: tuple[float, float] = (15.0, 30.0)  # uniform between these
    scene_mean: float | None = None  # or exponential with this mean
    priorities: Sequence[float] = (1.0,)  # relative shares, the most urgent first


@dataclass(frozen=True)
class Generated:
    minute: Floats
    zone: Ints
    xy: Floats
    scene: Floats
    priority: Ints  # from 1


def streams(count: int, *seed: int) -> list[Random]:
    """Independent streams, so that changing one setting leaves the other draws as they were."""
    return [np.random.Generator(np.random.PCG64([*seed, k])) for k in range(count)]


def exponential(uniform: Floats, mean: float) -> Floats:
    return -mean * np.log1p(-uniform)


def generate(design: Design, weight: Floats, scatter: Scatter, seed: int) -> Generated:
    when, where, spot, stay, urgency = streams(5, seed)
    minute = _arrivals(design, when)
    zone, uniform = _pick(weight, where, len(minute)), stay.random(len(minute))
    shortest, longest = design.scene
    scene = (
        shortest + uniform * (longest - shortest)
        if design.scene_mean is None
        else exponential(uniform, design.scene_mean)
    )
    return Generated(
        minute, zone, scatter(zone, spot), scene, _pick(np.array(design.priorities), urgency, len(minute)) + 1
    )


def _pick(weight: Floats, generator: Random, count: int) -> Ints:
    cumulative = np.cumsum(weight)
    return np.searchsorted(cumulative, generator.random(count) * cumulative[-1], "right")


def _arrivals(design: Design, generator: Random) -> Floats:
    """Drawn evenly on a clock that runs as fast as the profile, then read off the real one."""
    hours = np.arange(int(design.minutes // 60) + 1)
    rate = (np.array(design.profile) / np.mean(design.profile))[hours % 24]
    clock = np.append(0, np.cumsum(rate * np.minimum(1, design.minutes / 60 - hours)))
    if design.count is not None:
        ticks = np.sort(generator.random(design.count)) * clock[-1]
    else:
        ticks = np.zeros(1)
        while ticks[-1] < clock[-1]:
            batch = int(design.per_hour * clock[-1] / 4) + 16
            ticks = np.append(ticks, ticks[-1] + np.cumsum(exponential(generator.random(batch), 1 / design.per_hour)))
        ticks = ticks[1:][ticks[1:] < clock[-1]]
    hour = np.searchsorted(clock, ticks, "right") - 1
    return 60 * (hour + (ticks - clock[hour]) / rate[hour])
