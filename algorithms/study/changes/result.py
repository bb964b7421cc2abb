"""A plan of changes measured against today, step by step."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.location import comparison
from ....core.location.changes.advice import Alternative, Step
from ....core.location.changes.plan import Changes
from ....core.location.plan import Outcome, Plan
from ....core.location.recheck import measure, recheck
from ....core.progress import Progress
from ...plans.expected import Expected
from .reading import Question


@dataclass(frozen=True)
class Standing:
    """How some set of stations does."""

    outcome: Outcome
    expected: Expected | None
    share: float  # expected in time where there is a calibration, and otherwise covered

    @staticmethod
    def of(question: Question, outcome: Outcome) -> Standing:
        expected = Expected.of(question.pace, outcome.minutes, question.study.demand.weight, question.standard)
        return Standing(outcome, expected, outcome.covered_share if expected is None else expected.share)


@dataclass(frozen=True)
class Result:
    question: Question
    plan: Plan
    today: Standing
    planned: Standing
    steps: list[tuple[Step, Standing]]  # each with the standing after it
    alternatives: list[tuple[Alternative, Standing]]
    idle: list[int]

    @staticmethod
    def of(question: Question, changes: Changes, progress: Progress) -> Result:
        def standing(sites: Bools) -> Standing:
            return Standing.of(question, measure(question.study, sites, question.standard, None, progress.part(1, 1)))

        plan, sites, steps = changes.plan, question.request.existing, []
        planned, today = Standing.of(question, recheck(plan, question.study, progress)), standing(sites)
        for step in changes.steps:
            sites = step.after(sites)
            steps.append((step, standing(sites)))
        others = [(own, standing(Step(own.instead_of, own.site).after(plan.open))) for own in changes.alternatives]
        return Result(question, plan, today, planned, steps, others, changes.idle)

    @property
    def total(self) -> float:
        return float(self.question.study.demand.weight.sum())

    def gains(self) -> Floats:
        """By step: the demand that it brings within the standard, less what it leaves outside."""
        gains = self.total * np.diff([self.today.share, *(after.share for _, after in self.steps)])
        return gains.round(11 - math.ceil(math.log10(self.total)))

    def effects(self) -> Ints:
        """By demand point, as `comparison.changes` gives them."""
        before, after = (
            comparison.Served(np.where(own.outcome.served, own.outcome.minutes, np.nan), own.outcome.covered)
            for own in (self.today, self.planned)
        )
        return comparison.changes(before, after)
