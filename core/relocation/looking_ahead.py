"""Expected cover over the minutes to come, and not only once every vehicle has reached its base.

A vehicle's gain is the mean, over some moments ahead, of Σ w_i c_i Π (1 − (1 − q) c_ij). Here c_i is its chance of
reaching point i in time from where it will then be, and j runs over the other free vehicles and those about to be.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from ..arrays import Floats, Ints
from ..travel.times import cutoff
from .fleet import ON_SCENE, Decision, Fleet, Freed, Reason
from .policies import return_base
from .waypoints import Singles, Waypoints

_MOMENTS = 6
# A vehicle's own cover is divided out of the product, so no factor may be 0.
_LEAST_BUSY_SHARE = 0.01
# Of the demand. No crew is sent another way for less.
_LEAST_GAIN = 0.002


class LookingAhead:
    """A moment counts half as much for every `halving` minutes that it lies ahead."""

    def __init__(
        self,
        waypoints: Waypoints,
        busy_share: float,
        halving: float,
        max_move: float = math.inf,
        *,
        answers_on_the_way: bool = True,
        handover: float = 0.0,
    ) -> None:
        self.waypoints, self.max_move, self.answers_on_the_way = waypoints, cutoff(max_move), answers_on_the_way
        self.least_gain = _LEAST_GAIN * float(waypoints.weight.sum())
        self._handover, self._free = handover, 1 - max(busy_share, _LEAST_BUSY_SHARE)
        # Placed so that all count alike.
        self._ahead = -halving * np.log2(1 - (np.arange(_MOMENTS) + 0.5) / _MOMENTS)
        # The last row is that of a vehicle which can take no call.
        self._covers = np.vstack((waypoints.in_time, np.zeros(len(waypoints.weight)))).astype(np.float32, order="C")
        self._misses = 1 - np.float32(self._free) * self._covers
        self._weight = np.tile(waypoints.weight / _MOMENTS, (_MOMENTS, 1)).astype(np.float32)
        self._bases = np.arange(waypoints.base_count)
        self._paths, self._once_freed = lru_cache(None)(self._find_paths), lru_cache(2000)(self._missed_once_freed)
        self.place_after = lru_cache(200_000)(self._place_after)

    def choose(self, fleet: Fleet, freed: Freed) -> Decision:
        """With every other vehicle at its base, which is all that a board knows."""
        waiting = np.repeat(self._bases, fleet.available).tolist()
        return self.decide(fleet, freed, self.gains(self.missed(waiting), self.start_of(freed)))

    def decide(self, fleet: Fleet, freed: Freed, gains: Floats) -> Decision:
        usual, gain = return_base(fleet, freed), gains.tolist()
        base = max(fleet.options(freed.drive, self.max_move), key=gain.__getitem__, default=usual.base)
        if gain[base] <= gain[usual.base] + self.least_gain:
            return usual
        return Decision(base, Reason.COVER_AHEAD, True, self._free * gain[base])

    def start_of(self, freed: Freed, speed: float = 1.0) -> int:
        if freed.hospital != ON_SCENE:
            return self.waypoints.base_count + freed.hospital
        return self.waypoints.like([drive * speed for drive in freed.drive])

    def missed(
        self, waiting: list[int], underway: Iterable[tuple[int, int]] = (), due: Iterable[tuple[int, int]] = ()
    ) -> Singles:
        """By moment and point: the weight that these vehicles leave uncovered.

        They wait at a base, go from a waypoint to a base, or are due at a hospital in some minutes.
        """
        missed = self._weight * self._misses.take(waiting, axis=0).prod(axis=0)
        for start, base in underway:
            missed *= self._misses.take(self._paths(start)[base], axis=0)
        for hospital, minutes in due:
            missed *= self._once_freed(hospital, minutes)
        return missed

    def gains(self, missed: Singles, start: int, counted: int | None = None) -> Floats:
        """By base, of going there from `start`. `counted` is where `missed` already takes this vehicle to be going."""
        paths = self._paths(start)
        if counted is not None:
            missed = missed / self._misses.take(paths[counted], axis=0)
        # BLAS would spend longer on starting its threads.
        return np.einsum("bm,m->b", self._covers.take(paths, axis=0).reshape(len(paths), -1), missed.ravel())

    def _place_after(self, start: int, base: int, minutes: int) -> int:
        return int(self.waypoints.after(start, self._bases[[base]], minutes)[0]) if minutes else start

    def _find_paths(self, start: int) -> Ints:
        """By base and moment: the row of `_covers`."""
        if self.answers_on_the_way:
            return np.column_stack([self.waypoints.after(start, self._bases, own) for own in self._ahead.tolist()])
        there = self.waypoints.minutes[start, self._bases, None] <= self._ahead
        return np.where(there, self._bases[:, None], len(self._covers) - 1)

    def _missed_once_freed(self, hospital: int, minutes: int) -> Singles:
        """It goes by the mean handover, since nobody knows beforehand how long this one will take."""
        freed = -np.expm1(-np.maximum(self._ahead - minutes, 0) / max(self._handover, 1e-9))
        return (1 - self._free * np.outer(freed, self._covers[self.waypoints.base_count + hospital])).astype(np.float32)
