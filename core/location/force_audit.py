"""The force that a set of stations musters at each point, from the travel times alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..calibration.forecast import Forecast
from ..progress import SILENT, Progress
from ..text import tr
from ..travel.times import cutoff
from .plan import Audit, Outcome, Plan
from .study import Study


@dataclass(frozen=True)
class Muster:
    """By demand point."""

    staff: Ints  # that arrive within the standard
    minutes: Floats  # of the arrival that completes the force; infinite where none does
    complete: Bools
    chance: Floats | None  # of the whole force being in time, all its units having the same luck


@dataclass(frozen=True)
class ForceAudit(Audit):
    existing: Bools
    staff: Ints
    need: Ints
    standard: float
    add: int

    @property
    def quantity(self) -> str:
        return tr("demand with a whole force")

    def muster(
        self, study: Study, chosen: Bools, forecast: Forecast | None = None, progress: Progress = SILENT
    ) -> Muster:
        sites = np.flatnonzero(chosen)
        blocks = [minutes for _, minutes in study.responses(progress, sites)]
        times, staff = np.vstack([np.full((1, study.demand_count), np.inf), *blocks]), np.append(0, self.staff[sites])
        order = np.argsort(times, axis=0)
        enough = staff[order].cumsum(axis=0) >= self.need
        last = np.take_along_axis(times, order, axis=0)[enough.argmax(axis=0), np.arange(study.demand_count)]
        minutes = np.where(self.need == 0, 0.0, np.where(enough.any(axis=0), last, np.inf))
        in_time = staff @ (times <= cutoff(self.standard))
        chance = None if forecast is None else np.where(self.need == 0, 1.0, forecast.chance(minutes, self.standard))
        return Muster(in_time, minutes, in_time >= self.need, chance)

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        return float(study.demand.weight[self.muster(study, plan.open).complete].sum())

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        if (self.existing & ~plan.open).any() or (plan.open & ~self.existing).sum() != self.add:
            yield tr("the number of sites is wrong")
