"""Records of calls or accidents. Unlike demand, one that cannot be used is counted and set aside, not an error."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Bools, Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ...host.crs import reproject, wgs84
from ..filter import passing_filter
from ..inputs import Inputs
from ..layer import Layer
from ..places import strays
from ..places.coordinates import require_crs
from ..places.points import Points, read_points


@dataclass
class Incidents:
    points: Points
    crs: QgsCoordinateReferenceSystem
    counted: Bools
    reasons: list[str | None] = field(default_factory=list)  # by record: why it was set aside

    def set_aside(self, rows: Bools, reason: str, progress: Progress) -> None:
        rows = rows & self.counted
        if rows.any():
            progress.warn(tr("Set aside, {reason}: {points}.").format(reason=reason, points=self.points.describe(rows)))
            self.counted &= ~rows
            for row in np.flatnonzero(rows).tolist():
                self.reasons[row] = reason
        if not self.counted.any():
            raise InputError(
                tr("No record of '{layer}' is left to count. The log says why.").format(layer=self.points.layer.name)
            )

    @property
    def located(self) -> bool:
        return bool(np.isfinite(self.points.xy).any())

    def lonlat(self) -> Floats:
        """NaN where there is no place on Earth."""
        lonlat = reproject(self.points.xy, self.crs, wgs84(), self.points.layer.transform_context, every=True)
        return np.where((np.abs(lonlat) <= (360, 90)).all(axis=1, keepdims=True), lonlat, np.nan)

    def placed(self) -> Floats:
        """The same, with NaN also for the strays."""
        lonlat = self.lonlat()
        known = np.flatnonzero(np.isfinite(lonlat[:, 0]))
        if len(known):
            lonlat[known[strays.strays(lonlat[known], self.points.xy[known])]] = np.nan
        return lonlat

    def require_places(self, progress: Progress) -> Floats:
        if not self.located:
            text = tr("Layer '{layer}' has no places. Give points, or name its coordinates in X_FIELD and Y_FIELD.")
            raise InputError(self.points.layer.unplaced or text.format(layer=self.points.layer.name))
        lonlat = self.placed()
        self.set_aside(np.isnan(self.points.xy).any(axis=1), tr("having no place"), progress)
        self.set_aside(np.isnan(lonlat[:, 0]), tr("lying far from the rest, as with 0, 0 or x and y swapped"), progress)
        return lonlat


def read_incidents(
    inputs: Inputs, parameter: str, layer: Layer, fields: Iterable[str | None], progress: Progress
) -> Incidents:
    """`fields` are wanted besides those that the algorithm's parameters name."""
    wanted = [*fields, *inputs.fields_of(parameter, layer)]
    points = read_points(layer, None, wanted, progress.part(0, 0.7), strays_allowed=True)
    if layer.has_geometry:
        require_crs(layer)
    counted = passing_filter(inputs, layer, points.table.fids, progress.part(0.7, 1))
    return Incidents(points, layer.crs, counted, [None] * len(points.ids))
