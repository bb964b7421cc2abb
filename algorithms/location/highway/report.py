"""A highway plan's report."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.location.highway.road import RoadType
from ....core.location.plan import UNASSIGNED
from ....core.text import number, percent, tr
from ...outputs.outputs import Outputs
from ...plans.expected import expected_figures
from ...reports import summary
from ...reports.charts import literal
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from .result import HighwayResult

_MOST_LISTED = 20


def write_highway_report(result: HighwayResult, outputs: Outputs) -> None:

    plan, service = result.plan, result.service
    figures = [summary.stations_figure(len(plan.stations)), *expected_figures(result.expected)]
    figures.append((percent(service.covered_share), tr("covered")))
    figures += [
        (one_decimal(service.mean_minutes), tr("mean minutes")),
        (one_decimal(service.worst_minutes), tr("worst minutes")),
    ]
    rows = [
        [result.name(place), number(float(result.km(np.array(place))), 3), *map(one_decimal, result.by_station[k])]
        for k, place in sorted(enumerate(plan.stations), key=lambda station: station[1])
    ]
    sections = [
        Section(tr("How sure is this?"), summary.proof(plan, result.quantity)),
        Section(
            tr("Response along the road"),
            tr("Each station has a colour. Dashed lines are the backward direction."),
            partial(_draw, result),
            4,
        ),
        Section(tr("Stations"), columns=[tr("Station"), tr("At km"), tr("km served"), tr("Worst minutes")], rows=rows),
        *_priorities(result),
    ]
    write_report(outputs, result.answer(), figures, sections)


def _priorities(result: HighwayResult) -> list[Section]:
    service, arcs = result.service, result.service.arcs
    if result.case.road.priority is None:
        return []
    highest = np.argsort(-service.weight, kind="stable")[: min(_MOST_LISTED, int((service.weight > 0).sum()))]
    rows = [
        [
            f"{result.name(arcs.start[k])} → {result.name(arcs.end[k])}",
            number(service.weight[k], 3),
            one_decimal(service.minutes[k]),
            tr("yes") if service.covered[k] else tr("no"),
        ]
        for k in highest.tolist()
    ]
    columns = [tr("Stretch"), result.case.counted.capitalize(), tr("Worst minutes"), tr("Covered")]
    return [Section(tr("Stretches of highest priority"), columns=columns, rows=rows)]


def _draw(result: HighwayResult, axes: Axes) -> None:

    plan, service, arcs = result.plan, result.service, result.service.arcs
    for k in np.flatnonzero(service.station != UNASSIGNED):
        ends, station = np.array([arcs.start[k], arcs.end[k]]), service.station[k]
        if result.case.road.kind is RoadType.UNDIVIDED and plan.stations[station] > ends.mean():
            ends = ends[::-1]
        colour = palette.SERIES[(result.rank[station] - 1) % len(palette.SERIES)]
        minutes = (2 * service.mean[k] - service.minutes[k], service.minutes[k])
        axes.plot(result.km(ends), minutes, "--" if arcs.backward[k] else "-", color=colour)
    star = {**palette.STAR, "s": 180, "clip_on": False}
    axes.scatter(result.km(plan.stations), np.zeros(len(plan.stations)), **star)
    for place in plan.stations:
        axes.annotate(
            literal(result.name(place)), (result.km(place), 0), (7, 5), textcoords="offset points", weight="bold"
        )
    if math.isfinite(plan.standard):
        axes.axhline(plan.standard, color=palette.UNCOVERED, linewidth=1)
    axes.set(xlabel=tr("km"), ylabel=tr("Response (minutes)"), ylim=(0, None))
    axes.grid(alpha=0.25)
