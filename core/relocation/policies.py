"""Where a freed vehicle goes: the policies."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..location.coverage import Coverage
from ..text import tr
from ..travel.times import cutoff
from .fleet import ON_SCENE, Decision, Fleet, Freed, Reason
from .scenarios import Scenario


class PolicyKind(IntEnum):
    """The numbers are those of POLICIES, and the names in lower case those of the field `policy`."""

    STATIC = 0
    SCENARIOS = 1
    MARGINAL = 2
    EXPECTED = 3
    COMPLIANCE = 4
    RECOMMENDED = 5


def return_base(fleet: Fleet, freed: Freed) -> Decision:
    """Home; else the home of the vehicle that took it; else the base with room that is nearest to home."""
    home, _, drive = freed
    if fleet.open_to(home, drive):
        return Decision(home, Reason.HOME)
    for takers_home in fleet.holders[home]:
        if fleet.open_to(takers_home, drive):
            return Decision(takers_home, Reason.TAKERS_HOME)
    if not fleet.options(drive):
        raise InputError(tr("A freed vehicle has no route to any base with room. Add the missing pairs to the matrix."))
    from_home = fleet.bases.between[home]
    return Decision(min(fleet.options(drive), key=lambda base: (from_home[base], drive[base])), Reason.NEAREST_TO_HOME)


class Static:
    """Go home."""

    choose = staticmethod(return_base)


@dataclass(frozen=True)
class ByScenarios:
    """Karpova Krylova 2020."""

    scenarios: Sequence[Scenario]
    population: Sequence[float]  # by base
    max_move: float
    stays_at: Mapping[int, int]  # the hospital that a base's vehicles do not leave, as it is their home
    hospitals: Sequence[frozenset[int]] | None = None  # that qualify, by scenario; by default all within max_move

    def choose(self, fleet: Fleet, freed: Freed) -> Decision:
        usual = return_base(fleet, freed)
        for rank, scenario in enumerate(self.scenarios):
            if any(fleet.holders[base] for base in scenario.vacant):
                continue
            target = scenario.target
            listed = self.hospitals is None or freed.hospital == ON_SCENE or freed.hospital in self.hospitals[rank]
            qualifies = listed and fleet.open_to(target, freed.drive, cutoff(self.max_move))
            candidate = target != freed.home and self.stays_at.get(freed.home) != freed.hospital
            if qualifies and candidate and self.population[target] >= self.population[usual.base]:
                return Decision(target, Reason.SCENARIO, True, rank + 1)
            break
        return usual


class ByCover:
    """The base with the largest Σ w_i (1 − q) q^k_i over the points it covers (Jagtenberg et al. 2015).

    With no vehicle ever busy, q = 0, that is the uncovered weight that it adds: marginal cover.
    A vehicle covers nobody while it drives, so a gain may be halved for every `halving` minutes of that.
    """

    def __init__(
        self, coverage: Coverage, busy_share: float | None = None, max_move: float = math.inf, halving: float = math.inf
    ) -> None:
        self.halving = halving
        self._coverage, self._busy, self._limit = coverage, busy_share or 0.0, cutoff(max_move)
        self._reason = Reason.MARGINAL_COVER if busy_share is None else Reason.EXPECTED_COVER
        self.gains = lru_cache(maxsize=20_000)(self._gains)

    def _gains(self, available: tuple[int, ...]) -> list[float]:
        counts = self._coverage.matrix @ np.array(available)
        return (self._coverage.by_site @ (self._coverage.weight * (1 - self._busy) * self._busy**counts)).tolist()

    def choose(self, fleet: Fleet, freed: Freed) -> Decision:
        usual, gains = return_base(fleet, freed), self.gains(tuple(fleet.available))

        def merit(base: int) -> tuple[float, bool, float]:
            return gains[base] * 0.5 ** (freed.drive[base] / self.halving), base == usual.base, -freed.drive[base]

        base = max(fleet.options(freed.drive, self._limit), key=merit, default=None)
        if base is None or gains[base] == 0:
            return usual
        return Decision(base, self._reason, base != usual.base, gains[base])


@dataclass(frozen=True)
class ByTable:
    """The nearest base that is short of the compliance table (Gendreau et al. 2006). Only the freed vehicle moves."""

    table: Sequence[Sequence[int]]  # vehicles at each base, for 1, 2, … available
    max_move: float = math.inf

    def choose(self, fleet: Fleet, freed: Freed) -> Decision:
        usual, level = return_base(fleet, freed), min(sum(fleet.available) + 1, len(self.table))
        wanted = self.table[level - 1]
        short = [
            base for base in fleet.options(freed.drive, cutoff(self.max_move)) if fleet.available[base] < wanted[base]
        ]
        if not short:
            return usual
        base = min(short, key=freed.drive.__getitem__)
        return Decision(base, Reason.COMPLIANCE, base != usual.base, level)
