"""How a set of stations does, and how that compares with today."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import palette
from ...core.arrays import Ints
from ...core.location import comparison
from ...core.location.plan import Outcome
from ...core.text import local_marks, number, percent, tr
from ..inputs.places.points import Points
from ..inputs.places.weights import Weights
from ..inputs.travel.pace import Pace
from ..reports.sections import Section, one_decimal
from .expected import Expected

FIGURES = {"cover_pct": float, "expect_pct": float, "mean_min": float, "worst_min": float}


def weights_of(demand: Points) -> Weights:
    return demand.weights or Weights(np.ones(len(demand.ids)), None)


@dataclass(frozen=True)
class Standing:
    outcome: Outcome
    expected: Expected | None
    share: float  # expected in time where there is a calibration, and otherwise covered
    weights: Weights
    standard: float

    @staticmethod
    def of(outcome: Outcome, demand: Points, pace: Pace, standard: float) -> Standing:
        weights = weights_of(demand)
        expected = Expected.of(pace, outcome.minutes, weights.values, standard)
        return Standing(
            outcome, expected, outcome.covered_share if expected is None else expected.share, weights, standard
        )

    @property
    def total(self) -> float:
        return float(self.weights.values.sum())

    def figures(self) -> list[float | None]:
        """For the fields FIGURES."""
        outcome, expected = self.outcome, None if self.expected is None else 100 * self.share
        return [100 * outcome.covered_share, expected, outcome.mean_minutes, outcome.worst_minutes]

    def headings(self) -> list[str]:
        if self.expected is None:
            return [tr("In time"), tr("Mean minutes"), tr("Worst minutes")]
        return [tr("Expected in time"), tr("Mean minutes, typically"), tr("Farthest point, typically")]

    def cells(self) -> list[str]:
        mean = "–" if self.outcome.mean_minutes is None else local_marks(f"{self.outcome.mean_minutes:,.2f}")
        return [percent(self.share), mean, one_decimal(self.outcome.worst_minutes)]

    def alone(self) -> str:
        words = {"amount": self.weights.amount(self.share * self.total), "total": number(self.total, 0)}
        return tr("{lead}: {amount} of {total}.").format(lead=self._lead(), **words)

    def against(self, today: Standing) -> str:
        return compared(self._lead(), self.share, today.share, self.weights)

    def effects(self, today: Standing) -> Ints:
        """By demand point, as `comparison.changes` gives them."""
        before, after = (
            comparison.Served(np.where(own.outcome.served, own.outcome.minutes, np.nan), own.outcome.covered)
            for own in (today, self)
        )
        return comparison.changes(before, after)

    def affected(self, today: Standing) -> dict[int, float]:
        """The weight of each effect."""
        effect = self.effects(today)
        return {kind: float(self.weights.values[effect == kind].sum()) for kind in (2, 1, 0, -1, -2)}

    def _lead(self) -> str:
        if self.expected is None:
            text = tr("The share within {minutes} minutes is {share}")
        else:
            text = tr("The share expected within {minutes} minutes is {share}")
        return text.format(minutes=number(self.standard), share=percent(self.share))


def compared(lead: str, share: float, before: float, weights: Weights) -> str:
    if abs(share - before) < 1e-12:
        text = tr("{lead}, unchanged.")
    else:
        text = tr("{lead}, up from {today}: {more}.") if share > before else tr("{lead}, down from {today}: {more}.")
    return text.format(
        lead=lead, today=percent(before), more=weights.difference((share - before) * weights.values.sum())
    )


def effect_kinds(standard: float) -> dict[int, tuple[str, str]]:
    """The label and colour of each effect."""
    return {
        2: (tr("Newly within {minutes} minutes").format(minutes=number(standard)), palette.TIME_COLOURS[3]),
        1: (tr("Quicker"), palette.TIME_COLOURS[1]),
        0: (tr("Much the same"), palette.FAINT),
        -1: (tr("Slower"), palette.PALE_ORANGE),
        -2: (tr("No longer within {minutes} minutes").format(minutes=number(standard)), palette.UNCOVERED),
    }


def effects_note(standing: Standing) -> str:
    text = tr("Quicker and slower are by half a minute or more.")
    return text if standing.expected is None else f"{text} {tr('This table and the map are by typical times.')}"


def who_gains(planned: Standing, today: Standing) -> Section:
    kinds = effect_kinds(planned.standard)
    rows = [
        [kinds[kind][0], planned.weights.amount(weight), percent(weight / planned.total)]
        for kind, weight in planned.affected(today).items()
    ]
    return Section(
        tr("Who gains and who loses"), effects_note(planned), columns=["", tr("Demand"), tr("Share")], rows=rows
    )
