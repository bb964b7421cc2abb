"""The report of a comparison."""

from __future__ import annotations

from dataclasses import replace

from ....core.text import number, percent, tr
from ...outputs.outputs import Outputs
from ...plans.classes import by_effect
from ...plans.map import Stations, demand_map
from ...plans.standing import effect_kinds, effects_note
from ...reports.page import write_report
from ...reports.sections import Cell, Section
from .comparing import Comparison, Measured, Part

_PLANS_ACROSS = 5


def write_comparison_report(comparison: Comparison, outputs: Outputs) -> None:
    others = sorted(comparison.plans[1:], key=lambda plan: -plan.standing.share)
    maps = [section for plan in others for section in _map(comparison, plan)]
    # With the table, page one has room only for a smaller map.
    lead = [replace(section, lead=True, text="", style="brief") for section in maps[:1]]
    sections = [_overall(comparison), *lead, _who(comparison), *_areas(comparison), *maps[1:]]
    write_report(outputs, comparison.answer(), [], sections)


def _signed(value: float, text: str) -> str:
    return "" if not round(value, 6) else ("+" if value > 0 else "−") + text


def _overall(comparison: Comparison) -> Section:
    base, rows = comparison.base, []
    for plan in comparison.plans:
        share, mean, worst = plan.standing.cells()
        change = base.total * (plan.standing.share - base.share)
        rows.append(
            [plan.name, number(plan.count), share, _signed(change, base.weights.amount(abs(change))), mean, worst]
        )
    share, *minutes = base.headings()
    columns = [tr("Plan"), tr("Stations"), share, tr("Change"), *minutes]
    return Section(tr("Side by side"), columns=columns, rows=rows, style="dense", lead=True)


def _who(comparison: Comparison) -> Section:
    base, kinds = comparison.base, effect_kinds(comparison.base.standard)
    rows = [
        [plan.name, *(base.weights.amount(weight) for kind, weight in plan.standing.affected(base).items() if kind)]
        for plan in comparison.plans[1:]
    ]
    columns = [tr("Plan"), *(label for kind, (label, _) in kinds.items() if kind)]
    return Section(tr("Who gains and who loses"), effects_note(base), columns=columns, rows=rows, style="dense")


def _areas(comparison: Comparison) -> list[Section]:
    if comparison.areas is None:
        return []

    def cell(part: Part, before: Part) -> Cell:
        if not part.weight:
            return Cell("–")
        change = part.in_time - before.in_time
        noticeable = abs(change) >= 0.005 * part.weight
        shade = "" if not noticeable else "class1" if change > 0 else "missed"
        return Cell(
            percent(part.in_time / part.weight),
            shade,
            comparison.base.weights.difference(change) if round(change, 1) else "",
        )

    names, (first, *others) = [*comparison.areas.names, tr("In no area")], comparison.plans
    before, sections = comparison.parts(first), []
    text = tr("The share in time. The small print is the change from '{base}'.")
    for start in range(0, len(others), _PLANS_ACROSS):
        shown = [first, *others[start : start + _PLANS_ACROSS]]
        rows = [
            [names[area], number(own[0].weight, 0), *(cell(part, own[0]) for part in own)]
            for area, *own in zip(comparison.area_rows(), before, *map(comparison.parts, shown[1:]), strict=True)
        ]
        columns = [tr("Area"), tr("Demand"), *(plan.name for plan in shown)]
        sections.append(
            Section(tr("By area"), text.format(base=first.name), columns=columns, rows=rows, style="dense stacked")
        )
    return sections


def _map(comparison: Comparison, plan: Measured) -> list[Section]:
    shift, base = plan.shift, comparison.base
    stations = Stations.changed(shift.lonlat, shift.names, shift.before, shift.after)
    found = demand_map(plan.name, comparison.demand, by_effect(plan.standing, base), stations, comparison.network)
    return [replace(section, text=f"{plan.standing.against(base)} {shift.said()}") for section in found]
