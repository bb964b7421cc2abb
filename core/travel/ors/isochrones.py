"""Isochrones for any number of sites and ranges, in requests that the server accepts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely.geometry import shape

from ...arrays import Floats
from ...errors import InputError
from ...shapes import Shape
from ...text import number, tr
from ..earth import metres_between, to_space
from .failures import ISOCHRONE_FAILED, TOO_MANY_RANGES, BlockError
from .server import PUBLIC_MOST_MINUTES, Server, is_public
from .session import Body, Session


@dataclass(frozen=True)
class ServedIsochrones:
    shapes: list[list[Shape]]  # by site, then by range, in degrees; empty where the server failed
    population: Floats  # the same way; NaN where the server gave none
    snapped_metres: Floats  # from each site to the road that its isochrones start on; NaN where that is not told


def check_range(server: Server, minutes: float) -> None:
    most = PUBLIC_MOST_MINUTES.get(server.profile.split("-")[0], math.inf)
    if is_public(server.url) and minutes > most:
        raise InputError(
            tr("The public service draws at most {most} minutes for {profile}. Lower MINUTES.").format(
                most=number(most), profile=server.profile
            )
        )


def fetch_isochrones(session: Session, sites: Floats, ranges: Sequence[float], population: bool) -> ServedIsochrones:
    check_range(session.server, max(ranges))
    job, limits = _Job(session, sites, ranges, population), session.server.limits
    blocks = [
        (range(site, min(len(sites), site + limits.locations)), range(step, min(len(ranges), step + limits.ranges)))
        for site in range(0, len(sites), limits.locations)
        for step in range(0, len(ranges), limits.ranges)
    ]
    session.announce("isochrones", (job.body(*block, population) for block in blocks))
    for done, block in enumerate(blocks):
        session.progress.step(done / len(blocks))
        job.fill(*block)
    return ServedIsochrones(job.shapes, job.population, job.snapped_metres)


class _Job:
    def __init__(self, session: Session, sites: Floats, ranges: Sequence[float], population: bool) -> None:
        self._session, self._places, self._with_population = session, sites.round(6), population
        self._seconds = [round(60 * minutes, 3) for minutes in ranges]
        self._most_sites, self._most_ranges = session.server.limits.locations, session.server.limits.ranges
        self._failed: set[int] = set()
        self.shapes = [[shapely.MultiPolygon()] * len(ranges) for _ in sites]
        self.population = np.full((len(sites), len(ranges)), np.nan)
        self.snapped_metres = np.full(len(sites), np.nan)

    def body(self, sites: Sequence[int], steps: Sequence[int], population: bool) -> Body:
        return {
            "locations": self._places[list(sites)].tolist(),
            "range": [self._seconds[step] for step in steps],
            "range_type": "time",
            "location_type": "start",
            **({"attributes": ["total_pop"]} if population else {}),
        }

    def fill(self, sites: Sequence[int], steps: Sequence[int]) -> None:
        sites = [site for site in sites if site not in self._failed]
        if not sites:
            return
        if len(sites) <= self._most_sites and len(steps) <= self._most_ranges:
            try:
                self._ask(sites, steps, self._with_population)
                return
            except BlockError as failure:
                if failure.code == TOO_MANY_RANGES and len(steps) > 1:
                    self._most_ranges = len(steps) // 2
                elif len(sites) == 1:
                    self._give_up(failure, sites[0], steps)
                    return
                elif failure.code != ISOCHRONE_FAILED:
                    self._most_sites = len(sites) - 1
        if len(steps) > self._most_ranges:
            self.fill(sites, steps[: len(steps) // 2])
            self.fill(sites, steps[len(steps) // 2 :])
        else:
            self.fill(sites[: len(sites) // 2], steps)
            self.fill(sites[len(sites) // 2 :], steps)

    def _give_up(self, failure: BlockError, site: int, steps: Sequence[int]) -> None:
        if failure.code != ISOCHRONE_FAILED:
            problem = tr("The server does not draw isochrones this large. Lower MINUTES. ({message})")
            raise self._session.stop(problem.format(message=failure.message[:300])) from None
        # A server whose population source is down fails in the same way as for a point off its roads.
        if self._with_population and np.isnan(self.population).all():
            try:
                self._ask([site], steps, population=False)
            except BlockError:
                self._failed.add(site)
            else:
                self._with_population = False
        else:
            self._failed.add(site)

    def _ask(self, sites: Sequence[int], steps: Sequence[int], population: bool) -> None:
        def read(reply: Any) -> bool:
            """Whether every isochrone is there. One that is not stays empty, and costs the others nothing."""
            seen = set()
            for feature in reply["features"]:
                properties = feature["properties"]
                site = sites[properties["group_index"]]
                step = min(steps, key=lambda step: abs(self._seconds[step] - properties["value"]))
                if (site, step) in seen or properties["group_index"] < 0:
                    raise ValueError
                seen.add((site, step))
                if feature["geometry"] and any(feature["geometry"]["coordinates"]):
                    self.shapes[site][step] = shape(feature["geometry"])
                    self.population[site, step] = properties.get("total_pop", np.nan)
                if centre := properties.get("center"):
                    self.snapped_metres[site] = metres_between(*to_space(np.array([self._places[site], centre[:2]])))
            return not any(self.shapes[site][step].is_empty for site in sites for step in steps)

        body = self.body(sites, steps, population)
        self._session.ask("isochrones", body, read, smallest=len(sites) == 1, complete=bool)
