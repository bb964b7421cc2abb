"""What a review's tables, its log and its report all show."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ....core.arrays import Bools, Floats, Ints, least_per_group
from ....core.demand.performance.figures import FEW, Groups, ratio
from ....core.demand.performance.limits import Lateness
from ....core.demand.performance.timeline import Arrival, Interval
from ....core.text import number, percent, tr
from .names import clock_time, interval_name
from .reviewing import Review

Column = tuple[type, Sequence[object] | NDArray[np.generic]]
_NO_GROUPS = Groups([""], np.zeros(0, dtype=np.int64))


def share_of(flags: Floats) -> tuple[float, int]:
    """The share that is above 0, and the count that is known."""
    known = int((~np.isnan(flags)).sum())
    return float((flags > 0).sum() / known) if known else math.nan, known


def values(review: Review) -> dict[str, float | None]:
    timeline, late, verdicts = review.log.timeline, review.lateness, review.verdicts
    total = review.figures["all"].get((Arrival.FIRST, Interval.TOTAL))
    found = {
        "CALL_COUNT": timeline.call_count,
        "REACHED_COUNT": len(timeline.rows(Arrival.FIRST)),
        "TIMED_COUNT": int(total.records[0]) if total else 0,
        "P50_MINUTES": float(total.p50[0]) if total else math.nan,
        "P90_MINUTES": float(total.p90[0]) if total else math.nan,
        "LATE_SHARE": float(late.late.sum() / late.judged.sum()) if late else math.nan,
        "TARGET_COUNT": sum(verdict.met is not None for verdict in verdicts),
        "MET_COUNT": sum(bool(verdict.met) for verdict in verdicts),
        "CONCURRENT_SHARE": share_of(review.workload.open_calls)[0],
        "RELIABILITY": share_of(review.workload.own_first)[0],
    }
    return {name: None if math.isnan(value) else value for name, value in found.items()}


def limits_text(late: Lateness) -> str:
    *others, last = dict.fromkeys(map(clock_time, np.unique(late.limit[late.judged]).tolist()))
    return tr("{some} or {last}").format(some=", ".join(others), last=last) if others else last


def answer(review: Review) -> str:
    log, late, found = review.log, review.lateness, values(review)
    text = tr("{count} calls were counted.")
    days = {}
    if "month" in review.groups:
        text = tr("From {start} to {end} there were {count} calls.")
        days = {
            name: np.datetime64(int(pick(log.wall)), "s").astype("datetime64[D]")
            for name, pick in (("start", np.nanmin), ("end", np.nanmax))
        }
    sentences = [text.format(count=number(log.timeline.call_count), **days)]
    if late:
        text = tr("Of the {count} that can be judged, {share} were reached within {limits} ({interval}).")
        judged, interval = int(late.judged.sum()), interval_name(late.interval).lower()
        if any(target.units is not None for target in review.targets):
            interval += f", {tr('any kind of unit')}"
        share = percent(1 - late.late.sum() / judged)
        sentences.append(text.format(count=number(judged), share=share, limits=limits_text(late), interval=interval))
        if len(np.unique(late.limit[late.judged])) > 1:
            sentences.append(tr("Each call is held to the limit for its own kind."))
        if judged < FEW:
            sentences.append(tr("That is too few to rely on."))
    if found["TARGET_COUNT"]:
        text = tr("Targets met: {met} of the {count} that could be measured.")
        sentences.append(text.format(met=found["MET_COUNT"], count=found["TARGET_COUNT"]))
    return " ".join(sentences)


def unit_columns(review: Review) -> dict[str, Column]:
    timeline, work, station = review.log.timeline, review.workload.utilisation, review.places.station
    units = review.groups.get("unit", _NO_GROUPS)
    none, home = np.full(len(units.names), np.nan), np.full(len(units.names), None)
    if station is not None and len(units.index):
        pairs, counts = np.unique(units.index * len(station.names) + station.index, return_counts=True)
        unit, its_station = np.divmod(pairs, len(station.names))
        usual = least_per_group(-1.0 * counts, unit)
        home[unit[usual]] = [station.names[k] or None for k in its_station[usual]]

    def count(rows: Ints) -> Ints:
        return units.of(rows if len(units.index) else rows[:0]).count()

    columns: dict[str, Column] = {
        "unit": (str, np.array(units.names, dtype=object)),
        "station": (str, home),
        "sent": (int, units.count()),
        "arrived": (int, count(timeline.arrived)),
        "first": (int, count(timeline.rows(Arrival.FIRST))),
    }
    for interval in (Interval.TURNOUT, Interval.TRAVEL, Interval.TOTAL):
        own = review.figures.get("unit", {}).get((Arrival.EVERY, interval))
        columns[f"{interval.value}_n"] = (int, own.records if own else np.zeros(len(none), dtype=np.int64))
        columns[f"{interval.value}_90"] = (float, own.p90 if own else none)
    columns |= {
        "busy_n": (int, work.records if work else none),
        "busy_hours": (float, np.where(work.records > 0, work.busy_hours, np.nan) if work else none),
        "duty_hours": (float, work.duty_hours if work else none),
        "uhu": (float, work.share if work else none),
    }
    return _only(columns, units)


def area_columns(review: Review) -> dict[str, Column]:
    places, work = review.places, review.workload
    areas = _NO_GROUPS if places.area is None else places.area.of(review.log.leaders)
    own = np.full(len(areas.names), None)
    if places.own is not None and places.station is not None:
        own[:] = [places.station.names[station] or None for station in places.own]

    def count(calls: Bools) -> Ints:
        return areas.count(calls[: len(areas.index)].astype(float))

    reached, begun = count(~np.isnan(work.own_first)), count(~np.isnan(work.open_in_area))
    columns: dict[str, Column] = {
        "area": (str, np.array(areas.names, dtype=object)),
        "station": (str, own),
        "calls": (int, areas.count()),
        "reached": (int, reached),
        "own_pct": (float, 100 * ratio(count(work.own_first > 0), reached)),
        "begun": (int, begun),
        "concur_pct": (float, 100 * ratio(count(work.open_in_area > 0), begun)),
    }
    return _only(columns, areas)


def _only(columns: dict[str, Column], groups: Groups) -> dict[str, Column]:
    """The groups that have a name and any rows."""
    kept = np.flatnonzero(groups.count()[:-1])
    return {name: (kind, np.asarray(column)[kept]) for name, (kind, column) in columns.items()}
