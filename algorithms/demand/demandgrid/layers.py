"""A demand grid's layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat
from ...outputs.outputs import Look, Outputs, Row
from ..cells import cell_geometries
from . import styles
from .gridding import Gridded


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
        Look(tr("Demand points"), style, 2, is_input=True),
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
