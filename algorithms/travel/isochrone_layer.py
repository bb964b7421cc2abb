"""The sites and the output of an algorithm that draws isochrones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsProcessingParameterDefinition, QgsVectorLayer

from ...core import palette
from ...core.arrays import Floats
from ...core.progress import Progress
from ...core.text import number, tr
from ..host import compat, define
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..inputs.places.points import Points, read_points
from ..outputs.outputs import Look, Outputs, Row
from ..outputs.styles import apply_rules, symbol

if TYPE_CHECKING:
    from ...core.shapes import Shape


def definitions() -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer("SITES", tr("Stations"), tr("Where the vehicles start.")),
        parameters.id_field("SITE_ID_FIELD", tr("Site id field"), "SITES"),
        define.text(
            "MINUTES",
            tr("Driving minutes"),
            tr("One or several, such as 4, 7, 10. Take your standard less the delay, unless a calibration holds that."),
            "7",
        ),
    ]


def sink() -> QgsProcessingParameterDefinition:
    return define.main_sink(tr("Isochrones"), compat.POLYGONS)


def read_sites(inputs: Inputs, progress: Progress) -> Points:
    layer = inputs.layer("SITES")
    return read_points(layer, inputs.field("SITE_ID_FIELD", layer), [], progress)


def write(
    sites: Points,
    ranges: Sequence[float],
    shapes: Sequence[Sequence[Shape]],
    outputs: Outputs,
    progress: Progress,
    population: Floats | None = None,
) -> None:
    """`shapes` are in degrees, by site and then by range. The largest are written first, so that all show."""
    from ..outputs.polygons import geometry_in

    lonlat = sites.lonlat().tolist()
    empty = np.array([any(shape.is_empty for shape in own) for own in shapes])
    if empty.any():
        progress.warn(
            tr("Sites that have no isochrone for some minutes, kept as rows without a shape: {points}.").format(
                points=sites.describe(empty)
            )
        )

    def rows() -> Iterator[Row]:
        for done, step in enumerate(reversed(range(len(ranges)))):
            for site, site_id in enumerate(sites.ids):
                progress.step((done + site / len(shapes)) / len(ranges))
                people = [] if population is None else [float(population[site, step])]
                yield geometry_in(sites.layer, shapes[site][step]), [site_id, ranges[step], *lonlat[site], *people]

    fields = {"site_id": str, "minutes": float, "site_lon": float, "site_lat": float}
    fields |= {} if population is None else {"total_pop": float}
    look = Look(tr("Isochrones"), partial(_style, ranges=ranges))
    outputs.layer("OUTPUT", fields, (compat.WkbType.MultiPolygon, sites.layer.crs), rows(), look)


def _style(layer: QgsVectorLayer, ranges: Sequence[float]) -> None:
    """See-through, so that overlaps show, and darker towards the station."""
    rules = []
    for place, minutes in enumerate(reversed(ranges)):
        colour = palette.TIME_COLOURS[2 if len(ranges) == 1 else round(4 * place / (len(ranges) - 1))]
        fill = symbol(layer, colour, 0, outline=palette.TIME_COLOURS[-1])
        fill.setOpacity(0.45)
        rules.append(
            (tr("{minutes} min").format(minutes=number(minutes)), f'abs("minutes" - {minutes!r}) < 1e-6', fill)
        )
    apply_rules(layer, rules)
