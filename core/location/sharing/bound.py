"""A Lagrangian bound with capacities, and the pairs that it rules out.

Each point is paid a price in place of the rule that it is served once. A site then fills its room with the points that
gain most, and the best sites open. The prices follow the mean of recent answers (Barahona and Anbil 2000), which also
says how often each site opens. The bound holds for any prices.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...search import Search
from ..best import Best
from .problem import Sharing

_STEPS_PER_ROUND = 100


@dataclass(frozen=True)
class Priced:
    prices: Floats
    rents: Floats  # by site, for a unit of load
    worth: Floats
    chosen: Bools
    served: Floats
    bound: float

    def possible(self, problem: Sharing, ceiling: float) -> Bools:
        """The pairs that a plan which costs no more than `ceiling` could use."""
        dearest = self.worth[self.chosen & ~problem.required].max(initial=-np.inf)
        opening = self.worth - (dearest if self.chosen.sum() == problem.most else max(dearest, 0))
        reduced = problem.cost + self.rents[problem.site] * problem.load[problem.point] - self.prices[problem.point]
        rise = np.where(self.chosen, 0, opening.clip(0))[problem.site] + reduced.clip(0)
        return self.bound + rise <= ceiling + 1e-10 * abs(ceiling)


Pricing = Callable[[Sharing, Floats, Floats], Priced]


def price(
    problem: Sharing, prices: Floats, scale: Floats, best: Best, search: Search, at: Pricing
) -> Iterator[tuple[Priced, Floats]]:
    """After each round, the best prices so far and each site's share. `scale` is how far each price may move."""
    top = at(problem, prices.clip(0, problem.unserved), np.zeros(len(problem.capacity)))
    served, shares, step, memory = top.served, top.chosen.astype(float), 0.1, 0.1
    while not search.expired():
        ceiling = np.minimum(problem.unserved, 1.3 * top.prices + 0.3 * scale * top.prices.sum() / scale.sum())
        near, before, idle = problem.only(problem.cost < ceiling[problem.point]), top.bound, 0
        for _ in range(_STEPS_PER_ROUND):
            direction = 1 - served
            direction[((top.prices >= ceiling) & (direction > 0)) | ((top.prices <= 0) & (direction < 0))] = 0
            if not (length := scale @ direction**2) or top.bound >= best.objective or search.expired():
                break
            room = min(best.objective - top.bound, 0.1 * abs(top.bound) + 0.01 * top.prices.sum())
            now = at(near, (top.prices + step * room / length * scale * direction).clip(0, ceiling), top.rents)
            served, shares = served + memory * (now.served - served), shares + memory * (now.chosen - shares)
            if now.bound > top.bound:
                top, idle, step = now, 0, min(2.0, 1.15 * step if (scale * direction) @ (1 - now.served) > 0 else step)
            elif (idle := idle + 1) % 8 == 0:
                step *= 0.7
        if top.bound - before < 0.2 * (best.objective - top.bound):
            memory = max(0.01, memory / 1.5)
        yield top, shares


def chosen_by(problem: Sharing, worth: Floats) -> Bools:
    rank, chosen = np.where(problem.required, -np.inf, worth), np.zeros(len(worth), dtype=bool)
    chosen[np.argsort(rank, kind="stable")[: np.clip((rank < 0).sum(), problem.fewest, problem.most)]] = True
    return chosen


def priced_in_parts(problem: Sharing, prices: Floats, rents: Floats) -> Priced:
    """Old rents understate a site's worth, so only those that come out best need new ones."""
    rents, served = rents.copy(), np.zeros(len(prices))
    worth, filled = problem.worth(prices, rents), dict[int, tuple[Ints, Floats]]()
    while True:
        chosen = chosen_by(problem, worth)
        if not (stale := [site for site in np.flatnonzero(chosen).tolist() if site not in filled]):
            break
        for site in stale:
            rent, points, shares = problem.fill(site, prices)
            filled[site] = points, shares
            if rent != rents[site]:
                rents[site], worth[site] = rent, problem.worth_of(site, prices, rent)
    for site in np.flatnonzero(chosen).tolist():
        served[filled[site][0]] += filled[site][1]
    bound = prices.sum() + worth[chosen].sum() - 1e-11 * prices.sum()
    return Priced(prices, rents, worth, chosen, served, float(bound))
