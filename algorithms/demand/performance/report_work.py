"""The report's workload: unit-hour utilisation, concurrent calls and reliability."""

from __future__ import annotations

from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.arrays import Bools, Floats, Ints
from ....core.demand.performance.figures import FEW
from ....core.demand.performance.timeline import Arrival, Interval
from ....core.text import number, percent, tr
from ...reports.charts import literal
from ...reports.sections import Cell, Section, one_decimal
from .cells import MOST_ROWS, counted, few_note, more_note, sentences, share_cell, table_style
from .names import arrival_name, clock_time, interval_name
from .reading import is_named
from .report_times import judged_cell
from .reviewing import Review
from .totals import Column, area_columns, share_of, unit_columns
from .workload import day_count

_MOST_BARS = 30


def work_sections(review: Review, filtered: bool) -> list[Section]:
    only = tr("Only the records that FILTER picks are counted, so the true figures may be higher.") if filtered else ""
    return [*_utilisation(review, only), *_concurrency(review, only), *_reliability(review)]


def work_tables(review: Review) -> list[Section]:
    return [*_areas(review), *_units(review)]


def _arrays(columns: dict[str, Column]) -> dict[str, np.ndarray]:
    return {name: np.asarray(column) for name, (_, column) in columns.items()}


def _units(review: Review) -> list[Section]:
    if "unit" not in review.groups:
        return []
    units, busy, figures = (
        _arrays(unit_columns(review)),
        review.workload.utilisation is not None,
        review.figures["unit"],
    )
    order = np.argsort(-(np.nan_to_num(units["uhu"]) if busy else units["sent"]), kind="stable")[:MOST_ROWS]
    intervals = [own for own in (Interval.TURNOUT, Interval.TRAVEL) if (Arrival.EVERY, own) in figures]
    intervals = intervals or [own for own in (Interval.TOTAL,) if (Arrival.EVERY, own) in figures]
    place = {name: k for k, name in enumerate(review.groups["unit"].names)}
    rows = []
    for k in order:
        row: list[str | Cell] = [units["unit"][k], units["station"][k] or "–", number(units["sent"][k])]
        row += [judged_cell(review, "unit", (Arrival.EVERY, own), place[units["unit"][k]]) for own in intervals]
        rows.append(
            row
            + ([one_decimal(units["busy_hours"][k]), share_cell(units["uhu"][k], units["busy_n"][k])] if busy else [])
        )
    columns = [tr("Unit"), tr("Station"), tr("Times sent"), *map(interval_name, intervals)]
    columns += [tr("Busy hours"), tr("Utilisation")] if busy else []
    key = tr("{unit}: the time for 90%, the share in time and the records.").format(unit=arrival_name(Arrival.EVERY))
    text = sentences(key, more_note(len(units["unit"]), "OUTPUT_UNITS"), few_note(rows))
    return [Section(tr("Units"), text, columns=columns, rows=rows, text_columns=2, style=table_style(rows))]


def _utilisation(review: Review, only: str) -> list[Section]:
    if review.workload.utilisation is None:
        return []
    units = _arrays(unit_columns(review))
    hours = np.unique(units["duty_hours"]) / day_count(review.log)
    text = tr(
        "The time from dispatch to available, over the hours on duty: {hours} a day for {days} days. A unit that is on "
        "duty for less is busier than shown."
    ).format(hours=number(hours[0]) if len(hours) == 1 else tr("each unit's own"), days=number(day_count(review.log)))
    single = (
        ""
        if review.log.has_unit_rows
        else tr("The log names one unit for each call, so work as a further unit is missing.")
    )
    top = np.argsort(-np.nan_to_num(units["uhu"]), kind="stable")[:_MOST_BARS]
    shown = tr("The chart has the {count} busiest.").format(count=_MOST_BARS) if len(units["uhu"]) > _MOST_BARS else ""
    bars = partial(_bars, units["unit"][top].tolist(), units["uhu"][top], units["busy_n"][top])
    return [Section(tr("Unit-hour utilisation"), sentences(text, single, only, shown), bars, 2.4)]


def _bars(names: list[str], share: Floats, records: Ints, axes: Axes) -> None:
    bars = axes.bar(range(len(names)), 100 * np.nan_to_num(share), color=palette.TIME_COLOURS[2])
    axes.bar_label(
        bars,
        [f"n = {number(count)}{' †' * (count < FEW)}" for count in records.tolist()],
        size=6,
        rotation=90,
        padding=2,
    )
    axes.set_xticks(range(len(names)), [literal(name[:20]) for name in names], rotation=90)
    axes.tick_params(labelsize=8)
    axes.set_ylabel(tr("Busy (% of duty)"), size=9)
    axes.margins(x=0.01, y=0.3)


