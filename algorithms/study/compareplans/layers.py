"""The tables of a comparison."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsVectorLayer

from ....core import palette
from ....core.progress import Progress
from ....core.text import tr
from ...inputs.places.areas import OUTSIDE
from ...outputs.outputs import Look, Outputs
from ...outputs.styles import apply_grouped_rules, dot_size, symbol
from ...plans.standing import FIGURES, effect_kinds
from ...reports import summary
from .comparing import Comparison, Part

_EFFECTS = {"gains": 2, "quicker": 1, "slower": -1, "loses": -2}
_PLAN_FIELDS = {"plan": str, "plan_no": int, "n_sites": int, "covered": float, **FIGURES, "change": float}
_PLAN_FIELDS |= {**dict.fromkeys(_EFFECTS, float), "opens": str, "closes": str, "differs": str}
_AREA_FIELDS = {"area_id": str, "plan": str, "plan_no": int, "weight": float, "covered": float, "cover_pct": float}
_AREA_FIELDS |= {"expect_pct": float, "mean_min": float, "change_pct": float, "gains": float, "loses": float}


def write_comparison(comparison: Comparison, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Writing the results"))
    base, rows = comparison.base, []
    for k, plan in enumerate(comparison.plans, 1):
        own, affected = plan.standing, plan.standing.affected(base)
        figures = [
            float(own.weights.values[own.outcome.covered].sum()),
            *own.figures(),
            round(own.total * (own.share - base.share), 6),
        ]
        changes = ["; ".join(plan.shift.opens) or None, "; ".join(plan.shift.closes) or None, plan.differs or None]
        rows.append([plan.name, k, plan.count, *figures, *(affected[kind] for kind in _EFFECTS.values()), *changes])
        progress.info(f"{plan.name}: {own.against(base) if k > 1 else own.alone()}")
    if outputs.wanted("OUTPUT"):
        outputs.table("OUTPUT", _PLAN_FIELDS, rows, Look(tr("Plans compared")))
    _write_areas(comparison, outputs, progress.part(0, 0.2))
    _write_demand(comparison, outputs, progress.part(0.2, 0.6))
    outputs.results["BEST_PLAN"] = comparison.best.name
    if outputs.wanted("REPORT"):
        from .report import write_comparison_report

        write_comparison_report(comparison, outputs)
    summary.log_answer(comparison.answer(), outputs.settings, progress)


def _write_areas(comparison: Comparison, outputs: Outputs, progress: Progress) -> None:
    if (areas := comparison.areas) is None:
        outputs.table("OUTPUT_AREAS", _AREA_FIELDS, [], Look(tr("Plans by area")))
        return

    def values(part: Part, before: Part) -> list[float | None]:
        scale = 100 / part.weight if part.weight else float("nan")
        expected = None if comparison.base.expected is None else scale * part.in_time
        shares = [scale * part.covered, expected, part.mean_minutes, scale * (part.in_time - before.in_time)]
        return [
            None if own is None else float(own) for own in (part.weight, part.covered, *shares, part.gains, part.loses)
        ]

    ids, first = [*areas.points.ids, None], comparison.parts(comparison.plans[0])
    rows: list[tuple[int | None, QgsGeometry | None, Sequence[Any]]] = [
        (None if area == OUTSIDE else area, None, [ids[area], plan.name, k, *values(part, before)])
        for k, plan in enumerate(comparison.plans, 1)
        for area, part, before in zip(comparison.area_rows(), comparison.parts(plan), first, strict=True)
    ]
    look = Look(tr("Plans by area"), partial(_area_style, names=[plan.name for plan in comparison.plans]), 1)
    outputs.repeat("OUTPUT_AREAS", areas.points, _AREA_FIELDS, rows, look, progress)


def _write_demand(comparison: Comparison, outputs: Outputs, progress: Progress) -> None:
    columns: dict[str, Any] = {"demand_id": (str, comparison.demand.ids)}
    for k, plan in enumerate(comparison.plans, 1):
        columns[f"minutes_{k}"] = (float, plan.standing.outcome.minutes)
        columns |= {f"effect_{k}": (int, plan.standing.effects(comparison.base))} if k > 1 else {}
    style = partial(_demand_style, names=[plan.name for plan in comparison.plans], standard=comparison.base.standard)
    outputs.copy("OUTPUT_DEMAND", comparison.demand, columns, Look(tr("Who gains and who loses"), style, 2), progress)


def _area_style(layer: QgsVectorLayer, names: list[str]) -> None:
    classes = [
        (tr("Up 5 points or more"), '"change_pct" >= 5', palette.TIME_COLOURS[3]),
        (tr("Up"), '"change_pct" >= 0.5 AND "change_pct" < 5', palette.TIME_COLOURS[1]),
        (tr("Much the same"), 'abs(coalesce("change_pct", 0)) < 0.5', palette.FAINT),
        (tr("Down"), '"change_pct" <= -0.5 AND "change_pct" > -5', palette.PALE_ORANGE),
        (tr("Down 5 points or more"), '"change_pct" <= -5', palette.UNCOVERED),
    ]
    rules = [(label, test, symbol(layer, colour, 0)) for label, test, colour in classes]
    apply_grouped_rules(layer, {name: f'"plan_no" = {k}' for k, name in enumerate(names[1:], 2)}, lambda _: rules)
    layer.setOpacity(0.5)


def _demand_style(layer: QgsVectorLayer, names: list[str], standard: float) -> None:
    kinds, size = effect_kinds(standard).items(), dot_size(layer)
    apply_grouped_rules(
        layer,
        dict.fromkeys(names[1:], ""),
        lambda k: [
            (label, f'"effect_{k + 1}" = {kind}', symbol(layer, colour, size)) for kind, (label, colour) in kinds
        ],
    )
