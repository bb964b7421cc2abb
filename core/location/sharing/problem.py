"""A capacitated problem as costs alone, whichever model it came from.

minimise    Σ fixed_j x_j + Σ cost_ij y_ij + Σ unserved_i (1 − Σ_j y_ij)
subject to  Σ_i load_i y_ij ≤ capacity_j x_j,  fewest ≤ Σ x_j ≤ most
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, expand
from ..plan import UNASSIGNED


@dataclass(frozen=True)
class Sharing:
    point: Ints  # by pair, in order of point
    site: Ints
    cost: Floats
    load: Floats
    unserved: Floats  # infinite for a point that must be served
    capacity: Floats
    fixed: Floats
    required: Bools
    fewest: int
    most: int

    def only(self, pairs: Bools | Ints) -> Sharing:
        return replace(self, point=self.point[pairs], site=self.site[pairs], cost=self.cost[pairs])

    @cached_property
    def _by_site(self) -> list[Ints]:
        order = np.argsort(self.site, kind="stable")
        return np.split(order, np.searchsorted(self.site[order], np.arange(1, len(self.capacity))))

    @cached_property
    def _starts(self) -> Ints:
        return np.searchsorted(self.point, np.arange(len(self.load) + 1))

    def of_site(self, site: int) -> Ints:
        return self._by_site[site]

    def of_sites(self, sites: Bools) -> Ints:
        return np.sort(np.concatenate([self._by_site[site] for site in np.flatnonzero(sites)] or [self.site[:0]]))

    def of_points(self, points: Ints) -> Ints:
        which, place = expand(np.diff(self._starts)[points])
        return self._starts[points][which] + place

    def paid(self, assigned: Ints) -> Floats:
        """By point."""
        paid, used = np.where(assigned == UNASSIGNED, self.unserved, 0.0), assigned[self.point] == self.site
        paid[self.point[used]] = self.cost[used]
        return paid

    def fill(self, site: int, prices: Floats) -> tuple[float, Ints, Floats]:
        """The site takes what gains most for its load. Returns the price of its room, the points and their shares."""
        pairs = self.of_site(site)
        gain = prices[self.point[pairs]] - self.cost[pairs]
        points, gain = self.point[pairs[gain > 0]], gain[gain > 0]
        load = self.load[points]
        if load.sum() <= self.capacity[site]:
            return 0.0, points, np.ones(len(points))
        order = np.argsort(load / gain)
        carried = np.cumsum(load[order])
        last = min(int(np.searchsorted(carried, self.capacity[site], "right")), len(order) - 1)
        shares = np.ones(last + 1)
        shares[-1] = 1 - (carried[last] - self.capacity[site]) / load[order[last]]
        return float(gain[order[last]] / load[order[last]]), points[order[: last + 1]], shares

    def worth(self, prices: Floats, rents: Floats) -> Floats:
        """What opening each site adds at these prices of points, or less unless `rents` are those of `fill`."""
        reduced = self.cost + rents[self.site] * self.load[self.point] - prices[self.point]
        return self.fixed + np.bincount(self.site, np.minimum(reduced, 0), len(rents)) - rents * self.capacity

    def worth_of(self, site: int, prices: Floats, rent: float) -> float:
        pairs = self.of_site(site)
        reduced = self.cost[pairs] + rent * self.load[self.point[pairs]] - prices[self.point[pairs]]
        return float(self.fixed[site] + np.minimum(reduced, 0).sum() - rent * self.capacity[site])