def _outcome(review: Review, name: str, calls: Bools, total: int) -> list[str | Cell]:
    """How these calls fared."""
    minutes, late = review.minutes(Arrival.FIRST, Interval.TOTAL)[calls], review.lateness
    minutes = minutes[~np.isnan(minutes)]
    slow = counted(clock_time(np.quantile(minutes, 0.9)) if len(minutes) else "", len(minutes))
    in_time = share_cell(*share_of(np.where(late.judged, ~late.late, np.nan)[calls])) if late else Cell("–")
    return [name, number(calls.sum()), percent(calls.sum() / total), slow, in_time]


def _outcome_columns() -> list[str]:
    return [tr("Calls"), tr("Share"), tr("Total time for 90%"), tr("In time")]


def _concurrency(review: Review, only: str) -> list[Section]:
    others, (share, count) = review.workload.open_calls, share_of(review.workload.open_calls)
    if not count:
        return []
    text = tr(
        "{share} of {count} calls began while another was open, which it is until its last unit is available. At most "
        "{most} were open at once."
    ).format(share=percent(share), count=number(count), most=number(int(np.nanmax(others)) + 1))
    share, in_areas = share_of(review.workload.open_in_area)
    local = tr("{share} of {count} began during another in their own area.") if in_areas else ""
    local = local.format(share=percent(share), count=number(in_areas))
    starts = np.unique([0, 1, *np.nanquantile(others, (0.2, 0.4, 0.6, 0.8), method="higher")]).astype(int).tolist()
    rows = []
    for low, high in zip(starts, [*starts[1:], int(np.nanmax(others)) + 1], strict=True):
        if (calls := (others >= low) & (others < high)).any():
            rows.append(_outcome(review, str(low) if high == low + 1 else f"{low}–{high - 1}", calls, count))
    columns = [tr("Other calls open"), *_outcome_columns()]
    return [
        Section(
            tr("Concurrent calls"),
            sentences(text, local, only, few_note(rows)),
            columns=columns,
            rows=rows,
            style="dense",
        )
    ]


def _reliability(review: Review) -> list[Section]:
    own, station, timeline = review.workload.own_first, review.places.station, review.log.timeline
    share, count = share_of(own)
    if not count or station is None:
        return []
    first, based = timeline.rows(Arrival.FIRST), np.zeros(len(own), dtype=bool)
    based[timeline.call[first]] = is_named(station)[first]
    kinds = {
        tr("The area's own station"): own == 1,
        tr("Another station"): (own == 0) & based,
        tr("A unit with no station"): (own == 0) & ~based,
    }
    text = tr("{share} of {count} calls were first reached by their area's own station.")
    habit = tr("The areas are not named after stations, so an area's own is the one that most often came first.")
    rows = [_outcome(review, name, calls, count) for name, calls in kinds.items() if calls.any()]
    return [
        Section(
            tr("Reliability"),
            sentences(
                text.format(share=percent(share), count=number(count)),
                habit * review.places.own_by_habit,
                few_note(rows),
            ),
            columns=[tr("First on scene"), *_outcome_columns()],
            rows=rows,
            style="dense",
        )
    ]


def _areas(review: Review) -> list[Section]:
    areas = _arrays(area_columns(review))
    if not (areas["reached"].any() or areas["begun"].any()):
        return []
    rows: list[list[str | Cell]] = [
        [
            areas["area"][k],
            areas["station"][k] or "–",
            number(areas["calls"][k]),
            share_cell(areas["own_pct"][k] / 100, areas["reached"][k]),
            share_cell(areas["concur_pct"][k] / 100, areas["begun"][k]),
        ]
        for k in sorted(np.argsort(-areas["calls"], kind="stable")[:MOST_ROWS])
    ]
    columns = [tr("Area"), tr("Own station"), tr("Calls"), tr("First reached by it"), tr("Began during another there")]
    if not areas["begun"].any():
        columns, rows = columns[:-1], [row[:-1] for row in rows]
    text = sentences(more_note(len(areas["area"]), "OUTPUT_AREAS"), few_note(rows))
    return [Section(tr("Reliability by area"), text, columns=columns, rows=rows, text_columns=2, style="dense")]
