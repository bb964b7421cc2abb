"""The event-driven simulation (Karpova Krylova 2020).

A call takes the nearest idle vehicle. After the delay it leaves, and only then is its place free.
It drives to the call, stays, takes the patient to the nearest hospital, is given a base, and is
idle on reaching it. Within one instant: calls, departures, vehicles freed, arrivals at base.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from heapq import heappop, heappush

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import SILENT, Progress
from .fleet import ON_SCENE, Bases, Fleet, Freed, Policy

UNSERVED = -1
_LEAVES, _FREED, _ARRIVES = range(3)
_BLOCK = 2048


@dataclass(frozen=True)
class Calls:
    """In order of time. Everything random is already drawn, so that every policy meets the same calls."""

    minute: Floats
    priority: Ints  # lower is more urgent
    target: Floats  # minutes
    scene: Floats
    hospital: Ints  # ON_SCENE where the call ends there
    transport: Floats  # minutes to that hospital
    handover: Floats
    from_base: Floats  # a row for each call
    to_base: Floats  # from where it ends

    def only(self, rows: Ints | slice) -> Calls:
        return Calls(*(getattr(self, field.name)[rows] for field in fields(self)))


@dataclass(frozen=True)
class Log:
    """What became of each call. Times are NaN, and numbers UNSERVED, for one that got no vehicle."""

    calls: Calls
    delay: float
    vehicle: Ints
    base: Ints
    next_base: Ints
    relocated: Bools
    assigned: Floats

    @property
    def served(self) -> Bools:
        return self.vehicle != UNSERVED

    @property
    def left(self) -> Floats:
        return self.assigned + self.delay

    @property
    def arrived(self) -> Floats:
        return self.left + self._of(self.calls.from_base, self.base)

    @property
    def response(self) -> Floats:
        return (self.assigned - self.calls.minute) + self.delay + self._of(self.calls.from_base, self.base)

    @property
    def departed(self) -> Floats:
        return self.arrived + self.calls.scene

    @property
    def freed(self) -> Floats:
        return self.arrived + (self.calls.scene + self.calls.transport + self.calls.handover)

    @property
    def idle(self) -> Floats:
        return self.freed + self._of(self.calls.to_base, self.next_base)

    @staticmethod
    def _of(minutes: Floats, base: Ints) -> Floats:
        return minutes[np.arange(len(base)), base]


def simulate(
    calls: Calls, bases: Bases, policy: Policy, delay: float = 3.0, queue: bool = False, progress: Progress = SILENT
) -> Log:
    """With `queue`, a call that finds no vehicle waits, by priority and then age, for one to reach a base."""
    count, fleet, homes = len(calls.minute), Fleet(bases), bases.homes
    holders, available, choose = fleet.holders, fleet.available, policy.choose
    idle = [[vehicle for vehicle, home in enumerate(homes) if home == base] for base in range(len(holders))]
    vehicle_of, base_of, next_base_of = ([UNSERVED] * count for _ in range(3))
    relocated, assigned = [False] * count, [math.nan] * count
    work, hospital = (calls.scene + calls.transport + calls.handover).tolist(), calls.hospital.tolist()
    from_base, to_base = calls.from_base, calls.to_base
    events: list[tuple[float, int, int, int]] = []  # time, kind, vehicle, call
    waiting: list[tuple[int, int]] = []

    def send(call: int, base: int, now: float) -> None:
        vehicle = vehicle_of[call] = heappop(idle[base])
        base_of[call], assigned[call] = base, now
        available[base] -= 1
        heappush(events, (now + delay, _LEAVES, vehicle, call))

    def take_waiting(base: int, now: float) -> None:
        passed = []
        while waiting:
            entry = heappop(waiting)
            if from_base.item(entry[1], base) < math.inf:
                send(entry[1], base, now)
                break
            passed.append(entry)
        for entry in passed:
            heappush(waiting, entry)

    def run_until(moment: float) -> None:
        while events and events[0][0] < moment:
            now, kind, vehicle, call = heappop(events)
            if kind == _LEAVES:
                holders[base_of[call]].remove(homes[vehicle])
                heappush(events, (now + from_base.item(call, base_of[call]) + work[call], _FREED, vehicle, call))
            elif kind == _FREED:
                drive = to_base[call].tolist()
                base, _, relocated[call], _ = choose(fleet, Freed(homes[vehicle], hospital[call], drive))
                next_base_of[call] = base
                holders[base].append(homes[vehicle])
                available[base] += 1
                heappush(events, (now + drive[base], _ARRIVES, vehicle, call))
            else:
                heappush(idle[next_base_of[call]], vehicle)
                if waiting:
                    take_waiting(next_base_of[call], now)

    for first in range(0, count, _BLOCK):
        progress.step(first / count)
        block = slice(first, first + _BLOCK)
        nearest_first = np.argsort(from_base[block], axis=1, kind="stable").tolist()
        reachable = np.isfinite(from_base[block]).sum(axis=1).tolist()
        for call, (now, order, routed) in enumerate(
            zip(calls.minute[block].tolist(), nearest_first, reachable, strict=True), first
        ):
            run_until(now)
            for base in order[:routed]:
                if idle[base]:
                    send(call, base, now)
                    break
            else:
                if queue and routed:
                    heappush(waiting, (calls.priority.item(call), call))
    run_until(math.inf)
    columns = (vehicle_of, base_of, next_base_of, relocated, assigned)
    return Log(calls, delay, *map(np.array, columns))


def calls_ending(to_hospital: Floats, transported: Bools) -> tuple[Ints, Floats]:
    """The nearest hospital and the drive to it, or ON_SCENE and 0."""
    if not to_hospital.shape[1]:
        return np.full(len(transported), ON_SCENE), np.zeros(len(transported))
    return np.where(transported, to_hospital.argmin(axis=1), ON_SCENE), np.where(
        transported, to_hospital.min(axis=1), 0.0
    )
