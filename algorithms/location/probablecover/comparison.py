"""The plan beside that of plain maximal cover, each on both goals."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import cast

from ....core.arrays import Floats
from ....core.location.credit import CreditGoal
from ....core.location.credit_audit import CreditAudit
from ....core.location.plan import Outcome, Plan
from ....core.location.recheck import TOLERANCE
from ....core.location.study import Study
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ...reports.sections import Section, one_decimal


@dataclass(frozen=True)
class Scored:
    plan: Plan
    outcome: Outcome
    credits: Floats  # by demand point
    score: float  # their mean by weight

    @staticmethod
    def of(plan: Plan, outcome: Outcome, judged_as: Plan, study: Study) -> Scored:
        credits, weight = cast(CreditAudit, judged_as.audit).credit(outcome.minutes), study.demand.weight
        return Scored(plan, outcome, credits, float(weight @ credits / weight.sum()))


@dataclass(frozen=True)
class Comparison:
    own: Scored
    rival: Scored
    goal: CreditGoal

    def log(self, progress: Progress) -> None:
        text = tr("{measure}: {own} for this plan, and {rival} for that of plain maximal cover.")
        for measure, own, rival in self._shares():
            progress.info(text.format(measure=measure, own=percent(own), rival=percent(rival)))
        progress.info(self._verdict())
        if doubt := self._doubt():
            (progress.info if self.rival.plan.status == "optimal" else progress.warn)(doubt)

    def section(self) -> Section:
        both = (self.own, self.rival)
        rows = [
            *([measure, percent(own), percent(rival)] for measure, own, rival in self._shares()),
            [tr("Mean minutes"), *(one_decimal(each.outcome.mean_minutes) for each in both)],
            [tr("Worst minutes"), *(one_decimal(each.outcome.worst_minutes) for each in both)],
            [tr("Stations"), *(number(each.plan.open.sum()) for each in both)],
            [
                tr("Stations that the other plan lacks"),
                *(number((one.plan.open & ~other.plan.open).sum()) for one, other in (both, both[::-1])),
            ],
        ]
        return Section(
            tr("Against plain maximal cover"),
            f"{self._verdict()} {self._doubt()}".strip(),
            columns=["", tr("This plan"), tr("Maximal cover")],
            rows=rows,
        )

    def _shares(self) -> list[tuple[str, float, float]]:
        measure = {
            CreditGoal.IN_TIME: tr("Chance of being in time"),
            CreditGoal.GRADUAL: tr("Gradual cover"),
            CreditGoal.SURVIVAL: tr("Survival by the published curve"),
        }[self.goal]
        cover = tr("Plain cover within {minutes} minutes").format(minutes=number(self.own.plan.rules.standard))
        return [
            (measure, self.own.score, self.rival.score),
            (cover, self.own.outcome.covered_share, self.rival.outcome.covered_share),
        ]

    def _verdict(self) -> str:
        own, rival = self.own, self.rival
        lost = rival.outcome.covered_share - own.outcome.covered_share
        if (own.plan.open == rival.plan.open).all():
            return tr("Maximal cover chose the same stations.")
        if math.isclose(own.score, rival.score, rel_tol=TOLERANCE):
            return tr("Maximal cover chose other stations that score the same, so nothing is gained on this goal.")
        if lost > 1e-12:
            text = tr("This plan gains {gain} percentage points on its goal, and gives up {loss} of plain cover.")
        elif rival.plan.status == "optimal":
            text = tr(
                "This plan gains {gain} percentage points on its goal. It ties on plain cover, so maximal cover "
                "could have chosen it too."
            )
        else:
            text = tr("This plan gains {gain} percentage points on its goal, and gives up no plain cover.")
        text = text.format(gain=number(100 * (own.score - rival.score)), loss=number(100 * lost))
        return f"{text} {self._fewer_stations()}".strip()

    def _fewer_stations(self) -> str:
        own, rival = (int(each.plan.open.sum()) for each in (self.own, self.rival))
        if rival >= own:
            return ""
        text = tr(
            "Part of that gain comes from more stations: maximal cover opens only {rival}, against {own}, as it sees "
            "no use for the rest."
        )
        return text.format(rival=number(rival), own=number(own))

    def _doubt(self) -> str:
        rival = self.rival.plan
        if rival.status != "optimal":
            return tr(
                "The maximal cover that this plan is compared with is not proved best: its gap is {gap}. The best one "
                "may score more or less. That search has a quarter of TIME_LIMIT, and stops at MAX_GAP."
            ).format(gap=percent(rival.gap or 0.0))
        if (self.own.plan.open == rival.open).all():
            return ""
        return tr("Maximal cover's plan is proved best on plain cover. Any that tie with it may score more or less.")
