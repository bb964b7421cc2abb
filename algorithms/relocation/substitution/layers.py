"""The substitution analysis as layers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ....core.arrays import Floats, Ints
from ....core.progress import Progress
from ....core.relocation.overlap import Overlay, Tally, overlap_class
from ....core.shapes import Shape
from ....core.text import number, percent, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ...inputs.places.isochrones import Reaches
from ...outputs import styles
from ...outputs.outputs import Look, Outputs, Row, point_geometry
from ...outputs.polygons import geometry_in

KM2 = 1e6


@dataclass(frozen=True)
class Analysis:
    reaches: Reaches
    overlay: Overlay
    people: Tally | None
    # By base; NaN where it is not known.
    population: Floats
    exclusive: Floats
    # By ordered pair that overlaps.
    base: Ints
    other: Ints
    area_pct: Floats
    pop_pct: Floats

    @staticmethod
    def of(reaches: Reaches, overlay: Overlay, people: Tally | None, totals: Floats | None) -> Analysis:
        base, other = overlay.pairs(people)
        unknown = np.full(len(reaches.ids), np.nan)
        if people is None:
            population, exclusive, pop_pct = unknown if totals is None else totals, unknown, unknown[base]
        else:
            population, exclusive, pop_pct = people.total, people.exclusive, people.percent(base, other)
        return Analysis(
            reaches, overlay, people, population, exclusive, base, other, overlay.area.percent(base, other), pop_pct
        )

    @cached_property
    def zones(self) -> dict[int, Shape]:
        """In degrees."""
        return {
            count: shapely.transform(zone, self.reaches.frame.lonlat) for count, zone in self.overlay.zones().items()
        }

    def answer(self) -> str:
        if self.people is not None and self.people.union > 0:
            text = tr("The bases reach {total} people, and {share} of them have a second base in reach.")
            tally, total = self.people, number(self.people.union, 0)
        else:
            text = tr("The bases reach {total} km², and {share} of that has a second base in reach.")
            tally, total = self.overlay.area, number(self.overlay.area.union / KM2, 1)
        return text.format(total=total, share=percent(tally.by_count[2:].sum() / tally.union))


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
