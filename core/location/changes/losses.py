"""Every goal as a loss to be made small: the sum, or the largest, of what each point's best open site leaves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, row_blocks
from ...progress import Progress
from ...travel.times import cutoff
from ..credit import Credit
from .request import ChangeGoal

# What no route counts as, where ties are broken by time.
_NEVER_MINUTES = 1e6


@dataclass(frozen=True)
class Losses:
    """With a row for each point that counts, and a column for each site."""

    costs: Floats  # finite, except for the worst response
    times: Floats
    weight: Floats
    largest: bool
    full: float | None  # the credit that the loss is taken from, where the goal is one to be raised
    no_route: float = np.inf  # the least loss of a plan that leaves a point with no route, where the goal forbids that

    @staticmethod
    def of(times: Floats, weight: Floats, goal: ChangeGoal, credit: Credit, progress: Progress) -> Losses:
        if goal is ChangeGoal.WORST:
            return Losses(times, times, weight, largest=True, full=None)
        costs, dearest = np.empty(times.shape), 0.0
        for block in row_blocks(*times.shape):
            progress.step(block.start / len(times))
            if goal is ChangeGoal.MEAN:
                costs[block] = times[block] * weight[block, None]
                dearest += costs[block].max(axis=1, where=np.isfinite(costs[block]), initial=0).sum()
            elif credit.is_plain_cover:
                costs[block] = (times[block] > cutoff(credit.standard)) * weight[block, None]
            else:
                costs[block] = (1 - credit.mean(times[block])) * weight[block, None]
        if goal is not ChangeGoal.MEAN:
            return Losses(costs, times, weight, largest=False, full=float(weight.sum()))
        # Leaving one point unserved is worse than any plan that serves them all.
        penalty = 2 * dearest or 1.0
        return Losses(np.minimum(costs, penalty, out=costs), times, weight, largest=False, full=None, no_route=penalty)

    def of_plan(self, chosen: Bools) -> float:
        own = self.costs[:, chosen].min(axis=1, initial=np.inf)
        return float(own.max() if self.largest else own.sum())

    def with_each(self, chosen: Bools, progress: Progress) -> Floats:
        """By site: the loss with that one opened too."""
        own = self.costs[:, chosen].min(axis=1, initial=np.inf)
        joined = np.maximum if self.largest else np.add
        losses = np.zeros(len(chosen))
        for block in row_blocks(*self.costs.shape):
            progress.check()
            joined(losses, joined.reduce(np.minimum(self.costs[block], own[block, None])), out=losses)
        return losses

    def without_each(self, chosen: Bools) -> Floats:
        """By site: the loss with that one closed."""
        losses = np.full(len(chosen), self.of_plan(chosen))
        slot, first, second = self.two_nearest(chosen)
        for place, site in enumerate(np.flatnonzero(chosen).tolist()):
            own = np.where(slot == place, second, first)
            losses[site] = own.max() if self.largest else own.sum()
        return losses

    def two_nearest(self, chosen: Bools) -> tuple[Ints, Floats, Floats]:
        """By point: its best site's place among the chosen, that site's cost, and the next best's."""
        costs = np.column_stack((self.costs[:, chosen], np.full(len(self.costs), np.inf)))
        first, second = np.partition(costs, 1, axis=1)[:, :2].T
        return costs.argmin(axis=1), first, second

    def quickest(self, chosen: Bools, sites: Ints, progress: Progress) -> int:
        """Whichever of `sites`, opened beside the chosen, gives the least total of minutes."""
        own, totals = self.times[:, chosen].min(axis=1, initial=_NEVER_MINUTES), np.zeros(len(sites))
        for block in row_blocks(len(own), len(sites)):
            progress.check()
            totals += self.weight[block] @ np.minimum(self.times[block][:, sites], own[block, None])
        return int(sites[totals.argmin()])

    def total_minutes(self, chosen: Bools) -> float:
        return float(self.weight @ self.times[:, chosen].min(axis=1, initial=_NEVER_MINUTES))


def ties(losses: Floats | float, least: float) -> Bools:
    """Equal to `least`, or lower, but for rounding."""
    return np.asarray(losses <= least * (1 + 1e-12))
