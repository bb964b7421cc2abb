"""What the algorithms that place vehicles share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ...core.location.plan import Plan
from ...core.location.recheck import recheck
from ...core.progress import Progress
from ...core.text import percent, tr
from ..host import define
from ..outputs.outputs import Outputs
from ..reports.sections import Section

if TYPE_CHECKING:
    from ..inputs.study import Case


def vehicles() -> Any:
    return define.number(
        "VEHICLES", tr("Number of vehicles"), tr("All are placed."), suggested=10, between=(1, 1000), whole=True
    )


def most_at_site() -> list[Any]:
    return define.advanced(
        define.field(
            "MAX_VEHICLES_FIELD", tr("Field with the most vehicles at a site"), tr("By default, any number."), "SITES"
        )
    )


def busy_share(default: float | None = 0.3, hint: str = "") -> Any:
    return define.number(
        "BUSY_SHARE",
        tr("Share of the time that a vehicle is busy (0 to 1)"),
        hint or tr("Calls an hour × hours a call ÷ vehicles. The simulation also measures it."),
        default,
        between=(0, 0.999),
    )


def write_fleet(case: Case, plan: Plan, outputs: Outputs, progress: Progress) -> None:
    from ...core.location.vehicles import FleetAudit
    from ..inputs.places.names import site_names
    from .plans.layers import Extras, write_plan

    outcome, audit = recheck(plan, case.study, progress.part(0, 0.2)), cast(FleetAudit, plan.audit)
    text = tr("The {quantity} is {share} of the total.").format(
        quantity=audit.quantity, share=percent(plan.objective / case.study.demand.weight.sum())
    )
    progress.info(text)
    names = site_names(case.sites)
    rows = [(names[site], str(audit.placed[site])) for site in np.flatnonzero(plan.open)]
    extras = Extras(
        {"vehicles": (int, audit.placed)},
        {"n_vehicles": (int, audit.in_reach(case.study, plan.rules.standard))},
        [Section(tr("Vehicles"), text, columns=[tr("Station"), tr("Vehicles")], rows=rows)],
    )
    write_plan(case, plan, outcome, outputs, progress.part(0.2, 1), extras)
