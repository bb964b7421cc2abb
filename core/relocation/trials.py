"""Playing policies on calls, and making calls of our own to choose among them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..demand.calls import Design, generate, streams
from ..location.coverage import Coverage
from ..progress import SILENT, Progress
from .dispatching import operate
from .fleet import ON_SCENE, Policy
from .looking_ahead import LookingAhead
from .operation import IdleMoves, Operation, Workload
from .policies import ByCover, Static
from .record import Record
from .simulation import calls_ending, simulate

# For a policy that has no measure of cover of its own.
_USUAL_BUSY_SHARE = 0.2
_LEAST_GAIN = 0.01  # of the demand
# Beyond any that `generatecalls` takes.
_OWN_SEEDS = 1 << 40
_CALLS_A_RUN = 1000


@dataclass(frozen=True)
class CrewLimits:
    moves: int
    minutes: float


@dataclass(frozen=True)
class Trial:
    operation: Operation
    coverage: Coverage
    warm_up: float = 0.0
    idle_moves: CrewLimits | None = None

    def play(
        self,
        works: Sequence[Workload],
        policy: Policy,
        progress: Progress = SILENT,
        starts: Sequence[float] | None = None,
        with_legs: bool = False,
    ) -> list[Record]:
        """The warm-up runs from `starts`, by default from minute 0."""
        moves, rules, records = self._moves_under(policy), self.operation, []
        for k, work in enumerate(works):
            own = progress.part(k / len(works), (k + 1) / len(works))
            if moves is None and not with_legs and not isinstance(policy, LookingAhead) and _is_valencias(rules, work):
                # The same results, three times as quickly.
                bases = rules.bases[0]
                record = Record.of(simulate(work.calls, bases, policy, rules.delay, rules.queue, own), bases.homes)
            else:
                record = operate(work, rules, policy, moves, own, with_legs)
            records.append(record.after((starts[k] if starts else 0) + self.warm_up) if self.warm_up else record)
        return records

    def _moves_under(self, policy: Policy) -> IdleMoves | None:
        if self.idle_moves is None or isinstance(policy, Static):
            return None
        judge = policy if isinstance(policy, ByCover) else ByCover(self.coverage, _USUAL_BUSY_SHARE)
        least = _LEAST_GAIN * float(self.coverage.weight.sum())
        return IdleMoves(judge.gains, least, judge.halving, self.idle_moves.moves, self.idle_moves.minutes)


def _is_valencias(rules: Operation, work: Workload) -> bool:
    plain_fleet = len(rules.bases) == 1 and all(unit.duty is None for unit in rules.units)
    one_speed = rules.routine == 1 and set(rules.speeds) == {1}
    one_each = np.array_equal(work.job_scene, work.calls.scene)
    return not rules.dispatch and plain_fleet and one_speed and one_each and work.passed_over is None


@dataclass(frozen=True)
class Drives:
    """Between the service and the places where calls arise, with a row for each place."""

    stop: Ints
    typical: Floats  # from each base, less the delay
    to_hospital: Floats
    to_base: Floats
    from_hospital: Floats  # a row for each hospital

    def ending(self, rows: Ints | slice, transported: Bools) -> tuple[Floats, Ints, Floats, Floats]:
        """The typical drives out, the hospital, the drive to it, and the drives back to each base."""
        hospital, transport = calls_ending(self.to_hospital[rows], transported)
        to_base, typical = self.to_base[rows].copy(), self.typical[rows].copy()
        to_base[hospital != ON_SCENE] = self.from_hospital[hospital[hospital != ON_SCENE]]
        # No vehicle is sent where it could not come back from.
        typical[np.isinf(to_base) | np.isinf(transport)[:, None]] = np.inf
        return typical, hospital, transport, to_base


@dataclass(frozen=True)
class OwnCalls:
    """New times and places, at the load of `like` and with its mixture of priorities, needs and durations."""

    like: Workload
    design: Design
    drives: Drives
    weight: Floats  # by place
    seed: int

    def draw(self, count: int, purpose: int, warm_up: float) -> list[Workload]:
        """About `count` calls after the warm-up, in enough replications to tell a gain from noise."""
        counted = min(self.design.minutes - warm_up, 60 * min(_CALLS_A_RUN, count / 10) / self.design.per_hour)
        design = replace(self.design, minutes=warm_up + counted)
        runs = math.ceil(count / max(1.0, design.per_hour * counted / 60))
        works = (self._one(design, _OWN_SEEDS * (purpose + 1) + 100_000 * self.seed + run) for run in range(runs))
        return [work for work in works if (work.calls.minute >= warm_up).any()]

    def _one(self, design: Design, seed: int) -> Workload:
        made = generate(design, self.weight, lambda zones, _: np.zeros((len(zones), 2)), seed)
        pick, chance = (own.random(len(made.zone)) for own in streams(2, seed, 1))
        like = self.like.only((pick * len(self.like.stop)).astype(np.int64))
        typical, hospital, transport, to_base = self.drives.ending(made.zone, like.calls.hospital != ON_SCENE)
        luck, from_base = like.luck, typical
        if like.scattered is not None:
            luck = np.column_stack((chance, like.luck[:, 1:]))
            from_base = like.scattered(luck, typical)
        calls = replace(
            like.calls, minute=made.minute, hospital=hospital, transport=transport, from_base=from_base, to_base=to_base
        )
        return replace(like, calls=calls, stop=self.drives.stop[made.zone], typical=typical, luck=luck)


def load_of(works: Sequence[Workload]) -> Design:
    """The length, rate and daily rhythm of these replications."""
    minutes = [work.calls.minute for work in works]
    # n arrivals span n − 1 of the n + 1 gaps in a period.
    length = float(np.mean([np.ptp(own) * (len(own) + 1) / max(1, len(own) - 1) for own in minutes])) or 60.0
    hours = np.bincount((np.concatenate(minutes) // 60 % 24).astype(np.int64), minlength=24) + 1.0
    profile = hours.tolist() if length >= 1400 else [1.0] * 24
    return Design(length, per_hour=60 * sum(map(len, minutes)) / len(works) / length, profile=profile)
