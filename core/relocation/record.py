"""What became of each call and vehicle in a run under any rules."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, least_per_group
from ..travel.ways import Place
from .simulation import UNSERVED, Calls, Log


class SentFrom(IntEnum):
    """The names in lower case are those of the field `sent_from`."""

    BASE = 0
    ROAD = 1
    FREED = 2
    DIVERTED = 3


class Leg(NamedTuple):
    kind: str  # call, hospital, return, relocation or move
    vehicle: int
    call: int  # UNSERVED for an idle vehicle's move
    start: float
    end: float
    place: Place
    stop: int
    share: float  # of the way, before it was broken off


@dataclass(frozen=True)
class Trips:
    """By job or by call. Times are NaN, and numbers UNSERVED, for what did not happen."""

    call: Ints
    vehicle: Ints
    base: Ints  # that it waited at or was bound for, or else its home
    sent_from: Ints
    next_base: Ints
    relocated: Bools
    assigned: Floats
    drive: Floats
    arrived: Floats
    departed: Floats
    at_hospital: Floats
    freed: Floats
    idle: Floats

    def only(self, rows: Ints | Bools) -> Trips:
        return Trips(*(getattr(self, own.name)[rows] for own in fields(self)))


@dataclass(frozen=True)
class Record:
    calls: Calls
    delay: float
    trips: Trips  # by job, in the order of the calls
    # Each has a row for every spell, with its vehicle or base, its start and its end.
    busy: Floats
    waits: Floats  # at a base, ready
    relocations: Floats
    on_duty: Callable[[float, float], Floats] | None = None  # minutes between two moments, where there are shifts
    legs: list[Leg] | None = None
    skipped: int = 0  # the calls of the warm-up, which `calls` and `trips` no longer hold

    @staticmethod
    def of(log: Log, homes: list[int]) -> Record:
        served, count = log.served, len(log.vehicle)
        at_hospital = np.where(log.calls.hospital >= 0, log.departed + log.calls.transport, np.nan)
        drive = np.where(served, log.calls.from_base[np.arange(count), log.base], np.nan)
        who = (log.vehicle, log.base, np.where(served, SentFrom.BASE, UNSERVED), log.next_base, log.relocated)
        times = (log.assigned, drive, log.arrived, log.departed, at_hospital, log.freed, log.idle)
        order = np.flatnonzero(served)[np.lexsort((log.assigned[served], log.vehicle[served]))]
        # Each vehicle waits at home from the start, and then wherever its last call left it.
        vehicle = np.append(np.arange(len(homes)), log.vehicle[order])
        turn = np.argsort(vehicle, kind="stable")
        base, since, taken = (
            np.append(first, rest[order])[turn]
            for first, rest in (
                (homes, log.next_base),
                (np.full(len(homes), -np.inf), log.idle),
                (np.full(len(homes), np.inf), log.assigned),
            )
        )
        return Record(
            log.calls,
            log.delay,
            Trips(np.arange(count), *who, *times),
            np.column_stack((log.vehicle.astype(float), log.assigned, log.idle))[served],
            np.column_stack((base, since, np.roll(taken, -1))),
            np.column_stack((log.vehicle.astype(float), log.freed, log.idle))[log.relocated],
        )

    @property
    def first(self) -> Trips:
        """By call: the trip of the unit that came first."""
        if len(self.trips.call) == len(self.calls.minute):
            return self.trips
        return self.trips.only(np.sort(least_per_group(np.nan_to_num(self.trips.arrived, nan=np.inf), self.trips.call)))

    @property
    def response(self) -> Floats:
        first = self.first
        return (first.assigned - self.calls.minute) + self.delay + first.drive

    @property
    def force(self) -> Floats:
        """By call: the minutes until its last unit. NaN where one never came."""
        firsts = np.flatnonzero(np.diff(self.trips.call, prepend=-1))
        return np.maximum.reduceat(self.trips.arrived, firsts) - self.calls.minute

    def after(self, minute: float) -> Record:
        skipped = int(np.searchsorted(self.calls.minute, minute))
        trips = self.trips.only(self.trips.call >= skipped)
        return replace(
            self,
            calls=self.calls.only(slice(skipped, None)),
            trips=replace(trips, call=trips.call - skipped),
            relocations=self.relocations[self.relocations[:, 1] >= minute],
            skipped=skipped,
        )
