"""Time against coverage (García Pérez 2017): one plan, the front, and the table by standard and number of sites.

Minimise Σ t_ij y_ij and maximise Σ w_i y_ij, with at most p sites, at most one site for a point,
and only pairs within the standard. `tradeoff.py` solves for one level of coverage.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..errors import ImpossibleError, NoPlanInTimeError
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, PROOF_GAP, Limits, Search
from ..text import number, percent, tr
from ..travel.times import cutoff
from .causes import check_site_count, nothing_in_reach
from .coverage import Coverage
from .maxcover import most_cover, quick_cover
from .plan import SUM_TOLERANCE, UNASSIGNED, Goal, Plan, Rules
from .pmedian import weighted_costs
from .study import Study
from .tradeoff import FRONT_GRAIN, Tradeoff

MOST_FRONT_PLANS = 300


@dataclass(frozen=True)
class Choice:
    """A plan, and the non-dominated plans around it in rising order of coverage."""

    plan: Plan
    front: list[Plan]
    complete: bool = False  # no other plan is on it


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
    complete: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Choice:
    """Without `min_share`, the plan covers as much as can be. The front has up to `steps` more plans.

    With `complete`, the gaps between those are filled, if the plans are few and time allows.
    """
    check_site_count(study, Rules(Goal.MOST_COVER, max_sites=facilities))
    times = study.response_table(progress.part(0, 0.1))
    search = Search.begin(limits, progress.part(0.1, 1))
    setting = _Setting(_Reach(study, times, standard), facilities, weighted_time, search.portion(0.3))
    total, most = study.demand.weight.sum(), setting.widest.objective
    if most == 0 and setting.reach.counted.any():
        raise ImpossibleError(tr("The required sites take all of FACILITIES, and reach no demand in time. Raise it."))
    if most == 0:
        raise ImpossibleError(nothing_in_reach(study, standard, progress.part(0.1, 0.1)))
    if min_share is not None and most < (min_share - SUM_TOLERANCE) * total:
        raise _share_out_of_reach(setting, min_share)

    chosen = setting.plan(
        most if min_share is None else min(most, min_share * total), search.portion(0.5 if steps or complete else 1)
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
            plans.append(setting.plan(target, search.portion(min(1, 2 / step) / (1 + complete))))
    whole = complete and _fill_front(setting, plans, search)
    return Choice(chosen, _non_dominated(plans, study) if steps or complete else [], whole)


def _fill_front(setting: _Setting, plans: list[Plan], search: Search) -> bool:
    """Adds the quickest plan that covers a little more than the last, up to the most. Returns whether that is all."""
    study, most, covered, found = setting.study, setting.widest.objective, 0.0, list[Plan]()
    weight = study.demand.weight
    least = 1.0 if (weight == np.floor(weight)).all() else FRONT_GRAIN * weight.sum()
    while covered < most - SUM_TOLERANCE * weight.sum():
        if len(found) == MOST_FRONT_PLANS or search.expired() or (found and found[-1].status != "optimal"):
            text = tr("The front is not complete: {reason}. It is given at STEPS even levels.")
            reason = tr("TIME_LIMIT ran out after {count} plans, at {share} of the demand")
            if len(found) == MOST_FRONT_PLANS:
                reason = tr("it has over {count} plans, which come only to {share} of the demand")
            reason = reason.format(count=len(found), share=percent(covered / weight.sum()))
            search.progress.warn(text.format(reason=reason))
            return False
        search.progress.status(tr("Front: complete up to {share}").format(share=percent(covered / weight.sum())))
        found.append(setting.plan(min(most, covered + max(least, 2 * SUM_TOLERANCE * weight.sum())), search))
        covered = _covered(found[-1], study)
    plans += found
    if not (proved := setting.cover_proved and found[-1].status == "optimal"):
        search.progress.warn(tr("The front may not be complete, as TIME_LIMIT ran out before its end was proved."))
    return proved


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
    cases = [(standard, count) for standard in sorted(set(standards)) for count in counts]
    search, reaches = (
        Search.begin(limits, progress.part(0.1, 0.1)),
        {own: _Reach(study, times, own) for own in standards},
    )
    widest: dict[tuple[float, int], Bools] = {}
    settings, rows = {}, {}

    def in_turn(start: float, end: float, share: float) -> Iterator[tuple[float, int, Search]]:
        """Each row may take a few times its even part of that share of the time left."""
        stage = search.portion(share)
        for done, (standard, count) in enumerate(cases):
            progress.step(start + (end - start) * done / len(cases))
            yield standard, count, stage.portion(min(1, 3 / (len(cases) - done)))

    def known(standard: float, count: int) -> list[Bools]:
        """What fewer stations or a shorter standard reach, this row reaches too."""
        shorter = max((own for own in standards if own < standard), default=standard)
        return [widest[key] for key in ((standard, count), (standard, count - 1), (shorter, count)) if key in widest]

    # Every row has a good plan before any time goes to a proof.
    for standard, count, own in in_turn(0.1, 0.2, 0.3):
        starts = known(standard, count)
        widest[standard, count] = quick_cover(reaches[standard].coverage, study.sites.required, count, own, *starts)
    for standard, count, own in in_turn(0.2, 0.6, 0.6):
        progress.status(tr("{minutes} minutes, stations: {count}").format(minutes=number(standard), count=count))
        start = max(known(standard, count), key=reaches[standard].coverage.covered_weight)
        setting = settings[standard, count] = _Setting(reaches[standard], count, weighted_time, own, start)
        widest[standard, count] = setting.widest.sites()
    for standard, count, own in in_turn(0.6, 1, 1):
        setting = settings[standard, count]
        bound = setting.widest.objective if setting.cover_proved else setting.widest.bound
        rows[standard, count] = SweepRow(setting.plan(setting.widest.objective, own), bound)
    return [rows[standard, count] for standard in standards for count in counts]


class _Reach:
    """Who can be reached within one standard."""

    def __init__(self, study: Study, times: Floats, standard: float) -> None:
        self.study, self.times, self.standard = study, times, standard
        within = times <= cutoff(standard)
        self.counted = (study.demand.weight > 0) & within.any(axis=1)
        self.coverage = Coverage.of(within[self.counted], study.demand.weight[self.counted])


class _Setting:
    """One standard and number of sites, and the most that they cover."""

    def __init__(self, reach: _Reach, count: int, weighted: bool, search: Search, start: Bools | None = None) -> None:
        self.study, self.reach, self._weighted = reach.study, reach, weighted
        self.rules = Rules(
            Goal.LEAST_TOTAL_TIME if weighted else Goal.LEAST_PLAIN_TIME, reach.standard, max_sites=count
        )
        self.widest = most_cover(reach.coverage, self.study.sites.required, count, search.exact(), start)
        self.cover_proved = self.widest.settled(search.exact())

    def plan(self, target: float, search: Search) -> Plan:
        study, counted, widest = self.study, self.reach.counted, self.widest
        weight, nobody = study.demand.weight, np.zeros(study.demand_count, dtype=bool)
        rules = replace(self.rules, min_share=min(1.0, target / weight.sum()))
        assigned = np.full(study.demand_count, UNASSIGNED)
        if not counted.any():
            return Plan(rules, study.sites.required, 0.0, 0.0, nobody, assigned)
        # The other sites are in no plan that covers so much.
        sites = np.flatnonzero((widest.bound_with >= target - SUM_TOLERANCE * weight.sum()) | widest.sites())
        times = self.reach.times if len(sites) == study.site_count else self.reach.times[:, sites]
        costs = weighted_costs(times, weight if self._weighted else np.ones(len(weight)), cutoff(rules.standard))
        counted = counted & np.isfinite(costs).any(axis=1)
        required = study.sites.required[sites]
        problem = Tradeoff(costs[counted], weight[counted], required, int(rules.max_sites))
        best = problem.least_time(target, widest.sites()[sites], widest.objective, search)
        assigned[counted] = best.assigned
        # Points that weigh nothing are served where that costs nothing.
        free = np.where((required | np.isin(np.arange(len(sites)), assigned)) & (costs == 0), times, np.inf)
        joining = (assigned == UNASSIGNED) & np.isfinite(free).any(axis=1)
        assigned[joining] = free[joining].argmin(axis=1)
        assigned = np.append(sites, UNASSIGNED)[assigned]
        open_sites = study.sites.required | np.isin(np.arange(study.site_count), assigned)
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
