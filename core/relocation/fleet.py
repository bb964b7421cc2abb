"""The bases and vehicles of a service, and what a relocation policy sees of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, Protocol

from ..arrays import Floats

ON_SCENE = -1


@dataclass(frozen=True)
class Bases:
    vehicles: Sequence[int]  # that call each base home
    capacity: Sequence[int]
    between: Floats  # minutes from base to base

    @property
    def homes(self) -> list[int]:
        """By vehicle."""
        return [base for base, count in enumerate(self.vehicles) for _ in range(count)]


class Fleet:
    """The state of the bases at one moment."""

    def __init__(self, bases: Bases, present: Sequence[int] | None = None) -> None:
        self.bases = bases
        counts = bases.vehicles if present is None else present
        # The homes of the vehicles that hold a place at each base: idle, preparing, or on their way to it.
        self.holders = [[base] * count for base, count in enumerate(counts)]
        # The same less those preparing, which can take no further call.
        self.available = list(counts)
        # The holders of other kinds of unit, where all stand in the same bays.
        self.sharing: list[list[list[int]]] = []

    def has_room(self, base: int) -> bool:
        taken = len(self.holders[base])
        for holders in self.sharing:
            taken += len(holders[base])
        return taken < self.bases.capacity[base]

    def open_to(self, base: int, drive: Sequence[float], limit: float = math.inf) -> bool:
        return drive[base] <= limit and drive[base] < math.inf and self.has_room(base)

    def options(self, drive: Sequence[float], limit: float = math.inf) -> list[int]:
        return [base for base in range(len(drive)) if self.open_to(base, drive, limit)]


class Freed(NamedTuple):
    """A vehicle that needs a base."""

    home: int
    hospital: int  # or ON_SCENE
    drive: Sequence[float]  # minutes to each base


class Reason(Enum):
    HOME = auto()
    TAKERS_HOME = auto()
    NEAREST_TO_HOME = auto()
    SCENARIO = auto()
    MARGINAL_COVER = auto()
    EXPECTED_COVER = auto()
    COMPLIANCE = auto()
    COVER_AHEAD = auto()


class Decision(NamedTuple):
    base: int
    reason: Reason
    relocation: bool = False  # the policy overruled the return base
    detail: float = 0.0  # the scenario's rank, the weight gained or the table's level


class Policy(Protocol):
    def choose(self, fleet: Fleet, freed: Freed) -> Decision:
        """A base with room. There must be one that the vehicle can reach."""
