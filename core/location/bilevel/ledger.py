"""The sets of bases that have been tried, and the bounds on the leader's cost and on the time among its ties."""

from __future__ import annotations

import math

from ...arrays import Bools
from ...search import PROOF_GAP, Search
from ..best import Best
from .dispatch import dispatch_for
from .problem import Dispatch, TwoLevels


class Ledger:
    def __init__(self, problem: TwoLevels) -> None:
        self._problem = problem
        self._tried: dict[bytes, Dispatch | None] = {}
        self.cost = Best(float(problem.fixed_cost[problem.required].sum() + problem.calls @ problem.prices.min(axis=1)))
        self.time = Best(float(problem.calls @ problem.times.min(axis=1)))
        self.most_cost = math.inf

    def try_sites(self, open_sites: Bools, search: Search) -> Dispatch | None:
        if open_sites.tobytes() not in self._tried:
            # A plan that the solver found at the last moment is still worth its two small LPs.
            self._tried[open_sites.tobytes()] = dispatch_for(self._problem, open_sites, search.unhurried())
        if (dispatch := self._tried[open_sites.tobytes()]) is not None:
            self.cost.offer(open_sites, dispatch.cost)
            if dispatch.cost <= self.most_cost < math.inf:
                self.time.offer(open_sites, dispatch.time)
        return dispatch

    def turn_to_ties(self, search: Search) -> None:
        """From here on, look for the quickest plan that costs no more than the cheapest found."""
        self.cost.sites()
        self.most_cost = self.cost.objective * (1 + PROOF_GAP / 2)
        for dispatch in filter(None, list(self._tried.values())):
            self.try_sites(dispatch.open, search)

    def chosen(self) -> Dispatch:
        return next(
            dispatch for dispatch in self._tried.values() if dispatch and (dispatch.open == self.time.sites()).all()
        )
