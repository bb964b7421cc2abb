"""Grid cells as geometries."""

from __future__ import annotations

from collections.abc import Iterator

import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.arrays import Ints, row_blocks
from ...core.demand.grid import Grid
from ...core.progress import Progress
from ..host.crs import reproject, wgs84
from ..inputs.places.frames import FlatMap
from ..outputs.geometry import point_geometry
from ..outputs.outputs import Outputs
from ..outputs.polygons import as_geometry


def cell_geometries(
    grid: Grid,
    cells: Ints,
    frame: FlatMap,
    crs: QgsCoordinateReferenceSystem,
    outputs: Outputs,
    outlines: bool,
    progress: Progress,
) -> Iterator[QgsGeometry | None]:
    context = outputs.settings.context.transformContext()
    for block in row_blocks(len(cells), 200):
        progress.step(block.start / len(cells))
        if outlines:
            shapes = shapely.transform(
                grid.outlines(cells[block]), lambda xy: reproject(frame.lonlat(xy), wgs84(), crs, context)
            )
            yield from map(as_geometry, shapes)
        else:
            yield from map(point_geometry, reproject(frame.lonlat(grid.centres(cells[block])), wgs84(), crs, context))
