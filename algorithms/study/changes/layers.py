"""The layers and values of a plan of changes."""

from __future__ import annotations

import numpy as np

from ....core.progress import Progress
from ....core.text import listing, tr
from ...host import basis
from ...outputs.outputs import Look, Outputs
from ...plans.assignments import Assignments
from ...plans.expected import expected_values
from ...plans.layers import note_unserved
from ...plans.standing import FIGURES
from ...plans.stations import change_of, write_sites
from ...plans.styles import changed_stations
from ...reports import summary
from . import styles, wording
from .result import Result


def write_changes(result: Result, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Writing the results"))
    question, plan, today, planned = result.question, result.plan, result.today, result.planned
    note_unserved(question.demand, plan, planned.outcome, progress)
    _warn_of_idle_additions(result, progress)
    _write_stations(result, outputs)
    _write_steps(result, outputs)
    _write_alternatives(result, outputs)
    columns = {"today_min": (float, today.outcome.minutes), "effect": (int, planned.effects(today))}
    if planned.expected is not None and today.expected is not None:
        columns |= {"p_on_time": (float, planned.expected.chance), "p_today": (float, today.expected.chance)}
    served = Assignments(question.study, question.demand, question.sites_in, planned.outcome)
    served.write(question.standard, columns, outputs, progress.part(0, 0.8))
    outputs.results.update(
        summary.values(plan, int(plan.open.sum()), planned.outcome) | expected_values(planned.expected),
        TODAY_SHARE=today.outcome.covered_share,
        TODAY_EXPECTED_SHARE=None if today.expected is None else today.expected.share,
        TODAY_MEAN_MINUTES=today.outcome.mean_minutes,
        TODAY_WORST_MINUTES=today.outcome.worst_minutes,
    )
    if outputs.wanted("REPORT"):
        from .report import write_changes_report

        write_changes_report(result, outputs)
    summary.log_answer(wording.answer(result), outputs.settings, progress)
    summary.log_proof(plan, summary.quantity(plan), progress)


def _warn_of_idle_additions(result: Result, progress: Progress) -> None:
    if result.idle:
        text = tr("New stations that the goal could do without, placed only because ADD asks for them: {names}.")
        progress.warn(text.format(names=listing([result.question.names[site] for site in result.idle])))


def _write_stations(result: Result, outputs: Outputs) -> None:
    existing, chosen, outcome = result.question.request.existing, result.plan.open, result.planned.outcome
    order = {site: k for k, (step, _) in enumerate(result.steps, 1) for site in (step.closes, step.opens)}
    change = change_of(existing, chosen)
    required, load, worst = result.question.study.sites.required, outcome.load.tolist(), outcome.worst_by_site.tolist()
    assumed = basis.encode(outputs.settings.assumed, result.question.standard)
    rows = [
        (site, [change[site], order.get(site), int(required[site]), load[site], worst[site], assumed])
        for site in np.flatnonzero(existing | chosen).tolist()
    ]
    fields = {"change": str, "step": int, "required": int, "load": float, "worst_min": float, basis.FIELD: str}
    look = Look(tr("Stations ({model})").format(model=tr("changes")), changed_stations, 4)
    write_sites(result.question, "OUTPUT_SITES", fields, rows, look, outputs)


def _write_steps(result: Result, outputs: Outputs) -> None:
    ids = result.question.study.sites.ids
    rows: list[list[object]] = [[0, "today", None, None, None, *result.today.figures()]]
    for k, ((step, after), gain) in enumerate(zip(result.steps, result.gains().tolist(), strict=True), 1):
        old, new = (None if site is None else ids[site] for site in (step.closes, step.opens))
        rows.append([k, "add" if old is None else "close" if new is None else "move", old, new, gain, *after.figures()])
    fields = {"step": int, "action": str, "closed_id": str, "opened_id": str, "gain": float, **FIGURES}
    outputs.table("OUTPUT_STEPS", fields, rows, Look(tr("Order of the changes")))


def _write_alternatives(result: Result, outputs: Outputs) -> None:
    ids = result.question.study.sites.ids
    rows = [(own.site, [ids[own.instead_of], 100 * own.keeps, *after.figures()]) for own, after in result.alternatives]
    look = Look(tr("Sites that are nearly as good"), styles.alternatives, 3)
    write_sites(
        result.question, "OUTPUT_ALTERNATIVES", {"instead_of": str, "keeps_pct": float, **FIGURES}, rows, look, outputs
    )
