"""The smallest worst response, found by halving the range of radii with covering problems."""

from __future__ import annotations

from collections.abc import Callable
from itertools import islice

import numpy as np

from ..arrays import Bools, Floats, least_per_group
from ..errors import ImpossibleError
from ..search import Search
from ..text import number, rounded_up, tr
from ..travel.times import cutoff
from .best import Best
from .cover_bound import relax
from .coverage import Coverage
from .covering import Covering

_ANY_TIME = cutoff(np.inf)
_FARTHEST_ADDED = 10
# For each site to open. Smaller problems are proved sooner than a plan is polished.
QUICK_CELLS = 40_000
_FINE = 0.002
_PRICE_ROUNDS = 10
_BELOW_BEST = (0.027, 0.018, 0.009, 0.004)


def halve_radii(best: Best, attempt: Callable[[float], None], search: Search) -> None:
    """`attempt` offers a plan within a radius or raises the bound past it. The search ends if it does neither."""
    while not best.settled(search) and not search.expired():
        middle = (best.bound + best.objective) / 2
        radius = _ANY_TIME if best.open is None else middle if middle < best.objective else best.bound
        if best.open is not None:
            search.progress.status(
                tr("The lowest worst case lies between {low} and {high}").format(
                    low=number(best.bound), high=number(best.objective)
                )
            )
        before = (best.bound, best.objective)
        attempt(radius)
        if (best.bound, best.objective) == before:
            return


def smallest_radius(times: Floats, required: Bools, count: int, search: Search) -> Best:
    """The p-center of a table with a row for each point, each of which some site reaches."""
    radii = _Radii(times, required, _add_for_farthest(times, required, count))
    best = radii.best

    def attempt(radius: float, time: Search = search, solving: bool = True) -> None:
        radii.attempt(radius, lambda covering: covering.with_at_most(count, time, radii.last, solving), time)
        search.report(best.objective, best.bound)

    if times.size > QUICK_CELLS * count and np.isfinite(best.objective):
        # One hard radius can take all the time, so the plan comes first, and then the radii that are easier to refute.
        quick, low = search.portion(0.35), best.bound
        while best.objective - low > _FINE * best.objective and not quick.expired():
            attempt(radius := low + 0.7 * (best.objective - low), quick, solving=False)
            low = low if best.objective <= radius else radius
        radii.refute_by_prices(search.portion(0.3))
        for share in _BELOW_BEST:
            if best.bound < (radius := (1 - share) * best.objective) and not best.settled(search):
                attempt(radius, search.portion(0.8))
    halve_radii(best, attempt, search)
    return best


def narrow_radius(
    times: Floats, required: Bools, start: Bools, cover: Callable[[Covering], Best], search: Search
) -> Best:
    """The same among the plans that `cover` can find, of which `start` is one."""
    radii = _Radii(times, required, start)
    halve_radii(radii.best, lambda radius: radii.attempt(radius, cover, search), search)
    return radii.best


class _Radii:
    """Few points decide the radius, so the covering problems hold only those that a plan has missed."""

    def __init__(self, times: Floats, required: Bools, start: Bools) -> None:
        self._times, self._required, self.last = times, required, start
        self.best, self._watched = Best(float(times.min(axis=1).max())), np.zeros(len(times), dtype=bool)
        self._try_sites(start, -np.inf)

    def attempt(self, radius: float, cover: Callable[[Covering], Best], search: Search) -> None:
        best = self.best
        while best.objective > radius:
            rows = self._times[self._watched]
            found = cover(Covering(Coverage.of(rows <= radius), np.ones(len(self._required)), self._required))
            best.heuristic |= found.heuristic
            if found.impossible:
                best.tighten(rows[rows > radius].min(initial=np.inf))
            if found.open is None or search.expired():
                return
            self._try_sites(found.open, radius)

    def refute_by_prices(self, search: Search) -> None:
        """Raises the bound past the radii at which not even sites that open in part can cover the watched points."""
        best, rows, count = self.best, self._times[self._watched], int(self.last.sum())
        high = best.objective
        while (
            self._required.sum() < count < len(self.last) and high - best.bound > _FINE * high and not search.expired()
        ):
            radius = max((best.bound + high) / 2, 0.93 * high)
            coverage = Coverage.of(rows <= radius)
            rounds = islice(relax(coverage, self._required, count, best.sites(), search), _PRICE_ROUNDS)
            if any(relaxed.bound < len(rows) for relaxed in rounds):
                best.tighten(rows[rows > radius].min(initial=np.inf))
            else:
                high = radius

    def _try_sites(self, chosen: Bools, radius: float) -> None:
        chosen = self.last = _add_for_farthest(self._times, chosen, int(self.last.sum()))
        responses = self._times[:, chosen]
        nearest = responses.min(axis=1)
        self.best.offer(chosen, nearest.max())
        missed = np.flatnonzero(nearest > radius)
        self._watched[missed[least_per_group(-nearest[missed], responses[missed].argmin(axis=1))]] = True
        self._watched[missed[np.argsort(-nearest[missed])[:_FARTHEST_ADDED]]] = True


def _add_for_farthest(times: Floats, chosen: Bools, count: int) -> Bools:
    chosen = chosen.copy()
    nearest = times[:, chosen].min(axis=1, initial=np.inf)
    while chosen.sum() < count:
        closed = np.flatnonzero(~chosen)
        site = closed[times[nearest.argmax(), closed].argmin()]
        chosen[site] = True
        nearest = np.minimum(nearest, times[:, site])
    return chosen


def too_few_stations(times: Floats, required: Bools, count: int, standard: float, search: Search) -> ImpossibleError:
    """The error for `count` stations that are proved unable to serve every point within `standard`."""
    if np.isfinite(standard):
        problem = tr("The number of stations is the cause: {count} cannot reach every point within {minutes} minutes.")
    else:
        problem = tr(
            "The number of stations is the cause: {count} cannot reach every point, "
            "because the roads or the matrix fall into separate parts."
        )
    sentences = [problem.format(count=count, minutes=number(standard))]
    if required.any():
        sentences.append(tr("Required sites take up {count} of them.").format(count=required.sum()))
    search = search.exact()
    covering = Covering(Coverage.of(times <= cutoff(standard)), np.ones(len(required)), required)
    fewest = covering.cheapest(search.portion(0.5))
    remedy = tr("The fewest that can is {count} (FACILITIES).") if fewest.settled(search) else tr("{count} can.")
    sentences.append(remedy.format(count=int(fewest.objective)))
    if np.isfinite(standard) and (center := smallest_radius(times, required, count, search)).open is not None:
        if center.settled(search):
            remedy = tr("With {count}, the smallest standard (MAX_MINUTES) that works is {minutes} minutes.")
        else:
            remedy = tr("With {count}, a standard (MAX_MINUTES) of {minutes} minutes works.")
        sentences.append(remedy.format(count=count, minutes=rounded_up(center.objective)))
    return ImpossibleError(" ".join(sentences))
