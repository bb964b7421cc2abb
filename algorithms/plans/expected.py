"""What a calibration says of a plan: chances in place of a plain yes or no."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Floats
from ...core.calibration.forecast import Forecast
from ...core.location.plan import Outcome, Plan
from ...core.location.recheck import measure
from ...core.progress import SILENT
from ...core.text import number, percent, tr
from ..inputs.study import Case
from ..inputs.travel.pace import Pace
from ..reports import summary
from ..reports.sections import one_decimal


@dataclass(frozen=True)
class Expected:
    forecast: Forecast
    minutes: Floats  # typical, by point
    weight: Floats
    standard: float

    @staticmethod
    def of(pace: Pace, minutes: Floats, weight: Floats, standard: float) -> Expected | None:
        """A model without a standard takes the one that the calibration was checked on."""
        if pace.record is None or pace.forecast is None:
            return None
        own = standard if math.isfinite(standard) else pace.record.check.standard + pace.delay
        return Expected(pace.forecast, minutes, weight, own)

    @staticmethod
    def of_plan(case: Case, plan: Plan, outcome: Outcome) -> Expected | None:
        minutes = outcome.minutes
        if case.forecast is not None and case.study.sites.capacity is None and not outcome.served.all():
            # A point that a model has no use for still has a nearest station.
            nearest = measure(case.study, plan.open, plan.rules.standard, None, SILENT).minutes
            minutes = np.where(outcome.served, minutes, nearest)
        return Expected.of(case.pace, minutes, case.study.demand.weight, plan.rules.standard)

    @property
    def chance(self) -> Floats:
        return self.forecast.chance(self.minutes, self.standard)

    @property
    def share(self) -> float:
        return self.forecast.share(self.minutes, self.weight, self.standard)

    @cached_property
    def p90(self) -> float | None:
        """None when over a tenth of the demand is never reached."""
        minutes = self.forecast.percentile(self.minutes, self.weight)
        return minutes if math.isfinite(minutes) else None

    def before(self, typical_answer: str) -> str:
        """The expected share leads, since the share by typical times alone promises too much."""
        if self.p90 is None:
            text = tr("Expect {share} of responses within {minutes} minutes.")
        else:
            text = tr("Expect {share} of responses within {minutes} minutes, and 90% within {p90}.")
        text = text.format(share=percent(self.share), minutes=number(self.standard), p90=number(self.p90 or 0, 1))
        return f"{text} {tr('By typical times alone: {answer}').format(answer=typical_answer)}"


def answer_with(expected: Expected | None, typical_answer: str) -> str:
    return typical_answer if expected is None else expected.before(typical_answer)


def plan_answer(plan: Plan, outcome: Outcome, expected: Expected | None, lead: str = "") -> str:
    """A typical mean and worst would read as promises beside the expected share, unless they are the plan's goal."""
    if expected is None or not math.isfinite(plan.rules.standard):
        return answer_with(expected, summary.answer(plan, outcome, lead))
    return expected.before(lead or summary.reach(plan, outcome))


def expected_values(expected: Expected | None) -> dict[str, float | None]:
    return {
        "EXPECTED_SHARE": None if expected is None else expected.share,
        "EXPECTED_P90": None if expected is None else expected.p90,
    }


def expected_figures(expected: Expected | None) -> list[tuple[str, str]]:
    if expected is None:
        return []
    within = tr("expected within {minutes} minutes").format(minutes=number(expected.standard))
    return [(percent(expected.share), within), (one_decimal(expected.p90), tr("minutes for 90%"))]
