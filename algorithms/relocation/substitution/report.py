"""The substitution analysis as a report."""

from __future__ import annotations

import math

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from shapely.geometry.polygon import orient

from ....core import palette
from ....core.arrays import Floats
from ....core.relocation.overlap import overlap_class
from ....core.text import number, tr
from ...outputs.outputs import Outputs
from ...reports import maps
from ...reports.page import write_report
from ...reports.sections import Cell, Section, one_decimal
from .analysis import KM2, Analysis

_MOST_MATRIX_BASES = 40


def write_substitution_report(analysis: Analysis, outputs: Outputs) -> None:
    figures = [
        (number(len(analysis.reaches.ids)), tr("bases")),
        (number(analysis.overlay.area.union / KM2, 1), tr("km² reached")),
    ]
    sections = [_map(analysis)]
    if analysis.people is not None:
        figures.append((number(analysis.people.union, 0), tr("people reached")))
        figures.append((number(analysis.people.by_count[1], 0), tr("depend on one base")))
        sections.append(_matrix(analysis, tr("Overlap by population (%)"), analysis.pop_pct))
    sections += [_matrix(analysis, tr("Overlap by area (%)"), analysis.area_pct), _bases(analysis)]
    write_report(outputs, analysis.answer(), figures, sections)


def _whole(value: float) -> str:
    return "–" if math.isnan(value) else number(value, 0)


def _matrix(analysis: Analysis, heading: str, percents: Floats) -> Section:
    ids = analysis.reaches.ids
    if len(ids) > _MOST_MATRIX_BASES:
        full = np.zeros((len(ids), len(ids)))
        full[analysis.base, analysis.other] = np.where(percents > 0, overlap_class(percents), 0)
        text = tr(
            "Rows and columns are the bases in the order of the table below. Darker is more: under 25, 50, 75, 100."
        )
        return Section(heading, text, lambda axes: _draw_matrix(axes, full), 7)
    rows: list[list[str | Cell]] = [[name, *(Cell("", "own" * (name == other)) for other in ids)] for name in ids]
    for base, other, value, kind in zip(analysis.base, analysis.other, percents, overlap_class(percents), strict=True):
        if value > 0:
            # Rounded down, so that 49.6 does not read as 50 in the colour of the class below.
            rows[base][other + 1] = Cell("<1" if value < 1 else str(math.floor(value)), f"class{kind}")
    text = tr("How much of the row's isochrone the column's base also reaches. Colours change at 25, 50 and 75.")
    return Section(heading, text, columns=["", *ids], rows=rows, style="matrix")


def _draw_matrix(axes: Axes, classes: Floats) -> None:
    colours = ListedColormap(["#ffffff", *palette.TIME_COLOURS[:4]])
    axes.imshow(classes, cmap=colours, vmin=-0.5, vmax=4.5, interpolation="nearest")


def _bases(analysis: Analysis) -> Section:
    ids, area = analysis.reaches.ids, analysis.overlay.area
    measure = np.where(np.isnan(analysis.pop_pct), analysis.area_pct, analysis.pop_pct)
    best = {analysis.base[pair]: pair for pair in np.argsort(measure) if measure[pair] > 0}
    rows = [
        [
            name,
            f"{ids[analysis.other[best[k]]]} ({math.floor(measure[best[k]])}%)" if k in best else tr("none"),
            _whole(analysis.population[k]),
            _whole(analysis.exclusive[k]),
            one_decimal(area.total[k] / KM2),
        ]
        for k, name in enumerate(ids)
    ]
    columns = [tr("Base"), tr("Best stand-in"), tr("People reached"), tr("By this base only"), tr("km²")]
    return Section(tr("Bases"), columns=columns, rows=rows, text_columns=2)


def _map(analysis: Analysis) -> Section:
    frame = maps.MapFrame(shapely.get_coordinates(list(analysis.zones.values())))
    placed = np.isfinite(analysis.reaches.lonlat).all(axis=1)

    def draw(axes: Axes) -> None:
        for level, (label, colour) in enumerate(palette.cover_classes(), 1):
            zones = [zone for count, zone in analysis.zones.items() if min(count, 3) == level]
            polygons = [orient(polygon) for zone in zones for polygon in zone.geoms]
            rings = [
                Path(frame.flat(np.array(ring.coords)), closed=True)
                for p in polygons
                for ring in (p.exterior, *p.interiors)
            ]
            if rings:
                axes.add_artist(PathPatch(Path.make_compound_path(*rings), color=colour, linewidth=0.2, label=label))
        places = analysis.reaches.lonlat[placed]
        frame.mark(axes, places, tr("Base"), **maps.STAR)
        frame.label(places, [analysis.reaches.ids[k] for k in np.flatnonzero(placed)])
        frame.finish(axes)

    return Section(tr("Map"), draw=draw, height=frame.height, lead=True)
