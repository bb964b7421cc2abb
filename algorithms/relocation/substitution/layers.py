"""The substitution analysis as layers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....core.progress import Progress
from ....core.relocation.overlap import overlap_class
from ....core.text import tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ...outputs.geometry import point_geometry
from ...outputs.outputs import Look, Outputs, Row
from ...outputs.polygons import geometry_in
from . import styles
from .analysis import KM2, Analysis


def write_substitution(analysis: Analysis, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Writing the results"))
    crs = analysis.reaches.layer.crs
    pair_fields = {"base_id": str, "other_id": str, "area_pct": float, "pop_pct": float, "class": int, "pop_class": int}
    outputs.table("OUTPUT_PAIRS", pair_fields, _pairs(analysis), Look(tr("Overlapping pairs")))
    base_fields = {"base_id": str, "population": float, "exclusive": float, "area_km2": float, "excl_km2": float}
    outputs.layer(
        "OUTPUT_BASES", base_fields, (compat.WkbType.Point, crs), _bases(analysis), Look(tr("Bases"), styles.bases, 2)
    )
    outputs.layer(
        "OUTPUT_ZONES",
        {"n_cover": int, "population": float, "area_km2": float},
        (compat.WkbType.MultiPolygon, crs),
        _zones(analysis, progress),
        Look(tr("Zones by number of bases"), styles.zones, 1),
    )
    outputs.results["COVERED_POPULATION"] = None if analysis.people is None else analysis.people.union
    if outputs.wanted("REPORT"):
        from .report import write_substitution_report

        write_substitution_report(analysis, outputs)
    progress.info(analysis.answer())


def _pairs(analysis: Analysis) -> Iterator[list[Any]]:
    ids, percents = analysis.reaches.ids, np.column_stack((analysis.area_pct, analysis.pop_pct))
    classes = np.where(np.isnan(percents), None, overlap_class(percents))  # type: ignore[call-overload]
    for base, other, shares, kinds in zip(
        analysis.base, analysis.other, percents.tolist(), classes.tolist(), strict=True
    ):
        yield [ids[base], ids[other], *shares, *kinds]


def _bases(analysis: Analysis) -> Iterator[Row]:
    reaches, area = analysis.reaches, analysis.overlay.area
    xy = reproject(reaches.lonlat, wgs84(), reaches.layer.crs, reaches.layer.transform_context)
    values = np.column_stack((analysis.population, analysis.exclusive, area.total / KM2, area.exclusive / KM2))
    for base_id, place, row in zip(reaches.ids, xy, values.tolist(), strict=True):
        yield point_geometry(place), [base_id, *row]


def _zones(analysis: Analysis, progress: Progress) -> Iterator[Row]:
    area = analysis.overlay.area
    for count, zone in analysis.zones.items():
        progress.check()
        # Edges that coincide leave slivers of a few square centimetres.
        if area.by_count[count] > 1e-6 * area.union:
            people = None if analysis.people is None else float(analysis.people.by_count[count])
            yield geometry_in(analysis.reaches.layer, zone), [count, people, float(area.by_count[count] / KM2)]
