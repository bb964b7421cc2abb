"""Only the sites near each point, for a table of times that is too large to hold or to route in full."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..progress import Progress
from ..search import Search
from ..text import tr
from .study import Study

# Six or eight bytes each.
MOST_NEAR_PAIRS = 350_000_000


@dataclass(frozen=True)
class NearPairs:
    """No cost is overstated: minutes are rounded down, and a point with no open site near it pays `outside`."""

    points: list[NDArray[np.unsignedinteger]]  # by site
    minutes: list[NDArray[np.float32]]
    weight: Floats
    outside: Floats

    @staticmethod
    def within(study: Study, horizon: Floats, outside: Floats, progress: Progress) -> NearPairs:
        points, minutes, kind = [], [], np.min_scalar_type(study.demand_count)
        for _, rows in study.responses(progress, standard=float(horizon.max())):
            for row in rows:
                near = np.flatnonzero(row <= horizon)
                rounded = row[near].astype(np.float32)
                points.append(near.astype(kind))
                minutes.append(np.where(rounded > row[near], np.nextafter(rounded, np.float32(0)), rounded))
            if sum(map(len, points)) > MOST_NEAR_PAIRS:
                text = tr(
                    "Too many sites are near each point to fit in memory. Use fewer sites or a coarser demand grid."
                )
                raise InputError(text)
        return NearPairs(points, minutes, study.demand.weight, outside)

    def of_site(self, site: int) -> tuple[Ints, Floats]:
        points = self.points[site].astype(np.int64)
        return points, self.weight[points] * self.minutes[site]

    def each(self, sites: Bools, search: Search) -> Iterator[tuple[int, Ints, Floats]]:
        for done, site in enumerate(np.flatnonzero(sites).tolist()):
            if done % 256 == 0:
                search.progress.check()
            yield site, *self.of_site(site)

    def two_nearest(self, sites: Ints) -> tuple[Ints, Floats, Floats]:
        """For each point: the place in `sites` of its cheapest, and the two lowest costs."""
        slot, first, second = np.zeros(len(self.weight), dtype=np.int64), self.outside.copy(), self.outside.copy()
        for place, site in enumerate(sites.tolist()):
            points, cost = self.of_site(site)
            second[points] = np.minimum(second[points], np.maximum(cost, first[points]))
            nearer = cost < first[points]
            slot[points[nearer]], first[points[nearer]] = place, cost[nearer]
        return slot, first, second

    def total(self, chosen: Bools) -> float:
        return float(self.two_nearest(np.flatnonzero(chosen))[1].sum())

    def improve(self, chosen: Bools, required: Bools, among: Bools, search: Search) -> Bools:
        """Swaps, while any helps. One pass over the pairs prices them all, and each site's best is then tried."""
        sites, moved = np.flatnonzero(chosen), True
        while moved and not search.expired():
            (slot, first, second), moved = self.two_nearest(sites), False
            loss = np.where(required[sites], np.inf, np.bincount(slot, second - first, len(sites)))
            change, entering = np.zeros(len(sites)), sites.copy()
            for site, points, cost in self.each(among & ~np.isin(np.arange(len(among)), sites), search):
                own = first[points]
                regained = np.bincount(slot[points], (second[points] - np.maximum(cost, own)).clip(0), len(sites))
                offer = loss - regained - (own - cost).clip(0).sum()
                entering[offer < change], change = site, np.minimum(offer, change)
            for place in np.argsort(change)[: (change < 0).sum()].tolist():
                points, cost = self.of_site(entering[place])
                after = np.where(slot == place, second, first)
                after[points] = np.minimum(after[points], cost)
                if entering[place] not in sites and after.sum() < first.sum() * (1 - 1e-12):
                    sites[place], moved = entering[place], True
                    slot, first, second = self.two_nearest(sites)
        return np.isin(np.arange(len(chosen)), sites)

    def worth(self, prices: Floats, sites: Bools, search: Search) -> Floats:
        worth = np.zeros(len(sites))
        for site, points, cost in self.each(sites, search):
            worth[site] = np.minimum(cost - prices[points], 0).sum()
        return worth

    def below(self, ceiling: Floats, order: Ints, least: int, most_pairs: int) -> tuple[Ints, Ints, Floats]:
        """The points, sites and costs under `ceiling`, of at least so many of these sites, and more while they fit."""
        parts, count = list[tuple[Ints, Ints, Floats]](), 0
        for site in order.tolist():
            if count > most_pairs and len(parts) >= least:
                break
            points, cost = self.of_site(site)
            cheap = cost < ceiling[points]
            parts.append((points[cheap], np.full(cheap.sum(), site), cost[cheap]))
            count += len(parts[-1][0])
        point, site, cost = map(np.concatenate, zip(*parts, strict=True))
        return point, site, cost
