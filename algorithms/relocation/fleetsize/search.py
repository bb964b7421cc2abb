"""Fleets of several sizes, simulated under each policy."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

import numpy as np

from ....core.arrays import Ints
from ....core.errors import ImpossibleError
from ....core.progress import Progress
from ....core.relocation import sizing
from ....core.relocation.fleet import Policy
from ....core.relocation.operation import Unit
from ....core.relocation.policies import PolicyKind, Static
from ....core.relocation.recommending import late_share
from ....core.relocation.results import Difference, Result, compare, is_late
from ....core.relocation.trials import OwnCalls
from ....core.text import number, percent, tr
from ...inputs.inputs import Inputs
from ..crews import Crews
from ..policy_parameters import policy_names
from ..simulate.experiment import doubt_length
from ..simulate.setting import Setting, read_setting

LAYOUT_CALLS = 5000
_MOST_VEHICLES = 2000


@dataclass(frozen=True)
class Sized:
    kind: PolicyKind
    homes: Ints
    result: Result
    late: Difference  # in points, over the replications
    meets: bool

    @property
    def count(self) -> int:
        return int(self.homes.sum())


@dataclass(frozen=True)
class Sizes:
    setting: Setting
    target: float
    tried: list[Sized]  # by policy, and then by size
    recommendation: str
    today: Ints  # round the clock, by base
    kept: list[Unit]  # on part-time shifts, or of another kind
    kind: int

    @property
    def part_time(self) -> int:
        return sum(unit.kind == self.kind for unit in self.kept)

    def fewest(self, kind: PolicyKind | None = None) -> Sized | None:
        meeting = [own for own in self.tried if own.meets and kind in (None, own.kind)]
        return min(meeting, key=lambda own: (own.count, own.kind), default=None)

    @property
    def saved(self) -> int | None:
        static, others = self.fewest(PolicyKind.STATIC), [self.fewest(kind) for kind in self.setting.kinds if kind]
        counts = [own.count for own in others if own is not None]
        return static.count - min(counts) if static is not None and counts else None


def size_fleet(inputs: Inputs, progress: Progress) -> Sizes:
    setting, target = read_setting(inputs, progress.part(0, 0.15), needs_own_calls=True), inputs.number("MIN_SHARE")
    own_calls = cast(OwnCalls, setting.own_calls)
    layouts, load = _layouts(setting, own_calls), _least_busy(own_calls)
    ample = np.minimum(layouts.room, math.ceil(2 * load) + 6)
    _refuse_out_of_reach(setting, layouts, ample, target, progress.part(0.15, 0.2))
    tried, policies, recommendation = list[Sized](), dict[PolicyKind, Policy](), ""
    start, most = math.ceil(2 * load), min(int(ample.sum()), _MOST_VEHICLES)

    def meets(kind: PolicyKind, part: Progress, count: int) -> bool:
        nonlocal recommendation
        done = sum(own.kind is kind for own in tried)
        own = part.part(1 - 0.85**done, 1 - 0.85 ** (done + 1))
        progress.status(tr("Simulating {count} vehicles: {policy}").format(count=count, policy=policy_names()[kind]))
        homes = layouts.of(count, own)
        trial = layouts.trial_with(homes)
        units = list(trial.operation.units)
        service = replace(setting.service, crews=Crews(units, [""] * len(units), setting.service.crews.kinds))
        # Recommended is tuned once, at about the size that matters.
        if kind is not PolicyKind.RECOMMENDED or kind not in policies:
            policies[kind], said = setting.policy(kind, own.part(0, 0.7), service, trial)
            recommendation += said
        records = setting.play(policies[kind], own.part(0.7, 1), trial)
        late = Difference.paired(np.array([100 * is_late(record).mean() for record in records]))
        late = Difference(late.mean, *np.clip([late.low, late.high], 0, 100).tolist())
        result = compare({kind: records}, replace(setting.bases, vehicles=service.vehicles), None)[kind]
        tried.append(Sized(kind, homes, result, late, bool(1 - result.late.mean() >= target - 1e-12)))
        return tried[-1].meets

    for done, kind in enumerate(setting.kinds):
        part = progress.part(0.2 + 0.8 * done / len(setting.kinds), 0.2 + 0.8 * (done + 1) / len(setting.kinds))
        start = sizing.fewest(partial(meets, kind, part), start, most) or start
    tried.sort(key=lambda own: (own.kind, own.count))
    sizes = Sizes(setting, target, tried, recommendation, layouts.today, layouts.others, layouts.kind)
    if (best := sizes.fewest()) is None:
        text = tr(
            "No fleet of up to {count} vehicles was found that reaches {share} in time. Lower MIN_SHARE, or add bases."
        )
        raise ImpossibleError(text.format(count=number(most), share=percent(target)))
    trial = layouts.trial_with(best.homes)
    doubt_length(setting, setting.play(Static(), progress.part(1, 1), trial), len(trial.operation.units), progress)
    return sizes


def _least_busy(own_calls: OwnCalls) -> float:
    """The vehicles that would be busy on average even if no call were a minute away."""
    work, calls = own_calls.like, own_calls.like.calls
    minutes = work.job_scene.sum() + calls.handover.sum() + calls.transport[np.isfinite(calls.transport)].sum()
    return float(own_calls.design.per_hour / 60 * minutes / len(calls.minute))


def _layouts(setting: Setting, own_calls: OwnCalls) -> sizing.Layouts:
    service, bases = setting.service, len(setting.service.vehicles)
    kind = cast(int, service.sized_kind)
    others = [unit for unit in service.crews.units if unit.kind != kind or unit.part_time]
    on_shifts = np.bincount([unit.home for unit in others if unit.kind == kind], minlength=bases)
    taken = np.bincount([unit.home for unit in others], minlength=bases)
    room = np.full(bases, _MOST_VEHICLES) if service.given_capacity is None else service.given_capacity - taken
    works = own_calls.draw(LAYOUT_CALLS, 9, setting.trial.warm_up)
    return sizing.Layouts(
        setting.trial, works, room, service.given_capacity, others, service.crews.counts(bases, kind) - on_shifts, kind
    )


def _refuse_out_of_reach(
    setting: Setting, layouts: sizing.Layouts, ample: Ints, target: float, progress: Progress
) -> None:
    share = 1 - late_share(setting.play(Static(), progress, layouts.trial_with(ample))) if ample.any() else 0.0
    if share < target:
        text = tr(
            "Even with {count} vehicles, all that these bases hold or could use, only {share} of the calls are in "
            "time. Set a lower target than that (MIN_SHARE), or add bases."
        )
        raise ImpossibleError(text.format(count=number(ample.sum()), share=percent(share)))
