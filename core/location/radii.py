"""The smallest worst response, found by halving the range of radii with covering problems."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Bools, Floats, least_per_group
from ..errors import ImpossibleError
from ..search import Search
from ..text import number, rounded_up, tr
from ..travel.times import cutoff
from .best import Best
from .coverage import Coverage
from .covering import Covering

_ANY_TIME = cutoff(np.inf)
_FARTHEST_ADDED = 10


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
    start = _add_for_farthest(times, required, count)
    return narrow_radius(times, required, start, lambda covering: covering.with_at_most(count, search), search)


def narrow_radius(
    times: Floats, required: Bools, start: Bools, cover: Callable[[Covering], Best], search: Search
) -> Best:
    """The same among the plans that `cover` can find, of which `start` is one."""
    best, count = Best(float(times.min(axis=1).max())), int(start.sum())
    # Few points decide the radius, so the covering problems hold only those that a plan has missed.
    watched = np.zeros(len(times), dtype=bool)

    def try_sites(chosen: Bools, radius: float) -> None:
        chosen = _add_for_farthest(times, chosen, count)
        responses = times[:, chosen]
        nearest = responses.min(axis=1)
        best.offer(chosen, nearest.max())
        missed = np.flatnonzero(nearest > radius)
        watched[missed[least_per_group(-nearest[missed], responses[missed].argmin(axis=1))]] = True
        watched[missed[np.argsort(-nearest[missed])[:_FARTHEST_ADDED]]] = True

    def attempt(radius: float) -> None:
        while best.objective > radius:
            rows = times[watched]
            found = cover(Covering(Coverage.of(rows <= radius), np.ones(len(required)), required))
            best.heuristic |= found.heuristic
            if found.impossible:
                best.tighten(rows[rows > radius].min(initial=np.inf))
            if found.open is None or search.expired():
                return
            try_sites(found.open, radius)

    try_sites(start, -np.inf)
    halve_radii(best, attempt, search)
    return best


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
