"""The report of response statistics."""

from __future__ import annotations

from functools import partial

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cbook import boxplot_stats

from ....core import palette
from ....core.demand.responses import Contrast, Described
from ....core.tables.ids import UNKNOWN
from ....core.text import number, percent, tr
from ...outputs.outputs import Outputs
from ...reports import histograms
from ...reports.charts import literal
from ...reports.maps import MapFrame
from ...reports.page import write_report
from ...reports.sections import Section, count_of, one_decimal
from .measuring import Performance
from .trips import Trips
from .wording import SIGNIFICANT, answer, comparison

_MOST_SHOWN = 60
_HORIZONTAL = {"orientation": "horizontal"} if matplotlib.__version_info__ >= (3, 10) else {"vert": False}
_MOST_HISTOGRAMS = 15
# More lines than this only hide each other.
_MOST_TRIPS = 4000


def write_responses_report(
    result: Performance, trips: Trips | None, pairs: list[Contrast], chance: float, outputs: Outputs
) -> None:
    names, overall = list(result.units), result.overall
    figures = [(number(len(overall.minutes)), tr("calls")), (one_decimal(overall.mean), tr("mean minutes"))]
    figures.append((one_decimal(overall.percentiles[3]), tr("minutes for 90%")))
    busiest = dict(sorted(result.units.items(), key=lambda item: -len(item[1].minutes))[:_MOST_SHOWN])
    boxes = partial(
        _boxes, dict(sorted(busiest.items(), key=lambda item: -item[1].mean)), outputs.settings.number("MAX_MINUTES")
    )
    rows = [
        [
            name,
            count_of(len(unit.minutes)),
            *map(one_decimal, (unit.mean, unit.sd, *unit.percentiles[1:4:2])),
            percent(unit.late / len(unit.minutes)),
        ]
        for name, unit in result.units.items()
    ]
    differing = sorted((pair for pair in pairs if pair.p_value < SIGNIFICANT), key=lambda pair: -abs(pair.difference))[
        :20
    ]
    sections = [
        *_histograms(result, busiest, outputs.settings.number("MAX_MINUTES")),
        *([] if trips is None else [_trip_map(trips)]),
        Section(
            tr("Responses"),
            tr("A box holds the middle half of a unit's calls. The triangle is the mean."),
            boxes,
            1.2 + min(0.3 * len(busiest), 9),
        ),
        Section(
            tr("Units"),
            columns=[tr("Unit"), tr("Calls"), tr("Mean"), tr("Deviation"), tr("Median"), tr("90% within"), tr("Late")],
            rows=rows,
        ),
        Section(
            tr("Do the units differ?"),
            comparison(chance),
            columns=[tr("Unit"), tr("Compared with"), tr("Minutes slower")],
            rows=[(names[pair.unit], names[pair.other], one_decimal(pair.difference)) for pair in differing],
            text_columns=2,
        ),
    ]
    write_report(outputs, answer(result, outputs), figures, sections)


def _histograms(result: Performance, busiest: dict[str, Described], standard: float) -> list[Section]:
    overall = [histograms.Histogram(tr("All calls"), result.overall.minutes, [standard])]
    edges = histograms.bar_edges(result.overall.minutes, [standard])
    draw = partial(histograms.draw_histograms, overall, 1, edges)
    sections = [Section(tr("How the responses spread"), histograms.caption(), draw, histograms.height(1, 1))]
    if len(busiest) > 1:
        shown = list(busiest)[:_MOST_HISTOGRAMS]
        panels = [
            histograms.Histogram(name, busiest[name].minutes, [standard]) for name in result.units if name in shown
        ]
        text = tr("These are the {shown} busiest of {count} units.") if len(result.units) > len(shown) else ""
        text = text.format(shown=len(shown), count=number(len(result.units)))
        draw = partial(histograms.draw_histograms, panels, 3, edges)
        sections.append(Section(tr("The same, by unit"), text, draw, histograms.height(len(panels), 3)))
    return sections


def _trip_map(trips: Trips) -> Section:
    frame = MapFrame.around_most(trips.calls, trips.bases[np.unique(trips.base[trips.base != UNKNOWN])])
    shown, based = frame.shows(trips.calls), trips.base != UNKNOWN
    step = int((shown & based).sum()) // _MOST_TRIPS + 1
    drawn = np.flatnonzero(shown & based)[::step]
    text = tr("The map has {count} of the {total} calls.").format(count=number(shown.sum()), total=number(trips.total))
    if not len(trips.bases):
        more = tr("Give SITES or ISOCHRONES to draw each trip from its base.")
    elif step > 1:
        more = tr("The base is known for {count}, and a straight line joins it to one call in {step}.")
    else:
        more = tr("The base is known for {count}, and a straight line joins it to each.")

    def draw(axes: Axes) -> None:
        frame.roads(axes, trips.roads[frame.shows(trips.roads).any(axis=1)], alpha=0.5)
        ink, size = float(np.clip(1000 / (len(drawn) + 1), 0.5, 0.9)), float(np.clip(6000 / shown.sum(), 1, 16))
        for late, label, colour in (
            (False, tr("In time"), palette.TIME_COLOURS[2]),
            (True, tr("Late"), palette.UNCOVERED),
        ):
            own, calls = drawn[trips.late[drawn] == late], shown & (trips.late == late)
            ends = np.stack((trips.bases[trips.base[own]], trips.calls[own]), axis=1)
            frame.lines(axes, ends, color=colour, linewidth=0.5, alpha=ink, zorder=1.5)
            frame.mark(axes, trips.calls[calls], f"{label} ({number(calls.sum())})", color=colour, s=size)
        frame.stations(axes, trips.bases, trips.names)
        frame.finish(axes)

    more = more.format(count=number((shown & based).sum()), step=step)
    return Section(tr("Map of trips"), f"{text} {more}", draw, frame.height)


def _boxes(units: dict[str, Described], standard: float, axes: Axes) -> None:
    labels = [f"{literal(name)} (n = {count_of(len(unit.minutes))})" for name, unit in units.items()]
    boxes = boxplot_stats([unit.minutes for unit in units.values()], labels=labels)
    style = {"flierprops": {"markersize": 2, "alpha": 0.4}, "medianprops": {"color": palette.TIME_COLOURS[3]}}
    axes.bxp(
        boxes, showmeans=True, meanprops={"markerfacecolor": palette.INK, "markeredgewidth": 0}, **_HORIZONTAL, **style
    )
    axes.axvline(standard, color=palette.UNCOVERED, linewidth=1)
    axes.tick_params(labelsize=8)
    axes.set(xlabel=tr("Response (minutes)"), xlim=(0, None))
