"""Relocation rules from the overlap table (Karpova Krylova 2020)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints


@dataclass(frozen=True)
class Scenario:
    """When all of `vacant` are vacant, `target` should be staffed."""

    vacant: tuple[int, ...]
    target: int
    protects: int | None = None  # the base whose substitutes these are


def derive_scenarios(
    population: Floats, base: Ints, other: Ints, percent: Floats, threshold: float = 50.0, major: float | None = None
) -> list[Scenario]:
    """In order of rank. `other` overlaps `percent` of the isochrone of `base`."""
    major = float(population.mean()) if major is None else major
    by_population = np.argsort(-population, kind="stable").tolist()
    standing = {index: place for place, index in enumerate(by_population)}
    stands_in = (percent >= threshold) & (base != other)
    scenarios: list[Scenario] = []
    for protected in by_population:
        vacant = set(other[stands_in & (base == protected)].tolist())
        if not vacant:
            continue
        if population[protected] < major * (1 - 1e-12):
            vacant.add(protected)
        if not any(vacant.issuperset(earlier.vacant) for earlier in scenarios):
            ordered = tuple(sorted(vacant, key=standing.__getitem__))
            scenarios.append(Scenario(ordered, ordered[0], protected))
    return scenarios


def targets_of(scenarios: Sequence[Scenario]) -> list[int]:
    return sorted({scenario.target for scenario in scenarios})


def usual_move(minutes: Floats) -> float:
    """The mean time from a hospital to a target, rounded up. Pairs with no route do not count."""
    routed = minutes[np.isfinite(minutes)]
    return float(math.ceil(round(routed.mean(), 9))) if len(routed) else 0.0
