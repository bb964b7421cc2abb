"""The report of a plan of changes: what opens and closes, and who gains and loses."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.location.changes.advice import NEARLY_AS_GOOD
from ....core.text import listing, local_marks, number, percent, tr
from ....core.travel.earth import metres_between, to_space
from ...host.crs import wgs84
from ...outputs.outputs import Outputs
from ...reports import charts, summary
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from . import wording
from .result import Result, Standing


def write_changes_report(result: Result, outputs: Outputs) -> None:
    figures = [(percent(result.today.share), tr("in time today")), (percent(result.planned.share), tr("in time after"))]
    figures.append((number(result.plan.open.sum()), tr("stations")))
    proof = Section(tr("How sure is this?"), summary.proof(result.plan, summary.quantity(result.plan)))
    sections = [*_map(result), _steps(result), _who(result), *_alternatives(result), proof]
    write_report(outputs, wording.answer(result), figures, sections)


def _headings(result: Result) -> list[str]:
    if result.today.expected is None:
        return [tr("In time"), tr("Mean minutes"), tr("Worst minutes")]
    return [tr("Expected in time"), tr("Mean typical minutes"), tr("Worst typical minutes")]


def _figures(standing: Standing) -> list[str]:
    outcome = standing.outcome
    return [
        percent(standing.share),
        local_marks(f"{outcome.mean_minutes or 0:,.2f}"),
        one_decimal(outcome.worst_minutes),
    ]


def _steps(result: Result) -> Section:
    rows = [[tr("Today"), "", *_figures(result.today)]]
    for k, ((step, after), gain) in enumerate(zip(result.steps, result.gains().tolist(), strict=True), 1):
        sign = "+" if gain > 0 else "−" if gain < 0 else ""
        rows.append(
            [f"{k}. {wording.action(result, step)}", sign + wording.amount(result, abs(gain)), *_figures(after)]
        )
    text = tr(
        "Each step is the best of those left. The plan is chosen whole, so fewer changes may call for other sites."
    )
    columns = [tr("Step"), tr("Gain"), *_headings(result)]
    return Section(tr("Order of the changes"), text if len(result.steps) > 1 else "", columns=columns, rows=rows)


def _effects(result: Result) -> dict[int, tuple[str, str]]:
    minutes = number(result.question.standard)
    return {
        2: (tr("Newly within {minutes} minutes").format(minutes=minutes), palette.TIME_COLOURS[3]),
        1: (tr("Quicker"), palette.TIME_COLOURS[1]),
        0: (tr("Much the same"), palette.FAINT),
        -1: (tr("Slower"), palette.PALE_ORANGE),
        -2: (tr("No longer within {minutes} minutes").format(minutes=minutes), palette.UNCOVERED),
    }


def _who(result: Result) -> Section:
    effect, weight = result.effects(), result.question.study.demand.weight
    sums = {label: float(weight[effect == kind].sum()) for kind, (label, _) in _effects(result).items()}
    rows = [[label, wording.amount(result, own), percent(own / result.total)] for label, own in sums.items()]
    text = tr("Quicker and slower are by half a minute or more.")
    if result.today.expected is not None:
        text += " " + tr("This table and the map are by typical times.")
    return Section(tr("Who gains and who loses"), text, columns=["", tr("Demand"), tr("Share")], rows=rows)


def _alternatives(result: Result) -> list[Section]:
    question = result.question
    new = np.flatnonzero(result.plan.open & ~question.request.existing).tolist()
    names, lonlat = question.names, question.sites_in(wgs84())
    rows = [
        [
            *(names[own.instead_of], names[own.site]),
            one_decimal(float(metres_between(*to_space(lonlat[[own.instead_of, own.site]]))) / 1000),
            *(percent(own.keeps), *_figures(after)[:2]),
        ]
        for own, after in result.alternatives
    ]
    text = tr(
        "Each could replace one new station, the rest of the plan unchanged, and keep {share} or more of its gain."
    )
    text = text.format(share=percent(NEARLY_AS_GOOD))
    if lacking := set(new) - {own.instead_of for own, _ in result.alternatives} - set(result.idle):
        text += " " + tr("No site comes that near to {names}.").format(
            names=listing([names[site] for site in sorted(lacking)])
        )
    columns = [tr("Instead of"), tr("Site"), tr("km away"), tr("Keeps"), *_headings(result)[:2]] if rows else []
    return (
        [Section(tr("Sites that are nearly as good"), text, columns=columns, rows=rows, text_columns=2)] if new else []
    )


def _map(result: Result) -> list[Section]:
    question, chosen, existing = result.question, result.plan.open, result.question.request.existing
    demand, sites = question.demand.xy_in(wgs84()), question.sites_in(wgs84())
    frame = charts.MapFrame.around(demand, sites[chosen | existing])
    if frame is None or not question.demand.layer.crs.isValid():
        return []
    effect, changed = result.effects(), np.flatnonzero(chosen != existing)

    def draw(axes: Axes) -> None:
        if question.network is not None:
            segments = question.network.segments
            frame.roads(axes, segments.frame.to_lonlat(segments.xy)[segments.ends])
        for kind, (label, colour) in _effects(result).items():
            frame.mark(axes, demand[effect == kind], label, color=colour, zorder=2 if kind else 0.5)
        others = sites[[own.site for own, _ in result.alternatives]]
        frame.mark(
            axes, sites[chosen & existing], tr("Kept"), color=palette.REQUIRED, marker="s", s=30, **charts.OUTLINED
        )
        frame.mark(axes, others, tr("Nearly as good"), color=palette.STATION, s=14, **charts.OUTLINED)
        frame.mark(
            axes, sites[existing & ~chosen], tr("Closed"), color=palette.CLOSED, marker="X", s=90, **charts.OUTLINED
        )
        frame.mark(axes, sites[chosen & ~existing], tr("New"), **charts.STAR)
        frame.label(axes, sites[changed], [question.names[site] for site in changed])
        frame.finish(axes)

    return [Section(tr("Map"), draw=draw, height=frame.height)]
