"""Good p-median plans without proof: add the best site, then swap sites while that helps."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, row_blocks
from ..search import Search
from ..sparse import compressed


class Swaps:
    """Over a table of costs with a row for each point; infinite where a site may not serve it.

    With `kinds`, a site is swapped only for another of its kind.
    """

    def __init__(self, costs: Floats, required: Bools, search: Search, kinds: Ints | None = None) -> None:
        self._costs, self._required, self._search, self._kinds = costs, required, search, kinds
        dearest = (costs[block] for block in row_blocks(*costs.shape))
        # Leaving one point unserved is worse than any plan that serves them all.
        self._unserved = 2 * sum(rows.max(axis=1, where=np.isfinite(rows), initial=0).sum() for rows in dearest) or 1.0

    def total(self, chosen: Bools) -> float:
        return float(self._costs[:, chosen].min(axis=1, initial=np.inf).sum())

    def fill(self, chosen: Bools, count: int) -> Bools:
        """Add the site that saves most, until there are `count`."""
        chosen = chosen.copy()
        nearest = self._costs[:, chosen].min(axis=1, initial=self._unserved)
        saving = self._saving(np.arange(len(nearest)), nearest)
        while chosen.sum() < count:
            site = np.where(chosen, -np.inf, saving).argmax()
            chosen[site] = True
            gainers = np.flatnonzero(self._costs[:, site] < nearest)
            saving -= self._saving(gainers, nearest)
            nearest[gainers] = self._costs[gainers, site]
            saving += self._saving(gainers, nearest)
        return chosen

    def improve(self, chosen: Bools) -> Bools:
        """Make the best swap until none helps. Only the points that a swap touches are recounted."""
        sites = np.flatnonzero(chosen)
        points = np.arange(len(self._costs))
        slot, first, second = self._two_nearest(points, sites)
        # A swap changes the total by the loss of that slot with that site entering, less that site's saving.
        saving, loss = self._saving(points, first), np.zeros((len(sites), len(chosen)))
        loss[self._required[sites]] = np.inf
        if self._kinds is not None:
            loss[self._kinds[sites, None] != self._kinds] = np.inf
        self._add_loss(loss, 1, points, slot, first, second)
        while not self._search.expired():
            change = loss.min(axis=0) - saving
            change[sites] = np.inf
            entering = change.argmin()
            place = loss[:, entering].argmin()
            kept = np.where(slot == place, second, first)
            # The running sums drift, so the swap is priced afresh.
            if change[entering] >= 0 or np.minimum(kept, self._costs[:, entering]).sum() >= first.sum():
                break
            touched = np.flatnonzero(np.minimum(self._costs[:, sites[place]], self._costs[:, entering]) <= second)
            saving -= self._saving(touched, first)
            self._add_loss(loss, -1, touched, slot, first, second)
            sites[place] = entering
            slot[touched], first[touched], second[touched] = self._two_nearest(touched, sites)
            saving += self._saving(touched, first)
            self._add_loss(loss, 1, touched, slot, first, second)
        return np.isin(np.arange(len(chosen)), sites)

    def _saving(self, points: Ints, nearest: Floats) -> Floats:
        saving = np.zeros(self._costs.shape[1])
        for block in row_blocks(len(points), len(saving)):
            self._search.progress.check()
            rows = points[block]
            saving += (nearest[rows, None] - self._costs[rows]).clip(0).sum(axis=0)
        return saving

    def _two_nearest(self, points: Ints, sites: Ints) -> tuple[Ints, Floats, Floats]:
        costs = np.minimum(self._costs[np.ix_(points, sites)], self._unserved)
        slot = costs.argmin(axis=1)
        first = costs[np.arange(len(points)), slot]
        costs[np.arange(len(points)), slot] = self._unserved
        return slot, first, costs.min(axis=1)

    def _add_loss(self, loss: Floats, sign: int, points: Ints, slot: Ints, first: Floats, second: Floats) -> None:
        """What these points lose when their own site (row) makes way for each other (column)."""
        for block in row_blocks(len(points), self._costs.shape[1]):
            rows = points[block]
            own = self._costs[rows].clip(first[rows, None], second[rows, None]) - first[rows, None]
            slots, which = np.unique(slot[rows], return_inverse=True)
            loss[slots] += compressed((np.full(len(rows), float(sign)), (which, np.arange(len(rows))))) @ own
