"""Records of calls or accidents. Unlike demand, one that cannot be used is counted and set aside, not an error."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression, QgsExpressionContext

from ....core.arrays import Bools, Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ...host.crs import reproject, wgs84
from ..inputs import Inputs
from ..layer import Layer
from ..places import strays
from ..places.coordinates import require_crs
from ..places.points import Points, read_points

_X_FIELDS = ("lon", "longitude", "longitud", "long", "lng")
_Y_FIELDS = ("lat", "latitude", "latitud")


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
            raise InputError(text.format(layer=self.points.layer.name))
        lonlat = self.placed()
        self.set_aside(np.isnan(self.points.xy).any(axis=1), tr("having no place"), progress)
        self.set_aside(np.isnan(lonlat[:, 0]), tr("lying far from the rest, as with 0, 0 or x and y swapped"), progress)
        return lonlat


def read_incidents(
    inputs: Inputs, parameter: str, layer: Layer, fields: Iterable[str | None], progress: Progress
) -> Incidents:
    """`fields` are wanted besides those that the algorithm's parameters name."""
    x_field, y_field = inputs.field("X_FIELD", layer), inputs.field("Y_FIELD", layer)
    if not layer.has_geometry:
        x_field, y_field = x_field or layer.find_field(*_X_FIELDS), y_field or layer.find_field(*_Y_FIELDS)
    if bool(x_field) != bool(y_field):
        raise inputs.needs_field("X_FIELD" if y_field else "Y_FIELD", layer)
    points = read_points(
        layer,
        None,
        [x_field, y_field, *fields, *inputs.fields_of(parameter, layer)],
        progress.part(0, 0.7),
        strays_allowed=True,
    )
    crs = layer.crs
    if x_field and y_field:
        crs = inputs.algorithm.parameterAsCrs(inputs.parameters, "TABLE_CRS", inputs.context)
        crs = crs if crs.isValid() else wgs84()
        points = replace(points, xy=np.column_stack([points.table.numbers(name) for name in (x_field, y_field)]))
        if crs.isGeographic() and (np.abs(points.xy) > 360).any(axis=1).mean() > 0.5:
            raise InputError(
                tr("The coordinates in '{layer}' are not degrees. Set TABLE_CRS to their CRS.").format(layer=layer.name)
            )
    elif layer.has_geometry:
        require_crs(layer)
    return Incidents(
        points, crs, passing_filter(inputs, layer, points.table.fids, progress.part(0.7, 1)), [None] * len(points.ids)
    )


def passing_filter(inputs: Inputs, layer: Layer, fids: list[int], progress: Progress) -> Bools:
    text = inputs.text("FILTER")
    if not text.strip():
        return np.ones(len(fids), dtype=bool)
    expression, context = QgsExpression(text), QgsExpressionContext(inputs.context.expressionContext())
    context.setFields(layer.fields)
    if expression.hasParserError() or not expression.prepare(context) or expression.hasEvalError():
        problem = (expression.parserErrorString() or expression.evalErrorString()).strip()
        raise InputError(
            tr("FILTER cannot be used on '{layer}': {problem}. Correct it.").format(layer=layer.name, problem=problem)
        )
    passed = set()
    for feature in layer.features(progress):
        context.setFeature(feature)
        if expression.evaluate(context):
            passed.add(feature.id())
        if expression.hasEvalError():
            text = tr("FILTER fails on feature {fid} of '{layer}': {problem}. Correct it.")
            raise InputError(text.format(fid=feature.id(), layer=layer.name, problem=expression.evalErrorString()))
    counted = np.array([fid in passed for fid in fids])
    if not counted.any():
        raise InputError(tr("FILTER picks no record of '{layer}'. Correct it.").format(layer=layer.name))
    progress.info(
        tr("FILTER picks {count} of {total} records.").format(count=number(counted.sum()), total=number(len(fids)))
    )
    return counted
