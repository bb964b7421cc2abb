"""A travel matrix of any size, in blocks that the server accepts."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...text import tr
from ..earth import SAME_PLACE_METRES, metres_between, to_space
from ..times import driving_minutes
from .failures import OUT_OF_BOUNDS, SEARCH_TOO_LARGE, TOO_MANY_PAIRS, BlockError
from .session import Body, Session


@dataclass(frozen=True)
class ServedMatrix:
    minutes: Floats
    # Each by point, the origins first and then the destinations.
    unsnapped: Bools
    failed: Bools
    failed_pairs: int
    snapped_metres: Floats  # by point, to its road; NaN where that is not told

    def door_to_door(self, origins: Floats, destinations: Floats, speed: float, limit: float) -> Floats:
        """The minutes with the legs to and from the road at `speed`, as our router counts them. 0 makes them free."""
        metres = np.nan_to_num(self.snapped_metres)
        leg = np.where(metres > limit, np.inf, driving_minutes(metres, speed) if speed else 0.0)
        minutes = self.minutes + leg[: len(origins), None] + leg[len(origins) :]
        if speed:
            ends = to_space(destinations)
            for row, start in zip(minutes, to_space(origins), strict=True):
                row[np.isfinite(row) & (metres_between(start, ends) <= SAME_PLACE_METRES)] = 0.0
        return minutes


def block_shape(origins: int, destinations: int, most_pairs: int) -> tuple[int, int]:
    """The block that covers the matrix in the fewest requests."""
    shapes = [(rows, min(destinations, most_pairs // rows)) for rows in range(1, min(origins, most_pairs) + 1)]
    return min(
        shapes, key=lambda shape: (math.ceil(origins / shape[0]) * math.ceil(destinations / shape[1]), sum(shape))
    )


def fetch_matrix(session: Session, origins: Floats, destinations: Floats) -> ServedMatrix:
    job = _Job(session, origins, destinations)
    rows, columns = block_shape(len(origins), len(destinations), session.server.limits.pairs)
    points = np.arange(len(origins) + len(destinations))
    sources, targets = points[: len(origins)], points[len(origins) :]
    blocks = [
        (sources[row : row + rows], targets[column : column + columns])
        for row in range(0, len(sources), rows)
        for column in range(0, len(targets), columns)
    ]
    session.announce("matrix", (job.body(*block) for block in blocks))
    for done, block in enumerate(blocks):
        session.progress.step(done / len(blocks))
        job.fill(*block)
    return ServedMatrix(job.minutes, job.unsnapped, job.failed, job.failed_pairs, job.snapped_metres)


class _Job:
    def __init__(self, session: Session, origins: Floats, destinations: Floats) -> None:
        self._session = session
        self._places = np.vstack((origins, destinations)).round(6)
        self._most_pairs = session.server.limits.pairs
        self._sound = np.zeros(len(self._places), dtype=bool)
        self.minutes = np.full((len(origins), len(destinations)), np.inf)
        self.unsnapped, self.failed = self._sound.copy(), self._sound.copy()
        self.failed_pairs = 0
        self.snapped_metres = np.full(len(self._places), np.nan)

    def body(self, sources: Ints, targets: Ints) -> Body:
        return {
            "locations": self._places[np.concatenate((sources, targets))].tolist(),
            "sources": list(range(len(sources))),
            "destinations": list(range(len(sources), len(sources) + len(targets))),
            "metrics": ["duration"],
        }

    def fill(self, sources: Ints, targets: Ints) -> None:
        sources, targets = sources[~self.failed[sources]], targets[~self.failed[targets]]
        pairs = len(sources) * len(targets)
        if not pairs:
            return
        if pairs <= self._most_pairs:
            try:
                self.minutes[np.ix_(sources, targets - len(self.minutes))] = self._ask(sources, targets)
                return
            except BlockError as failure:
                if failure.code == TOO_MANY_PAIRS:
                    if pairs == 1:
                        raise self._session.stop(failure.message) from None
                    self._most_pairs = pairs - 1
                    self._session.progress.info(
                        tr("The server takes fewer than {count} pairs at once.").format(count=pairs)
                    )
                elif failure.code != SEARCH_TOO_LARGE and self._blame_points(failure, sources, targets):
                    self.fill(sources, targets)
                    return
        if pairs == 1:
            self.failed_pairs += 1
        elif len(sources) > len(targets):
            for half in np.array_split(sources, 2):
                self.fill(half, targets)
        else:
            for half in np.array_split(targets, 2):
                self.fill(sources, half)

    def _ask(self, sources: Ints, targets: Ints) -> Floats:
        def read(reply: Any) -> Floats:
            seconds = np.array(reply["durations"], dtype=float)
            if seconds.shape != (len(sources), len(targets)) or (seconds < 0).any():
                raise ValueError
            for points, name in ((sources, "sources"), (targets, "destinations")):
                for k, entry in enumerate(reply.get(name) or []):
                    if entry is None:
                        self.unsnapped[points[k]] = True
                    else:
                        self.snapped_metres[points[k]] = self._metres_moved(points[k], entry)
            return np.where(np.isnan(seconds), np.inf, seconds / 60)

        minutes = self._session.ask("matrix", self.body(sources, targets), read, len(sources) == len(targets) == 1)
        self._sound[sources] = self._sound[targets] = True
        return minutes

    def _metres_moved(self, point: int, entry: dict[str, Any]) -> float:
        if entry.get("snapped_distance") is not None:
            return abs(float(entry["snapped_distance"]))
        if not entry.get("location"):
            return math.nan
        return float(metres_between(*to_space(np.array([self._places[point], entry["location"][:2]]))))

    def _blame_points(self, failure: BlockError, sources: Ints, targets: Ints) -> bool:
        """Mark the points that fail the block. False if it is none of them alone."""
        points = np.concatenate((sources, targets))
        if failure.code == OUT_OF_BOUNDS:
            for side, word in ((sources, "source"), (targets, "destination")):
                if listed := re.search(word + r"[^\[]*\[([\d,\s]+)\]", failure.message, re.IGNORECASE):
                    self.failed[side[[k for k in map(int, re.findall(r"\d+", listed[1])) if k < len(side)]]] = True
        if not self.failed[points].any():
            self._probe(points[~self._sound[points]])
        return bool(self.failed[points].any())

    def _probe(self, points: Ints) -> None:
        """Halve the points until those that fail even on their own are left."""
        if not len(points):
            return
        try:
            self._ask(points, points[:1])
        except BlockError:
            if len(points) == 1:
                self.failed[points] = True
            else:
                for half in np.array_split(points, 2):
                    self._probe(half)
