"""A plan of changes measured against today, step by step."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.location.changes.advice import Alternative, Step
from ....core.location.changes.plan import Changes
from ....core.location.plan import Outcome, Plan
from ....core.location.recheck import measure, recheck
from ....core.progress import Progress
from ...plans.standing import Standing
from .reading import Question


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
        def of(outcome: Outcome) -> Standing:
            return Standing.of(outcome, question.demand, question.pace, question.standard)

        def standing(sites: Bools) -> Standing:
            return of(measure(question.study, sites, question.standard, None, progress.part(1, 1)))

        plan, sites, steps = changes.plan, question.request.existing, []
        planned, today = of(recheck(plan, question.study, progress)), standing(sites)
        for step in changes.steps:
            sites = step.after(sites)
            steps.append((step, standing(sites)))
        others = [(own, standing(Step(own.instead_of, own.site).after(plan.open))) for own in changes.alternatives]
        return Result(question, plan, today, planned, steps, others, changes.idle)

    def gains(self) -> Floats:
        """By step: the demand that it brings within the standard, less what it leaves outside."""
        gains = self.today.total * np.diff([self.today.share, *(after.share for _, after in self.steps)])
        return gains.round(11 - math.ceil(math.log10(self.today.total)))
