"""The report for a council: the verdict first, then where and when, then what it all rests on."""

from __future__ import annotations

import re

import numpy as np

from ....core.demand.performance.figures import FEW
from ....core.demand.performance.limits import Target, Verdict
from ....core.demand.performance.timeline import Arrival, Event, Interval
from ....core.text import listing, number, percent, tr
from ...outputs.outputs import Outputs
from ...reports.page import write_report
from ...reports.sections import Cell, Section
from .cells import counted, few_note, sentences
from .doubts import measured_intervals
from .names import arrival_name, clock_time, interval_name
from .report_late import late_sections
from .report_times import group_sections, overall_sections
from .report_work import work_sections, work_tables
from .reviewing import Review
from .standard import Rule
from .totals import answer, share_of

# Which features a warning is about is for the log, and not for a council.
_FEATURES = re.compile(r"(?<=') \(\w+ \d+([^()]|\([^()]*\))*\)")


def write_review_report(review: Review, outputs: Outputs) -> None:
    sections = [_targets(review), *overall_sections(review), *late_sections(review)]
    sections += work_sections(review, outputs.settings.given("FILTER"))
    sections += [*group_sections(review), *work_tables(review), _records(review)]
    outputs.warnings[:] = [_FEATURES.sub("", warning) for warning in outputs.warnings]
    write_report(outputs, answer(review), _headlines(review), sections, outputs.settings.text("TITLE"))


def _headlines(review: Review) -> list[tuple[str, str]]:
    found = []
    if total := review.figures["all"].get((Arrival.FIRST, Interval.TOTAL)):
        found.append((clock_time(total.p50[0]), tr("median total time"), int(total.records[0])))
        found.append((clock_time(total.p90[0]), tr("total time for 90%"), int(total.records[0])))
    work, overlap = review.workload, tr("began during another in their area")
    # In a city some call is always open.
    local = not np.isnan(work.open_in_area).all()
    for flags, caption in (
        (work.open_in_area, overlap) if local else (work.open_calls, tr("began during another call")),
        (work.own_first, tr("first reached by their own station")),
    ):
        share, count = share_of(flags)
        found += [(percent(share), caption, count)] if count else []
    text = tr("{caption}, of {count} calls")
    return [
        (value + "†" * (count < FEW), text.format(caption=caption, count=number(count)))
        for value, caption, count in found
    ]


def _targets(review: Review) -> Section:
    rows: list[list[str | Cell]] = [
        [
            f"{interval_name(rule.interval)}: {arrival_name(rule.arrival).lower()}",
            _scope(review, rule, target),
            (tr("mean {time}") if rule.share is None else tr("{share} in {time}")).format(
                share=f"{number(100 * (rule.share or 0))}%", time=clock_time(rule.minutes)
            ),
            counted(clock_time(verdict.minutes), verdict.records),
            percent(verdict.share) if verdict.records else "–",
            _result(verdict),
        ]
        for rule, target, verdict in zip(review.standard.rules, review.targets, review.verdicts, strict=True)
    ]
    text = tr(
        "Times are minutes and seconds. The time achieved is the one within which the target's share of records came, "
        "or the mean. n is the number of records."
    )
    return Section(
        tr("Standard: {name}").format(name=review.standard.name),
        sentences(review.standard.note, text, few_note(rows)),
        columns=[tr("Target"), tr("Applies to"), tr("Goal"), tr("Achieved"), tr("In time"), tr("Result")],
        rows=rows,
        text_columns=2,
        style="dense stacked",
    )


def _scope(review: Review, rule: Rule, target: Target) -> str:
    """In the log's own words, so that a reader can see what was matched."""

    def among(label: str, chosen: np.ndarray) -> list[str]:
        groups = review.log.labels[label]
        counts = groups.count(1.0 * chosen)
        return [groups.names[k] or tr("(none)") for k in np.argsort(-counts, kind="stable") if counts[k]]

    parts, labels, calls = [], review.log.labels, target.calls
    if calls is not None and rule.priority:
        own = among("priority", calls) if "priority" in labels else []
        parts.append(tr("priority: {names}").format(names=listing(own or rule.priority, 4)))
    if calls is not None and (rule.types or rule.not_types):
        inside = among("type", calls) if "type" in labels else []
        outside = [name for name in among("type", ~calls) if name not in inside] if "type" in labels else []
        if not rule.types and outside and (len(outside) < len(inside) or not inside):
            parts.append(tr("all but {names}").format(names=listing(outside, 4)))
        elif inside or rule.types:
            parts.append(listing(inside, 4) if inside else tr("types like '{word}'").format(word=rule.types[0]))
    parts = parts or [tr("all calls")]
    if target.units is not None:
        parts.append(tr("units: {names}").format(names=listing(among("unit_type", target.units), 4)))
    elif rule.units:
        parts.append(tr("any kind of unit"))
    return "; ".join(parts)


def _result(verdict: Verdict) -> Cell:
    if verdict.met is None:
        return Cell(tr("No records"), "few")
    doubt = (
        tr("too few to tell") if verdict.records < FEW else tr("unsure in whole minutes") if verdict.too_close else ""
    )
    return Cell(tr("Met") if verdict.met else tr("Missed"), "few" if doubt else "" if verdict.met else "missed", doubt)


def _records(review: Review) -> Section:
    log, timeline, rows = review.log, review.log.timeline, []
    for interval in measured_intervals(log):
        written, used = (int((~np.isnan(own[interval])).sum()) for own in (timeline.written, timeline.minutes))
        rows.append([interval_name(interval), *map(number, (used, len(log.rows) - written, written - used))])
    text = tr("The figures come from {rows} rows, which are {calls} calls. {reached} of those have an arrival.").format(
        rows=number(len(log.rows)), calls=number(timeline.call_count), reached=number(len(timeline.rows(Arrival.FIRST)))
    )
    zeros = ""
    if timeline.coarse & {Interval.HANDLING, Interval.TURNOUT}:
        zeros = tr("In whole minutes, a handling or turnout of 0 is counted.")
    absent = [f"{event.name}_FIELD" for event in Event if event not in timeline.seconds]
    more = tr("More could be told with: {parameters}.").format(parameters=listing(absent)) if absent else ""
    return Section(
        tr("The records behind the figures"),
        sentences(text, tr("A row is left out only of the interval that it lacks or has wrong."), zeros, more),
        columns=[tr("Interval"), tr("Rows used"), tr("Not recorded"), tr("0, negative or over a day")],
        rows=rows,
        style="dense",
    )
