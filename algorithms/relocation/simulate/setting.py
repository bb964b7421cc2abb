"""Everything that a simulation needs but its policies. `simulate` and `fleetsize` both start from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.fleet import ON_SCENE, Bases, Policy
from ....core.relocation.policies import PolicyKind, Static
from ....core.relocation.record import Record
from ....core.relocation.results import busy_share
from ....core.relocation.trials import OwnCalls, Trial, load_of
from ....core.relocation.waypoints import Waypoints
from ....core.text import percent, tr
from ...inputs.inputs import Inputs
from ...inputs.study import read_demand
from ..journeys import Journeys
from ..policies import read_policy
from ..recommended import recommended
from ..rules import read_trial
from ..service import Covered, Service, read_service
from ..waypoints import route_waypoints
from .calls import CallLog, in_matrix, read_calls


@dataclass(frozen=True)
class Setting:
    service: Service
    log: CallLog
    bases: Bases
    trial: Trial
    kinds: list[PolicyKind]
    own_calls: OwnCalls | None
    waypoints: Waypoints | None  # for the recommended policy

    def play(
        self, policy: Policy, progress: Progress, trial: Trial | None = None, with_legs: bool = False
    ) -> list[Record]:
        return (trial or self.trial).play(self.log.works, policy, progress, self.log.starts, with_legs)

    def policy(
        self, kind: PolicyKind, progress: Progress, service: Service | None = None, trial: Trial | None = None
    ) -> tuple[Policy, str]:
        """With what it says of itself. `service` and `trial` are for another fleet than today's."""
        service, trial = service or self.service, trial or self.trial

        def measured_busy() -> float:
            static = self.play(Static(), progress.part(0, 0), trial)
            share = float(np.clip(busy_share(static, len(service.fleet)).mean(), 0.01, 0.95))
            progress.info(
                tr("Under the static policy a vehicle is busy {share} of the time.").format(share=percent(share))
            )
            return share

        if kind is PolicyKind.RECOMMENDED and self.waypoints and (own_calls := self.own_calls):
            found = recommended(service.inputs, trial, self.waypoints, lambda: own_calls, progress)
            return found.policy, found.said
        return read_policy(kind, service, trial.coverage, measured_busy, progress.part(0, 0)), ""


def read_setting(inputs: Inputs, progress: Progress, needs_own_calls: bool = False) -> Setting:
    kinds = [PolicyKind(kind) for kind in inputs.choices("POLICIES")]
    if not kinds:
        raise InputError(tr("No policy is chosen. Tick at least one in POLICIES."))
    service = read_service(inputs, progress.part(0, 0.25))
    progress.status(tr("Reading the calls, and routing to and from them"))
    journeys = Journeys(service)
    log = read_calls(service, journeys, progress.part(0.25, 0.85))
    bases = service.bases(relocating=kinds != [PolicyKind.STATIC])
    if inputs.given("DEMAND"):
        places, demand = read_demand(inputs, progress.part(0.85, 0.9))
        weight, drive = demand.weight, service.travel.to_calls(service.points, places, progress.part(0.9, 0.95))
    else:
        progress.info(tr("There is no demand layer, so the places of the calls stand in for the population."))
        places, weight, drive = in_matrix(service, log.points), np.ones(len(log.points.ids)), log.work.typical
    trial = read_trial(service, bases, Covered.of(drive, weight, service).coverage, log.origin, progress)
    if trial.idle_moves is not None and kinds == [PolicyKind.STATIC]:
        progress.warn(tr("MOVE_IDLE changes nothing under the static policy. Choose another in POLICIES too."))
    if trial.operation.dispatch and (approximation := journeys.approximation()):
        inputs.small_print.append(approximation)
        progress.info(approximation)
    own_calls = waypoints = None
    if PolicyKind.RECOMMENDED in kinds:
        waypoints = route_waypoints(service, trial.operation, places, weight, drive, progress.part(0.95, 0.95))
    if needs_own_calls or PolicyKind.RECOMMENDED in kinds:
        ends_there, everywhere = log.work.calls.hospital == ON_SCENE, np.ones(len(weight), dtype=bool)
        drives = journeys.drives(
            places, everywhere & (~ends_there).any(), everywhere & ends_there.any(), progress.part(0.95, 1)
        )
        own_calls = OwnCalls(log.work, load_of(log.works), drives, weight, inputs.integer("SEED"))
    return Setting(service, log, bases, trial, kinds, own_calls, waypoints)
