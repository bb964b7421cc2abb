"""A bound on the maximal cover that needs no solver, and the sites that it rules out.

Give each group a price 0 ≤ λ_i ≤ w_i. No plan covers more than Σ (w_i − λ_i) and the worths Σ_{i in reach} λ_i
of its sites. The prices come from steps towards the saddle point of the LP (Chambolle and Pock 2011), which also
open the sites in part. The bound holds for any prices.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..search import Search
from .coverage import Coverage
from .median_saddle import shifted_to

_STEPS_PER_ROUND = 60


@dataclass(frozen=True)
class Relaxed:
    shares: Floats  # by site
    bound: float
    bound_with: Floats  # by site: on the plans that open it


def relax(coverage: Coverage, required: Bools, count: int, start: Bools, search: Search) -> Iterator[Relaxed]:
    """One for each round of steps, for as long as the caller asks."""
    weight, by_site, low, high = coverage.weight, coverage.by_site, required.astype(float), np.ones(len(required))
    lightness = 1 / (by_site @ weight + 0.01 * weight.sum())
    shares, prices = start.astype(float), 0.3 * weight
    worth = before = by_site @ prices
    step, balance = 1.0, 1.0
    while not search.expired():
        first, mean_shares, mean_prices = (shares, prices), 0 * shares, 0 * prices
        for _ in range(_STEPS_PER_ROUND):
            search.progress.check()
            reach = step / balance * lightness
            shares = shifted_to(count, shares + reach * (2 * worth - before), reach, low, high)
            used = np.flatnonzero(shares)
            moved = (prices + step * balance * weight * (1 - shares[used] @ by_site[used])).clip(0, weight)
            before, worth = worth, by_site @ moved
            change = (worth - before)[used]
            apart = lightness[used] @ (change - np.average(change, weights=lightness[used])) ** 2
            if apart:
                step = min(1.1 * step, 0.7 * np.sqrt(((moved - prices) ** 2 / weight).sum() / apart), 10.0)
            prices = moved
            mean_shares, mean_prices = mean_shares + shares, mean_prices + prices
        mean_prices /= _STEPS_PER_ROUND
        mean_worth = by_site @ mean_prices
        last = _priced(weight, prices, worth, required, count, shares)
        mean = _priced(weight, mean_prices, mean_worth, required, count, mean_shares / _STEPS_PER_ROUND)
        # The steps circle the saddle point, so their mean is often nearer to it than the last.
        if mean.bound < last.bound:
            last, shares, prices, worth, before = mean, mean.shares, mean_prices, mean_worth, mean_worth
        prices_moved, shares_moved = (
            ((prices - first[1]) ** 2 / weight).sum(),
            ((shares - first[0]) ** 2 / lightness).sum(),
        )
        if prices_moved and shares_moved:
            balance *= float(np.clip(np.sqrt(np.sqrt(prices_moved / shares_moved) / balance), 0.2, 5))
        yield last


def _priced(weight: Floats, prices: Floats, worth: Floats, required: Bools, count: int, shares: Floats) -> Relaxed:
    top = np.sort(worth[~required])[::-1][: count - required.sum()]
    # With room for the rounding of these sums.
    bound = float((weight - prices).sum() + worth[required].sum() + top.sum() + 1e-11 * weight.sum())
    return Relaxed(shares, bound, np.where(required, bound, bound + np.minimum(0, worth - top.min(initial=np.inf))))
