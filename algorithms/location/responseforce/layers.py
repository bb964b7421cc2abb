"""The layers and values of a response force."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

import numpy as np

from ....core.location.force_audit import ForceAudit
from ....core.location.plan import Plan
from ....core.location.recheck import recheck
from ....core.progress import Progress
from ....core.text import listing, tr
from ...host import basis
from ...outputs.outputs import Look, Outputs
from ...plans.assignments import Assignments
from ...plans.layers import note_unserved
from ...plans.stations import change_of, write_sites
from ...plans.styles import changed_stations
from ...reports import summary
from . import styles
from .reading import Force
from .result import Result


def write_force(force: Force, plan: Plan, outputs: Outputs, progress: Progress) -> None:
    study, audit = force.study, cast(ForceAudit, plan.audit)
    first = recheck(plan, study, progress.part(0, 0.1))
    forecast = force.pace.forecast
    today, planned = (
        audit.muster(study, sites, forecast, progress.part(0.1, 0.1)) for sites in (force.existing, plan.open)
    )
    result = Result(force, plan, today, planned)
    progress.status(tr("Writing the results"))
    note_unserved(force.demand, plan, first, progress)
    _warn_of_idle(result, audit, progress)

    columns: dict[str, Any] = {
        "staff": (int, planned.staff),
        "need": (int, force.need),
        "force_min": (float, planned.minutes),
    }
    columns["staff_now"] = (int, today.staff)
    if planned.chance is not None:
        columns["p_on_time"] = (float, planned.chance)
    served = Assignments(study, force.demand, force.sites_in, replace(first, covered=planned.complete))
    look = Look(tr("Demand by staff in time"), styles.by_staff, 2)
    served.write(audit.standard, columns, outputs, progress.part(0.2, 0.8), look)

    change, assumed = change_of(force.existing, plan.open), basis.encode(outputs.settings.assumed, audit.standard)
    rows = [
        (
            site,
            [
                change[site],
                int(force.existing[site]),
                int(force.staff[site]),
                float(first.load[site]),
                float(first.worst_by_site[site]),
                assumed,
            ],
        )
        for site in np.flatnonzero(plan.open).tolist()
    ]
    fields = {"change": str, "required": int, "staff": int, "load": float, "worst_min": float, basis.FIELD: str}
    look = Look(tr("Stations ({model})").format(model=tr("whole force")), changed_stations, 4)
    write_sites(force, "OUTPUT_SITES", fields, rows, look, outputs)

    outputs.results.update(
        summary.values(plan, len(rows), replace(first, covered_share=result.covered(planned))),
        TODAY_SHARE=result.covered(today),
        EXPECTED_SHARE=None if forecast is None else result.share(planned),
        EXPECTED_P90=None,
    )
    if forecast is not None:
        outputs.settings.small_print.append(
            tr(
                "The chance is that of the arrival which completes the force. Only first arrivals were checked "
                "against a log."
            )
        )
    if outputs.wanted("REPORT"):
        from .report import write_force_report

        write_force_report(result, outputs)
    summary.log_answer(result.answer(), outputs.settings, progress)
    summary.log_proof(plan, audit.quantity, progress)


def _warn_of_idle(result: Result, audit: ForceAudit, progress: Progress) -> None:
    force, planned, idle = result.force, result.planned, []
    counted = planned.complete & (force.study.demand.weight > 0)
    for site in np.flatnonzero(result.plan.open & ~force.existing).tolist():
        own = audit.muster(force.study, np.arange(len(force.staff)) == site, None, progress.part(0.2, 0.2)).staff
        if (planned.staff - own >= force.need)[counted].all():
            idle.append(force.names[site])
    if idle:
        text = tr("New stations that the goal could do without, placed only because ADD asks for them: {names}.")
        progress.warn(text.format(names=listing(idle)))
