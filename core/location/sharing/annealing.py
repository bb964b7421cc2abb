"""Simulated annealing for very many small sites, where the solver could not go round all the neighbourhoods in time."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Bools, Ints
from ...search import Search
from .problem import Sharing

_STAGES, _MOVES_A_POINT = 300, 100
_NEAR_SITES = 5  # that are open, on average, among those that a point tries
_HEAT = (0.25, 0.015)  # first and last, in the mean cost of a point


def anneal(problem: Sharing, sites: Bools, assigned: Ints, search: Search) -> tuple[Bools, Ints]:
    """Every point must be served. A site may overfill on the way, at a fine that rises. The seed is fixed."""
    rng, count, plan = np.random.default_rng(0), len(assigned), _Plan(problem, sites, assigned)
    usual, seconds, fine = float(problem.paid(assigned).mean()), search.remaining(), 1.0
    for stage in range(_STAGES):
        if search.expired():
            break
        done = max(stage / (_STAGES - 1), 1 - search.remaining() / seconds)
        heat, moves = usual * _HEAT[0] * (_HEAT[1] / _HEAT[0]) ** done, _MOVES_A_POINT * count
        draws = rng.integers(count, size=moves), rng.random(moves), rng.random(moves), rng.exponential(heat, moves)
        plan.try_moves(*(own.tolist() for own in draws), fine=fine * usual / problem.load.mean())
        overfull = sum(room < 0 for room in plan.room)
        fine *= 1.2 if overfull > 0.1 * sites.sum() * max(0.0, 1 - 1.15 * done) else 0.9
    return np.array([own is not None for own in plan.members]), np.array(plan.site)


class _Plan:
    def __init__(self, problem: Sharing, sites: Bools, assigned: Ints) -> None:
        order = np.lexsort((problem.cost, problem.point))
        cuts = np.searchsorted(problem.point, np.arange(1, len(assigned)))
        by_point = zip(np.split(problem.site[order], cuts), np.split(problem.cost[order], cuts), strict=True)
        self.cost = [dict(zip(near.tolist(), costs.tolist(), strict=True)) for near, costs in by_point]
        self.near = [list(own)[: math.ceil(_NEAR_SITES / sites.mean())] for own in self.cost]
        self.site, self.load, self.capacity = assigned.tolist(), problem.load.tolist(), problem.capacity.tolist()
        self.room = (problem.capacity - np.bincount(assigned, problem.load, len(sites))).tolist()
        self.members = [np.flatnonzero(assigned == j).tolist() if own else None for j, own in enumerate(sites)]
        self.fixed = np.where(problem.required, -np.inf, problem.fixed).tolist()

    def try_moves(
        self, points: list[int], picks: list[float], others: list[float], slack: list[float], fine: float
    ) -> None:
        """A point goes to an open site near it, or changes places with a point there, or takes its site to a closed one."""
        cost, site, load, room, members, far = self.cost, self.site, self.load, self.room, self.members, math.inf
        for point, pick, other_pick, allowed in zip(points, picks, others, slack, strict=True):
            old, new = site[point], self.near[point][int(pick * pick * len(self.near[point]))]
            here, there = members[old] or [], members[new]
            if new == old:
                continue
            if there is None:
                left = room[old] - self.capacity[old] + self.capacity[new]
                change = self.fixed[new] - self.fixed[old] + fine * (min(room[old], 0) - min(left, 0))
                if change + sum([cost[own].get(new, far) - cost[own][old] for own in here]) < allowed:
                    members[new], members[old], room[new], room[old] = here, None, left, self.capacity[old]
                    for own in here:
                        site[own] = new
                continue
            place = int(other_pick * (len(there) + 1.5))
            change, moved = cost[point][new] - cost[point][old], load[point]
            if swapping := place < len(there):
                other = there[place]
                change, moved = change + cost[other].get(old, far) - cost[other][new], moved - load[other]
            relief = min(room[old] + moved, 0) + min(room[new] - moved, 0) - min(room[old], 0) - min(room[new], 0)
            if change - fine * relief < allowed:
                room[old], room[new], site[point] = room[old] + moved, room[new] - moved, new
                here.remove(point)
                there.append(point)
                if swapping:
                    here.append(there.pop(place))
                    site[other] = old
