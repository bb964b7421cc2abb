"""Relocation rules from the overlap table (Karpova Krylova 2020)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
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


def says_nothing(scenario: Scenario) -> bool:
    """With its one base vacant, staff that base: it tells nothing of who stands in for whom."""
    return scenario.vacant == (scenario.target,)


def suggested_threshold(
    population: Floats, base: Ints, other: Ints, percent: Floats, major: float | None = None
) -> float | None:
    """In steps of 5, the highest that gives at least half as many telling scenarios as any does."""
    counts = {
        float(own): sum(
            not says_nothing(found) for found in derive_scenarios(population, base, other, percent, own, major)
        )
        for own in range(5, 101, 5)
    }
    return max((own for own, count in counts.items() if count and 2 * count >= max(counts.values())), default=None)


def by_cover_lost(
    lost: Callable[[tuple[int, ...]], float], bases: int, base: Ints, other: Ints, most: int
) -> list[Scenario]:
    """Each base, and each pair that overlaps, by what is lost when it is vacant. The target wins most of that back."""
    pairs = {(min(pair), max(pair)) for pair in zip(base.tolist(), other.tolist(), strict=True) if pair[0] != pair[1]}
    singles, scenarios = [(own,) for own in range(bases)], []
    for vacant in [*singles, *sorted(pairs)]:
        # With a pair, staffing one leaves only what the other alone covers.
        ordered = tuple(sorted(vacant, key=lambda own: -lost((own,))))
        if lost(vacant) > 0:
            scenarios.append(Scenario(ordered, ordered[0], ordered[0]))
    return sorted(scenarios, key=lambda scenario: -lost(tuple(sorted(scenario.vacant))))[:most]
