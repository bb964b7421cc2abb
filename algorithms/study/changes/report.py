"""The report of a plan of changes: what opens and closes, and who gains and loses."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core import palette
from ....core.location.changes.advice import NEARLY_AS_GOOD
from ....core.text import listing, percent, tr
from ....core.travel.earth import metres_between, to_space
from ...host.crs import wgs84
from ...outputs.outputs import Outputs
from ...plans.classes import by_effect, by_time
from ...plans.map import Stations, demand_map
from ...plans.standing import who_gains
from ...reports import summary
from ...reports.maps import OUTLINED
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from . import wording
from .result import Result


def write_changes_report(result: Result, outputs: Outputs) -> None:
    figures = [(percent(result.today.share), tr("in time today")), (percent(result.planned.share), tr("in time after"))]
    figures.append(summary.stations_figure(int(result.plan.open.sum())))
    proof = Section(tr("How sure is this?"), summary.proof(result.plan, summary.quantity(result.plan)))
    sections = [*_map(result), _steps(result), who_gains(result.planned, result.today), *_alternatives(result), proof]
    write_report(outputs, wording.answer(result), figures, sections)


def _steps(result: Result) -> Section:
    rows = [[tr("Today"), "", *result.today.cells()]]
    for k, ((step, after), gain) in enumerate(zip(result.steps, result.gains().tolist(), strict=True), 1):
        sign = "+" if gain > 0 else "−" if gain < 0 else ""
        rows.append(
            [f"{k}. {wording.action(result, step)}", sign + result.today.weights.amount(abs(gain)), *after.cells()]
        )
    text = tr(
        "Each step is the best of those left. The plan is chosen whole, so fewer changes may call for other sites."
    )
    columns = [tr("Step"), tr("Gain"), *result.today.headings()]
    return Section(
        tr("Order of the changes"), text if len(result.steps) > 1 else "", columns=columns, rows=rows, lead=True
    )


def _alternatives(result: Result) -> list[Section]:
    question = result.question
    new = np.flatnonzero(result.plan.open & ~question.request.existing).tolist()
    names, lonlat = question.names, question.sites_in(wgs84())
    rows = [
        [
            *(names[own.instead_of], names[own.site]),
            one_decimal(float(metres_between(*to_space(lonlat[[own.instead_of, own.site]]))) / 1000),
            *(percent(own.keeps), *after.cells()[:2]),
        ]
        for own, after in result.alternatives
    ]
    text = tr(
        "Each could replace one new station, the rest of the plan unchanged, and keep {share} or more of what it "
        "brings to the goal."
    )
    text = text.format(share=percent(NEARLY_AS_GOOD))
    if lacking := set(new) - {own.instead_of for own, _ in result.alternatives} - set(result.idle):
        text += " " + tr("No site comes that near to {names}.").format(
            names=listing([names[site] for site in sorted(lacking)])
        )
    columns = [tr("Instead of"), tr("Site"), tr("km away"), tr("Keeps"), *result.today.headings()[:2]] if rows else []
    return (
        [Section(tr("Sites that are nearly as good"), text, columns=columns, rows=rows, text_columns=2)] if new else []
    )


def _map(result: Result) -> list[Section]:
    question = result.question
    stations = Stations.changed(question.sites_in(wgs84()), question.names, question.existing, result.plan.open)
    others = np.isin(np.arange(len(question.names)), [own.site for own, _ in result.alternatives])
    stations = replace(
        stations,
        classes=[(others, tr("Nearly as good"), {"color": palette.STATION, "s": 14, **OUTLINED}), *stations.classes],
        moves=[
            (step.closes, step.opens) for step, _ in result.steps if step.closes is not None and step.opens is not None
        ],
    )
    classes = (
        by_effect(result.planned, result.today) if result.steps else by_time(result.today.outcome, question.standard)
    )
    return demand_map(tr("Map"), question.demand, classes, stations, question.source.network, lead=True)
