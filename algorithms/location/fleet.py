"""What the algorithms that place vehicles share."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

import numpy as np

from ...core.location.plan import Plan
from ...core.location.recheck import recheck
from ...core.progress import Progress
from ...core.text import percent, tr
from ..outputs.outputs import Outputs
from ..reports.sections import Section

if TYPE_CHECKING:
    from ..inputs.study import Case


def write_fleet(case: Case, plan: Plan, outputs: Outputs, progress: Progress) -> None:
    from ...core.location.vehicles import FleetAudit
    from ..inputs.places.names import site_names
    from ..plans.layers import Extras, write_plan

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
