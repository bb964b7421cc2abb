"""The best changes to today's stations, with the order to make them in and what else would do."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools
from ...calibration.forecast import Forecast
from ...errors import ImpossibleError, InputError, NoPlanInTimeError
from ...progress import SILENT, Progress
from ...search import DEFAULT_LIMITS, PROOF_GAP, Limits, Search, relative_gap
from ...text import tr
from ..credit import Credit, CreditGoal
from ..plan import Goal, Plan, Rules
from ..study import Study
from .advice import Alternative, Step, alternatives, steps
from .audit import ChangeAudit
from .losses import Losses, ties
from .request import ChangeGoal, Request
from .search import least_loss


@dataclass(frozen=True)
class Changes:
    plan: Plan
    steps: list[Step]
    alternatives: list[Alternative]
    idle: list[int]  # new sites that the goal could each do without


def best_changes(
    study: Study,
    request: Request,
    goal: ChangeGoal,
    standard: float,
    *,
    forecast: Forecast | None = None,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Changes:
    most_moves, existing, required = request.possible_moves(study.sites), request.existing, study.sites.required
    credit = Credit(
        CreditGoal.IN_TIME, standard, None, forecast if forecast and goal is ChangeGoal.CHANCE else Forecast()
    )
    times = study.response_table(progress.part(0, 0.3))
    counted = _counted(study, np.isfinite(times[:, existing]).any(axis=1), goal, progress)
    times = times if counted.all() else times[counted]
    losses = Losses.of(times, study.demand.weight[counted], goal, credit, progress.part(0.3, 0.35))

    search = Search.begin(limits, progress.part(0.35, 0.9))
    # The most moves are the hardest to prove, so they come last and have all the time that is left.
    found = [
        least_loss(
            losses,
            existing,
            required,
            request.close + moves,
            request.add + moves,
            search.portion(0.5 if moves < most_moves else 1),
        )
        for moves in range(most_moves + 1)
    ]
    least = min(each.objective for each in found)
    # No station is moved for nothing.
    best = next(each for each in found if ties(each.objective, least))
    if best.open is None or (losses.full is None and np.isinf(times[:, best.open].min(axis=1)).any()):
        raise _cut_off(proved=all(each.settled(search) for each in found))
    chosen = _quickest_of_equals(losses, best.open, existing, required, progress)

    audit = ChangeAudit(request, goal, credit, counted)
    objective = audit.score(losses.weight, times[:, chosen].min(axis=1))
    loss, floor = losses.of_plan(chosen), min(each.final_bound for each in found)
    slack = 0.0 if relative_gap(loss, floor) <= PROOF_GAP else max(0.0, loss - floor)
    plan = Plan(
        Rules(Goal.AUDITED if losses.full is None else Goal.MOST_COVER, standard),
        chosen,
        objective,
        objective + (-slack if losses.full is None else slack),
        np.zeros(study.demand_count, dtype=bool),
        heuristic=any(each.heuristic for each in found),
        audit=audit,
    )
    idle = np.flatnonzero(chosen & ~existing & ties(losses.without_each(chosen), loss)).tolist()
    order = steps(losses, request, chosen, progress)
    return Changes(plan, order, alternatives(losses, existing, chosen, order, progress), idle)


def _counted(study: Study, reached: Bools, goal: ChangeGoal, progress: Progress) -> Bools:
    """Minutes are set against today's, so they are of the points that have a response today."""
    weighs = study.demand.weight > 0
    if goal in (ChangeGoal.COVER, ChangeGoal.CHANCE):
        return weighs
    wanted = weighs | (goal is ChangeGoal.WORST)
    if not (reached & wanted).any():
        raise InputError(tr("No site has a route to any demand. Check the layers' CRS and the roads, or the matrix."))
    if (wanted & ~reached).any():
        text = tr(
            "Demand points that do not count towards this goal, as none of today's stations has a route to them: "
            "{points}. The goal of most cover counts them."
        )
        progress.warn(text.format(points=study.demand.describe(wanted & ~reached)))
    return reached & wanted


def _cut_off(proved: bool) -> ImpossibleError | NoPlanInTimeError:
    if not proved:
        return NoPlanInTimeError(
            tr("No plan was found in time that keeps a route to all the demand. Raise TIME_LIMIT.")
        )
    text = tr(
        "Every plan with these closures leaves some demand with no route from any station. Lower CLOSE, or choose "
        "the goal of most cover."
    )
    return ImpossibleError(text)


def _quickest_of_equals(losses: Losses, chosen: Bools, existing: Bools, required: Bools, progress: Progress) -> Bools:
    """Many plans share a cover or a worst response, so each change leans towards the quickest on average."""
    chosen, loss = chosen.copy(), losses.of_plan(chosen)
    for site in np.flatnonzero(chosen & ~existing).tolist():
        chosen[site] = False
        equal = ~existing & ~chosen & ties(losses.with_each(chosen, progress), loss)
        chosen[losses.quickest(chosen, np.union1d(np.flatnonzero(equal), [site]), progress)] = True
    for site in np.flatnonzero(existing & ~chosen).tolist():
        chosen[site] = True
        equal = existing & chosen & ~required & ties(losses.without_each(chosen), loss)
        options = np.union1d(np.flatnonzero(equal), [site])
        totals = [losses.total_minutes(chosen & (np.arange(len(chosen)) != other)) for other in options]
        chosen[options[np.argmin(totals)]] = False
    return chosen
