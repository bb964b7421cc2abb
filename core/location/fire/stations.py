"""Solving the fire station model: the first criterion, the second among its optima, then the nearest service."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools
from ...errors import ImpossibleError
from ...progress import SILENT, Progress
from ...search import DEFAULT_LIMITS, PROOF_GAP, Limits, Search
from ...text import listing, tr
from ..best import Best
from ..causes import check_site_count, skip_or_refuse
from ..plan import UNASSIGNED, Goal, Plan, Rules
from ..study import Study
from .audit import FireAudit
from .conflict import explain_conflict
from .layouts import criteria_of
from .model import FireModel, Layout
from .problem import Criterion, FireRules
from .stage import Stage, serve_nearer


def fire_stations(
    study: Study,
    fire: FireRules,
    *,
    skip_unreachable: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    return fire_tradeoff(study, fire, 0, skip_unreachable, limits, progress)[0]


def fire_tradeoff(
    study: Study, fire: FireRules, steps: int, skip_unreachable: bool, limits: Limits, progress: Progress
) -> list[Plan]:
    """The best plan on the first criterion, and then up to `steps` that give some of that up for the second."""
    count, standard = fire.facilities, float(np.max(fire.standard / fire.caution))
    rules = Rules(Goal.AUDITED, standard, count or 0, count or np.inf, serve_all=fire.standard_is_binding)
    check_site_count(study, rules)
    model = FireModel(study, fire, study.response_table(progress.part(0, 0.1)), FireModel.rules_in(study, fire), {})
    skipped = _skipped(model, skip_unreachable, progress.part(0.1, 0.1))
    model, search = model.without(skipped), Search.begin(limits, progress.part(0.1, 1))

    def plan_of(best: Best, layout: Layout) -> Plan:
        best.open, best.objective = layout.open, criteria_of(model, layout)[fire.criterion]
        best.assigned = np.full(study.demand_count, UNASSIGNED)
        best.assigned[~skipped] = layout.assigned
        return replace(best.plan(rules, skipped), audit=FireAudit(fire, layout.category, layout.open))

    found = [_in_order(model, fire.criteria, None, search.portion(min(1, 2 / (steps + 2))))]
    if steps and len(fire.criteria) > 1:
        first, second = fire.criteria
        other_end = _in_order(model, [second, first], found[0][1], search.portion(1 / (steps + 1)))[1]
        worst, least = (criteria_of(model, layout)[second] for layout in (found[0][1], other_end))
        for step in range(1, steps + 1):
            limit = least + (worst - least) * (1 - step / steps)
            if criteria_of(model, found[-1][1])[second] > limit + PROOF_GAP * abs(limit):
                progress.status(tr("Front: {done} of {steps} steps done").format(done=step - 1, steps=steps))
                held = replace(model, limits={second: limit + PROOF_GAP / 10 * abs(limit)})
                found.append(_in_order(held, fire.criteria, other_end, search.portion(1 / (steps + 1 - step))))
    if unproved := [str(row) for row, (_, _, settled) in enumerate(found, 1) if not settled]:
        text = tr("The search stopped before the second criterion was proved to be at its best.")
        progress.warn(text + f" {tr('Rows of the trade-off: {rows}.').format(rows=listing(unproved))}" * bool(steps))
    return [plan_of(best, layout) for best, layout, _ in found]


def _skipped(model: FireModel, skip: bool, progress: Progress) -> Bools:
    study, fire, out_of_reach = model.study, model.fire, ~model.usable.any(axis=1)
    if not fire.varies_by_cell or not out_of_reach.any():
        reach = Rules(
            Goal.AUDITED, float(np.max(fire.standard)) if fire.standard_is_binding else np.inf, serve_all=True
        )
        return skip_or_refuse(study, reach, out_of_reach, skip, progress, float(np.max(fire.caution)))
    if skip and not out_of_reach.all():
        text = tr("Cells left out of the model because no site is within their own limits: {points}.")
        progress.warn(text.format(points=study.demand.describe(out_of_reach)))
        return out_of_reach
    text = tr(
        "No site can reach some cells within their own limits: {points}. Loosen those, add sites near them, or leave "
        "them out with SKIP_UNREACHABLE."
    )
    raise ImpossibleError(text.format(points=study.demand.describe(out_of_reach)))


def _in_order(
    model: FireModel, criteria: list[Criterion], start: Layout | None, search: Search
) -> tuple[Best, Layout, bool]:
    """With what is known of the first criterion, and whether the second is proved."""
    first, *second = criteria
    stage = Stage(model, first, start)
    best = stage.minimise(search.portion(0.6 if second else 0.95))
    if best.impossible:
        raise explain_conflict(model, search)
    layout, model, settled = stage.found(), stage.held_at_best(), True
    for criterion in second:
        stage = Stage(model, criterion, layout)
        settled = stage.minimise(search.portion(0.9)).settled(search.exact())
        layout, model = stage.found(), stage.held_at_best()
    if not model.nearest_is_best:
        layout = serve_nearer(model, layout, search.portion(0.1).quiet())
    return best, layout, settled
