"""Counting the people of raster cells inside isochrones."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..demand.cells import Cells
from ..progress import Progress
from .overlap import Overlay, Tally

_SPLIT_POINTS = 1_000_000


def count_cells(overlay: Overlay, blocks: Iterable[Cells], progress: Progress) -> Tally:
    """A cell that an isochrone's edge may cross is split into many points, and so shared out by area."""
    tally, edges, spacing = overlay.count_points(np.zeros((0, 2)), np.zeros(0)), None, 0.0
    for cells in blocks:
        if not len(cells.people):
            continue
        radius = (np.linalg.norm(cells.across, axis=1) + np.linalg.norm(cells.down, axis=1)).max() / 2
        if edges is None:
            spacing = radius / 2
            edges = cKDTree(shapely.get_coordinates(shapely.segmentize(shapely.boundary(overlay.isochrones), spacing)))
        crossed = np.isfinite(edges.query(cells.centre, distance_upper_bound=radius + spacing)[0])
        tally += overlay.count_points(cells.centre[~crossed], cells.people[~crossed], progress)
        if crossed.any():
            side = 2 * int(np.clip(np.sqrt(_SPLIT_POINTS / crossed.sum()) / 2, 1, 50))
            tally += overlay.count_points(*cells.split(np.flatnonzero(crossed), side), progress)
    return tally
