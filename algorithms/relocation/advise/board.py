"""A service that is ready to give advice. `advise` asks it once, and the relocation board often."""

from __future__ import annotations

import numpy as np

from ....core.demand.calls import Design
from ....core.progress import Progress
from ....core.relocation.advice import Destination, advise
from ....core.relocation.fleet import Fleet, Freed, Policy
from ....core.relocation.operation import WEEK, Workload
from ....core.relocation.policies import PolicyKind
from ....core.relocation.simulation import Calls
from ....core.relocation.trials import OwnCalls
from ....core.text import number, tr
from ...inputs.inputs import Inputs
from ...inputs.places.names import site_names
from ...inputs.study import read_demand
from ..journeys import Journeys
from ..policies import read_policy
from ..recommended import Recommended, recommended
from ..rules import read_trial
from ..service import Covered, read_service
from ..waypoints import route_waypoints

_USUAL_BUSY_SHARE = 0.35


class Board:
    """All the routing is done here, so that advice takes no time."""

    def __init__(self, inputs: Inputs, progress: Progress) -> None:
        self.service = read_service(inputs, progress.part(0, 0.6))
        self.names = site_names(self.service.points)
        self.bases = self.service.bases(relocating=True)
        self.demand, demand = read_demand(inputs, progress.part(0.6, 0.8))
        self._drive = self.service.travel.to_calls(self.service.points, self.demand, progress.part(0.8, 1))
        self.covered = Covered.of(self._drive, demand.weight, self.service)
        self._policies: dict[tuple[PolicyKind, float], Policy] = {}
        self._weight, self.tuned_for = demand.weight, ""
        self._recommended: Recommended | None = None

    def recommended(self, progress: Progress) -> Recommended:
        if self._recommended is None:
            trial = read_trial(self.service, self.bases, self.covered.coverage, None, progress)
            waypoints = route_waypoints(self.service, trial.operation, self.demand, self._weight, self._drive, progress)
            self._recommended = recommended(
                self.service.inputs, trial, waypoints, lambda: self._own_calls(progress.part(0, 0.1)), progress
            )
        return self._recommended

    def _own_calls(self, progress: Progress) -> OwnCalls:
        """There is no log here, so its calls are those that `generatecalls` and `simulate` make by default."""
        service, inputs, weight = self.service, self.service.inputs, self._weight
        journeys, taken = Journeys(service), np.full(len(weight), service.hospitals is not None)
        drives = journeys.drives(self.demand, taken, ~taken, progress)
        typical, hospital, transport, to_base = drives.ending(slice(None), taken)
        one, scene = np.ones(len(weight)), np.linspace(*Design.scene, len(weight))
        calls = Calls(
            0 * one,
            one.astype(int),
            inputs.number("MAX_MINUTES") * one,
            scene,
            hospital,
            transport,
            0 * one,
            typical,
            to_base,
        )
        minutes = service.travel.pace.delay + typical.min(axis=1) + scene.mean() + transport
        job = (
            np.average(minutes[np.isfinite(minutes)], weights=weight[np.isfinite(minutes)] + 1e-12)
            if np.isfinite(minutes).any()
            else 60
        )
        rate = inputs.number_or("RATE", 60 * _USUAL_BUSY_SHARE * len(service.fleet) / float(job))
        self.tuned_for = tr("It was tuned for {rate} calls an hour.").format(rate=number(rate, 1))
        if not inputs.given("RATE"):
            self.tuned_for += " " + tr("That is a guess from the size of the fleet: set RATE to yours.")
        progress.info(self.tuned_for)
        return OwnCalls(Workload.plain(calls, journeys, drives.stop), Design(WEEK, per_hour=rate), drives, weight, 1)

    def rank(self, kind: PolicyKind, fleet: Fleet, freed: Freed, progress: Progress) -> list[Destination]:
        if kind is PolicyKind.RECOMMENDED:
            return advise(self.recommended(progress).policy, fleet, freed, self.covered.coverage)
        busy_now = min(0.95, max(0.05, 1 - (sum(fleet.available) + 1) / len(self.service.fleet)))
        if (kind, busy_now) not in self._policies:
            self._policies[kind, busy_now] = read_policy(
                kind, self.service, self.covered.coverage, lambda: busy_now, progress
            )
        return advise(self._policies[kind, busy_now], fleet, freed, self.covered.coverage)
