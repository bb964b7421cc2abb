"""Running every chosen policy on the same calls."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ....core.errors import InputError
from ....core.location.coverage import Coverage
from ....core.progress import Progress
from ....core.relocation.fleet import Policy
from ....core.relocation.policies import PolicyKind, Static
from ....core.relocation.results import Result, busy_share, compare
from ....core.relocation.simulation import Log, simulate
from ....core.text import percent, tr
from ...inputs.inputs import Inputs
from ...inputs.study import read_demand
from ..policies import read_policy
from ..policy_parameters import policy_names
from ..service import Covered, Service, read_service
from .calls import CallLog, read_calls


@dataclass(frozen=True)
class Experiment:
    service: Service
    log: CallLog
    runs: dict[PolicyKind, list[Log]]  # by replication
    results: dict[PolicyKind, Result]


def run_experiment(inputs: Inputs, progress: Progress) -> Experiment:
    kinds = [PolicyKind(kind) for kind in inputs.choices("POLICIES")]
    if not kinds:
        raise InputError(tr("No policy is chosen. Tick at least one in POLICIES."))
    service = read_service(inputs, progress.part(0, 0.1))
    progress.status(tr("Reading the calls, and routing to and from them"))
    log = read_calls(service, progress.part(0.1, 0.4))
    bases = service.bases(relocating=kinds != [PolicyKind.STATIC])
    delay, queue = service.travel.pace.delay, inputs.flag("QUEUE")
    coverage = _coverage(service, log, progress.part(0.4, 0.45))

    def run(policy: Policy, progress: Progress) -> list[Log]:
        count = len(log.points.ids)
        return [
            simulate(
                log.calls.only(rows), bases, policy, delay, queue, progress.part(rows.start / count, rows.stop / count)
            )
            for rows in log.replications.values()
        ]

    @cache
    def static_runs() -> list[Log]:
        return run(Static(), progress.part(0.45, 0.5))

    @cache
    def measured_busy() -> float:
        share = float(np.clip(busy_share(static_runs(), len(bases.homes)).mean(), 0.01, 0.95))
        progress.info(tr("Under the static policy a vehicle is busy {share} of the time.").format(share=percent(share)))
        return share

    runs: dict[PolicyKind, list[Log]] = {}
    for done, kind in enumerate(kinds):
        progress.status(tr("Simulating: {policy}").format(policy=policy_names()[kind]))
        own = progress.part(0.5 + 0.45 * done / len(kinds), 0.5 + 0.45 * (done + 1) / len(kinds))
        if kind is PolicyKind.STATIC:
            runs[kind] = static_runs()
        else:
            runs[kind] = run(read_policy(kind, service, coverage, measured_busy, own.part(0, 0)), own)
    return Experiment(service, log, runs, compare(runs, bases, coverage))


def _coverage(service: Service, log: CallLog, progress: Progress) -> Coverage:
    inputs = service.inputs
    if not inputs.given("DEMAND"):
        progress.info(tr("There is no demand layer, so the places of the calls stand in for the population."))
        return Covered.of(log.typical, np.ones(len(log.points.ids)), service).coverage
    points, demand = read_demand(inputs, progress.part(0, 0.5))
    drive = service.travel.to_calls(service.points, points, progress.part(0.5, 1))
    return Covered.of(drive, demand.weight, service).coverage
