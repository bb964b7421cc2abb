"""The p-median where the table of times is too large to hold.

A sample of the sites gives a first plan, and with it a horizon for each point. Only the pairs within that are routed
and kept, and a point with no open site among them pays its horizon. That understates costs, so a bound on this problem
holds for the real one. Horizons widen where the plan or the prices reach them. The sites that the bound leaves go to
the exact method, if they are few enough.
"""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import reduce

import numpy as np

from ..arrays import Bools, Floats, spread
from ..errors import ImpossibleError
from ..progress import CancelOnly, Progress
from ..search import Limits, Search
from ..text import number, tr
from ..travel.times import cutoff
from .best import Best
from .causes import skip_or_refuse
from .coverage import coverage_of
from .covering import Covering
from .median_bound import Relaxation, rule_in_and_out
from .near_pairs import NearPairs
from .plan import Plan, Rules
from .size import give_up
from .study import Study
from .swaps import Swaps

# The exact method, on a table of times for some of the sites: their weights, which are required, and a plan.
Exact = Callable[[Floats, Floats, Bools, Search, Bools], Best]

MOST_EXACT_CELLS = 25_000_000
_ACTIVE_PAIRS = 1_500_000
_MOST_ROUNDS, _SMALLEST_STEP, _MOST_WIDENINGS = 60, 0.004, 2
# Of the first plan's cost. A few remote points must not make every search a long one.
_CUT_OFF = 0.002
_NEAR_GAP, _SHORT_STEP = 0.02, 0.05


def large_median(study: Study, rules: Rules, skip: bool, exact: Exact, limits: Limits, progress: Progress) -> Plan:
    weight, limit = study.demand.weight, cutoff(rules.standard)
    start, nearest, second = _first_plan(study, rules.min_sites, progress.part(0, 0.04))
    horizon = _horizons(nearest, second, weight, limit)
    started = time.monotonic()
    pairs = _near(study, horizon, limit, progress.part(0.04, 0.3))
    reached, routing_seconds = nearest <= limit, time.monotonic() - started
    for points in pairs.points:
        reached[points] = True
    skipped = skip_or_refuse(study, rules, ~reached, skip, progress.part(0.3, 0.3))
    horizon[skipped] = -1
    pairs.outside[skipped] = 0
    search = Search.begin(limits, progress.part(0.3, 1)).seeking(
        tr("Mean minutes"), study.demand.weight[~skipped].sum()
    )
    median = _Median(study, rules, ~skipped, search)
    best = median.best

    for widenings in range(_MOST_WIDENINGS + 1):
        median.start_from(pairs, start if best.open is None else best.open)
        prices = median.narrow(pairs, search.portion(0.9))
        short = (prices >= pairs.outside) & (horizon < limit) & ~skipped & (weight > 0)
        no_time = search.remaining() < 3 * routing_seconds
        if best.settled(search) or no_time or median.fits or not short.any() or widenings == _MOST_WIDENINGS:
            break
        horizon[short] = np.minimum(limit, 1.3 * np.maximum(horizon, median.minutes)[short])
        del pairs
        pairs = _near(study, horizon, limit, search.progress.part(0, 0))
    del pairs
    if not best.settled(search) and median.fits and not search.expired():
        median.prove(exact)
    elif not best.settled(search) and search.remaining() > 0.1 * limits.seconds:
        give_up(best, search)
    return best.plan(rules, skipped)


