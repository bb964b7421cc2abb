"""The report's late calls: why, and where."""

from __future__ import annotations

from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core.arrays import Ints
from ....core.demand.performance.limits import NO_CAUSE, Lateness
from ....core.demand.performance.timeline import Arrival
from ....core.text import number, percent, tr
from ...reports import maps
from ...reports.sections import Cell, Section
from .cells import counted, few_note, sentences
from .names import CAUSE_COLOURS, cause_names, clock_time, interval_name
from .reviewing import Review
from .totals import limits_text

# More than this many pale dots show no more of the town.
_MOST_IN_TIME = 30_000


def late_sections(review: Review) -> list[Section]:
    if (late := review.lateness) is None:
        return []
    count, names = int(late.late.sum()), cause_names()
    cause = late.cause % len(names)
    text = tr("{count} of {total} calls were late, as their first unit took over {limits} ({interval}).").format(
        count=number(count),
        total=number(late.judged.sum()),
        interval=interval_name(late.interval).lower(),
        limits=limits_text(late),
    )
    stated = any(
        t.interval is late.interval and t.share and t.arrival in (Arrival.FIRST, Arrival.EVERY) for t in review.targets
    )
    summed = "" if stated else tr("That is the sum of the standard's limits on the parts, for each kind of call.")
    blame = tr("The cause is the part furthest over its own limit or, where it has none, over its median.")
    if count and (late.cause[late.late] == NO_CAUSE).all():
        blame = tr("The log lacks the times that would tell which part was slow.")
    over = review.minutes(Arrival.FIRST, late.interval) - late.limit
    rows: list[list[str | Cell]] = []
    for k in np.argsort(-np.bincount(cause[late.late], minlength=len(names)), kind="stable"):
        if own := len(minutes := over[late.late & (cause == k)]):
            rows.append([names[k], number(own), percent(own / count), counted(clock_time(np.median(minutes)), own)])
    columns = [tr("Cause"), tr("Late calls"), tr("Share"), tr("Median time over")]
    causes = Section(
        tr("Why calls were late"),
        sentences(text, summed, blame, few_note(rows)),
        columns=columns,
        rows=rows,
        style="dense",
    )
    return [causes, *_map(review, late, cause)]


def _map(review: Review, late: Lateness, cause: Ints) -> list[Section]:
    lonlat = review.places.lonlat
    placed = late.judged & np.isfinite(lonlat[:, 0])
    if not placed.any():
        return []
    frame = maps.MapFrame.around_most(lonlat[placed])
    shown = late.judged & frame.shows(lonlat)
    text, rest = tr("Each late call has the colour of its cause."), ""
    if absent := (late.late & ~shown).sum():
        rest = tr("Not shown, as they have no place or lie far out: {count}.").format(count=number(absent))
    draw = partial(_draw, review, frame, np.flatnonzero(shown & ~late.late), np.flatnonzero(shown & late.late), cause)
    return [Section(tr("Where calls were late"), sentences(text, rest), draw, frame.height)]


def _draw(review: Review, frame: maps.MapFrame, in_time: Ints, late: Ints, cause: Ints, axes: Axes) -> None:
    lonlat, sites, size = review.places.lonlat, review.places.sites, float(np.clip(12_000 / (len(late) + 1), 1, 22))
    frame.roads(axes, review.roads[frame.shows(review.roads).any(axis=1)])
    label = f"{tr('In time')} ({number(len(in_time))})"
    frame.mark(axes, lonlat[in_time[:: len(in_time) // _MOST_IN_TIME + 1]], label, color="#c3c9d1", s=0.6 * size)
    # One scatter in the order of the log, so that no cause is painted over the others.
    frame.mark(axes, lonlat[late], "", c=np.array(CAUSE_COLOURS)[cause[late]], s=size)
    for name, colour, count in zip(cause_names(), CAUSE_COLOURS, np.bincount(cause[late]), strict=False):
        if count:
            axes.scatter([], [], color=colour, linewidths=0, label=f"{name} ({number(count)})")
    if sites is not None and sites.layer.has_geometry:
        frame.stations(axes, sites.lonlat(), sites.ids)
    frame.finish(axes)
