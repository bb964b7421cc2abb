"""Journeys that can be broken off: where a vehicle is part of the way along, and how long it then takes to anywhere."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ..arrays import Floats
from .earth import SAME_PLACE_METRES, over_surface, to_space
from .times import driving_minutes

# A stop's number, or whatever a route's `at` gives.
Place = Any


class Route(Protocol):
    def at(self, share: float) -> Place:
        """After that share of its minutes."""

    def line(self, share: float) -> Floats:
        """The longitudes and latitudes up to there."""


class Ways(Protocol):
    """Among numbered stops."""

    def minutes(self, place: Place, stop: int) -> float: ...

    def route(self, place: Place, stop: int) -> Route: ...


@dataclass(frozen=True)
class _Direct:
    at: Callable[[float], Place]
    lonlat_of: Callable[[Place], Floats]

    def line(self, share: float) -> Floats:
        return np.array([self.lonlat_of(self.at(0)), self.lonlat_of(self.at(share))])


class StraightWays:
    """A place is a point in space, and its longitude and latitude for drawing."""

    def __init__(self, lonlat: Floats, speed: float) -> None:
        self._stops, self._speed = np.hstack((to_space(lonlat), lonlat)), speed

    def minutes(self, place: Place, stop: int) -> float:
        chord = math.dist(self._point(place)[:3], self._stops[stop, :3])
        return 0.0 if chord <= SAME_PLACE_METRES else float(driving_minutes(over_surface(np.array(chord)), self._speed))

    def route(self, place: Place, stop: int) -> Route:
        start, end = self._point(place), self._stops[stop]
        return _Direct(lambda share: start + share * (end - start), lambda point: point[3:])

    def _point(self, place: Place) -> Floats:
        return self._stops[place] if isinstance(place, int) else place


class BlendedWays:
    """A matrix knows no roads. A third of the way from A to B, any time is two thirds of A's and a third of B's."""

    def __init__(self, between: Callable[[int, int], float], lonlat: Floats) -> None:
        self._between, self._lonlat = between, lonlat

    def minutes(self, place: Place, stop: int) -> float:
        return sum(part * self._between(own, stop) for own, part in _parts(place).items() if part)

    def route(self, place: Place, stop: int) -> Route:
        def at(share: float) -> dict[int, float]:
            parts = {own: part * (1 - share) for own, part in _parts(place).items()}
            return {**parts, stop: parts.get(stop, 0) + share}

        return _Direct(at, lambda parts: np.array(list(parts.values())) @ self._lonlat[list(parts)])


def _parts(place: Place) -> dict[int, float]:
    return {place: 1.0} if isinstance(place, int) else place