def _first_plan(study: Study, count: int, progress: Progress) -> tuple[Bools, Floats, Floats]:
    """With each point's minutes from its two nearest sites. The seed is fixed, so that a run can be repeated."""
    required, weight = study.sites.required, study.demand.weight
    rank = (np.random.default_rng(0).random(len(required)) - required).argsort().argsort()
    sample = rank < count + max(count // 2, min(len(required) // 40, MOST_EXACT_CELLS // len(weight)), 2)
    rows = study.nearest_responses(progress, np.flatnonzero(sample), stretch=2)
    times = np.vstack([own for _, own in rows]).T.copy()
    costs = np.multiply(times, weight[:, None], out=np.full(times.shape, np.inf), where=np.isfinite(times))
    swaps = Swaps(costs, required[sample], Search.begin(progress=progress.part(1, 1)))
    chosen = swaps.improve(swaps.fill(required[sample], count))
    two = np.sort(times[:, chosen], axis=1)[:, :2]
    sites = spread(chosen, sample)
    return sites, _nearest(study, sites, progress.part(1, 1)), two[:, -1]


def _nearest(study: Study, sites: Bools, progress: Progress) -> Floats:
    rows = study.nearest_responses(progress, np.flatnonzero(sites))
    return reduce(np.minimum, (own.min(axis=0) for _, own in rows))


def _horizons(nearest: Floats, second: Floats, weight: Floats, limit: float) -> Floats:
    """A point that the first plan does not serve keeps every site that could."""
    served = nearest <= limit
    if not weight[served].any():
        return np.full(len(weight), limit)
    own, mean = nearest[served], float(np.average(nearest[served], weights=weight[served]))
    wanted = np.minimum(second[served], 2 * (own + mean)).clip(1.2 * own + 0.3 * mean, None).clip(1.5 * mean, None)
    caps = np.quantile(wanted, (0.7, 0.8, 0.9, 0.95, 0.99, 1))
    cap = next(cap for cap in caps if weight[served] @ (own - cap).clip(0) <= _CUT_OFF * (weight[served] @ own))
    horizon = np.full(len(weight), limit)
    horizon[served] = wanted.clip(None, min(cap, limit))
    return horizon


def _near(study: Study, horizon: Floats, limit: float, progress: Progress) -> NearPairs:
    weight, whole = study.demand.weight, horizon >= limit
    pairs = NearPairs.within(study, horizon, weight * np.where(whole, 0, horizon.clip(0)), progress)
    # Such a point must be served from its list, and any cost for not doing so understates that.
    longest = max(own.max(initial=0) for own in pairs.minutes)
    pairs.outside[whole] = 2 * weight.sum() * (longest + 1)
    return pairs


class _Median:
    def __init__(self, study: Study, rules: Rules, counted: Bools, search: Search) -> None:
        self._study, self._rules, self._counted, self.search = study, rules, counted, search
        self._required, self._weight = study.sites.required, study.demand.weight * counted
        self.best, self.minutes = Best(0.0), np.zeros(len(counted))
        self._kept, self._forced = np.ones(study.site_count, dtype=bool), self._required.copy()

    @property
    def fits(self) -> bool:
        return bool((self._kept | self.best.sites()).sum() * len(self._weight) <= MOST_EXACT_CELLS)

    def start_from(self, pairs: NearPairs, start: Bools) -> None:
        self._offer(start)
        self._offer(pairs.improve(start, self._required, self._kept, self.search.portion(0.4)))
        if self.best.open is not None:
            return
        count, standard = self._rules.min_sites, self._rules.standard
        coverage = coverage_of(self._study, standard, self.search.progress.part(0, 0))[0]
        covering = Covering(coverage.only(coverage.options > 0), np.ones(len(start)), self._required)
        if (cover := covering.with_at_most(count, self.search)).impossible:
            text = tr("The number of stations is the cause: {count} cannot reach every point within {minutes} minutes.")
            remedy = tr("Raise FACILITIES or MAX_MINUTES.")
            raise ImpossibleError(f"{text.format(count=count, minutes=number(standard))} {remedy}")
        filled = (-2.0 * cover.sites() - start).argsort(kind="stable").argsort() < count
        self._offer(filled)
        self._offer(pairs.improve(filled, self._required, self._kept, self.search.portion(0.4)))

    def narrow(self, pairs: NearPairs, search: Search) -> Floats:
        """As `median_bound.narrow`. Each round steps on the best sites alone, and then prices them all."""
        best, count, weight = self.best, self._rules.min_sites, self._weight + 1e-12 * self._weight.mean()
        prices = pairs.two_nearest(np.flatnonzero(best.sites()))[1]
        worth, bound, step = pairs.worth(prices, self._kept, search), -np.inf, 1.0
        active, rng = best.sites().copy(), np.random.default_rng(0)
        for _ in range(_MOST_ROUNDS):
            if best.settled(search) or search.expired() or step < _SMALLEST_STEP or self._kept.sum() <= count:
                break
            ceiling = np.minimum(pairs.outside, 1.15 * prices + 0.15 * weight * prices.sum() / weight.sum())
            # The best sites crowd together, so others are drawn by lot to keep the prices in check elsewhere.
            rank = np.minimum(worth.argsort().argsort(), 2 * rng.permutation(len(worth)))
            order = np.argsort(np.where(self._kept, np.where(active | self._forced, -1, rank), np.inf), kind="stable")
            point, site, cost = pairs.below(
                ceiling, order[: self._kept.sum()], 4 * count, _ACTIVE_PAIRS + 25 * len(weight)
            )
            stepped = np.isin(np.arange(len(worth)), site) | self._forced | (self._kept & active)
            stepped = stepped if stepped.sum() >= count else self._kept
            relaxation = Relaxation((point, site, cost), ceiling, weight, stepped, self._forced, count)
            prices, _, _, favoured = relaxation.climb(prices, best.objective, step, search)
            worth = pairs.worth(prices, self._kept, search)
            chosen = np.where(self._forced, -np.inf, np.where(self._kept, worth, np.inf)).argsort().argsort() < count
            earlier, bound = bound, float(prices.sum() + worth[chosen].sum())
            if bound - earlier < 0.1 * (best.objective - bound):
                step *= 0.6
            active = best.sites() | chosen | favoured
            rounding = 1e-11 * (best.objective + prices.sum())
            best.tighten(min(best.objective, bound - rounding))
            # Until the prices are good, the sites that they favour are not.
            if best.objective - best.bound < _NEAR_GAP * best.objective or step < _SHORT_STEP:
                near_top = np.where(self._kept, worth, np.inf).argsort().argsort() < 20 * count
                found = pairs.improve(favoured, self._required, (near_top | active) & self._kept, search)
                if pairs.total(found) < pairs.total(best.sites()):
                    self._offer(found)
            room = best.objective - bound + rounding
            self._kept, self._forced = rule_in_and_out(self._kept, self._forced, chosen, worth, room)
            search.report(best.objective, best.bound)
        return prices

    def prove(self, exact: Exact) -> None:
        best, sites = self.best, self._kept | self.best.sites()
        times = self._study.response_table(self.search.progress.part(0, 0), np.flatnonzero(sites))[self._counted]
        forced = (self._forced & best.sites())[sites]
        found = exact(times, self._weight[self._counted], forced, self.search, best.sites()[sites])
        best.offer(spread(found.sites(), sites), found.objective)
        best.tighten(min(best.objective, found.final_bound))
        best.heuristic = found.heuristic

    def _offer(self, chosen: Bools) -> None:
        """At its true cost."""
        minutes = _nearest(self._study, chosen, Progress(CancelOnly(self.search.progress.listener)))
        minutes[~self._counted] = 0
        if (minutes <= cutoff(self._rules.standard)).all() and self._weight @ minutes < self.best.objective:
            self.best.offer(chosen, float(self._weight @ minutes))
            self.minutes = minutes
