"""Distances on the WGS 84 ellipsoid.

Places are held as metres from the Earth's centre, where one spatial tree serves every
latitude and both sides of the 180th meridian.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

_EQUATOR_RADIUS = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.694_379_990_14e-3
_MEAN_RADIUS = 6_371_008.8

# Reprojection moves a point by less than this.
SAME_PLACE_METRES = 0.02


def to_space(lonlat: Floats) -> Floats:
    lon, lat = np.radians(lonlat).T
    normal = _EQUATOR_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    ring = normal * np.cos(lat)
    return np.column_stack((ring * np.cos(lon), ring * np.sin(lon), normal * (1 - _ECCENTRICITY_SQUARED) * np.sin(lat)))


def over_surface(chord: Floats) -> Floats:
    """The geodesic over a chord, to 2 cm at 100 km and 15 m at 1,000 km."""
    return 2 * _MEAN_RADIUS * np.arcsin(np.minimum(chord / (2 * _MEAN_RADIUS), 1.0))


def metres_between(start: Floats, end: Floats) -> Floats:
    return over_surface(np.linalg.norm(end - start, axis=-1))
