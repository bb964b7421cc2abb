"""A calibration's report: predicted against recorded, for trips kept out of the fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.calibration.fit import line_intervals
from ....core.calibration.fitted import PERIOD, PERIOD_HOURS, PRIORITY
from ....core.calibration.held_out import Agreement, HeldOut
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ....core.travel.times import cutoff
from ...outputs.outputs import Outputs
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from .fitting import Fitted
from .report_map import miss_map

_MOST_DOTS = 4000


def write_calibration_report(fitted: Fitted, outputs: Outputs, progress: Progress) -> None:
    held, check = fitted.held, fitted.record.check
    figures = [
        (percent(check.predicted_share), tr("predicted in time")),
        (percent(check.recorded_share), tr("recorded in time")),
        (number(fitted.record.trips), tr("trips")),
    ]
    sections = [
        Section(tr("How sure is this?"), _method(fitted)),
        _the_fit(fitted, progress),
        Section(tr("Trips within each minute"), draw=partial(_draw_curves, held)),
        _by_distance(held),
        *_as_planned(fitted),
        *miss_map(fitted),
        _by_station(fitted),
    ]
    write_report(outputs, fitted.answer(), figures, sections)


def _method(fitted: Fitted) -> str:
    if fitted.log.by_day:
        text = tr("The days were dealt into {count} sets, and each set was predicted by a fit to the others alone.")
    else:
        text = tr("The calls were dealt into {count} sets, and each set was predicted by a fit to the others alone.")
    caution = tr(
        "The overall share is an easy test, since one period's share predicts the next with no map at all. The "
        "checks by distance, place and station are the real ones. Where the prediction lies outside the recorded "
        "share's 95% interval, it is marked; chance alone does that to one in twenty."
    )
    return " ".join((text.format(count=len(fitted.held.trips.folds())), caution, fitted.against_constant()))


def _the_fit(fitted: Fitted, progress: Progress) -> Section:
    record, line = fitted.record, fitted.record.calibration
    fixed, factor = (_span(*map(number, edges)) for edges in line_intervals(fitted.log.trips, progress).tolist())
    nearest = tr("assumed") if record.nearest_share is None else percent(record.nearest_share)
    rows = [
        (tr("Measured"), tr("The whole response") if record.whole_response else tr("Driving alone"), ""),
        (tr("Fixed part (minutes)"), number(line.fixed), fixed),
        (tr("Minutes for each routed minute"), number(line.factor), factor),
        (tr("Trips from the nearest station"), nearest, ""),
    ]
    if record.passing is not None:
        rows.append((tr("Nearest station passed over while it had no call"), percent(record.passing.chance), ""))
    for word, multiplier in line.adjustments.get(PRIORITY, {}).items():
        rows.append((tr("Priority {rank}").format(rank=word or tr("(none)")), f"× {number(multiplier)}", ""))
    for start, multiplier in line.adjustments.get(PERIOD, {}).items():
        hour = int(start)
        hours = tr("{start} to {end} h").format(start=hour, end=hour + PERIOD_HOURS) if hour >= 0 else tr("(none)")
        rows.append((hours, f"× {number(multiplier)}", ""))
    names = {PRIORITY: tr("priority"), PERIOD: tr("time of day")}
    text = f"{fitted.formula()} {tr('The times are {source}.').format(source=fitted.log.source)}"
    if useless := [names[trait] for trait in fitted.log.trips.traits if trait not in line.adjustments]:
        text += " " + tr("Left out, as it did not improve the prediction: {traits}.").format(traits=", ".join(useless))
    return Section(tr("The fit"), text, partial(_draw_fit, fitted), 3.8, ["", tr("Value"), tr("95% interval")], rows)


def _span(low: str, high: str) -> str:
    return tr("{low} to {high}").format(low=low, high=high)


def _draw_fit(fitted: Fitted, axes: Axes) -> None:
    trips, line = fitted.log.trips, fitted.record.calibration
    shown = slice(None, None, len(trips) // _MOST_DOTS + 1)
    axes.scatter(trips.routed[shown], trips.recorded[shown], s=5, color=palette.ROAD, alpha=0.5, linewidths=0)
    routed = np.linspace(0, 1.05 * fitted.record.farthest, 30)
    low, high = line.scatter.ratio(np.array([[0.1], [0.9]]), line.typical(routed)) * line.typical(routed)
    axes.fill_between(
        routed, low, high, color=palette.TIME_COLOURS[1], alpha=0.3, linewidth=0, label=tr("Eight in ten")
    )
    axes.plot(routed, line.typical(routed), color=palette.TIME_COLOURS[3], label=tr("Typical"))
    axes.plot(routed, routed, "--", color=palette.UNCOVERED, label=tr("As routed"))
    top = 1.1 * max(high[-1], float(np.quantile(trips.recorded, 0.98)))
    axes.set(xlabel=tr("Routed minutes"), ylabel=tr("Recorded minutes"), xlim=(0, routed[-1]), ylim=(0, top))
    axes.legend(loc="upper left", edgecolor="white")


def _draw_curves(held: HeldOut, axes: Axes) -> None:
    minutes, limits = held.curve_minutes, [cutoff(limit) for limit in held.curve_minutes.tolist()]
    recorded, routed = (
        100 * np.searchsorted(np.sort(values), limits, "right") / len(values)
        for values in (held.trips.recorded, held.trips.routed)
    )
    axes.plot(minutes, recorded, color=palette.INK, linewidth=3, alpha=0.35, label=tr("Recorded"))
    axes.plot(minutes, 100 * held.curve, color=palette.TIME_COLOURS[3], label=tr("Predicted"))
    axes.plot(minutes, routed, "--", color=palette.UNCOVERED, label=tr("As routed"))
    axes.axvline(held.standard, color=palette.ROAD, linestyle=":", label=tr("Standard"))
    axes.set(xlabel=tr("Minutes"), ylabel=tr("Trips (%)"), xlim=(0, minutes[-1]), ylim=(0, 102))
    axes.legend(frameon=False, loc="lower right")
    axes.grid(alpha=0.25)


def _table(heading: str, first: str, groups: Sequence[tuple[str, Agreement]]) -> Section:
    columns = [first, tr("Trips"), tr("Predicted"), tr("Recorded"), tr("95% interval"), tr("The log is")]
    rows = [
        (
            *(name, number(own.count), percent(own.predicted), percent(own.recorded)),
            _span(percent(own.low), percent(own.high)),
            "" if own.holds else tr("quicker") if own.recorded > own.predicted else tr("slower"),
        )
        for name, own in groups
    ]
    return Section(heading, columns=columns, rows=rows)


def _by_distance(held: HeldOut) -> Section:
    routed = held.trips.routed
    thirds = [
        (_span(one_decimal(routed[rows].min()), one_decimal(routed[rows].max())), held.agreement(rows))
        for rows in held.by_distance(3)
    ]
    section = _table(tr("By distance"), tr("Routed minutes"), [*thirds, (tr("All"), held.agreement())])
    return replace(section, draw=partial(_draw_by_distance, held))


def _as_planned(fitted: Fitted) -> list[Section]:
    if fitted.record.calibration.from_nearest is None:
        return []
    text = tr(
        "A plan knows only which station is nearest, so its chances allow for the trips that came from farther away. "
        "This checks those chances, by the minutes from the nearest station."
    )
    return [replace(_by_distance(fitted.held.as_planned()), heading=tr("As a plan sees it"), text=text, draw=None)]


def _draw_by_distance(held: HeldOut, axes: Axes) -> None:
    parts = held.by_distance(int(np.clip(len(held.trips) // 100, 3, 10)))
    middle, groups = [np.median(held.trips.routed[rows]) for rows in parts], list(map(held.agreement, parts))
    predicted, recorded, low, high = 100 * np.array([(g.predicted, g.recorded, g.low, g.high) for g in groups]).T
    spread = np.abs([recorded - low, high - recorded])
    axes.errorbar(middle, recorded, spread, fmt="o", color=palette.INK, capsize=3, label=tr("Recorded"))
    axes.plot(middle, predicted, color=palette.TIME_COLOURS[2], label=tr("Predicted"))
    axes.set(xlabel=tr("Routed minutes"), ylabel=tr("In time (%)"), xlim=(0, None), ylim=(0, 102))
    axes.legend(frameon=False, loc="lower left")
    axes.grid(alpha=0.25)


def _by_station(fitted: Fitted) -> Section:
    log = fitted.log
    groups = [(log.sites.ids[site], fitted.held.agreement(log.station == site)) for site in np.unique(log.station)]
    text = tr("At {count} of {total} stations the prediction lies outside the interval.").format(
        count=sum(not own.holds for _, own in groups), total=len(groups)
    )
    return replace(_table(tr("By station"), tr("Station"), groups), text=text)
