"""Running every chosen policy on the same calls."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core.arrays import Ints
from ....core.progress import Progress
from ....core.relocation.policies import PolicyKind
from ....core.relocation.record import Record
from ....core.relocation.results import Result, compare, window
from ....core.text import number, percent, tr
from ...inputs.inputs import Inputs
from ..policy_parameters import policy_names
from .setting import Setting, read_setting

# Of a run. While it fills up from empty, too few calls are late.
_MOST_SETTLING = 0.05
_LIGHT_LOAD, _HEAVY_LOAD = 0.25, 0.75


@dataclass(frozen=True)
class Experiment(Setting):
    runs: dict[PolicyKind, list[Record]]  # by replication
    results: dict[PolicyKind, Result]
    recommendation: str

    @cached_property
    def counted(self) -> Ints:
        """The calls that results are of, which are those after the warm-up."""
        spans = zip(self.log.replications.values(), next(iter(self.runs.values())), strict=True)
        return np.concatenate([np.arange(rows.start + record.skipped, rows.stop) for rows, record in spans])

    @property
    def best(self) -> PolicyKind:
        return min(self.results, key=lambda kind: self.results[kind].late.sum())


def run_experiment(inputs: Inputs, progress: Progress) -> Experiment:
    setting = read_setting(inputs, progress.part(0, 0.35))
    runs, recommendation = {}, ""
    ends = np.cumsum([0, *(4 if kind is PolicyKind.RECOMMENDED else 1 for kind in setting.kinds)])
    shares = (0.35 + 0.6 * ends / ends[-1]).tolist()
    for done, kind in enumerate(setting.kinds):
        own, tuning = progress.part(shares[done], shares[done + 1]), 0.75 * (kind is PolicyKind.RECOMMENDED)
        policy, said = setting.policy(kind, own.part(0, tuning))
        progress.status(tr("Simulating: {policy}").format(policy=policy_names()[kind]))
        runs[kind] = setting.play(policy, own.part(tuning, 1), with_legs=inputs.given("OUTPUT_MOVES"))
        recommendation += said
    doubt_length(setting, next(iter(runs.values())), len(setting.service.fleet), progress)
    results = compare(runs, setting.bases, setting.trial.coverage)
    return Experiment(**vars(setting), runs=runs, results=results, recommendation=recommendation)


def doubt_length(setting: Setting, records: list[Record], vehicles: int, progress: Progress) -> None:
    """By the time that a queue with this load takes to forget that it began empty."""
    if skipped := sum(record.skipped for record in records):
        progress.info(
            tr("Calls of the warm-up, simulated but left out of the results: {count}.").format(count=number(skipped))
        )
    spells = np.concatenate([record.busy[:, 2] - record.busy[:, 1] for record in records])
    spans, warm_up = [window(record) for record in records], setting.trial.warm_up
    duty = sum(
        (end - start) * vehicles if record.on_duty is None else record.on_duty(start, end).sum()
        for record, (start, end) in zip(records, spans, strict=True)
    )
    length, jobs = float(np.mean([end - start for start, end in spans])), sum(len(own.trips.call) for own in records)
    if not len(spells) or not duty or jobs < 10 * len(records):
        return
    job, queue = float(spells.mean()), setting.trial.operation.queue
    load = job * jobs / duty
    if queue and load >= 1:
        text = tr(
            "The calls need {share} of the fleet's time, so the queue only grows and a longer run would give worse "
            "figures. Add vehicles, or check the rate of calls and the times on scene."
        )
        progress.warn(text.format(share=percent(load)))
        return
    if load > _HEAVY_LOAD:
        text = tr("The vehicles are busy {share} of the time, which few services could bear. Check the rate of calls.")
        progress.warn(text.format(share=percent(min(load, 1))))
    settling = max(job, job * length * len(records) / duty / (1 - math.sqrt(load)) ** 2 if queue else 0)
    if load > _LIGHT_LOAD and settling * math.exp(-warm_up / settling) > _MOST_SETTLING * length:
        text = tr(
            "The run is too short for its load, and so too hopeful: it starts with every vehicle free, and takes about "
            "{settling} minutes to settle, of the {length} that count. Set WARM_UP to {warm_up}, with calls for that "
            "much longer."
        )
        progress.warn(
            text.format(
                settling=number(settling, 0), length=number(length, 0), warm_up=60 * math.ceil(3 * settling / 60)
            )
        )
