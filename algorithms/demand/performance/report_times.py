"""The report's intervals: overall, and by type, priority, station, area and time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.demand.performance.figures import FEW, Figures
from ....core.demand.performance.timeline import FEWEST_IN_A_FORCE, FIRST_ALARM_MINUTES, Arrival, Interval
from ....core.text import number, tr
from ...reports import histograms
from ...reports.sections import Cell, Section
from .cells import MOST_ROWS, few_note, more_note, sentences, table_style, time_cell
from .names import CAUSE_COLOURS, arrival_name, interval_name
from .reviewing import Measure, Review


def overall_sections(review: Review) -> list[Section]:
    figures, intervals = review.figures["all"], _intervals(review)
    arrivals = [_lead(review)]
    if review.log.has_unit_rows:
        arrivals = [own for own in Arrival if own is not Arrival.SENT and any((own, i) in figures for i in intervals)]
    rows: list[list[str | Cell]] = [
        [interval_name(i), *(judged_cell(review, "all", (own, i), 0) for own in arrivals)] for i in intervals
    ]
    text = tr(
        "Handling runs from the call to the dispatch, turnout until the unit moves, and travel until it is on scene. "
        "Each cell has the time within which 90% came, then the share within the limit and the number of records. "
        "Shaded cells miss the standard, but one with few records is never shaded. Percentiles do not add up."
    )
    some_units = any(target.units is not None for target in review.targets)
    kinds = tr("Unlike in the targets above, units of every kind count from here on.") if some_units else ""
    table = Section(
        tr("Response times"),
        sentences(text, kinds, _force_note(review)),
        columns=[tr("Interval"), *map(arrival_name, arrivals)],
        rows=rows,
        style=table_style(rows, "times"),
    )
    lead, timeline = _lead(review), review.log.timeline
    samples = [(i, timeline.minutes[i][timeline.rows(lead)]) for i in intervals if (lead, i) in figures]
    panels = [histograms.Histogram(interval_name(i), own[~np.isnan(own)], _limits(review, i)) for i, own in samples]
    draw = partial(histograms.draw_histograms, panels, 2, None)
    heading = tr("{unit}: how the times spread").format(unit=arrival_name(lead))
    return [table, Section(heading, histograms.caption(), draw, histograms.height(len(panels), 2))]


def _lead(review: Review) -> Arrival:
    """A log without arrivals has no first unit."""
    return Arrival.FIRST if any(own is Arrival.FIRST for own, _ in review.figures["all"]) else Arrival.EVERY


def _intervals(review: Review) -> list[Interval]:
    """Turnout and travel together are shown only where they are judged so, or cannot be told apart."""
    measured = {interval for _, interval in review.figures["all"]}
    judged = review.lateness is not None and review.lateness.interval is Interval.ATTENDANCE
    judged |= any(target.interval is Interval.ATTENDANCE for target in review.targets)
    if not judged and {Interval.TURNOUT, Interval.TRAVEL} <= measured:
        measured.discard(Interval.ATTENDANCE)
    return [interval for interval in Interval if interval in measured]


def _limits(review: Review, interval: Interval) -> list[float]:
    late = review.lateness
    if late is not None and late.interval is interval:
        return np.unique(late.limit[late.judged]).tolist()
    return [
        target.minutes
        for target, verdict in zip(review.targets, review.verdicts, strict=True)
        if target.interval is interval and target.share and verdict.records
        if target.arrival not in (Arrival.SECOND, Arrival.FORCE)
    ]


def _force_note(review: Review) -> str:
    force = review.log.timeline.force
    if not review.log.has_unit_rows:
        return tr("The log has one row for each call, so it tells nothing of a second unit or the whole force.")
    if force is None:
        text = tr(
            "As no staffing was given, the whole force is the last to arrive of the units sent within {minutes} "
            "minutes of the first, where at least {count} of them came."
        )
        return text.format(minutes=FIRST_ALARM_MINUTES, count=FEWEST_IN_A_FORCE)
    timeline = review.log.timeline
    needs = np.unique(force.need[~np.isnan(force.need)])
    sent = np.bincount(timeline.call, force.staff) >= force.need[review.log.leaders] - 1e-6
    text = tr(
        "The whole force is there with the unit that brings the staff to {need}. That many were sent to {sent} calls, "
        "and arrived at {count}."
    )
    need = number(needs[0]) if len(needs) == 1 else tr("what the call needs")
    return text.format(need=need, sent=number(sent.sum()), count=number(len(timeline.rows(Arrival.FORCE))))


def judged_cell(review: Review, by: str, measure: Measure, group: int) -> Cell:
    arrival, interval = measure
    stated = [target for target in review.targets if target.interval is interval and target.share]
    # The share that this very figure should reach, or else the nearest that the standard names.
    own = [target for target in stated if target.arrival is arrival] or stated or review.targets
    return time_cell(review.figures[by].get(measure), group, min((t.share for t in own if t.share), default=0))


def group_sections(review: Review) -> list[Section]:
    lead, sections = _lead(review), []
    measures = [(lead, interval) for interval in _intervals(review) if (lead, interval) in review.figures["all"]]
    guess = tr("A unit belongs to the station whose number or name it bears.") if review.places.guessed else ""
    nearest = "" if "area" in review.log.labels else tr("A call's area is its nearest station in a straight line.")
    for by, heading, column, text in (
        ("type", tr("By call type"), tr("Type"), ""),
        ("priority", tr("By priority"), tr("Priority"), ""),
        ("station", tr("By the station that came"), tr("Station"), guess),
        ("area", tr("By area"), tr("Area"), nearest),
        ("hour", tr("By hour"), tr("Hour"), ""),
        ("weekday", tr("By weekday"), tr("Day"), ""),
        ("month", tr("By month"), tr("Month"), ""),
    ):
        if by not in review.groups:
            continue
        key = tr("{unit}: the time for 90%, the share in time and the records.").format(unit=arrival_name(lead))
        names = [interval_name(interval) for _, interval in measures]
        sections.append(_table(review, by, measures, heading, sentences(key, text), [column, *names]))
        later = [(own, i) for own in (Arrival.SECOND, Arrival.FORCE) for i in (Interval.TRAVEL, Interval.TOTAL)]
        if by == "type" and (later := [measure for measure in later if measure in review.figures[by]]):
            names = [f"{arrival_name(own)}: {interval_name(interval).lower()}" for own, interval in later]
            sections.append(_table(review, by, later, tr("Later units, by call type"), "", [column, *names]))
    return sections


def _table(
    review: Review, by: str, measures: Sequence[Measure], heading: str, text: str, columns: list[str]
) -> Section:
    names, figures = _names(review, by), [review.figures[by][measure] for measure in measures]
    records = np.stack([measured.records for measured in figures]).max(axis=0)
    with_records = int(np.count_nonzero(records))
    shown = np.argsort(-records, kind="stable")[: min(MOST_ROWS, with_records)]
    rows: list[list[str | Cell]] = [
        [names[k], *(judged_cell(review, by, measure, k) for measure in measures)]
        for k in (shown if by == "type" else sorted(shown))
    ]
    text = sentences(text, more_note(with_records, "OUTPUT"), few_note(rows))
    charted = by in ("hour", "month") and len(shown) > 2
    draw = partial(_trend, names[:-1], dict(zip(columns[1:], figures, strict=True))) if charted else None
    return Section(heading, text, draw, 2.3, columns, rows, style=table_style(rows, "times"))


def _names(review: Review, by: str) -> list[str]:
    names = review.groups[by].names[:-1]
    if by == "weekday":
        names = [tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")]
    return [*names, tr("(no station)") if by == "station" else tr("(none)")]


def _trend(names: list[str], figures: dict[str, Figures], axes: Axes) -> None:
    at = np.arange(len(names))
    colours = dict(zip(map(interval_name, Interval), CAUSE_COLOURS, strict=True))
    for label, own in figures.items():
        colour = colours[label]
        axes.plot(at, own.p90[:-1], color=colour, label=label, marker="o", markersize=3.5)
        if (few := (own.records[:-1] < FEW) & (own.records[:-1] > 0)).any():
            axes.plot(at[few], own.p90[:-1][few], "o", color=colour, markerfacecolor="white", markersize=5)
    if any(((own.records[:-1] < FEW) & (own.records[:-1] > 0)).any() for own in figures.values()):
        axes.plot([], [], "o", color=palette.INK, markerfacecolor="white", markersize=5, label=tr("Few records"))
    step = math.ceil(sum(len(name) + 2 for name in names) / 90)
    axes.set_xticks(at[::step], names[::step])
    axes.tick_params(labelsize=8)
    axes.set_ylabel(tr("Minutes for 90%"), size=9)
    axes.set_ylim(0, None)
    axes.grid(alpha=0.25)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
