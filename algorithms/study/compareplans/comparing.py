"""Each plan measured on the same demand and travel."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.errors import InputError
from ....core.location.study import Demand
from ....core.progress import Progress
from ....core.text import percent, tr
from ....core.travel.network import Network
from ...host import basis
from ...inputs.inputs import Inputs
from ...inputs.places.areas import OUTSIDE, Areas, read_areas
from ...inputs.places.points import Points
from ...inputs.study import read_demand
from ...inputs.travel.source import TravelSource, read_travel
from ...plans.standing import Standing
from ...plans.today import Shift, standing_of
from .reading import Named, read_plans


@dataclass(frozen=True)
class Measured:
    name: str
    count: int
    standing: Standing
    shift: Shift  # from the first plan
    differs: str  # how what it was chosen on differs from what it is measured on


@dataclass(frozen=True)
class Part:
    """A plan in one area."""

    weight: float
    covered: float
    in_time: float  # as expected, where there is a calibration
    mean_minutes: float | None
    gains: float
    loses: float


@dataclass(frozen=True)
class Comparison:
    demand: Points
    plans: list[Measured]  # the others are set against the first
    areas: Areas | None
    network: Network | None

    @property
    def base(self) -> Standing:
        return self.plans[0].standing

    @property
    def best(self) -> Measured:
        return max(self.plans, key=lambda plan: plan.standing.share)

    def answer(self) -> str:
        best = max(self.plans[1:], key=lambda plan: plan.standing.share)
        if len(self.plans) == 2:
            text = tr("'{plan}' against '{base}'.")
        elif best is self.best:
            text = tr("'{plan}' reaches the most, with {count} stations against the {before} of '{base}'.")
        else:
            text = tr("No plan does better than '{base}'. The nearest is '{plan}'.")
        lead = text.format(plan=best.name, base=self.plans[0].name, count=best.count, before=self.plans[0].count)
        sentences = [lead, best.standing.against(self.base), best.shift.said()]
        same_means = max(
            (plan for plan in self.plans if plan.count <= self.plans[0].count), key=lambda plan: plan.standing.share
        )
        if same_means is not best and same_means is not self.plans[0]:
            text = tr("With no more stations, '{plan}' reaches {share}.")
            sentences.append(text.format(plan=same_means.name, share=percent(same_means.standing.share)))
        return " ".join(filter(None, sentences))

    def area_rows(self) -> list[int]:
        if self.areas is None:
            return []
        return [*range(len(self.areas.names)), *[OUTSIDE] * bool((self.areas.of_demand == OUTSIDE).any())]

    def parts(self, plan: Measured) -> list[Part]:
        """In the order of `area_rows`."""
        if self.areas is None:
            return []
        standing, area = plan.standing, self.areas.of_demand % (len(self.areas.names) + 1)
        outcome, effect = standing.outcome, standing.effects(self.base)

        def sums(values: Bools | Floats) -> list[float]:
            return list(np.bincount(area, standing.weights.values * values, len(self.area_rows())))

        in_time = outcome.covered if standing.expected is None else standing.expected.chance
        minutes = zip(sums(np.where(outcome.served, outcome.minutes, 0)), sums(outcome.served), strict=True)
        means = [total / weight if weight else None for total, weight in minutes]
        columns = (
            sums(np.ones_like(outcome.covered)),
            sums(outcome.covered),
            sums(in_time),
            means,
            sums(effect == 2),
            sums(effect == -2),
        )
        return [Part(*row) for row in zip(*columns, strict=True)]


def compare(inputs: Inputs, progress: Progress) -> Comparison:
    progress.status(tr("Reading the demand and the sites"))
    plans = read_plans(inputs, progress.part(0, 0))
    points, demand = read_demand(inputs, progress.part(0, 0.15))
    areas = read_areas(inputs, points, progress.part(0.15, 0.2))
    source = read_travel(inputs, progress.part(0.2, 0.6))
    if source.matrix is not None:
        # Each plan uses only some of its origins.
        source = replace(source, other_origins=[own for plan in plans for own in plan.stations.ids])
    share = 0.4 / len(plans)
    measured = [
        _measured(plan, plans[0], points, demand, source, progress.part(0.6 + k * share, 0.6 + (k + 1) * share))
        for k, plan in enumerate(plans)
    ]
    return Comparison(points, measured, areas, source.network)


def _measured(
    plan: Named, first: Named, points: Points, demand: Demand, source: TravelSource, progress: Progress
) -> Measured:
    inputs, standard = source.inputs, source.inputs.number("MAX_MINUTES")
    pace = source.pace_for(len(plan.stations.ids), len(demand.ids))
    standing = standing_of(plan.stations, points, demand, source, pace, standard, progress)
    differs = "; ".join(basis.differences(plan.made_on, basis.encode(inputs.assumed, standard)) or [])
    if differs:
        text = tr("'{plan}' was chosen on other assumptions than it is measured on here: {differences}.")
        inputs.small_print.append(text.format(plan=plan.name, differences=differs))
        meaning = tr("It is measured like the others, but may no longer be the best, nor what its name says.")
        progress.warn(f"{inputs.small_print[-1]} {meaning}")
    if not standing.outcome.served.any():
        raise InputError(
            tr("No station of '{plan}' has a route to any demand. Check its CRS and its place.").format(plan=plan.name)
        )
    if not standing.outcome.served.all():
        text = tr("Demand that no station has a route to counts as late, and not in the minutes: {points}.")
        progress.warn(text.format(points=points.describe(~standing.outcome.served)))
    return Measured(plan.name, len(plan.stations.ids), standing, Shift.between(first.stations, plan.stations), differs)
