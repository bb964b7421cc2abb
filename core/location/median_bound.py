"""A Lagrangian bound for the p-median, and the sites that it rules in or out.

Pay each point a price λ_i in place of the rule that it is served once. A site is then worth
ρ_j = Σ_i min(0, c_ij − λ_i), and Σ λ_i plus the p lowest ρ_j is a bound for any prices.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, row_blocks
from ..search import Search
from .best import Best
from .swaps import Swaps

_STEPS_PER_ROUND = 30
_MOST_ROUNDS = 40
_SMALLEST_STEP = 0.002
_MOMENTUM = 0.7


@dataclass(frozen=True)
class Narrowed:
    """Some best plan opens all of `forced` and nothing outside `kept`. So does the best plan found."""

    kept: Bools
    forced: Bools
    prices: Floats
    grain: float = 0.0  # the least by which one plan can beat another: 1 where all costs are whole


def narrow(
    costs: Floats,
    weight: Floats,
    required: Bools,
    swaps: Swaps,
    best: Best,
    search: Search,
    ceiling: float | None = None,
) -> Narrowed:
    """Raise `best`'s bound, and improve its plan from the sites that the prices favour.

    With a `ceiling`, the sites of every plan that costs no more than that are kept.
    """
    count = int(best.sites().sum())
    whole = all((costs[block] == np.floor(costs[block])).all() for block in row_blocks(*costs.shape))
    kept, forced = np.ones(len(required), dtype=bool), required.copy()
    prices = costs[:, best.sites()].min(axis=1)
    bound, step, tried = -math.inf, 1.0, set()

    for _ in range(_MOST_ROUNDS):
        if best.settled(search) or search.expired() or step < _SMALLEST_STEP:
            break
        highest = 1.25 * prices + 0.25 * weight * prices.sum() / weight.sum()
        point, site = np.nonzero((costs < highest[:, None]) & kept)
        relaxation = Relaxation((point, site, costs[point, site]), highest, weight, kept, forced, count)
        earlier = bound
        prices, bound, worth, chosen = relaxation.climb(prices, best.objective, step, search)
        if bound - earlier < 0.1 * (best.objective - bound):
            step /= 2
        if chosen.tobytes() not in tried and not search.expired():
            tried.add(chosen.tobytes())
            improved = swaps.improve(chosen)
            best.offer(improved, swaps.total(improved))

        # Sites are ruled out only for plans better than the best, so the bound holds for those alone.
        rounding = 1e-11 * (best.objective + np.abs(prices).sum())
        best.tighten(min(best.objective, math.ceil(bound - rounding) if whole else bound))
        if ceiling is None:
            search.report(best.objective, best.bound)
        room = (best.objective - whole if ceiling is None else ceiling) - bound + rounding
        kept, forced = rule_in_and_out(kept, forced, chosen, worth, room)
    return Narrowed(kept | best.sites(), forced & best.sites(), prices, float(whole))


def rule_in_and_out(kept: Bools, forced: Bools, chosen: Bools, worth: Floats, room: float) -> tuple[Bools, Bools]:
    """Drop a site if opening it would raise the bound by more than `room`, and force it if closing it would."""
    optional, left_out = chosen & ~forced, kept & ~chosen
    return (
        kept & (chosen | (worth - worth[optional].max(initial=-np.inf) <= room)),
        forced | (optional & (worth[left_out].min(initial=np.inf) - worth > room)),
    )


class Relaxation:
    """The priced problem, on only the pairs that cost less than the `ceiling` of their point's price."""

    def __init__(
        self, pairs: tuple[Ints, Ints, Floats], ceiling: Floats, weight: Floats, kept: Bools, forced: Bools, count: int
    ) -> None:
        self._point, self._site, self._cost = pairs
        self._ceiling, self._weight, self._kept, self._forced, self._count = ceiling, weight, kept, forced, count

    def climb(self, prices: Floats, target: float, step: float, search: Search) -> tuple[Floats, float, Floats, Bools]:
        """Subgradient steps. Returns the best prices with their bound, site worths and chosen sites."""
        top = (prices, -math.inf, np.zeros(len(self._kept)), self._forced)
        direction = np.zeros(len(prices))
        for _ in range(_STEPS_PER_ROUND):
            reduced = np.minimum(self._cost - prices[self._point], 0.0)
            worth = np.bincount(self._site, reduced, len(self._kept)).astype(float)
            rank = np.where(self._forced, -np.inf, np.where(self._kept, worth, np.inf))
            chosen = np.zeros(len(rank), dtype=bool)
            chosen[np.argpartition(rank, self._count - 1)[: self._count]] = True
            bound = float(prices.sum() + worth[chosen].sum())
            if bound > top[1]:
                top = (prices, bound, worth, chosen)

            served = np.bincount(self._point[chosen[self._site] & (reduced < 0)], minlength=len(prices))
            direction = 1 - served + _MOMENTUM * direction
            direction[(prices >= self._ceiling) & (direction > 0)] = 0
            length = self._weight @ direction**2
            if length == 0 or bound >= target or search.expired():
                break
            prices = (prices + step * (target - bound) / length * self._weight * direction).clip(0, self._ceiling)
        return top
