"""First-due districts: the land cut up by the station that reaches its nearest road first."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import Voronoi, cKDTree

from ..arrays import Floats, Ints
from ..progress import Progress
from ..shapes import Shape, polygons_of
from .times import Travel, blocks

NOBODY = -1
# Edges are cut to this, so that they stay together in any CRS.
_EDGE_METRES = 250.0


def in_order(travel: Travel, depth: int, progress: Progress) -> tuple[Ints, Floats]:
    """By rank and destination: the quickest origins, or NOBODY, and their minutes. Ties go to the earlier origin."""
    sites, minutes = np.full((depth, travel.shape[1]), NOBODY), np.full((depth, travel.shape[1]), np.inf)
    for origins, times in blocks(travel, progress):
        sites = np.vstack((sites, np.broadcast_to(origins[:, None], times.shape)))
        minutes = np.vstack((minutes, times))
        order = np.argsort(minutes, axis=0, kind="stable")[:depth]
        sites, minutes = (np.take_along_axis(own, order, axis=0) for own in (sites, minutes))
    return sites, minutes


def partition(seeds: Floats, owner: Ints, area: Shape, progress: Progress) -> dict[int, Shape]:
    """All of `area`, each place going to the owner of its nearest seed. Neighbours share their vertices."""
    seeds, first = np.unique(seeds.round(2), axis=0, return_index=True)
    owner = owner[first]
    extent = np.vstack((seeds, shapely.get_coordinates(area)))
    centre, span = (extent.min(axis=0) + extent.max(axis=0)) / 2, np.ptp(extent, axis=0).max() + 1
    # These close every cell, and are too far away to own any of the area.
    corners = 4 * span * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
    diagram = Voronoi(np.vstack((seeds - centre, corners)))
    progress.step(0.6)
    sides = np.append(owner, [NOBODY - 1] * 4)[diagram.ridge_points]
    ridges = np.array(diagram.ridge_vertices)[(sides[:, 0] != sides[:, 1]) & (sides.min(axis=1) >= NOBODY)]
    edges = shapely.segmentize([*shapely.linestrings(diagram.vertices[ridges] + centre), area.boundary], _EDGE_METRES)
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(shapely.union_all(edges, grid_size=0.01))))
    progress.step(0.9)
    inner = shapely.point_on_surface(faces)
    inside = shapely.contains(area, inner)
    owners = owner[cKDTree(seeds).query(shapely.get_coordinates(inner))[1]]
    return {
        own: polygons_of(shapely.union_all(faces[inside & (owners == own)]))
        for own in np.unique(owners[inside]).tolist()
    }
