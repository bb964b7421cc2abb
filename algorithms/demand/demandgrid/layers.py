"""A demand grid's layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import shapely

from ....core.arrays import Ints, row_blocks
from ....core.demand.grid import Grid
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ...inputs.places.frames import FlatMap
from ...outputs import styles
from ...outputs.outputs import Look, Outputs, Row, point_geometry
from ...outputs.polygons import as_geometry
from .gridding import Gridded


def cell_geometries(
    grid: Grid, cells: Ints, frame: FlatMap, crs: Any, outputs: Outputs, outlines: bool, progress: Progress
) -> Iterator[Any]:
    context = outputs.inputs.context.transformContext()
    for block in row_blocks(len(cells), 200):
        progress.step(block.start / len(cells))
        if outlines:
            shapes = shapely.transform(
                grid.outlines(cells[block]), lambda xy: reproject(frame.lonlat(xy), wgs84(), crs, context)
            )
            yield from map(as_geometry, shapes)
        else:
            yield from map(point_geometry, reproject(frame.lonlat(grid.centres(cells[block])), wgs84(), crs, context))


def write_grid(gridded: Gridded, outputs: Outputs, progress: Progress) -> None:
    binned = gridded.binned
    kept = binned.weight > 0
    cells, weight = binned.cells[kept], binned.weight[kept]

    def rows(outlines: bool, progress: Progress) -> Iterator[Row]:
        geometries = cell_geometries(gridded.grid, cells, gridded.frame, gridded.crs, outputs, outlines, progress)
        for geometry, (column, row), amount, records in zip(
            geometries, cells.tolist(), weight.tolist(), binned.records[kept], strict=True
        ):
            yield geometry, (f"c{column}r{row}", amount, None if np.isnan(records) else int(records))

    fields = {"cell_id": str, "weight": float, "records": int}
    style = partial(
        styles.by_weight, limits=np.unique(np.quantile(weight, (0.5, 0.75, 0.9, 0.97), method="lower")).tolist()
    )
    outputs.layer(
        "OUTPUT",
        fields,
        (compat.WkbType.Point, gridded.crs),
        rows(False, progress.part(0, 0.4)),
        Look(tr("Demand points"), style, 2),
    )
    outputs.layer(
        "OUTPUT_CELLS",
        fields,
        (compat.WkbType.Polygon, gridded.crs),
        rows(True, progress.part(0.4, 0.8)),
        Look(tr("Cells"), style, 1),
    )
    if (incidents := gridded.incidents) is not None:
        aside = np.array([reason is not None for reason in incidents.reasons])
        look = Look(tr("Incidents set aside"), rank=3)
        outputs.copy(
            "OUTPUT_ASIDE", incidents.points, {"reason": (str, incidents.reasons)}, look, progress.part(0.8, 1), aside
        )
    total = float(weight.sum())
    outputs.results.update(
        CELL_COUNT=len(cells), TOTAL_WEIGHT=total, ASIDE_WEIGHT=gridded.aside_weight, ASIDE_COUNT=gridded.aside_count
    )
    progress.info(tr("{cells} cells hold a weight of {total}.").format(cells=number(len(cells)), total=number(total)))
