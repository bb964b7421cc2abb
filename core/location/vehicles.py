"""What the models that place a fleet share: several vehicles may stand at one site."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Floats, Ints
from ..errors import ImpossibleError
from ..modelling import total
from ..progress import SILENT, Progress
from ..text import tr
from ..travel.times import cutoff
from .coverage import Coverage
from .plan import Audit, Outcome, Plan
from .study import Study


def room_for(study: Study, vehicles: int, most: Floats | None) -> Ints:
    """How many vehicles each site can hold. Refuses a fleet that does not fit."""
    room = np.full(study.site_count, vehicles) if most is None else np.minimum(most, vehicles).astype(np.int64)
    required = study.sites.required
    if required.sum() > vehicles or not room[required].all():
        text = tr(
            "Each of the {count} required sites in '{layer}' needs a vehicle, and room for it. Raise VEHICLES, or "
            "require fewer."
        )
        raise ImpossibleError(text.format(count=required.sum(), layer=study.sites.name))
    if room.sum() < vehicles:
        text = tr("Capacity is the cause: the sites in '{layer}' hold {room} vehicles, not {count}. Lower VEHICLES.")
        raise ImpossibleError(text.format(layer=study.sites.name, room=room.sum(), count=vehicles))
    return room


def fleet_model(study: Study, vehicles: int, room: Ints) -> Any:
    model = pyo.ConcreteModel()
    bounds = list(zip(study.sites.required.astype(int).tolist(), room.tolist(), strict=True))
    model.placed = pyo.Var(range(len(room)), domain=pyo.Integers, bounds=lambda _, site: bounds[site])
    model.fleet = pyo.Constraint(expr=total(model.placed) == vehicles)
    return model


def fill_greedily(
    coverage: Coverage, placed: Ints, vehicles: int, room: Ints, worth: Floats, progress: Progress
) -> Ints:
    """`worth[k]` is what a point gains from one more vehicle in reach when it has k."""
    placed = placed.copy()
    while placed.sum() < vehicles:
        progress.check()
        gain = coverage.by_site @ (coverage.weight * worth[(coverage.matrix @ placed).astype(int)])
        placed[np.where(placed < room, gain, -1).argmax()] += 1
    return placed


@dataclass(frozen=True)
class FleetAudit(Audit):
    placed: Ints
    vehicles: int
    room: Ints
    busy_share: float | None = None  # for expected cover
    long_standard: float | None = None  # for the double standard

    @property
    def quantity(self) -> str:
        return tr("demand covered twice") if self.busy_share is None else tr("demand expected to be covered")

    def in_reach(self, study: Study, standard: float) -> Ints:
        """The vehicles within a standard of each point."""
        counts = np.zeros(study.demand_count, dtype=np.int64)
        for sites, minutes in study.responses(SILENT, np.flatnonzero(self.placed)):
            counts += self.placed[sites] @ (minutes <= cutoff(standard))
        return counts

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        counts = self.in_reach(study, plan.rules.standard)
        return float(study.demand.weight @ (counts >= 2 if self.busy_share is None else 1 - self.busy_share**counts))

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        if (
            self.placed.sum() != self.vehicles
            or (self.placed > self.room).any()
            or ((self.placed > 0) != plan.open).any()
        ):
            yield tr("the vehicles do not add up")
        if self.long_standard is not None and not self.in_reach(study, self.long_standard)[~plan.skipped].all():
            yield tr("a point is beyond the long standard")
