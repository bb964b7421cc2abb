"""Places along the roads where a station could stand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, expand
from ..errors import InputError
from ..progress import Progress
from ..text import number, tr
from .earth import to_space
from .network import Network

_SPOTS_PER_SPACING = 5
_MOST_SPOTS = 5_000_000
_NEIGHBOURS = 60


@dataclass(frozen=True)
class Roadside:
    lonlat: Floats
    line: Ints
    speed: Floats  # km/h, the quicker way

    @staticmethod
    def along(network: Network, lines: Bools, spacing: float) -> Roadside:
        """Spots on those lines, several to each `spacing`, wherever a vehicle can turn out and come home."""
        segments = network.segments
        usable = np.flatnonzero(network.frontage & lines[segments.line])
        counts = np.ceil(_SPOTS_PER_SPACING * segments.metres[usable] / spacing).astype(np.int64)
        if counts.sum() > _MOST_SPOTS:
            text = tr("The roads are too long for a site every {metres} m. Raise SPACING, or clip the roads.")
            raise InputError(text.format(metres=number(spacing)))
        which, place = expand(counts)
        segment = usable[which]
        speed = 0.06 * segments.metres[segment] / np.maximum(segments.minutes[segment].min(axis=1), 1e-9)
        return Roadside(network.lonlat_at(segment, (place + 0.5) / counts[which]), segments.line[segment], speed)

    def only(self, rows: Bools | Ints) -> Roadside:
        return Roadside(self.lonlat[rows], self.line[rows], self.speed[rows])

    def near(self, lonlat: Floats, metres: float) -> Bools:
        return np.isfinite(cKDTree(to_space(lonlat)).query(to_space(self.lonlat), distance_upper_bound=metres)[0])

    def spaced(self, spacing: float, street: Ints, progress: Progress) -> Ints:
        """Spots at least `spacing` apart, with none of the rest farther from one. `street` is by line.

        Quick roads have the first pick, and then long streets, since a station needs a good way out.
        """
        space, own = to_space(self.lonlat), street[self.line]
        tree, free, picked = cKDTree(space), np.ones(len(space), dtype=bool), []
        for done, spot in enumerate(np.lexsort((own, -np.bincount(own)[own], -np.round(self.speed / 10))).tolist()):
            if free[spot]:
                progress.step(done / len(space))
                picked.append(spot)
                free[tree.query_ball_point(space[spot], spacing)] = False
        return np.array(picked, dtype=np.int64)

    def cross_streets(self, spots: Ints, names: list[str], metres: float) -> list[str]:
        """For each of `spots`, the nearest street of another name within `metres`, or nothing. `names` is by line."""
        named = self.only(np.array([bool(name) for name in names])[self.line])
        if not len(named.line):
            return [""] * len(spots)
        tree, others = cKDTree(to_space(named.lonlat)), [*(names[line] for line in named.line.tolist()), ""]
        nearest = tree.query(to_space(self.lonlat[spots]), _NEIGHBOURS, distance_upper_bound=metres)[1].tolist()
        return [
            next((others[k] for k in row if others[k] != names[line]), "")
            for line, row in zip(self.line[spots].tolist(), nearest, strict=True)
        ]
