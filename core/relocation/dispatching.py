"""The simulation under a real service's rules. With none of them switched on, it gives what `simulation` does.

Every assignment costs the delay, during which the vehicle stays where it is.
Within one instant: changes of shift, calls, departures, vehicles freed, arrivals at base.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from heapq import heappop, heappush

import numpy as np

from ..progress import SILENT, Progress
from ..travel.ways import Place, Route
from .fleet import ON_SCENE, Fleet, Freed, Policy
from .operation import ANY_KIND, WEEK, Dispatch, IdleMoves, Operation, Unit, Workload
from .record import Leg, Record, SentFrom, Trips
from .simulation import UNSERVED

_SHIFT, _LEAVES, _FREED, _ARRIVES = range(4)
_OFF, _WAITING, _ROLLING, _CALLED = range(4)
_JUST_BEFORE = 1e-7
_BLOCK = 2048


@dataclass(slots=True, eq=False)
class _Vehicle:
    number: int
    unit: Unit
    fleet: Fleet
    state: int = _OFF
    on_duty: bool = False
    base: int = UNSERVED  # where it holds a place
    job: int = UNSERVED  # its present or last
    turn: int = 0  # events of an earlier turn are void
    since: float = -math.inf
    # Its present drive.
    kind: str = ""
    place: Place = None
    stop: int = 0
    leaves: float = 0.0
    arrives: float = 0.0
    route: Route | None = None
    moves: deque[tuple[float, float]] = field(default_factory=deque)  # when, and for how many minutes


def operate(
    work: Workload,
    operation: Operation,
    policy: Policy,
    idle_moves: IdleMoves | None = None,
    progress: Progress = SILENT,
    with_legs: bool = False,
) -> Record:
    run = _Run(work, operation, policy, idle_moves, with_legs)
    run.play(progress)
    return run.record()


class _Run:
    def __init__(
        self, work: Workload, operation: Operation, policy: Policy, idle_moves: IdleMoves | None, with_legs: bool
    ) -> None:
        self.work, self.calls, self.ways, self.rules = work, work.calls, work.ways, operation
        self.policy, self.idle_moves = policy, idle_moves
        fleets = [Fleet(bases, [0] * len(bases.vehicles)) for bases in operation.bases]
        self.vehicles = [_Vehicle(k, unit, fleets[unit.kind]) for k, unit in enumerate(operation.units)]
        self.base_count = len(operation.bases[0].vehicles)
        self.at_base: list[list[_Vehicle]] = [[] for _ in range(self.base_count)]
        self.on_road: dict[_Vehicle, None] = {}
        self.events: list[tuple[float, int, int, int]] = []  # time, kind, vehicle, turn
        self.queue: list[tuple[int, int]] = []  # priority, job
        self.last_shift = self.calls.minute[-1] + 2 * WEEK

        self.call_of = np.repeat(np.arange(len(work.jobs)), work.jobs).tolist()
        self.first_job, self.job_count = np.append(0, np.cumsum(work.jobs)).tolist(), work.jobs.tolist()
        self.priority, self.stop, self.kinds = self.calls.priority.tolist(), work.stop.tolist(), work.job_kind.tolist()
        # By job: the vehicle, base, whence, next base and whether relocated; then the times of `Trips`.
        self.who, self.when = np.full((len(self.call_of), 5), UNSERVED), np.full((len(self.call_of), 7), np.nan)
        self.busy: list[tuple[int, float, float]] = []
        self.waits: list[tuple[int, float, float]] = []
        self.relocations: list[tuple[int, float, float]] = []
        self.legs: list[Leg] | None = [] if with_legs else None

    def play(self, progress: Progress) -> None:
        minutes, typical = self.calls.minute, self.work.typical
        for vehicle in self.vehicles:
            self._change_shift(vehicle, minutes[0] - _JUST_BEFORE)
        for first in range(0, len(minutes), _BLOCK):
            progress.step(first / len(minutes))
            block = slice(first, first + _BLOCK)
            drives = np.where(np.isfinite(self.calls.from_base[block]), typical[block], np.inf)
            rows = zip(
                minutes[block].tolist(),
                drives.tolist(),
                np.argsort(drives, axis=1, kind="stable").tolist(),
                strict=True,
            )
            for call, (now, from_bases, order) in enumerate(rows, first):
                self._run_until(now)
                if from_bases[order[0]] < math.inf:
                    for job in range(self.first_job[call], self.first_job[call + 1]):
                        self._answer(job, now, from_bases, order, self.rules.queue)
                    self._move_one_idle(now)
        self._run_until(math.inf)

    def _run_until(self, moment: float) -> None:
        events = self.events
        while events and events[0][0] < moment:
            now, kind, number, turn = heappop(events)
            vehicle = self.vehicles[number]
            if kind == _SHIFT:
                self._change_shift(vehicle, now)
            elif turn != vehicle.turn:
                continue
            elif kind == _LEAVES:
                self._give_up_place(vehicle)
            elif kind == _FREED:
                self._free(vehicle, now)
            else:
                self._end_drive(vehicle, now)
                if vehicle.kind != "move":
                    self.when[vehicle.job, 6] = now
                if self.rules.dispatch is Dispatch.FROM_BASES and vehicle.kind != "move":
                    self.busy.append((number, vehicle.since, now))
                self._wait(vehicle, now)

    def _answer(self, job: int, now: float, from_bases: Sequence[float], order: Sequence[int], may_wait: bool) -> None:
        """Sends the quickest vehicle. Of equals, one at a base goes first, and one that must be diverted last."""
        call, kind, rules = self.call_of[job], self.kinds[job], self.rules
        best, least, place, alone = None, math.inf, None, kind == ANY_KIND and self.job_count[call] == 1
        for base in order:
            if (here := self.at_base[base]) and from_bases[base] < math.inf:
                suited = here if alone else [own for own in here if self._suits(own, job)]
                if suited:
                    best, least, place = suited[0], from_bases[base], base
                    break
        for vehicle in self.on_road if rules.dispatch else ():
            if not (alone or self._suits(vehicle, job)) or from_bases[vehicle.unit.home] == math.inf:
                continue
            if vehicle.state == _CALLED and not self._may_divert(vehicle, call, now):
                continue
            own_place = self._place(vehicle, now)
            minutes = rules.fixed + rules.factor * self.ways.minutes(own_place, self.stop[call])
            if minutes < least or (
                minutes == least and best is not None and (vehicle.state, vehicle.number) < (best.state, best.number)
            ):
                best, least, place = vehicle, minutes, own_place
        if best is None:
            if may_wait:
                heappush(self.queue, (self.priority[call], job))
            return
        bumped = best.job if best.state == _CALLED else None
        self._send(best, job, now, place, least)
        if bumped is not None:
            # It was accepted, so it waits even where new calls do not.
            self.who[bumped], self.when[bumped] = UNSERVED, np.nan
            other = self.call_of[bumped]
            drives = np.where(np.isfinite(self.calls.from_base[other]), self.work.typical[other], np.inf)
            self._answer(bumped, now, drives.tolist(), np.argsort(drives, kind="stable").tolist(), may_wait=True)

    def _suits(self, vehicle: _Vehicle, job: int) -> bool:
        """It is of the right kind, and has not been to this call."""
        first, count = self.first_job[call := self.call_of[job]], self.job_count[call]
        been = count > 1 and vehicle.number in self.who[first : first + count, 0].tolist()
        return self.kinds[job] in (ANY_KIND, vehicle.unit.kind) and not been

    def _may_divert(self, vehicle: _Vehicle, call: int, now: float) -> bool:
        less_urgent = self.priority[self.call_of[vehicle.job]] > self.priority[call]
        return less_urgent and now < vehicle.arrives and vehicle.on_duty

    def _send(self, vehicle: _Vehicle, job: int, now: float, place: Place, typical: float) -> None:
        call, calls, rules, work = self.call_of[job], self.calls, self.rules, self.work
        base = vehicle.unit.home if vehicle.base == UNSERVED else vehicle.base
        whence = (SentFrom.FREED, SentFrom.BASE, SentFrom.ROAD, SentFrom.DIVERTED)[vehicle.state]
        if vehicle.state == _WAITING:
            self._stop_waiting(vehicle, now)
            drive = calls.from_base.item(call, base)
        else:
            if vehicle.state == _CALLED:
                self.busy.append((vehicle.number, vehicle.since, now))
            elif vehicle.state == _ROLLING:
                vehicle.fleet.available[base] -= 1
                self._give_up_place(vehicle)
            if vehicle.state != _OFF:
                self._end_drive(vehicle, now)
            drive = (
                typical if work.scattered is None else work.scattered(work.luck[[call]], np.array([[typical]])).item()
            )
        leaves = now + rules.delay
        drive *= self._slowness(leaves, work.routine.item(call))
        self._begin_drive(vehicle, "call", place, self.stop[call], leaves, leaves + drive)
        vehicle.state, vehicle.job, vehicle.since = _CALLED, job, now
        if rules.dispatch is Dispatch.DIVERTED:
            self.on_road[vehicle] = None

        scene, at_hospital = work.job_scene.item(job), math.nan
        departed, rest = vehicle.arrives + scene, scene
        if self._hospital(job) != ON_SCENE:
            transport = calls.transport.item(call) * self._slowness(departed, routine=True)
            at_hospital, rest = departed + transport, scene + transport + calls.handover.item(call)
        self.who[job] = vehicle.number, base, whence, UNSERVED, 0
        self.when[job] = now, drive, vehicle.arrives, departed, at_hospital, vehicle.arrives + rest, math.nan
        if vehicle.base != UNSERVED:
            heappush(self.events, (leaves, _LEAVES, vehicle.number, vehicle.turn))
        heappush(self.events, (vehicle.arrives + rest, _FREED, vehicle.number, vehicle.turn))

    def _hospital(self, job: int) -> int:
        """Of a call's units, the first that it lists takes the patient."""
        call = self.call_of[job]
        return self.calls.hospital.item(call) if job == self.first_job[call] else ON_SCENE

    def _free(self, vehicle: _Vehicle, now: float) -> None:
        job, rules = vehicle.job, self.rules
        call, hospital = self.call_of[job], self._hospital(job)
        place = self.stop[call] if hospital == ON_SCENE else self.base_count + hospital
        self._end_drive(vehicle, now)
        if self.legs is not None and hospital != ON_SCENE:
            start, end = self.when[job, 3:5].tolist()
            self.legs.append(Leg("hospital", vehicle.number, call, start, end, self.stop[call], place, 1.0))
        vehicle.state = _OFF
        if rules.dispatch or not vehicle.on_duty:
            self.busy.append((vehicle.number, vehicle.since, now))
        if not vehicle.on_duty or (rules.dispatch and self.queue and self._take_waiting(vehicle, now, place)):
            return
        if hospital == self.calls.hospital.item(call):
            drives = self.calls.to_base[call].tolist()
        else:
            drives = [rules.other * self.ways.minutes(place, base) for base in range(self.base_count)]
        if (slowness := self._slowness(now, routine=True)) != 1:
            drives = [slowness * drive for drive in drives]
        base, _, relocated, _ = self.policy.choose(vehicle.fleet, Freed(vehicle.unit.home, hospital, drives))
        self.who[job, 3:] = base, relocated
        self._head_for(vehicle, "relocation" if relocated else "return", place, base, now, drives[base])

    def _head_for(self, vehicle: _Vehicle, kind: str, place: Place, base: int, now: float, drive: float) -> None:
        self._take_place(vehicle, base)
        self._begin_drive(vehicle, kind, place, base, now, now + drive)
        vehicle.state, self.on_road[vehicle] = _ROLLING, None
        heappush(self.events, (vehicle.arrives, _ARRIVES, vehicle.number, vehicle.turn))

    def _wait(self, vehicle: _Vehicle, now: float) -> None:
        here = self.at_base[vehicle.base]
        vehicle.state, vehicle.since = _WAITING, now
        here.append(vehicle)
        if len(here) > 1:
            here.sort(key=lambda own: own.number)
        if self.queue:
            self._take_waiting(vehicle, now, vehicle.base)

    def _stop_waiting(self, vehicle: _Vehicle, now: float) -> None:
        self.at_base[vehicle.base].remove(vehicle)
        vehicle.fleet.available[vehicle.base] -= 1
        self.waits.append((vehicle.base, vehicle.since, now))

    def _take_waiting(self, vehicle: _Vehicle, now: float, place: int) -> bool:
        """The most urgent, and then the oldest, that it can answer."""
        passed, at_base, rules = [], vehicle.state == _WAITING, self.rules
        while self.queue and vehicle.state != _CALLED:
            entry = heappop(self.queue)
            job, call, minutes = entry[1], self.call_of[entry[1]], math.inf
            if self._suits(vehicle, job):
                minutes = self.calls.from_base.item(call, place if at_base else vehicle.unit.home)
            if minutes < math.inf and not at_base:
                minutes = rules.fixed + rules.factor * self.ways.minutes(place, self.stop[call])
            if minutes < math.inf:
                self._send(vehicle, job, now, place, minutes)
            else:
                passed.append(entry)
        for entry in passed:
            heappush(self.queue, entry)
        return vehicle.state == _CALLED

    def _move_one_idle(self, now: float) -> None:
        if (limits := self.idle_moves) is None:
            return
        best, most, slowness = None, limits.least_gain, self._slowness(now, routine=True)
        for vehicle in (own for here in self.at_base for own in here):
            while vehicle.moves and vehicle.moves[0][0] <= now - limits.window:
                vehicle.moves.popleft()
            if len(vehicle.moves) >= limits.most_moves:
                continue
            fleet, base, home = vehicle.fleet, vehicle.base, vehicle.unit.home
            left = limits.most_minutes - sum(minutes for _, minutes in vehicle.moves)
            drives = [own if own <= left else math.inf for own in (slowness * fleet.bases.between[base]).tolist()]
            drives[base], place = 0.0, fleet.holders[base].index(home)
            del fleet.holders[base][place]
            fleet.available[base] -= 1
            gains = limits.gains(tuple(fleet.available))
            if max(gains) - gains[base] > most and fleet.options(drives):
                target = self.policy.choose(fleet, Freed(home, ON_SCENE, drives)).base
                if (gain := gains[target] * 0.5 ** (drives[target] / limits.halving) - gains[base]) > most:
                    best, most = (vehicle, target, drives[target]), gain
            fleet.holders[base].insert(place, home)
            fleet.available[base] += 1
        if best is not None:
            vehicle, target, drive = best
            vehicle.moves.append((now, drive))
            base = vehicle.base
            self._stop_waiting(vehicle, now)
            self._give_up_place(vehicle)
            self._head_for(vehicle, "move", base, target, now, drive)

    def _change_shift(self, vehicle: _Vehicle, now: float) -> None:
        """A crew finishes its call. Then, or if it has none, it leaves service where it is. The next starts at home."""
        duty, into_week = vehicle.unit.duty, (now + 2 * _JUST_BEFORE + self.rules.start) % WEEK
        vehicle.on_duty = duty is None or any(on <= into_week < off for on, off in duty)
        if duty and now < self.last_shift:
            until_next = min((moment - into_week) % WEEK or WEEK for spell in duty for moment in spell)
            heappush(self.events, (now + until_next + _JUST_BEFORE, _SHIFT, vehicle.number, 0))
        if vehicle.on_duty and vehicle.state == _OFF:
            self._take_place(vehicle, vehicle.unit.home)
            self._wait(vehicle, now + _JUST_BEFORE)
        elif not vehicle.on_duty and vehicle.state in (_WAITING, _ROLLING):
            if vehicle.state == _WAITING:
                self._stop_waiting(vehicle, now)
            else:
                vehicle.fleet.available[vehicle.base] -= 1
                if self.rules.dispatch is Dispatch.FROM_BASES and vehicle.kind != "move":
                    self.busy.append((vehicle.number, vehicle.since, now))
                self._end_drive(vehicle, now)
            self._give_up_place(vehicle)
            vehicle.state, vehicle.turn = _OFF, vehicle.turn + 1

    def _take_place(self, vehicle: _Vehicle, base: int) -> None:
        vehicle.base = base
        vehicle.fleet.holders[base].append(vehicle.unit.home)
        vehicle.fleet.available[base] += 1

    def _give_up_place(self, vehicle: _Vehicle) -> None:
        vehicle.fleet.holders[vehicle.base].remove(vehicle.unit.home)
        vehicle.base = UNSERVED

    def _slowness(self, moment: float, routine: bool) -> float:
        rules = self.rules
        return (rules.routine if routine else 1.0) / rules.speeds[int((moment + rules.start) // 60 % 24)]

    def _begin_drive(
        self, vehicle: _Vehicle, kind: str, place: Place, stop: int, leaves: float, arrives: float
    ) -> None:
        vehicle.kind, vehicle.place, vehicle.stop, vehicle.route = kind, place, stop, None
        vehicle.leaves, vehicle.arrives, vehicle.turn = leaves, arrives, vehicle.turn + 1

    def _end_drive(self, vehicle: _Vehicle, now: float) -> None:
        self.on_road.pop(vehicle, None)
        end = min(now, vehicle.arrives)
        if vehicle.kind in ("relocation", "move"):
            self.relocations.append((vehicle.number, vehicle.leaves, end))
        if self.legs is not None and end >= vehicle.leaves:
            call = UNSERVED if vehicle.kind == "move" else self.call_of[vehicle.job]
            where = vehicle.place, vehicle.stop, _share(vehicle, now)
            self.legs.append(Leg(vehicle.kind, vehicle.number, call, vehicle.leaves, end, *where))

    def _place(self, vehicle: _Vehicle, now: float) -> Place:
        if not 0 < (share := _share(vehicle, now)) < 1:
            return vehicle.stop if share else vehicle.place
        if vehicle.route is None:
            vehicle.route = self.ways.route(vehicle.place, vehicle.stop)
        return vehicle.route.at(share)

    def record(self) -> Record:
        rules, who = self.rules, self.who.T
        self.waits += [(own.base, own.since, math.inf) for own in self.vehicles if own.state == _WAITING]
        trips = Trips(np.array(self.call_of), who[0], who[1], who[2], who[3], who[4] > 0, *self.when.T)
        busy, waits, relocations = (np.array(own).reshape(-1, 3) for own in (self.busy, self.waits, self.relocations))
        return Record(
            self.calls,
            rules.delay,
            trips,
            busy,
            waits,
            relocations,
            lambda start, end: np.array(
                [own.minutes_on_duty(start + rules.start, end + rules.start) for own in rules.units]
            ),
            self.legs,
        )


def _share(vehicle: _Vehicle, now: float) -> float:
    """Of its present drive."""
    return 1.0 if now >= vehicle.arrives else max(0.0, now - vehicle.leaves) / (vehicle.arrives - vehicle.leaves or 1)
