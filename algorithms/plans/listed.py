"""Plans that stand as rows of a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.location.plan import Outcome, Plan
from ...core.location.recheck import measure, recheck
from ...core.progress import Progress
from ...core.search import PROOF_GAP, relative_gap
from ...core.text import percent, tr
from ..inputs.study import Case
from ..reports.sections import one_decimal
from .expected import Expected

_PLAN_FIELDS = {"n_sites": int, "covered": float, "cover_pct": float, "total_min": float, "mean_min": float}
_PLAN_FIELDS |= {"worst_min": float, "sites": str, "status": str, "gap": float, "reach_pct": float, "wmean_min": float}


@dataclass(frozen=True)
class Listed:
    """One of several plans, rechecked."""

    plan: Plan
    outcome: Outcome
    reach: Outcome
    covered: float
    gap: float
    expected: Expected | None

    @staticmethod
    def of(case: Case, plan: Plan, progress: Progress, cover_bound: float | None = None) -> Listed:
        outcome = recheck(plan, case.study, progress.part(0, 0))
        covered = float(case.study.demand.weight[outcome.covered].sum())
        cover_gap = 0.0 if cover_bound is None else relative_gap(covered, cover_bound)
        return Listed(
            plan,
            outcome,
            reach_of(case, plan, progress),
            covered,
            cover_gap if cover_gap > PROOF_GAP else plan.gap or 0.0,
            Expected.of_plan(case, plan, outcome),
        )

    @property
    def proved(self) -> bool:
        return self.gap <= PROOF_GAP

    def values(self, case: Case) -> list[Any]:
        plan, outcome = self.plan, self.outcome
        return [
            *(int(plan.open.sum()), self.covered, 100 * outcome.covered_share),
            *(plan.objective, outcome.mean_minutes, outcome.worst_minutes),
            ";".join(case.sites.ids[site] for site in np.flatnonzero(plan.open)),
            *("optimal" if self.proved else "feasible", self.gap),
            *(100 * self.reach.covered_share, self.reach.mean_minutes),
            *(() if self.expected is None else (100 * self.expected.share, self.expected.p90)),
        ]

    def cells(self, names: list[str]) -> list[str]:
        return [
            ", ".join(names[site] for site in np.flatnonzero(self.plan.open)),
            *(percent(self.reach.covered_share), one_decimal(self.reach.mean_minutes)),
            *(percent(self.outcome.covered_share), one_decimal(self.plan.objective)),
            *(() if self.expected is None else (percent(self.expected.share), one_decimal(self.expected.p90))),
            tr("yes") if self.proved else tr("gap {gap}").format(gap=percent(self.gap)),
        ]


def reach_of(case: Case, plan: Plan, progress: Progress) -> Outcome:
    """With every point at its nearest station, and not only those that the model needed."""
    return measure(case.study, plan.open, plan.rules.standard, None, progress.part(0, 0))


def plan_fields(case: Case) -> dict[str, type]:
    return _PLAN_FIELDS | ({} if case.forecast is None else {"expect_pct": float, "expect_p90": float})


def headings(case: Case) -> list[str]:
    expected = [] if case.forecast is None else [tr("Expected in time"), tr("90% within")]
    figures = [tr("Within reach"), tr("Mean minutes"), tr("Assigned by the model"), tr("Total minutes of those")]
    return [tr("Stations"), *figures, *expected, tr("Proved")]


def warn_unproved(listed: Sequence[Listed], progress: Progress) -> None:
    if count := sum(not item.proved for item in listed):
        text = tr(
            "Rows that are not proved best: {count} of {total}. See their gap, or raise TIME_LIMIT, which all share."
        )
        progress.warn(text.format(count=count, total=len(listed)))
