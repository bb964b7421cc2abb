"""The land that each site reaches in a given time.

The land near roads is cut into small cells, and each cell is routed to like any demand point.
So an isochrone agrees with the travel times, stops where the nearest road is one not reached,
and never spans water or other land that is far from any road.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy import ndimage

from ..arrays import Bools, Floats, Ints, row_blocks
from ..errors import InputError
from ..progress import SILENT, Progress
from ..shapes import Shape, nested, polygons_of
from ..text import number, tr
from .earth import EqualArea
from .network import Access, Network, Placed
from .router import RoadTimes
from .times import blocks, cutoff

MOST_CELLS = 20_000_000
_CELLS_ACROSS = 400
_SMALLEST_CELL_METRES = 5.0
_SAMPLE_METRES = 100.0
# Holes and islands of no more cells than this are noise of the grid.
_SPECK_CELLS = 6


@dataclass(frozen=True)
class Drawing:
    reach: float = 300.0  # metres from a road that the land still counts
    cell: float | None = None  # metres; None: fitted to the largest isochrone


@dataclass(frozen=True)
class Isochrones:
    frame: EqualArea
    shapes: list[list[Shape]]  # by site, then by range; empty where nothing is reached
    cell: float


def isochrones(
    network: Network,
    sites: Placed,
    ranges: Sequence[float],
    access: Access,
    drawing: Drawing,
    progress: Progress = SILENT,
) -> Isochrones:
    """`ranges` are minutes, in rising order."""
    samples, lonlat = network.samples(_SAMPLE_METRES)
    frame = EqualArea.around(lonlat)
    sample_xy = frame.flat(lonlat)
    reached, span = _roads_reached(RoadTimes(network, sites, samples), sample_xy, ranges[-1], progress.part(0, 0.1))
    placed = sites.spots.found
    site_xy = frame.flat(network.lonlat_at(sites.spots.segment[placed], sites.spots.share[placed]))
    cell = drawing.cell or max(
        _SMALLEST_CELL_METRES, min((span + 2 * drawing.reach) / _CELLS_ACROSS, drawing.reach / 2)
    )
    shapes = [[shapely.MultiPolygon()] * len(ranges) for _ in placed]
    if not placed.any():
        return Isochrones(frame, shapes, cell)

    cells = _cells_around(np.vstack((sample_xy[reached], site_xy)), cell, drawing.reach + _SAMPLE_METRES)
    near = np.zeros(len(cells), dtype=bool)
    for block in row_blocks(len(cells), 20):
        progress.step(0.1 + 0.3 * block.start / len(cells))
        near[block] = network.near_a_road(frame.lonlat((cells[block] + 0.5) * cell), max(drawing.reach, cell), progress)
    cells = cells[near]
    # A motorway narrower than a cell would come out as a row of dots.
    access = replace(access, on_motorway=max(access.on_motorway, cell))
    land = network.place(frame.lonlat((cells + 0.5) * cell), access, leaving=False, progress=progress)

    for origins, times in blocks(RoadTimes(network, sites, land), progress.part(0.6, 1), limit=cutoff(ranges[-1])):
        for site, minutes in zip(origins, times, strict=True):
            progress.check()
            largest_hole = (3 * drawing.reach / cell) ** 2
            shapes[site] = nested([_outline(cells, minutes <= cutoff(limit), cell, largest_hole) for limit in ranges])
    return Isochrones(frame, shapes, cell)


def _roads_reached(travel: RoadTimes, xy: Floats, limit: float, progress: Progress) -> tuple[Bools, float]:
    """The road samples that any site reaches, and the widest that one site's spread."""
    reached, span = np.zeros(len(xy), dtype=bool), 0.0
    for _, times in blocks(travel, progress, limit=cutoff(limit)):
        for within in times <= cutoff(limit):
            if within.any():
                reached |= within
                span = max(span, np.ptp(xy[within], axis=0).max())
    return reached, span


def _cells_around(xy: Floats, cell: float, margin: float) -> Ints:
    """The column and row of every cell within `margin` of a point, and some more."""
    side = int(np.ceil(margin / cell))
    tiles = np.unique(np.floor(xy / (side * cell)).astype(np.int64), axis=0)
    tiles = np.unique((tiles[:, None] + _square(3) - 1).reshape(-1, 2), axis=0)
    if len(tiles) * side**2 > MOST_CELLS:
        raise InputError(
            tr(
                "These isochrones would take more than {most} cells of {cell} m. "
                "Raise CELL_SIZE, or use fewer sites or minutes."
            ).format(most=number(MOST_CELLS), cell=number(cell))
        )
    return (tiles[:, None] * side + _square(side)).reshape(-1, 2)


def _square(side: int) -> Ints:
    return np.indices((side, side)).reshape(2, -1).T


def _outline(cells: Ints, within: Bools, cell: float, largest_hole: float) -> Shape:
    if not within.any():
        return shapely.MultiPolygon()
    corner = cells[within].min(axis=0) - 1
    size = cells[within].max(axis=0) + 2 - corner
    inside, late = np.zeros(size, dtype=bool), np.zeros(size, dtype=bool)
    inside[tuple((cells[within] - corner).T)] = True
    others = cells[~within] - corner
    late[tuple(others[((others >= 0) & (others < size)).all(axis=1)].T)] = True

    # The middle of a large block is filled in, unless a road in it is out of time.
    hole = ndimage.label(~inside)[0]
    hole_cells, late_cells = np.bincount(hole.ravel()), np.bincount(hole.ravel(), late.ravel())
    filled = (hole_cells <= _SPECK_CELLS) | ((hole_cells <= largest_hole) & (late_cells == 0))
    filled[hole[0, 0]] = False
    inside |= filled[hole]
    island = ndimage.label(inside)[0]
    island_cells = np.bincount(island.ravel(), inside.ravel())
    inside &= (island_cells > min(_SPECK_CELLS, island_cells.max() - 1))[island]

    column, row = np.nonzero(np.diff(inside, axis=1))
    strips = shapely.box(column[::2], row[::2] + 1, column[::2] + 1, row[1::2] + 1)
    outline = shapely.simplify(shapely.simplify(shapely.union_all(strips), 0), 0.75)
    return polygons_of(shapely.make_valid(shapely.transform(outline, lambda xy: (xy + corner) * cell)))
