"""A service as it really works: its units and shifts, its rules of dispatch, and how fast it drives."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints, expand
from ..travel.ways import Ways
from .fleet import Bases
from .simulation import Calls

WEEK = 7 * 1440
ANY_KIND = -1


class Dispatch(IntEnum):
    """The numbers are those of DISPATCH."""

    FROM_BASES = 0
    ON_THE_WAY = 1
    DIVERTED = 2


@dataclass(frozen=True)
class Unit:
    home: int
    kind: int = 0
    duty: Sequence[tuple[float, float]] | None = None  # minutes of the week, in order and apart; None for always

    @property
    def part_time(self) -> bool:
        return self.minutes_on_duty(0, WEEK) < WEEK

    def minutes_on_duty(self, start: float, end: float) -> float:
        """Between two moments, counted from a Monday's midnight."""
        if self.duty is None:
            return end - start

        def until(moment: float) -> float:
            weeks, rest = divmod(moment, WEEK)
            return sum(weeks * (off - on) + min(max(rest - on, 0), off - on) for on, off in self.duty or ())

        return until(end) - until(start)


@dataclass(frozen=True)
class IdleMoves:
    """A crew is moved only for a gain, and only so often and so far in any `window` minutes."""

    gains: Callable[[tuple[int, ...]], Sequence[float]]  # by base, of one more vehicle, given those available
    least_gain: float
    halving: float = math.inf
    most_moves: int = 4
    most_minutes: float = 60.0
    window: float = 720.0


@dataclass(frozen=True)
class Operation:
    units: Sequence[Unit]
    bases: Sequence[Bases]  # by kind of unit
    dispatch: Dispatch = Dispatch.FROM_BASES
    delay: float = 3.0
    queue: bool = False
    routine: float = 1.0  # times the minutes, without sirens
    speeds: Sequence[float] = (1.0,) * 24  # by the hour in which a drive begins
    start: float = 0.0  # the minute of the week at minute 0
    # A response typically takes fixed + factor × the routed minutes, and any other drive `other` × them.
    fixed: float = 0.0
    factor: float = 1.0
    other: float = 1.0
    shared_bays: bool = False  # a base's capacity is for all kinds of unit together

    def speed(self, moment: float) -> float:
        return self.speeds[int((moment + self.start) // 60 % 24)]

    def slowness(self, moment: float, routine: bool) -> float:
        """Times the minutes of a drive that begins then."""
        return (self.routine if routine else 1.0) / self.speed(moment)

    @staticmethod
    def of(bases: Bases) -> Operation:
        return Operation([Unit(home) for home in bases.homes], [bases])


@dataclass(frozen=True)
class Workload:
    """Calls, each with a job for every unit that it needs. The first stops of `ways` are bases, then hospitals."""

    calls: Calls
    ways: Ways
    stop: Ints  # by call
    typical: Floats  # `calls.from_base` before it was scattered
    routine: Bools  # by call: answered without sirens
    jobs: Ints  # by call: how many
    job_kind: Ints
    job_scene: Floats
    luck: Floats = field(default_factory=lambda: np.zeros(0))  # a row for each call, with its uniform draw first
    scattered: Callable[[Floats, Floats], Floats] | None = None  # from luck and typical drives
    passed_over: Ints | None = None  # by call: how many of the quickest bases send nobody, if another can

    @staticmethod
    def plain(calls: Calls, ways: Ways, stop: Ints) -> Workload:
        count = len(stop)
        one = np.ones(count, dtype=np.int64)
        return Workload(
            calls, ways, stop, calls.from_base, np.zeros(count, dtype=bool), one, ANY_KIND * one, calls.scene
        )

    def only(self, rows: slice | Ints) -> Workload:
        which, place = expand(self.jobs[rows])
        jobs = (np.cumsum(self.jobs) - self.jobs)[rows][which] + place
        by_call = {name: getattr(self, name)[rows] for name in ("stop", "typical", "routine", "jobs")}
        luck = self.luck[rows] if len(self.luck) else self.luck
        return replace(
            self,
            calls=self.calls.only(rows),
            job_kind=self.job_kind[jobs],
            job_scene=self.job_scene[jobs],
            luck=luck,
            passed_over=None if self.passed_over is None else self.passed_over[rows],
            **by_call,
        )
