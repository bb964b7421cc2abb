"""Uniform places in polygons."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats, Ints
from ..shapes import Shapes
from .calls import Random


def in_polygons(polygons: Shapes, zone: Ints, generator: Random) -> Floats:
    """By rejection within one part at a time, so that a zone of far-flung islands is no slower than any other."""
    parts, owner = shapely.get_parts(polygons, return_index=True)
    shapely.prepare(parts)
    # Zone k's parts share the interval from k to k + 1 by their area.
    area = shapely.area(parts)
    ends = np.cumsum(area / np.bincount(owner, area)[owner].clip(1e-300))
    first, last = np.searchsorted(owner, zone), np.searchsorted(owner, zone, "right") - 1
    part = np.searchsorted(ends, np.append(0, ends)[first] + generator.random(len(zone))).clip(first, last)
    low, high = np.split(shapely.bounds(parts)[part], 2, axis=1)
    xy, waiting, tries = np.zeros((len(zone), 2)), np.arange(len(zone)), 1
    while len(waiting):
        drawn = low[waiting] + generator.random((tries, len(waiting), 2)) * (high - low)[waiting]
        inside = shapely.intersects_xy(parts[part[waiting]], drawn[..., 0], drawn[..., 1])
        xy[waiting] = drawn[inside.argmax(axis=0), np.arange(len(waiting))]
        waiting = waiting[~inside.any(axis=0)]
        tries = min(2 * tries, 1 + 1_000_000 // max(1, len(waiting)))
    return xy
