"""A review as tables, a layer of calls and values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....core.arrays import Floats, row_blocks
from ....core.demand.performance.figures import FEW, Groups
from ....core.demand.performance.timeline import Arrival, Interval
from ....core.progress import Progress
from ....core.tables.values import as_id
from ....core.text import tr
from ...host import compat
from ...outputs.outputs import Look, Outputs
from ...outputs.sinks import Row
from . import styles
from .names import CAUSE_WORDS
from .reviewing import Review
from .standard import VERSION, Rule
from .totals import Column, answer, area_columns, unit_columns, values

_RULE_FIELDS = {"interval": str, "arrival": str, "seconds": float, "share": str}
_RULE_FIELDS |= dict.fromkeys(("priority", "types", "not_types", "units"), str)
_NULL = np.array(None)


def write_review(review: Review, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Writing the results"))
    fields = {**dict.fromkeys(("by", "group", "arrival", "interval"), str), "records": int}
    fields |= {
        "mean": float,
        "p50": float,
        "p90": float,
        "judged": int,
        "in_time": int,
        "within_pct": float,
        "few": int,
    }
    outputs.table("OUTPUT", fields, _figure_rows(review), Look(tr("Response times by group")))
    _write_targets(review, outputs)
    for name, columns, label in (
        ("OUTPUT_UNITS", unit_columns(review), tr("Work by unit")),
        ("OUTPUT_AREAS", area_columns(review), tr("Reliability by area")),
    ):
        outputs.table(name, _kinds(columns), _rows(columns, slice(None)), Look(label))
    if outputs.wanted("OUTPUT_CALLS"):
        _write_calls(review, outputs, progress.part(0, 0.7))
    outputs.results.update(values(review))
    if outputs.wanted("REPORT"):
        from .report import write_review_report

        progress.step(0.7)
        write_review_report(review, outputs)
    progress.info(answer(review))


def _figure_rows(review: Review) -> Iterator[Sequence[object]]:
    for by, measures in review.figures.items():
        for (arrival, interval), own in measures.items():
            columns = (own.records, own.mean, own.p50, own.p90, own.judged, own.in_time, 100 * own.share)
            for name, *row in zip(review.groups[by].names, *(column.tolist() for column in columns), strict=True):
                if row[0]:
                    yield by, name or None, arrival.value, interval.value, *row, int(row[0] < FEW)


def _rule_row(rule: Rule) -> list[object]:
    lists = ("|".join(words) or None for words in (rule.priority, rule.types, rule.not_types, rule.units))
    share = "mean" if rule.share is None else f"{rule.share:g}"
    return [rule.interval.value, rule.arrival.value, round(60 * rule.minutes, 6), share, *lists]


def _write_targets(review: Review, outputs: Outputs) -> None:
    standard, rules = review.standard, list(map(_rule_row, review.standard.rules))
    fields = {
        **_RULE_FIELDS,
        "records": int,
        "minutes": float,
        "within_pct": float,
        "met": int,
        "too_close": int,
        "few": int,
    }
    rows = [
        [
            *rule,
            v.records,
            v.minutes,
            100 * v.share,
            None if v.met is None else int(v.met),
            int(v.too_close),
            int(v.records < FEW),
        ]
        for rule, v in zip(rules, review.verdicts, strict=True)
    ]
    outputs.table("OUTPUT_TARGETS", fields, rows, Look(tr("Targets met and missed")))
    fields = {"version": int, "standard": str, **_RULE_FIELDS, "note": str}
    rows = [[VERSION, standard.name, *rule, None if k else standard.note] for k, rule in enumerate(rules)]
    outputs.table("OUTPUT_STANDARD", fields, rows, Look(tr("The standard, to edit")))


def _write_calls(review: Review, outputs: Outputs, progress: Progress) -> None:
    incidents, columns = review.log.incidents, _call_columns(review)
    xy, located = incidents.points.xy[review.log.rows[review.log.leaders]], incidents.located

    def rows() -> Iterator[Row]:
        for block in row_blocks(len(xy), 500):
            progress.step(block.start / len(xy))
            # A list for each point would set off full garbage collections.
            for x, y, row in zip(*xy[block].T.tolist(), _rows(columns, block), strict=True):
                yield None if math.isnan(x) else QgsGeometry.fromPointXY(QgsPointXY(x, y)), row

    shape = (compat.WkbType.Point if located else compat.WkbType.NoGeometry, incidents.crs)
    look = Look(tr("Calls and their times"), styles.calls if located else None)
    outputs.layer("OUTPUT_CALLS", _kinds(columns), shape, rows(), look)


def _call_columns(review: Review) -> dict[str, Column]:
    log, timeline, late, work = review.log, review.log.timeline, review.lateness, review.workload
    table, first, unknown = log.incidents.table, timeline.rows(Arrival.FIRST), np.full(len(log.leaders), np.nan)
    ids = table.columns[table.id_field] if table.id_field else table.fids

    def names(by: str, of_first: bool = False) -> Column:
        groups = review.groups.get(by, Groups([""], np.zeros(len(log.rows), dtype=np.int64)))
        index = np.full(len(log.leaders), -1) if of_first else groups.index[log.leaders]
        index[timeline.call[first]] = groups.index[first]
        return str, np.array([name or None for name in groups.names], dtype=object)[index]

    return {
        "call_id": (str, np.array([as_id(ids[row]) or None for row in log.rows[log.leaders].tolist()], dtype=object)),
        "time": (str, _written(log.wall, log.clock.has_dates, log.clock.has_hours)),
        **{by: names(by) for by in ("type", "priority", "area")},
        **{by: names(by, of_first=True) for by in ("unit", "station")},
        "arrived": (int, np.bincount(timeline.call[timeline.arrived], minlength=len(log.leaders))),
        **{part.value: (float, review.minutes(Arrival.FIRST, part)) for part in Interval},
        "second_min": (float, review.minutes(Arrival.SECOND, Interval.TOTAL)),
        "force_min": (float, review.minutes(Arrival.FORCE, Interval.TOTAL)),
        "limit_min": (float, late.limit if late else unknown),
        "late": (int, np.where(late.judged, late.late, np.nan) if late else unknown),
        "cause": (
            str,
            np.where(late.late, np.array(CAUSE_WORDS, dtype=object)[late.cause], _NULL) if late else unknown,
        ),
        "open_calls": (int, work.open_calls),
        "own_first": (int, work.own_first),
    }


def _written(wall: Floats, has_dates: bool, has_hours: bool) -> Sequence[object]:
    texts = np.datetime_as_string(np.nan_to_num(wall).astype("datetime64[s]")).tolist()
    part = slice(0 if has_dates else 11, None if has_hours else 10)
    return [
        None if lacks else text[part].replace("T", " ")
        for text, lacks in zip(texts, np.isnan(wall).tolist(), strict=True)
    ]


def _kinds(columns: dict[str, Column]) -> dict[str, type]:
    return {name: kind for name, (kind, _) in columns.items()}


def _rows(columns: dict[str, Column], block: slice) -> Iterator[Sequence[object]]:
    """With NULL for NaN, and whole numbers as such."""
    plain = []
    for kind, column in columns.values():
        cells = column[block]
        if isinstance(cells, np.ndarray) and cells.dtype == float:
            cells = np.where(np.isnan(cells), _NULL, np.nan_to_num(cells).astype(np.int64 if kind is int else float))
        plain.append(cells.tolist() if isinstance(cells, np.ndarray) else cells)
    return zip(*plain, strict=True)
