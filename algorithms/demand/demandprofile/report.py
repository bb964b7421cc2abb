"""A demand profile's report."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.arrays import Floats
from ....core.text import number, percent, tr
from ...outputs.outputs import Outputs
from ...reports.charts import literal
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from .figures import answer, counts, per_day, zone_columns
from .profiling import ByZone, Heat, Profile
from .report_months import monthly_paths, t2_chart

_MOST_ROWS = 30


def write_profile_report(profile: Profile, outputs: Outputs) -> None:
    found, daily, sections = counts(profile), per_day(profile), []
    days = [tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")]
    for by, heading in (("hour", tr("By hour")), ("weekday", tr("By weekday")), ("month", tr("By month"))):
        if by in found:
            names = days if by == "weekday" else found[by][0]
            calls, label = (daily[by], tr("Calls a day")) if daily else (found[by][1], tr("Calls"))
            sections.append(Section(heading, draw=partial(_bars, names, calls, label), height=2.2))
    if profile.types:
        rows = [
            (name, number(calls), percent(calls / profile.total))
            for name, calls in list(profile.types.items())[:_MOST_ROWS]
        ]
        sections.append(Section(tr("The most common types"), columns=[tr("Type"), tr("Calls"), tr("Share")], rows=rows))
    if profile.heat is not None:
        text = tr("Orange cells and their neighbours have more calls than chance would give them.")
        rows_of_maps = math.ceil(len(profile.heat.periods) / 2)
        sections.append(Section(tr("Hot spots"), text, partial(_hot_spots, profile.heat), 3.6 * rows_of_maps))
    if profile.zones is not None:
        sections += _zone_sections(profile.zones, monthly_paths(profile.zones, profile.timing))
    write_report(outputs, answer(profile), [], sections)


def _bars(names: list[str], calls: Floats, label: str, axes: Axes) -> None:
    axes.bar(range(len(names)), calls, color=palette.TIME_COLOURS[2])
    step = math.ceil(sum(len(name) + 2 for name in names) / 90)
    axes.set_xticks(range(0, len(names), step), names[::step])
    axes.set_ylabel(label)


def _hot_spots(heat: Heat, axes: Axes) -> None:
    from matplotlib.collections import PolyCollection

    figure, spots = axes.figure, heat.spots
    axes.remove()
    corners = (spots.cells[:, None] + np.array([(0, 0), (1, 0), (1, 1), (0, 1)])).astype(float)
    for k, period in enumerate(heat.periods):
        panel = figure.add_subplot(math.ceil(len(heat.periods) / 2), min(2, len(heat.periods)), k + 1)
        for shown, colour in ((spots.calls[k] > 0, palette.TIME_COLOURS[0]), (spots.hot[k], palette.UNCOVERED)):
            panel.add_collection(PolyCollection(corners[shown], facecolors=colour, linewidths=0))
        (west, south), (east, north) = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
        panel.set(title=period, aspect="equal", xlim=(west, east), ylim=(south, north))
        panel.set_axis_off()


def _zone_sections(zones: ByZone, paths: list[Section]) -> list[Section]:
    values = {
        name: np.array(column, dtype=float) for name, (_, column) in zone_columns(zones).items() if name != "zone_id"
    }
    odd, sections = values["outlier"] == 1, []

    def scatter(x: Floats, y: Floats, labels: tuple[str, str], axes: Axes) -> None:
        axes.scatter(x, y, color=np.where(odd, palette.UNCOVERED, palette.TIME_COLOURS[3]), s=22)
        for k in np.flatnonzero(odd | (len(odd) <= 12))[:_MOST_ROWS]:
            axes.annotate(literal(zones.ids[k]), (x[k], y[k]), (5, 3), textcoords="offset points", size=8)
        axes.set(xlabel=labels[0], ylabel=labels[1])
        axes.grid(alpha=0.25)

    if not math.isnan(zones.correlation):
        sections.append(
            Section(
                tr("Calls against population"),
                draw=partial(scatter, zones.population, zones.calls, (tr("Population"), tr("Calls"))),
            )
        )
    sections += paths
    if zones.components is not None:
        text = tr(
            "Zones that lie close together have a like pattern of calls per inhabitant over the months. These "
            "components "
            "hold {share} of the differences. Orange zones are unusual (Hotelling's T², 95%)."
        ).format(share=percent(zones.components.explained.sum()))
        draw = partial(
            scatter, values["pc1"], np.nan_to_num(values["pc2"]), (tr("First component"), tr("Second component"))
        )
        sections.append(Section(tr("Unusual zones"), text, draw))
        sections.append(t2_chart(zones, zones.components))
    order = np.lexsort((-zones.calls, np.nan_to_num(values["change_pct"])))[:_MOST_ROWS]
    shown = ("per_1000", "in_season", "off_season", "change_pct")
    rows = [[zones.ids[k], number(zones.calls[k]), *(one_decimal(values[name][k]) for name in shown)] for k in order]
    columns = [
        tr("Zone"),
        tr("Calls"),
        tr("Per 1,000"),
        tr("A month in season"),
        tr("A month outside"),
        tr("Change without it (%)"),
    ]
    text = tr("The most seasonal first, at most {count}.").format(count=_MOST_ROWS)
    return [*sections, Section(tr("Zones"), text, columns=columns, rows=rows)]
