"""A policy at work in a simulation: where each freed vehicle goes, and which free ones then change base."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from .fleet import ON_SCENE, Decision, Fleet, Freed, Policy
from .looking_ahead import LookingAhead
from .operation import IdleMoves, Operation
from .vehicle import CALLED, ROLLING, WAITING, Vehicle
from .waypoints import Singles

_MOST_TURNS = 4  # of one journey
_MOVES_AN_EVENT = 2
# Only the nearest to what happened are looked at, so that an event costs a large fleet no more than a small one.
_MOST_LOOKED_AT = 10


class Move(NamedTuple):
    vehicle: Vehicle
    base: int
    minutes: float


class Run(Protocol):
    vehicles: list[Vehicle]
    rules: Operation

    def minutes_to(self, vehicle: Vehicle, base: int, now: float) -> float:
        """For a free vehicle."""


def guide_for(policy: Policy, limits: IdleMoves | None, run: Run) -> ByRule | Ahead:
    """Each of its moves must be made before the next is asked for."""
    return Ahead(policy, limits, run) if isinstance(policy, LookingAhead) else ByRule(policy, limits, run)


@dataclass
class ByRule:
    """For a policy that knows only the bases."""

    policy: Policy
    limits: IdleMoves | None
    run: Run

    def choose(self, vehicle: Vehicle, freed: Freed, now: float) -> Decision:
        return self.policy.choose(vehicle.fleet, freed)

    def after_freeing(self, vehicle: Vehicle, now: float) -> Iterator[Move]:
        return iter(())

    def after_call(self, nearest_base: int, now: float) -> Iterator[Move]:
        if (limits := self.limits) is None:
            return
        best, most, slowness = None, limits.least_gain, self.run.rules.slowness(now, routine=True)
        for vehicle in sorted((own for own in self.run.vehicles if own.state == WAITING), key=lambda own: own.base):
            if (left := vehicle.minutes_to_move(limits, now)) < 0:
                continue
            fleet, base, home = vehicle.fleet, vehicle.base, vehicle.unit.home
            drives = [own if own <= left else math.inf for own in (slowness * fleet.bases.between[base]).tolist()]
            drives[base], place = 0.0, fleet.holders[base].index(home)
            del fleet.holders[base][place]
            fleet.available[base] -= 1
            gains = limits.gains(tuple(fleet.available))
            if max(gains) - gains[base] > most and fleet.options(drives):
                target = self.policy.choose(fleet, Freed(home, ON_SCENE, drives)).base
                if (gain := gains[target] * 0.5 ** (drives[target] / limits.halving) - gains[base]) > most:
                    best, most = Move(vehicle, target, drives[target]), gain
            fleet.holders[base].insert(place, home)
            fleet.available[base] += 1
        if best is not None:
            yield best


class Ahead:
    """For the policy that looks ahead. It also turns vehicles that are on their way to a base."""

    def __init__(self, policy: LookingAhead, limits: IdleMoves | None, run: Run) -> None:
        self.policy, self.limits, self.run = policy, limits, run
        self._fleets: dict[Fleet, list[Vehicle]] = {}
        for vehicle in run.vehicles:
            self._fleets.setdefault(vehicle.fleet, []).append(vehicle)
        self._start: dict[Vehicle, int] = {}  # the waypoint at which its present drive began

    def choose(self, vehicle: Vehicle, freed: Freed, now: float) -> Decision:
        policy = self.policy
        start = self._start[vehicle] = policy.start_of(freed, self.run.rules.speed(now))
        return policy.decide(vehicle.fleet, freed, policy.gains(self._outlook(vehicle.fleet, now)[0], start))

    def after_freeing(self, vehicle: Vehicle, now: float) -> Iterator[Move]:
        return self._moves(vehicle.fleet, vehicle.base, now, None, vehicle)

    def after_call(self, nearest_base: int, now: float) -> Iterator[Move]:
        for fleet in self._fleets:
            yield from self._moves(fleet, nearest_base, now, self.limits, None)

    def _outlook(self, fleet: Fleet, now: float) -> tuple[Singles, dict[Vehicle, int]]:
        """What the fleet leaves uncovered, and the waypoint of each vehicle that is on its way to a base."""
        policy, waiting, places, due = self.policy, [], {}, []
        for own in self._fleets[fleet]:
            if own.state == WAITING:
                waiting.append(own.base)
            elif own.state == ROLLING:
                start = self._start[own]
                driven = own.share(now) * min(policy.waypoints.minutes.item(start, own.base), 1440)
                places[own] = policy.place_after(start, own.base, round(driven))
            elif own.state == CALLED and own.hospital != ON_SCENE and own.transport[0] <= now and own.on_duty:
                due.append((own.hospital, round(max(0.0, own.transport[1] - now))))
        return policy.missed(waiting, [(place, own.base) for own, place in places.items()], due), places

    def _moves(
        self, fleet: Fleet, near: int, now: float, idle: IdleMoves | None, settled: Vehicle | None
    ) -> Iterator[Move]:
        moved = [settled]
        for _ in range(_MOVES_AN_EVENT):
            free = [
                (own, minutes)
                for own in self._fleets[fleet]
                if own not in moved and (minutes := self._may_drive(own, now, idle)) >= 0
            ]
            if len(free) > _MOST_LOOKED_AT:
                free.sort(key=lambda own: self.policy.waypoints.minutes.item(own[0].base, near))
            if not free or (move := self._best_move(fleet, free[:_MOST_LOOKED_AT], now, idle)) is None:
                return
            moved.append(move.vehicle)
            idle = None if move.vehicle.state == WAITING else idle
            yield move

    def _may_drive(self, vehicle: Vehicle, now: float, idle: IdleMoves | None) -> float:
        """To another base. Below 0 if it must keep to its own."""
        policy = self.policy
        if vehicle.state == WAITING and idle is not None:
            return min(policy.max_move, vehicle.minutes_to_move(idle, now))
        if vehicle.state != ROLLING or not policy.answers_on_the_way or vehicle.turned >= _MOST_TURNS:
            return -1.0
        left = policy.max_move - (now - vehicle.set_off)
        if vehicle.kind == "move" and self.limits is not None:
            return min(left, vehicle.minutes_to_move(self.limits, now))
        return left

    def _best_move(
        self, fleet: Fleet, free: list[tuple[Vehicle, float]], now: float, idle: IdleMoves | None
    ) -> Move | None:
        policy, (missed, places) = self.policy, self._outlook(fleet, now)
        room = list(filter(fleet.has_room, range(len(fleet.holders))))
        offers, speed = [], self.run.rules.speed(now)
        for k, (vehicle, longest) in enumerate(free):
            start = places.get(vehicle, vehicle.base)
            gains = policy.gains(missed, start, vehicle.base)
            needed = idle.least_gain if idle is not None and vehicle.state == WAITING else policy.least_gain
            if gains.max() > (least := gains.item(vehicle.base) + needed):
                drives = policy.waypoints.minutes[start]
                offers += [
                    (least - gains.item(base), k, base, start)
                    for base in room
                    if gains.item(base) > least and drives.item(base) / speed <= longest
                ]
        # The waypoints' minutes are rough, and the limits are not.
        for _, k, base, start in sorted(offers):
            vehicle, longest = free[k]
            if (minutes := self.run.minutes_to(vehicle, base, now)) <= longest and minutes < math.inf:
                self._start[vehicle] = start
                return Move(vehicle, base, minutes)
        return None
