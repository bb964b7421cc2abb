"""The p-median's Lagrangian bound, for costs that are nearly level over many sites.

There the p best sites change wholesale with each small change of the prices, and subgradient steps
stall far below the optimum. So sites are opened in part, and shares x and prices λ take turns to step
towards the saddle point of

    Σ_i λ_i + Σ_j x_j Σ_i min(0, c_ij − λ_i),      0 ≤ x_j ≤ 1,  Σ x_j = p

(Chambolle and Pock 2011). The steps only look for prices: the bound holds for any.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, row_blocks, run_starts
from ..search import Search
from .best import Best
from .median_bound import Narrowed, rule_in_and_out
from .swaps import Swaps

_STEPS_PER_ROUND = 30
_MOST_ROUNDS = 40
# It ends when this many rounds have together closed less than this share of the gap.
_PATIENCE, _LEAST_CLOSED = 3, 0.15
# In a round, a price may rise to the cost within which the shares add up to this.
_HEADROOM = 1.4
_DRAWS = 12

_Quotas = list[tuple[Ints, int]]  # the sites of each kind, and how many of them open


@dataclass(frozen=True)
class _Position:
    shares: Floats
    prices: Floats
    step: float
    balance: float  # how far prices move, against shares


@dataclass(frozen=True)
class _Priced:
    prices: Floats
    worth: Floats
    chosen: Bools
    bound: float


def narrow_level(
    costs: Floats, weight: Floats, required: Bools, best: Best, search: Search, kinds: Ints | None = None
) -> Narrowed:
    """As `narrow`. Costs must be finite, and weights above 0. `kinds` is as for `prove`."""
    kinds = np.zeros(len(required), dtype=np.int64) if kinds is None else kinds
    quotas = [(np.flatnonzero(kinds == kind), int(best.sites()[kinds == kind].sum())) for kind in np.unique(kinds)]
    order = np.empty(costs.shape, dtype=np.min_scalar_type(len(required)))
    for block in row_blocks(*costs.shape):
        search.progress.check()
        order[block] = np.argsort(costs[block], axis=1)
    prices = costs[:, best.sites()].min(axis=1)
    case = Narrowed(np.ones(len(required), dtype=bool), required.copy(), prices)
    position = _Position(best.sites().astype(float), prices, 0.3, 0.1 * float((costs.max(axis=1) / weight).max()))
    top: _Priced | None = None
    gaps, tried = [math.inf] * _PATIENCE, set()

    for _ in range(_MOST_ROUNDS):
        if best.settled(search) or search.expired():
            break
        position, priced = _Saddle(costs, order, weight, case, position, quotas).approach(position, search)
        top = max(top, priced, key=lambda own: own.bound) if top else priced
        stalled = (1 - _LEAST_CLOSED) * gaps[-_PATIENCE]
        starts = [_lowest(-position.shares, case, quotas)]
        if best.objective - top.bound > stalled:
            # What is left of the gap may be the plan's fault, and would keep many sites for the solver.
            starts += _draws(position.shares, case, quotas)
        for start in starts:
            if start.tobytes() not in tried and not search.expired():
                tried.add(start.tobytes())
                _swap_among((position.shares > 0) | priced.chosen | start, start, costs, required, kinds, best, search)

        # Sites are ruled out only for plans better than the best, so the bound holds for those alone.
        best.tighten(min(best.objective, priced.bound))
        room = best.objective - priced.bound + 1e-11 * (best.objective + priced.prices.sum())
        kept, forced = case.kept.copy(), case.forced.copy()
        for own, _ in quotas:
            kept[own], forced[own] = rule_in_and_out(
                kept[own], forced[own], priced.chosen[own], priced.worth[own], room
            )
        case = Narrowed(kept, forced, top.prices)
        if all(count in (kept[own].sum(), forced[own].sum()) for own, count in quotas):
            best.offer(priced.chosen, costs[:, priced.chosen].min(axis=1).sum())
            best.tighten(best.objective)
        gaps.append(best.objective - top.bound)
        if gaps[-1] > stalled:
            break
    return Narrowed(case.kept | best.sites(), case.forced & best.sites(), case.prices)


def _lowest(values: Floats, case: Narrowed, quotas: _Quotas) -> Bools:
    """The sites with the lowest values that the case allows."""
    rank = np.where(case.forced, -np.inf, np.where(case.kept, values, np.inf))
    chosen = np.zeros(len(rank), dtype=bool)
    for own, count in quotas:
        chosen[own[np.argpartition(rank[own], count - 1)[:count]]] = True
    return chosen


def _draws(shares: Floats, case: Narrowed, quotas: _Quotas) -> list[Bools]:
    """Plans that favour the sites with large shares. The seed is fixed, so that a run can be repeated."""
    luck = np.random.default_rng(0).random((_DRAWS, len(shares)))
    return [_lowest(-shares * own, case, quotas) for own in luck]


def _swap_among(
    sites: Bools, start: Bools, costs: Floats, required: Bools, kinds: Ints, best: Best, search: Search
) -> None:
    swaps, chosen = Swaps(costs[:, sites], required[sites], search, kinds[sites]), np.zeros_like(sites)
    chosen[sites] = swaps.improve(start[sites])
    best.offer(chosen, swaps.total(chosen[sites]))


class _Saddle:
    """The priced problem on the pairs that can matter in one round, by point and then by cost."""

    def __init__(
        self, costs: Floats, order: Ints, weight: Floats, case: Narrowed, at: _Position, quotas: _Quotas
    ) -> None:
        self._weight, self._case, self._quotas = weight, case, quotas
        self._ceiling = np.minimum(
            np.maximum(at.prices, _cost_within(costs, at.shares, _HEADROOM)),
            costs[:, case.forced].min(axis=1, initial=np.inf),
        )
        sizes, sites, prices = [], [], []
        for block in row_blocks(*costs.shape):
            point, place = expand((costs[block] < self._ceiling[block, None]).sum(axis=1))
            site = order[block][point, place]
            point, site = point[case.kept[site]], site[case.kept[site]]
            sizes.append(np.bincount(point, minlength=block.stop - block.start))
            sites.append(site)
            prices.append(costs[block][point, site])
        self._sizes, self._cost = np.concatenate(sizes), np.concatenate(prices)
        self._site = np.concatenate(sites, dtype=np.int64)
        self._point = np.repeat(np.arange(len(costs)), self._sizes)
        # A site that bears on much demand takes short steps.
        self._lightness = 1 / (np.bincount(self._site, weight[self._point], len(case.kept)) + 0.01 * weight.sum())

    def approach(self, start: _Position, search: Search) -> tuple[_Position, _Priced]:
        """A round of steps. Returns where to go on from, and the prices that gave the highest bound."""
        shares, step, balance = start.shares, start.step, start.balance
        top = now = before = self._priced(np.minimum(start.prices, self._ceiling))
        late: list[tuple[Floats, Floats]] = []
        for done in range(_STEPS_PER_ROUND):
            reach = step / balance * self._lightness
            shares = self._nearest_shares(shares - reach * (2 * now.worth - before.worth), reach)
            before, now = now, self._priced(self._next_prices(now.prices, shares, step * balance * self._weight))
            top = max(top, now, key=lambda priced: priced.bound)
            step = min(1.1 * step, self._stable_step(before, now, shares > 0) or step)
            if 2 * done >= _STEPS_PER_ROUND:
                late.append((shares, now.prices))
            if search.expired():
                return start, top

        # The steps circle the saddle point, so their mean is often nearer to it than the last.
        mean = self._priced(np.mean([prices for _, prices in late], axis=0))
        if mean.bound > now.bound:
            shares, now = np.mean([shares for shares, _ in late], axis=0), mean
        prices_moved = ((now.prices - start.prices) ** 2 / self._weight).sum()
        shares_moved = ((shares - start.shares) ** 2 / self._lightness).sum()
        if prices_moved and shares_moved:
            balance *= float(np.clip(math.sqrt(0.5 * math.sqrt(prices_moved / shares_moved) / balance), 0.2, 5))
        position = replace(start, shares=shares, prices=now.prices, step=step, balance=balance)
        return position, max(top, mean, key=lambda priced: priced.bound)

    def _priced(self, prices: Floats) -> _Priced:
        reduced = self._cost - np.repeat(prices, self._sizes)
        worth = np.bincount(self._site, np.minimum(reduced, 0, out=reduced), len(self._lightness)).astype(float)
        chosen = _lowest(worth, self._case, self._quotas)
        return _Priced(prices, worth, chosen, float(prices.sum() + worth[chosen].sum()))

    def _nearest_shares(self, wanted: Floats, reach: Floats) -> Floats:
        shares, low, high = np.empty(len(wanted)), self._case.forced.astype(float), self._case.kept.astype(float)
        for own, count in self._quotas:
            shares[own] = shifted_to(count, wanted[own], reach[own], low[own], high[own])
        return shares

    def _next_prices(self, prices: Floats, shares: Floats, step: Floats) -> Floats:
        """Each moves by `step` times what the shares of the sites below its new value lack of 1."""
        pairs = np.flatnonzero((shares > 0)[self._site])
        point, share = self._point[pairs], shares[self._site[pairs]]
        first, served = np.flatnonzero(run_starts(point)), np.cumsum(share)
        served -= np.repeat(served[first] - share[first], np.diff(first, append=len(pairs)))
        stops = np.maximum(self._cost[pairs], prices[point] + step[point] * (1 - served))
        moved = np.minimum(prices + step, self._ceiling)
        moved[point[first]] = np.minimum(moved[point[first]], np.minimum.reduceat(stops, first))
        return moved

    def _stable_step(self, before: _Priced, now: _Priced, in_use: Bools) -> float:
        """Judged by how much the last move of the prices set the sites' worths apart. 0 where it tells nothing."""
        change, lightness = (now.worth - before.worth)[in_use], self._lightness[in_use]
        apart = lightness @ (change - np.average(change, weights=lightness)) ** 2
        moved = ((now.prices - before.prices) ** 2 / self._weight).sum()
        return min(0.7 * math.sqrt(moved / apart), 10.0) if apart else 0.0


def shifted_to(count: int, wanted: Floats, reach: Floats, low: Floats, high: Floats) -> Floats:
    """Shift all the shares, each by its reach, until they add up to `count`."""
    shifts = np.sort(np.concatenate(((wanted - low) / reach, (wanted - high) / reach)))

    def shifted(shift: float) -> Floats:
        return (wanted - shift * reach).clip(low, high)

    enough, short = 0, len(shifts) - 1
    while short - enough > 1:
        middle = (enough + short) // 2
        enough, short = (middle, short) if shifted(shifts[middle]).sum() >= count else (enough, middle)
    ends = shifts[[short, enough]]
    return shifted(float(np.interp(count, [shifted(end).sum() for end in ends], ends)))


def _cost_within(costs: Floats, shares: Floats, total: float) -> Floats:
    """For each point, the cost within which the shares add up to `total`, or all that there are."""
    sites, found = np.flatnonzero(shares), np.empty(len(costs))
    for block in row_blocks(len(costs), len(sites)):
        rows = costs[block][:, sites]
        order, points = np.argsort(rows, axis=1), np.arange(len(rows))
        place = (np.cumsum(shares[sites][order], axis=1)[:, :-1] < total).sum(axis=1)
        found[block] = rows[points, order[points, place]]
    return found
