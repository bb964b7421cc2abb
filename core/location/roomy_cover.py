"""Covers whose sites can also take the load: a covering problem, with a row for each overload that it runs into."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import Floats
from ..search import Search
from ..solver import Solution
from .best import Best
from .capacity import Allocation
from .cover_search import unimplied
from .coverage import Coverage
from .covering import Covering
from .sharing.overload import overloads, room_needed
from .sharing.problem import Sharing
from .sharing.sites import SiteSearch


def roomy_cover(allocation: Allocation, cost: Floats, best: Best, search: Search, at_most: float = np.inf) -> Solution:
    """Offers `best` a plan. Returns the last solve, which is of a relaxation: it lets points be split."""
    packer, must, required = allocation.packer, allocation.must_serve, allocation.study.sites.required
    pairs, load = packer.pairs, packer.load * must
    reach = np.zeros((len(load), len(cost)), dtype=bool)
    reach[pairs.point, pairs.site] = True
    if not reach[must].any(axis=1).all():
        return Solution(infeasible=True)
    coverage = Coverage.of(reach[must][unimplied(reach[must], search)])
    rooms, solution = [(packer.capacity.clip(None, load.sum()), room_needed(float(load.sum())))], Solution()
    while (latest := Covering(coverage, cost, required, rooms=rooms).with_room(at_most, search)).values is not None:
        solution, sites = latest, latest.values["open"] > 0.5
        if at_most < np.inf:
            # Each further site goes where most load is in reach for the room that it has.
            pressure = load / (reach @ (packer.capacity * sites)).clip(1e-300) @ reach
            sites |= np.where(sites, np.inf, -pressure).argsort().argsort() < at_most - sites.sum()
        if not (found := overloads(reach, load, packer.capacity, sites)):
            unserved, no_cost = np.where(must, np.inf, 0), np.zeros(len(cost))
            minutes = (packer.load * 1.0)[pairs.point] * pairs.minutes
            problem = Sharing(
                pairs.point, pairs.site, minutes, packer.load, unserved, packer.capacity, no_cost, sites, 0, len(cost)
            )
            chooser, finish = SiteSearch(problem, search), partial(packer.complete, must_serve=must)
            if (assigned := chooser.whole_points(chooser.rented(sites), finish, search)) is not None:
                allocation.offer(best, sites, assigned)
            return solution
        rooms += found
    return latest if latest.infeasible or solution.values is None else solution
