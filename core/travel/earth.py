"""Distances and areas on the WGS 84 ellipsoid.

Places are held as metres from the Earth's centre, where one spatial tree serves every
latitude and both sides of the 180th meridian.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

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


def wrapped(degrees: Floats) -> Floats:
    """A difference of longitude, the short way round."""
    return degrees - 360 * np.round(degrees / 360)


@dataclass(frozen=True)
class EqualArea:
    """A flat map in metres on which every area is true, and shapes are true near its centre.

    It is the cylindrical equal-area projection of the ellipsoid, so it does not serve around a pole.
    """

    lon: float
    lat: float

    @staticmethod
    def around(lonlat: Floats) -> EqualArea:
        lon = lonlat[0, 0] + np.median(wrapped(lonlat[:, 0] - lonlat[0, 0]))
        return EqualArea(float(lon), float(np.clip(np.median(lonlat[:, 1]), -89, 89)))

    def flat(self, lonlat: Floats) -> Floats:
        east = self._parallel_radius * np.radians(wrapped(lonlat[:, 0] - self.lon))
        band = _band(np.radians(lonlat[:, 1])) - _band(np.radians(self.lat))
        return np.column_stack((east, band / self._parallel_radius))

    def lonlat(self, xy: Floats) -> Floats:
        """Longitudes run on past ±180, so that a shape across that meridian stays whole."""
        band = xy[:, 1] * self._parallel_radius + _band(np.radians(self.lat))
        target = (band / _band(np.pi / 2)).clip(-1, 1)
        sine = target
        for _ in range(7):
            sine = (sine + target - _band(np.arcsin(sine)) / _band(np.pi / 2)).clip(-1, 1)
        return np.column_stack((self.lon + np.degrees(xy[:, 0] / self._parallel_radius), np.degrees(np.arcsin(sine))))

    @property
    def _parallel_radius(self) -> float:
        lat = np.radians(self.lat)
        return float(_EQUATOR_RADIUS * np.cos(lat) / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(lat) ** 2))


def _band(lat: Any) -> Any:
    """The area between the equator and a latitude, for one radian of longitude."""
    sine, eccentricity = np.sin(lat), np.sqrt(_ECCENTRICITY_SQUARED)
    series = sine / (1 - _ECCENTRICITY_SQUARED * sine**2) + np.arctanh(eccentricity * sine) / eccentricity
    return _EQUATOR_RADIUS**2 * (1 - _ECCENTRICITY_SQUARED) * series / 2
