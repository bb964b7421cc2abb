"""The zones month by month, and how far each strays from the rest."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.arrays import Floats, Ints
from ....core.demand.seasons import Components
from ....core.demand.timing import Timing
from ....core.text import number, tr
from ...reports.charts import literal
from ...reports.sections import Section, count_of
from .figures import month_names
from .profiling import ByZone

_MOST_BARS = 40


def monthly_paths(zones: ByZone, timing: Timing | None) -> list[Section]:
    if timing is None or len(timing.months) < 2 or not zones.calls.any():
        return []
    peopled = np.flatnonzero(zones.population > 0)
    if len(peopled):
        shown, paths = peopled, 1000 * zones.monthly[peopled] / zones.population[peopled, None]
        label = tr("Calls per 1,000 inhabitants")
    else:
        shown, paths, label = np.arange(len(zones.ids)), zones.monthly, tr("Calls")
    components = zones.components
    if components is not None and (odd := np.count_nonzero(components.t2 > components.limit)):
        named, which = np.argsort(-components.t2)[:odd], tr("The most unusual are in colour.")
    else:
        named, which = np.argsort(-zones.calls[shown], kind="stable"), tr("The busiest are in colour.")
    text = tr("Each line is one of {zones} zones, with {calls} calls in all.")
    text = text.format(zones=number(len(shown)), calls=number(zones.calls[shown].sum()))
    names = {int(k): _counted(zones, shown[k]) for k in named[: len(palette.SERIES)]}
    draw = partial(_paths, month_names(timing), paths, names, label)
    return [Section(tr("Zones by month"), f"{text} {which} {tr('n is the number of calls.')}", draw)]


def t2_chart(zones: ByZone, components: Components) -> Section:
    text = tr(
        "Hotelling's T² tells how far a zone's months lie from those of the rest. The line is its 95% limit, {limit}, "
        "which one zone in twenty passes by chance. Zones over it: {odd} of {count}."
    ).format(
        limit=number(components.limit),
        odd=number(np.count_nonzero(components.t2 > components.limit)),
        count=number(len(components.t2)),
    )
    order = np.argsort(-components.t2, kind="stable")[:_MOST_BARS]
    if len(order) < len(components.t2):
        text += " " + tr("The chart has the {count} highest.").format(count=_MOST_BARS)
    names = [_counted(zones, zone) for zone in np.flatnonzero(zones.population > 0)[order]]
    return Section(tr("T² by zone"), text, partial(_t2_bars, names, components, order), 0.8 + 0.19 * len(order))


def _counted(zones: ByZone, zone: int) -> str:
    # A legend skips a label that starts with an underscore.
    return f" {literal(zones.ids[zone][:30])} (n = {count_of(zones.calls[zone])})"


def _paths(months: list[str], paths: Floats, names: dict[int, str], label: str, axes: Axes) -> None:
    at = np.arange(len(months))
    if len(rest := np.delete(paths, list(names), axis=0)):
        lines = axes.plot(at, rest.T, color=palette.ROAD, linewidth=0.6, alpha=0.6)
        lines[0].set_label(f" {tr('Other zones')}")
    for (zone, name), colour in zip(names.items(), palette.SERIES, strict=False):
        axes.plot(at, paths[zone], color=colour, linewidth=1.8, marker="o", markersize=3, label=name)
    step = math.ceil(sum(len(month) + 2 for month in months) / 70)
    axes.set_xticks(at[::step], months[::step])
    axes.set(ylabel=label, ylim=(0, None))
    axes.grid(alpha=0.25)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)


def _t2_bars(names: list[str], components: Components, order: Ints, axes: Axes) -> None:
    t2 = components.t2[order]
    axes.barh(range(len(names)), t2, color=np.where(t2 > components.limit, palette.UNCOVERED, palette.TIME_COLOURS[2]))
    axes.axvline(components.limit, color=palette.INK, linestyle="--", linewidth=1)
    axes.set_yticks(range(len(names)), names, size=8)
    axes.set(xlabel="T²", ylim=(len(names) - 0.4, -0.6))
