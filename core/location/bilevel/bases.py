"""Choosing bases on two levels: the cheapest for the leader, and among those the quickest."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import partial

import numpy as np

from ...arrays import Bools, Floats
from ...errors import ImpossibleError, SolverError
from ...progress import SILENT, Progress
from ...search import DEFAULT_LIMITS, Limits, OutOfTimeError, Search
from ...text import number, tr
from ...travel.times import cutoff
from ..causes import check_site_count, nothing_in_reach, skip_or_refuse
from ..cover_search import unimplied
from ..coverage import Coverage
from ..covering import Covering
from ..plan import Goal, Plan, Rules
from ..radii import too_few_stations
from ..study import Study
from .audit import SharesAudit
from .benders import Benders
from .by_groups import ByGroups
from .ledger import Ledger
from .problem import TwoLevels, Vehicle
from .single_level import solve_single_level

# Beyond this, no model has a variable for each pair of zone and site.
MOST_LISTED_PAIRS = 30_000


class Method(IntEnum):
    BENDERS = 0
    SINGLE_LEVEL = 1


@dataclass(frozen=True)
class ServiceCosts:
    """What the leader pays beyond each base's fixed cost, which is the study's."""

    per_minute: float = 0.0
    per_call: Floats | None = None  # by site
    vehicles: Sequence[Vehicle] = ()


def bases_on_two_levels(
    study: Study,
    standard: float,
    facilities: int,
    *,
    share: float = 0.95,
    costs: ServiceCosts = ServiceCosts(),
    method: Method = Method.BENDERS,
    skip_unreachable: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    rules = Rules(Goal.AUDITED, standard, max_sites=facilities, serve_all=True)
    check_site_count(study, rules)
    all_times = study.response_table(progress.part(0, 0.1))
    times = np.where(all_times <= cutoff(standard), all_times, np.inf)
    skipped = skip_or_refuse(study, rules, np.isinf(times).all(axis=1), skip_unreachable, progress.part(0.1, 0.1))
    calling = (study.demand.weight > 0) & ~skipped
    if not calling.any():
        raise ImpossibleError(nothing_in_reach(study, standard, progress.part(0.1, 0.1)))
    problem = _problem(study, times, calling, skipped, facilities, share, costs)
    search = Search.begin(limits, progress.part(0.1, 1))
    cover = Covering(problem.reach, np.ones(study.site_count), problem.required).with_at_most(facilities, search)
    if cover.impossible:
        raise too_few_stations(all_times[~skipped], problem.required, facilities, standard, search)

    ledger = Ledger(problem)
    run = partial(solve_single_level, problem, ledger)
    if len(problem.pairs()[0]) > MOST_LISTED_PAIRS:
        run, ledger.cost.heuristic = (
            partial(ByGroups(problem, ledger).run),
            not (problem.roomy.all() and problem.levels_agree),
        )
    elif method is Method.BENDERS and not problem.vehicles:
        run = partial(_by_benders, Benders(problem, ledger), run)
    with suppress(OutOfTimeError):
        ledger.try_sites(_with_most_room(problem, cover.sites()), search)
        run(search.portion(0.7).seeking(tr("Total cost")))
    if ledger.cost.impossible:
        raise ImpossibleError(
            tr(
                "Capacity is the cause: {count} bases can reach every zone, but cannot take the {calls} calls to be "
                "served. Raise the capacities in '{layer}', FACILITIES or MAX_MINUTES, or lower MIN_SHARE."
            ).format(count=facilities, calls=number(problem.calls.sum()), layer=study.sites.name)
        )
    ledger.turn_to_ties(search)
    with suppress(OutOfTimeError):
        run(search.seeking(tr("Mean minutes at that cost"), problem.calls.sum()))
    if not ledger.time.settled(search):
        progress.warn(
            tr("The search stopped before this plan was proved to be the quickest of those that cost the same.")
        )

    dispatch, shares = ledger.chosen(), np.zeros(times.shape)
    shares[np.ix_(calling, dispatch.open)] = share * dispatch.shares
    idle = np.flatnonzero(~calling & ~skipped)
    shares[idle, np.where(dispatch.open, times[idle], np.inf).argmin(axis=1)] = share
    open_sites = problem.required | shares.any(axis=0) | (dispatch.open & (problem.fixed_cost > 0))
    ledger.cost.open, ledger.cost.objective = open_sites, dispatch.cost
    audit = SharesAudit(shares, share, costs.per_minute, problem.call_cost, costs.vehicles, dispatch.vehicles)
    return replace(ledger.cost.plan(rules, skipped), audit=audit)


def _problem(
    study: Study, times: Floats, calling: Bools, skipped: Bools, facilities: int, share: float, costs: ServiceCosts
) -> TwoLevels:
    calls, sites = share * study.demand.weight[calling], study.sites
    in_reach, usable = calls @ np.isfinite(times[calling]), np.isfinite(times[~skipped])
    return TwoLevels(
        times=times[calling],
        calls=calls,
        capacity=in_reach if sites.capacity is None else np.minimum(sites.capacity, in_reach),
        fixed_cost=sites.cost,
        minute_cost=costs.per_minute,
        call_cost=np.zeros(study.site_count) if costs.per_call is None else costs.per_call,
        required=sites.required,
        facilities=facilities,
        reach=Coverage.of(usable[unimplied(usable, Search.begin())]),
        vehicles=costs.vehicles,
    )


def _by_benders(benders: Benders, otherwise: Callable[[Search], None], search: Search) -> None:
    try:
        benders.run(search)
    except SolverError:
        # Its cuts span more orders of size than the single model does.
        otherwise(search)


def _with_most_room(problem: TwoLevels, cover: Bools) -> Bools:
    """A first plan to fall back on: a cover, filled up with the largest bases."""
    sites = cover.copy()
    closed = np.flatnonzero(~cover)
    sites[closed[np.argsort(-problem.capacity[closed])][: problem.facilities - cover.sum()]] = True
    return sites
