"""The simulation under a real service's rules. With none of them switched on, it gives what `simulation` does.

Every assignment costs the delay, during which the vehicle stays where it is.
Within one instant: changes of shift, calls, departures, vehicles freed, arrivals at base.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush

import numpy as np

from ..progress import SILENT, Progress
from ..travel.ways import Place
from .fleet import ON_SCENE, Fleet, Freed, Policy
from .guides import Ahead, Move, guide_for
from .operation import ANY_KIND, WEEK, Dispatch, IdleMoves, Operation, Workload
from .record import Leg, Record, SentFrom, Trips
from .simulation import UNSERVED
from .vehicle import CALLED, OFF, ROLLING, WAITING, Vehicle

_SHIFT, _LEAVES, _FREED, _ARRIVES = range(4)
_JUST_BEFORE = 1e-7
_BLOCK = 256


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
        fleets = [Fleet(bases, [0] * len(bases.vehicles)) for bases in operation.bases]
        for fleet in fleets if operation.shared_bays else ():
            fleet.sharing = [other.holders for other in fleets if other is not fleet]
        self.vehicles = [Vehicle(k, unit, fleets[unit.kind]) for k, unit in enumerate(operation.units)]
        self.guide = guide_for(policy, idle_moves, self)
        # Another vehicle may then be sent to a base while its own is still preparing to leave.
        self.refills = idle_moves is not None or isinstance(self.guide, Ahead)
        self.base_count = len(operation.bases[0].vehicles)
        self.at_base: list[list[Vehicle]] = [[] for _ in range(self.base_count)]
        self.on_road: dict[Vehicle, None] = {}
        self.events: list[tuple[float, int, int, int]] = []  # time, kind, vehicle, turn
        self.queue: list[tuple[int, int]] = []  # priority, job
        self.last_shift = self.calls.minute.item(-1) + 2 * WEEK

        self.call_of = np.repeat(np.arange(len(work.jobs)), work.jobs).tolist()
        self.first_job, self.job_count = np.append(0, np.cumsum(work.jobs)).tolist(), work.jobs.tolist()
        self.priority, self.stop, self.kinds = self.calls.priority.tolist(), work.stop.tolist(), work.job_kind.tolist()
        self.passed_over = [0] * len(self.stop) if work.passed_over is None else work.passed_over.tolist()
        # By job: the vehicle, base, whence, next base and whether relocated; then the times of `Trips`.
        self.who, self.when = np.full((len(self.call_of), 5), UNSERVED), np.full((len(self.call_of), 7), np.nan)
        self.busy: list[tuple[int, float, float]] = []
        self.waits: list[tuple[int, float, float]] = []
        self.relocations: list[tuple[int, float, float]] = []
        self.legs: list[Leg] | None = [] if with_legs else None

    def play(self, progress: Progress) -> None:
        minutes, typical = self.calls.minute, self.work.typical
        for vehicle in self.vehicles:
            self._change_shift(vehicle, minutes.item(0) - _JUST_BEFORE)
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
                    self._make(self.guide.after_call(order[0], now), now)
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
        call, passed = self.call_of[job], list[int]()
        best, least, place = self._quickest(job, now, from_bases, order, passed)
        if best is None:
            if may_wait:
                heappush(self.queue, (self.priority[call], job))
            return
        while len(passed) < self.passed_over[call]:
            passed.append(best.base_or_home)
            other, minutes, its_place = self._quickest(job, now, from_bases, order, passed)
            if other is not None:
                best, least, place = other, minutes, its_place
        bumped = best.job if best.state == CALLED else None
        self._send(best, job, now, place, least)
        if bumped is not None:
            # It was accepted, so it waits even where new calls do not.
            self.who[bumped], self.when[bumped] = UNSERVED, np.nan
            left = self.call_of[bumped]
            drives = np.where(np.isfinite(self.calls.from_base[left]), self.work.typical[left], np.inf)
            self._answer(bumped, now, drives.tolist(), np.argsort(drives, kind="stable").tolist(), may_wait=True)

    def _quickest(
        self, job: int, now: float, from_bases: Sequence[float], order: Sequence[int], passed: list[int]
    ) -> tuple[Vehicle | None, float, Place]:
        """With its minutes and place. Of equals, one at a base goes first, and one that must be diverted last."""
        call, kind, rules = self.call_of[job], self.kinds[job], self.rules
        best, least, place, alone = None, math.inf, None, kind == ANY_KIND and self.job_count[call] == 1
        for base in order:
            if (here := self.at_base[base]) and from_bases[base] < math.inf and base not in passed:
                suited = here if alone else [own for own in here if self._suits(own, job)]
                if suited:
                    best, least, place = suited[0], from_bases[base], base
                    break
        for vehicle in self.on_road if rules.dispatch else ():
            if not (alone or self._suits(vehicle, job)) or from_bases[vehicle.unit.home] == math.inf:
                continue
            if vehicle.state == CALLED and not self._may_divert(vehicle, call, now):
                continue
            if passed and vehicle.base_or_home in passed:
                continue
            own_place = self._place(vehicle, now)
            minutes = rules.fixed + rules.factor * self.ways.minutes(own_place, self.stop[call])
            if minutes < least or (
                minutes == least and best is not None and (vehicle.state, vehicle.number) < (best.state, best.number)
            ):
                best, least, place = vehicle, minutes, own_place
        return best, least, place

    def _suits(self, vehicle: Vehicle, job: int) -> bool:
        """It is of the right kind, and has not been to this call."""
        first, count = self.first_job[call := self.call_of[job]], self.job_count[call]
        been = count > 1 and vehicle.number in self.who[first : first + count, 0].tolist()
        return self.kinds[job] in (ANY_KIND, vehicle.unit.kind) and not been

    def _may_divert(self, vehicle: Vehicle, call: int, now: float) -> bool:
        less_urgent = self.priority[self.call_of[vehicle.job]] > self.priority[call]
        return less_urgent and now < vehicle.arrives and vehicle.on_duty

    def _send(self, vehicle: Vehicle, job: int, now: float, place: Place, typical: float) -> None:
        call, calls, rules, work = self.call_of[job], self.calls, self.rules, self.work
        base = vehicle.base_or_home
        whence = (SentFrom.FREED, SentFrom.BASE, SentFrom.ROAD, SentFrom.DIVERTED)[vehicle.state]
        if vehicle.state == WAITING:
            self._stop_waiting(vehicle, now)
            drive = calls.from_base.item(call, base)
        else:
            if vehicle.state == CALLED:
                self.busy.append((vehicle.number, vehicle.since, now))
            elif vehicle.state == ROLLING:
                vehicle.fleet.available[base] -= 1
                self._give_up_place(vehicle)
            if vehicle.state != OFF:
                self._end_drive(vehicle, now)
            drive = (
                typical if work.scattered is None else work.scattered(work.luck[[call]], np.array([[typical]])).item()
            )
        leaves = now + rules.delay
        drive *= self.rules.slowness(leaves, work.routine.item(call))
        self._begin_drive(vehicle, "call", place, self.stop[call], leaves, leaves + drive)
        vehicle.state, vehicle.job, vehicle.since = CALLED, job, now
        if rules.dispatch is Dispatch.DIVERTED:
            self.on_road[vehicle] = None

        scene, at_hospital = work.job_scene.item(job), math.nan
        departed, rest = vehicle.arrives + scene, scene
        vehicle.hospital = self._hospital(job)
        if vehicle.hospital != ON_SCENE:
            transport = calls.transport.item(call) * self.rules.slowness(departed, routine=True)
            at_hospital, rest = departed + transport, scene + transport + calls.handover.item(call)
            vehicle.transport = departed, at_hospital
        self.who[job] = vehicle.number, base, whence, UNSERVED, 0
        self.when[job] = now, drive, vehicle.arrives, departed, at_hospital, vehicle.arrives + rest, math.nan
        if vehicle.base != UNSERVED and self.refills:
            self._give_up_place(vehicle)
        elif vehicle.base != UNSERVED:
            heappush(self.events, (leaves, _LEAVES, vehicle.number, vehicle.turn))
        heappush(self.events, (vehicle.arrives + rest, _FREED, vehicle.number, vehicle.turn))

    def _hospital(self, job: int) -> int:
        """Of a call's units, the first that it lists takes the patient."""
        call = self.call_of[job]
        return self.calls.hospital.item(call) if job == self.first_job[call] else ON_SCENE

    def _free(self, vehicle: Vehicle, now: float) -> None:
        job, rules = vehicle.job, self.rules
        call, hospital = self.call_of[job], vehicle.hospital
        place = self.stop[call] if hospital == ON_SCENE else self.base_count + hospital
        self._end_drive(vehicle, now)
        if self.legs is not None and hospital != ON_SCENE:
            start, end = vehicle.transport
            self.legs.append(Leg("hospital", vehicle.number, call, start, end, self.stop[call], place, 1.0))
        vehicle.state = OFF
        if rules.dispatch or not vehicle.on_duty:
            self.busy.append((vehicle.number, vehicle.since, now))
        if not vehicle.on_duty or (rules.dispatch and self.queue and self._take_waiting(vehicle, now, place)):
            return
        if hospital == self.calls.hospital.item(call):
            drives = self.calls.to_base[call].tolist()
        else:
            drives = [rules.other * self.ways.minutes(place, base) for base in range(self.base_count)]
        if (slowness := self.rules.slowness(now, routine=True)) != 1:
            drives = [slowness * drive for drive in drives]
        base, _, relocated, _ = self.guide.choose(vehicle, Freed(vehicle.unit.home, hospital, drives), now)
        self.who[job, 3:] = base, relocated
        self._head_for(vehicle, "relocation" if relocated else "return", place, base, now, drives[base])
        vehicle.set_off, vehicle.turned = now, 0
        self._make(self.guide.after_freeing(vehicle, now), now)

    def _head_for(self, vehicle: Vehicle, kind: str, place: Place, base: int, now: float, drive: float) -> None:
        self._take_place(vehicle, base)
        self._begin_drive(vehicle, kind, place, base, now, now + drive)
        vehicle.state, self.on_road[vehicle] = ROLLING, None
        heappush(self.events, (vehicle.arrives, _ARRIVES, vehicle.number, vehicle.turn))

    def _wait(self, vehicle: Vehicle, now: float) -> None:
        here = self.at_base[vehicle.base]
        vehicle.state, vehicle.since = WAITING, now
        here.append(vehicle)
        if len(here) > 1:
            here.sort(key=lambda own: own.number)
        if self.queue:
            self._take_waiting(vehicle, now, vehicle.base)

    def _stop_waiting(self, vehicle: Vehicle, now: float) -> None:
        self.at_base[vehicle.base].remove(vehicle)
        vehicle.fleet.available[vehicle.base] -= 1
        self.waits.append((vehicle.base, vehicle.since, now))

    def _take_waiting(self, vehicle: Vehicle, now: float, place: int) -> bool:
        """The most urgent, and then the oldest, that it can answer."""
        passed, at_base, rules = [], vehicle.state == WAITING, self.rules
        while self.queue and vehicle.state != CALLED:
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
        return vehicle.state == CALLED

    def minutes_to(self, vehicle: Vehicle, base: int, now: float) -> float:
        if vehicle.state == WAITING:
            minutes = vehicle.fleet.bases.between.item(vehicle.base, base)
        else:
            minutes = self.rules.other * self.ways.minutes(self._place(vehicle, now), base)
        return self.rules.slowness(now, routine=True) * minutes

    def _make(self, moves: Iterator[Move], now: float) -> None:
        for vehicle, base, minutes in moves:
            if vehicle.state == WAITING:
                kind, place, vehicle.set_off, vehicle.turned = "move", vehicle.base, now, 0
                self._stop_waiting(vehicle, now)
                vehicle.moves.append((now, minutes))
            else:
                kind, place = "move" if vehicle.kind == "move" else "relocation", self._place(vehicle, now)
                self._end_drive(vehicle, now)
                vehicle.fleet.available[vehicle.base] -= 1
                vehicle.turned += 1
                if kind == "move":
                    vehicle.moves[-1] = vehicle.set_off, now + minutes - vehicle.set_off
                else:
                    self.who[vehicle.job, 3:] = base, True
            self._give_up_place(vehicle)
            self._head_for(vehicle, kind, place, base, now, minutes)

    def _change_shift(self, vehicle: Vehicle, now: float) -> None:
        """A crew finishes its call. Then, or if it has none, it leaves service where it is. The next starts at home."""
        duty, into_week = vehicle.unit.duty, (now + 2 * _JUST_BEFORE + self.rules.start) % WEEK
        vehicle.on_duty = duty is None or any(on <= into_week < off for on, off in duty)
        if duty and now < self.last_shift:
            until_next = min((moment - into_week) % WEEK or WEEK for spell in duty for moment in spell)
            heappush(self.events, (now + until_next + _JUST_BEFORE, _SHIFT, vehicle.number, 0))
        if vehicle.on_duty and vehicle.state == OFF:
            self._take_place(vehicle, vehicle.unit.home)
            self._wait(vehicle, now + _JUST_BEFORE)
        elif not vehicle.on_duty and vehicle.state in (WAITING, ROLLING):
            if vehicle.state == WAITING:
                self._stop_waiting(vehicle, now)
            else:
                vehicle.fleet.available[vehicle.base] -= 1
                if self.rules.dispatch is Dispatch.FROM_BASES and vehicle.kind != "move":
                    self.busy.append((vehicle.number, vehicle.since, now))
                self._end_drive(vehicle, now)
            self._give_up_place(vehicle)
            vehicle.state, vehicle.turn = OFF, vehicle.turn + 1

    def _take_place(self, vehicle: Vehicle, base: int) -> None:
        vehicle.base = base
        vehicle.fleet.holders[base].append(vehicle.unit.home)
        vehicle.fleet.available[base] += 1

    def _give_up_place(self, vehicle: Vehicle) -> None:
        vehicle.fleet.holders[vehicle.base].remove(vehicle.unit.home)
        vehicle.base = UNSERVED

    def _begin_drive(self, vehicle: Vehicle, kind: str, place: Place, stop: int, leaves: float, arrives: float) -> None:
        vehicle.kind, vehicle.place, vehicle.stop, vehicle.route = kind, place, stop, None
        vehicle.leaves, vehicle.arrives, vehicle.turn = leaves, arrives, vehicle.turn + 1

    def _end_drive(self, vehicle: Vehicle, now: float) -> None:
        self.on_road.pop(vehicle, None)
        end = min(now, vehicle.arrives)
        if vehicle.kind in ("relocation", "move"):
            self.relocations.append((vehicle.number, vehicle.leaves, end))
        if self.legs is not None and end >= vehicle.leaves:
            call = UNSERVED if vehicle.kind == "move" else self.call_of[vehicle.job]
            where = vehicle.place, vehicle.stop, vehicle.share(now)
            self.legs.append(Leg(vehicle.kind, vehicle.number, call, vehicle.leaves, end, *where))

    def _place(self, vehicle: Vehicle, now: float) -> Place:
        if not 0 < (share := vehicle.share(now)) < 1:
            return vehicle.stop if share else vehicle.place
        if vehicle.route is None:
            vehicle.route = self.ways.route(vehicle.place, vehicle.stop)
        return vehicle.route.at(share)

    def record(self) -> Record:
        rules, who = self.rules, self.who.T
        self.waits += [(own.base, own.since, math.inf) for own in self.vehicles if own.state == WAITING]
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
