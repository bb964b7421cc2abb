"""What every source of travel times offers, and when a time is within a standard."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

import numpy as np

from ..arrays import Bools, Floats, Ints, row_blocks
from ..progress import Progress

REGION_JUNCTIONS = 100_000


class Travel(Protocol):
    """Minutes from origins to destinations, worked out on request so that no one holds them all."""

    @property
    def shape(self) -> tuple[int, int]:
        """The number of origins and of destinations."""

    @property
    def cells_per_origin(self) -> int:
        """The working memory that one origin takes, in floats."""

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        """A new row for each origin; infinite where there is no way, and perhaps beyond `limit`."""


@runtime_checkable
class Region(Protocol):
    """Roads, on which these are far quicker than a whole search from each origin."""

    def farthest_own(self, origins: Ints) -> Floats: ...

    def reached_from(self, origin: int) -> Bools: ...


@dataclass(frozen=True)
class _Altered:
    travel: Travel

    @property
    def shape(self) -> tuple[int, int]:
        return self.travel.shape

    @property
    def cells_per_origin(self) -> int:
        return self.travel.cells_per_origin


@dataclass(frozen=True)
class Faster(_Altered):
    """Travel by vehicles that are quicker or slower, by a factor for each origin."""

    factor: Floats

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        return self.travel.minutes(origins, limit * float(self.factor.max())) / self.factor[origins, None]


@dataclass(frozen=True)
class Stranded(_Altered):
    """Travel in which some origins reach nothing, not even their own place."""

    stranded: Bools

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        return np.where(self.stranded[origins, None], np.inf, self.travel.minutes(origins, limit))


@dataclass(frozen=True)
class Later(_Altered):
    """Travel in which every journey takes some minutes more."""

    lead: float

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        return self.travel.minutes(origins, max(0.0, limit - self.lead)) + self.lead


@dataclass(frozen=True)
class Stacked:
    """The origins of one travel and then those of another, to the same destinations."""

    first: Travel
    second: Travel

    @property
    def shape(self) -> tuple[int, int]:
        return self.first.shape[0] + self.second.shape[0], self.first.shape[1]

    @property
    def cells_per_origin(self) -> int:
        return max(self.first.cells_per_origin, self.second.cells_per_origin)

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        rows, count = np.empty((len(origins), self.shape[1])), self.first.shape[0]
        for travel, own, offset in ((self.first, origins < count, 0), (self.second, origins >= count, count)):
            if own.any():
                rows[own] = travel.minutes(origins[own] - offset, limit)
        return rows


def as_region(travel: Travel) -> tuple[Region, float] | None:
    """The roads behind `travel` if they are many, and its minutes for each of theirs."""
    scale = 1.0
    if isinstance(travel, Faster) and not np.ptp(travel.factor):
        scale, travel = 1 / float(travel.factor[0]), travel.travel
    large = travel.cells_per_origin - travel.shape[1] >= REGION_JUNCTIONS
    return (travel, scale) if large and isinstance(travel, Region) else None


def cutoff(standard: float) -> float:
    """The largest time that counts as within `standard`. Always finite, so no way is never within."""
    return min(standard * (1 + 1e-9) + 1e-9, sys.float_info.max)


def driving_minutes(metres: Floats, speed: float | Floats) -> Floats:
    return metres * 60.0 / (speed * 1000.0)


def blocks(
    travel: Travel, progress: Progress, origins: Ints | None = None, limit: float = np.inf
) -> Iterator[tuple[Ints, Floats]]:
    """The origins and their rows of minutes, in blocks of bounded memory."""
    if origins is None:
        origins = np.arange(travel.shape[0])
    for block in row_blocks(len(origins), travel.cells_per_origin):
        progress.step(block.start / len(origins))
        yield origins[block], travel.minutes(origins[block], limit)
