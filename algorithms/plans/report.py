"""A plan's report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ...core import palette
from ...core.arrays import Floats
from ...core.location.plan import Outcome, Plan
from ...core.text import number, percent, tr
from ..host.crs import wgs84
from ..inputs.places.names import site_names
from ..inputs.study import Case
from ..outputs.outputs import Outputs
from ..reports import maps, summary
from ..reports.page import write_report
from ..reports.sections import Section, one_decimal
from .classes import by_effect, by_time
from .expected import Expected, expected_figures, plan_answer
from .map import KEPT_MARK, Stations, demand_map
from .standing import who_gains
from .today import AgainstToday


def write_plan_report(
    case: Case,
    plan: Plan,
    outcome: Outcome,
    expected: Expected | None,
    outputs: Outputs,
    extra: Sequence[Section],
    against: AgainstToday | None,
    wording: summary.Wording,
) -> None:
    standard = plan.rules.standard
    within = wording.within or (
        tr("within {minutes} minutes").format(minutes=number(standard)) if math.isfinite(standard) else tr("reached")
    )
    figures = [
        summary.stations_figure(int(plan.open.sum())),
        *(expected_figures(expected) or [(percent(outcome.covered_share), within)]),
    ]
    if expected is None:
        label = "{what}" if outcome.served.all() else tr("{what}, where served")
        figures.append((one_decimal(outcome.mean_minutes), label.format(what=tr("mean minutes"))))
        figures.append((one_decimal(outcome.worst_minutes), label.format(what=tr("worst minutes"))))
    names = site_names(case.sites)
    sections = [Section(tr("How sure is this?"), summary.proof(plan, summary.quantity(plan)))]
    answer = plan_answer(plan, outcome, expected, wording.sentence)
    if against is None:
        sections += plan_map(case, plan, outcome, tr("Map"), lead=True, beyond=wording.beyond)
    else:
        outputs.settings.small_print.insert(0, answer)
        answer, shift = against.said(), against.shift
        stations = Stations.changed(shift.lonlat, shift.names, shift.before, shift.after)
        classes = by_effect(against.planned, against.today)
        sections += demand_map(tr("Map"), case.demand, classes, stations, case.source.network, lead=True)
        sections.append(who_gains(against.planned, against.today))
    sections += [*extra, *coverage_curve(case, plan, outcome), _station_table(case, plan, outcome, names)]
    write_report(outputs, answer, figures, sections)


def _station_table(case: Case, plan: Plan, outcome: Outcome, names: list[str]) -> Section:
    sites, weight = case.study.sites, outcome.weight_by_site
    columns = [tr("Station"), tr("Required"), tr("Demand served"), tr("Mean minutes"), tr("Worst minutes")]
    rows = []
    for site in np.flatnonzero(plan.open):
        mean = outcome.minutes_by_site[site] / weight[site] if weight[site] else None
        row = [names[site], tr("yes") if sites.required[site] else "", number(weight[site]), one_decimal(mean)]
        row.append(one_decimal(outcome.worst_by_site[site]))
        if sites.capacity is not None:
            row += [number(outcome.load[site]), number(sites.capacity[site])]
        rows.append(row)
    if sites.capacity is not None:
        columns += [tr("Load"), tr("Capacity")]
    return Section(tr("Stations"), columns=columns, rows=rows, text_columns=2)


def coverage_curve(case: Case, plan: Plan, outcome: Outcome) -> list[Section]:
    weight = case.study.demand.weight
    share = outcome.part * weight / weight.sum()
    curve = partial(
        _draw_curve,
        minutes=outcome.minutes,
        share=share,
        standard=plan.rules.standard,
        expected=Expected.of_plan(case, plan, outcome),
    )
    return [Section(tr("Demand reached by each minute"), draw=curve)] if outcome.served.any() else []


def _draw_curve(axes: Axes, minutes: Floats, share: Floats, standard: float, expected: Expected | None) -> None:
    order = np.argsort(minutes)[: np.isfinite(minutes).sum()]
    reached = 100 * np.cumsum(share[order])
    steps = np.append(0, minutes[order]), np.append(0, reached)
    if expected is None:
        axes.step(*steps, where="post", color=palette.TIME_COLOURS[3])
    else:
        limits = np.linspace(0, max(steps[0][-1], 1.4 * (expected.p90 or expected.standard)), 120)
        shares = [100 * replace(expected, standard=limit).share for limit in limits.tolist()]
        axes.plot(limits, shares, color=palette.TIME_COLOURS[3], label=tr("Expected"))
        axes.step(*steps, where="post", color=palette.ROAD, label=tr("By typical times"))
    if math.isfinite(standard):
        axes.axvline(standard, color=palette.UNCOVERED, linestyle="--", label=tr("Standard"))
    if axes.get_legend_handles_labels()[0]:
        axes.legend(frameon=False, loc="lower right")
    axes.set(xlabel=tr("Response (minutes)"), ylabel=tr("Demand reached (%)"), ylim=(0, 102), xlim=(0, None))
    axes.grid(alpha=0.25)


def plan_map(
    case: Case, plan: Plan, outcome: Outcome, heading: str, lead: bool = False, beyond: str = ""
) -> list[Section]:
    required = case.study.sites.required
    kinds = [(plan.open & ~required, tr("Station"), maps.STAR), (required, tr("Required station"), KEPT_MARK)]
    named = sorted(np.flatnonzero(plan.open).tolist(), key=required.__getitem__)
    stations = Stations(case.sites.xy_in(wgs84()), site_names(case.sites), kinds, named)
    classes = by_time(outcome, plan.rules.standard, beyond)
    return demand_map(heading, case.demand, classes, stations, case.source.network, lead)
