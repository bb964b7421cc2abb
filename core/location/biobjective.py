"""Time against coverage (García Pérez 2017): one plan, the front, and the table by standard and number of sites.

Minimise Σ t_ij y_ij and maximise Σ w_i y_ij, with at most p sites, at most one site for a point,
and only pairs within the standard. `tradeoff.py` solves for one level of coverage.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import ImpossibleError, NoPlanInTimeError
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, PROOF_GAP, Limits, Search
from ..text import number, percent, tr
from ..travel.times import cutoff
from .best import Best
from .causes import check_site_count, nothing_in_reach
from .coverage import Coverage
from .maxcover import most_cover
from .plan import SUM_TOLERANCE, UNASSIGNED, Goal, Plan, Rules
from .pmedian import weighted_costs
from .study import Study
from .tradeoff import Tradeoff


@dataclass(frozen=True)
class Choice:
    """A plan, and the non-dominated plans around it in rising order of coverage."""

    plan: Plan
    front: list[Plan]


@dataclass(frozen=True)
class SweepRow:
    plan: Plan
    cover_bound: float  # no plan of this many sites covers more


def time_against_coverage(
    study: Study,
    standard: float,
    facilities: int,
    *,
    min_share: float | None = None,
    weighted_time: bool = False,
    steps: int = 0,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Choice:
    """Without `min_share`, the plan covers as much as can be. The front has up to `steps` more plans."""
    check_site_count(study, Rules(Goal.MOST_COVER, max_sites=facilities))
    times = study.response_table(progress.part(0, 0.1))
    search = Search.begin(limits, progress.part(0.1, 1))
    setting = _Setting(study, times, standard, facilities, weighted_time, search.portion(0.3))
    total, most = study.demand.weight.sum(), setting.widest.objective
    if most == 0 and setting.reaches_any:
        raise ImpossibleError(tr("The required sites take all of FACILITIES, and reach no demand in time. Raise it."))
    if most == 0:
        raise ImpossibleError(nothing_in_reach(study, standard, progress.part(0.1, 0.1)))
    if min_share is not None and most < (min_share - SUM_TOLERANCE) * total:
        raise _share_out_of_reach(setting, min_share)

    chosen = setting.plan(
        most if min_share is None else min(most, min_share * total), search.portion(0.5 if steps else 1)
    )
    plans = [chosen]
    if min_share is None and not setting.cover_proved:
        progress.warn(tr("The time limit stopped the search for the most coverage, so more may be possible."))
    for step in range(steps, 0, -1):
        search.progress.status(tr("Front: {done} of {steps} steps done").format(done=steps - step, steps=steps))
        target = most * step / steps
        if not any(
            plan.rules.min_share * total <= target * (1 + 1e-12) and target <= _covered(plan, study) for plan in plans
        ):
            plans.append(setting.plan(target, search.portion(min(1, 2 / step))))
    return Choice(chosen, _non_dominated(plans, study) if steps else [])


def sweep(
    study: Study,
    standards: Sequence[float],
    facilities: int,
    *,
    weighted_time: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> list[SweepRow]:
    """For each standard and each number of sites: the most coverage, and then the least time."""
    check_site_count(study, Rules(Goal.MOST_COVER, max_sites=facilities))
    times = study.response_table(progress.part(0, 0.1))
    counts = range(max(1, int(study.sites.required.sum())), min(facilities, study.site_count) + 1)
    cases = [(standard, count) for standard in standards for count in counts]
    search, rows = Search.begin(limits, progress.part(0.1, 0.1)), []
    for done, (standard, count) in enumerate(cases):
        progress.step(0.1 + 0.9 * done / len(cases))
        progress.status(tr("{minutes} minutes, stations: {count}").format(minutes=number(standard), count=count))
        own = search.portion(min(1, 3 / (len(cases) - done)))
        setting = _Setting(study, times, standard, count, weighted_time, own.portion(0.5))
        bound = setting.widest.objective if setting.cover_proved else setting.widest.bound
        rows.append(SweepRow(setting.plan(setting.widest.objective, own), bound))
    return rows


class _Setting:
    """One standard and number of sites, and the most that they cover."""

    def __init__(
        self, study: Study, times: Floats, standard: float, count: int, weighted: bool, search: Search
    ) -> None:
        self.study, weight = study, study.demand.weight
        self.rules = Rules(Goal.LEAST_TOTAL_TIME if weighted else Goal.LEAST_PLAIN_TIME, standard, max_sites=count)
        self._costs = weighted_costs(times, weight if weighted else np.ones(len(weight)), cutoff(standard))
        self._times = times
        self._counted = (weight > 0) & np.isfinite(self._costs).any(axis=1)
        self.reaches_any = bool(self._counted.any())
        self._problem = Tradeoff(self._costs[self._counted], weight[self._counted], study.sites.required, count)
        coverage = Coverage.of(np.isfinite(self._problem.costs), self._problem.weight)
        self.widest: Best = most_cover(coverage, study.sites.required, count, search.exact())
        self.cover_proved = self.widest.settled(search.exact())

    def plan(self, target: float, search: Search) -> Plan:
        study, nobody = self.study, np.zeros(self.study.demand_count, dtype=bool)
        rules = replace(self.rules, min_share=min(1.0, target / study.demand.weight.sum()))
        assigned = np.full(study.demand_count, UNASSIGNED)
        if not self._counted.any():
            return Plan(rules, study.sites.required, 0.0, 0.0, nobody, assigned)
        best = self._problem.least_time(target, self.widest.sites(), self.widest.objective, search)
        assigned[self._counted] = best.assigned
        open_sites = study.sites.required | np.isin(np.arange(study.site_count), assigned)
        # Points that weigh nothing are served where that costs nothing.
        free = np.where(open_sites & (self._costs == 0), self._times, np.inf)
        joining = (assigned == UNASSIGNED) & np.isfinite(free).any(axis=1)
        assigned[joining] = free[joining].argmin(axis=1)
        return replace(best.plan(rules, nobody), open=open_sites, assigned=assigned)


def _covered(plan: Plan, study: Study) -> float:
    return float(study.demand.weight[np.asarray(plan.assigned) != UNASSIGNED].sum())


def _non_dominated(plans: list[Plan], study: Study) -> list[Plan]:
    def kept() -> Iterator[Plan]:
        quickest = np.inf
        for plan in sorted(plans, key=lambda plan: (-float(f"{_covered(plan, study):.12g}"), plan.objective)):
            if plan.objective < quickest * (1 - PROOF_GAP):
                quickest = plan.objective
                yield plan

    return list(kept())[::-1]


def _share_out_of_reach(setting: _Setting, min_share: float) -> Exception:
    total, rules = setting.study.demand.weight.sum(), setting.rules
    share = setting.widest.objective / total
    values = {
        "wanted": percent(min_share),
        "count": rules.max_sites,
        "minutes": number(rules.standard),
        "share": percent(share),
        "value": f"{np.floor(share * 1e4 + 1e-9) / 1e4:g}",
    }
    if setting.widest.bound >= min_share * total:
        text = tr(
            "The time limit passed before a plan covering {wanted} was found. The best has {share}. Raise TIME_LIMIT."
        )
        return NoPlanInTimeError(text.format(**values))
    text = tr(
        "{wanted} of the demand cannot be covered within {minutes} minutes when FACILITIES is {count}. {share} can. "
        "Set MIN_SHARE to {value} or less, or raise FACILITIES or MAX_MINUTES."
    )
    return ImpossibleError(text.format(**values))
