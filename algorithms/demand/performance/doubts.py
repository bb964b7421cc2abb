"""What the log's reader should know before trusting the figures."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.demand.performance.figures import FEW
from ....core.demand.performance.limits import Verdict
from ....core.demand.performance.timeline import ENDS, Interval
from ....core.progress import Progress
from ....core.text import listing, percent, tr
from .names import interval_name
from .reading import Log, starts_at_dispatch
from .standard import Standard

# Every log has some. More than this can move a 90th percentile, or means that two fields are swapped.
TELLING_SHARE = 0.05


def measured_intervals(log: Log) -> list[Interval]:
    void = Interval.HANDLING if starts_at_dispatch(log) else None
    return [interval for interval in Interval if interval in log.timeline.written and interval is not void]


def doubt_records(log: Log, progress: Progress) -> None:
    timeline = log.timeline
    for interval in measured_intervals(log):
        written = ~np.isnan(timeline.written[interval])
        if (wrong := written & np.isnan(timeline.minutes[interval])).any():
            text = tr("{interval}: {share} of the recorded times are 0, negative or over a day, and are left out.")
            share = wrong.sum() / written.sum()
            text = text.format(interval=interval_name(interval), share=percent(share))
            if share > TELLING_SHARE:
                progress.warn(text)
            progress.info(
                tr("{interval}, left out: {points}.").format(
                    interval=interval_name(interval), points=log.describe(wrong)
                )
            )
    if timeline.coarse:
        progress.warn(
            tr(
                "The log keeps whole minutes, so each time may be up to a minute out, and one of 4:30 may pass for "
                "4:00. Shares within a limit are rough, most of all for handling and turnout."
            )
        )
    elif timeline.call_count >= FEW:
        used = (
            {event for interval in timeline.written for event in ENDS[interval]} if timeline.response is None else set()
        )
        if fields := [field for event, field in log.clock.fields.items() if event in used & timeline.on_the_minute]:
            text = tr("Fields without seconds, whose intervals may be up to a minute out: {fields}.")
            progress.warn(text.format(fields=listing(fields)))


def doubt_targets(standard: Standard, verdicts: Sequence[Verdict], log: Log, progress: Progress) -> None:
    mixed = "priority" in log.labels and np.count_nonzero(log.labels["priority"].count()[:-1]) > 1
    if mixed and not any(rule.priority for rule in standard.rules):
        progress.warn(
            tr(
                "Calls of every priority are held to the same targets. If those are meant for emergencies alone, pick "
                "them with FILTER, or name their priority in the standard's table."
            )
        )
    needs = {
        "PRIORITY_FIELD": "priority" not in log.labels and any(rule.priority for rule in standard.rules),
        "TYPE_FIELD": "type" not in log.labels and any(rule.types for rule in standard.rules),
    }
    if lacking := [name for name, lacks in needs.items() if lacks]:
        text = tr("Some targets are for certain calls only, which the log does not tell apart. Set {parameters}.")
        progress.warn(text.format(parameters=listing(lacking)))
    elif not any(verdict.records for verdict in verdicts):
        progress.warn(tr("No target can be measured with these fields. Choose another standard, or set MAX_MINUTES."))
