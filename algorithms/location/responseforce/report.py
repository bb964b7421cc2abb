"""The report of a response force."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.text import number, percent, tr
from ...host.crs import wgs84
from ...outputs.outputs import Outputs
from ...plans.map import Stations, demand_map
from ...plans.standing import weights_of
from ...reports import summary
from ...reports.page import write_report
from ...reports.sections import Section
from . import styles
from .result import Result


def write_force_report(result: Result, outputs: Outputs) -> None:
    force, plan, staff = result.force, result.plan, result.planned.staff
    figures = [(percent(result.share(result.today)), tr("whole force today"))]
    figures += [(percent(result.share(result.planned)), tr("whole force after"))] * bool(
        (plan.open != force.existing).any()
    )
    figures += [
        summary.stations_figure(int(plan.open.sum())),
        (number(force.staff[plan.open].sum()), tr("staff on duty")),
    ]
    kind = np.select([result.today.complete, result.planned.complete, 2 * staff >= force.need, staff > 0], range(4), 4)
    classes = [(kind == k, label, {"color": colour}) for k, (label, colour) in enumerate(styles.classes())]
    stations, weights = (
        Stations.changed(force.sites_in(wgs84()), force.names, force.existing, plan.open),
        weights_of(force.demand),
    )
    sums = [(label, weights.values[chosen].sum()) for chosen, label, _ in classes if chosen.any()]
    by_class = [[label, weights.amount(own), percent(own / weights.values.sum())] for label, own in sums]
    crews = [
        [force.names[site], "" if force.existing[site] else tr("New"), number(force.staff[site])]
        for site in np.flatnonzero(plan.open)
    ]
    sections = [
        *demand_map(tr("Map"), force.demand, classes, stations, force.source.network, lead=True),
        Section(
            tr("Staff in time"),
            "" if result.planned.chance is None else tr("This table and the map are by typical times."),
            columns=["", tr("Demand"), tr("Share")],
            rows=by_class,
        ),
        Section(tr("Whole force by each minute"), draw=lambda axes: _draw_curve(axes, result)),
        Section(tr("How sure is this?"), summary.proof(plan, summary.quantity(plan))),
        Section(tr("Stations"), columns=[tr("Station"), "", tr("Staff")], rows=crews, text_columns=2),
    ]
    write_report(outputs, result.answer(), figures, sections)


def _draw_curve(axes: Axes, result: Result) -> None:
    weight, standard = result.force.study.demand.weight, result.plan.rules.standard
    curves = [(result.today, tr("Today"), palette.ROAD), (result.planned, tr("Plan"), palette.TIME_COLOURS[3])]
    for muster, label, colour in curves[: 1 + (result.plan.open != result.force.existing).any()]:
        order = np.argsort(muster.minutes)[: np.isfinite(muster.minutes).sum()]
        reached = 100 * np.cumsum(weight[order]) / weight.sum()
        axes.step(np.append(0, muster.minutes[order]), np.append(0, reached), where="post", color=colour, label=label)
    axes.axvline(standard, color=palette.UNCOVERED, linestyle="--", label=tr("Standard"))
    axes.legend(frameon=False, loc="lower right")
    axes.set(
        xlabel=tr("Response (minutes)"), ylabel=tr("Demand reached (%)"), ylim=(0, 102), xlim=(0, 3 * standard or 1)
    )
    axes.grid(alpha=0.25)
