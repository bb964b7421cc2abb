"""A service that is ready to give advice. `advise` asks it once, and the relocation board often."""

from __future__ import annotations

from ....core.progress import Progress
from ....core.relocation.advice import Destination, advise
from ....core.relocation.fleet import Fleet, Freed, Policy
from ....core.relocation.policies import PolicyKind
from ...inputs.inputs import Inputs
from ...inputs.places.names import site_names
from ...inputs.study import read_demand
from ..policies import read_policy
from ..service import Covered, read_service


class Board:
    """All the routing is done here, so that advice takes no time."""

    def __init__(self, inputs: Inputs, progress: Progress) -> None:
        self.service = read_service(inputs, progress.part(0, 0.6))
        self.names = site_names(self.service.points)
        self.bases = self.service.bases(relocating=True)
        self.demand, demand = read_demand(inputs, progress.part(0.6, 0.8))
        drive = self.service.travel.to_calls(self.service.points, self.demand, progress.part(0.8, 1))
        self.covered = Covered.of(drive, demand.weight, self.service)
        self._policies: dict[tuple[PolicyKind, float], Policy] = {}

    def rank(self, kind: PolicyKind, fleet: Fleet, freed: Freed, progress: Progress) -> list[Destination]:
        busy_now = min(0.95, max(0.05, 1 - (sum(fleet.available) + 1) / len(self.service.fleet)))
        if (kind, busy_now) not in self._policies:
            self._policies[kind, busy_now] = read_policy(
                kind, self.service, self.covered.coverage, lambda: busy_now, progress
            )
        return advise(self._policies[kind, busy_now], fleet, freed, self.covered.coverage)
