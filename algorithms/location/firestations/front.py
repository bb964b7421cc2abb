"""The trade-off between two criteria, as a table and as part of the report."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

import numpy as np

from ....core import palette
from ....core.location.fire.audit import FireAudit
from ....core.location.fire.problem import FireRules
from ....core.location.plan import Plan
from ....core.location.recheck import recheck
from ....core.progress import Progress
from ....core.text import listing, number, percent, tr
from ...inputs.places.names import site_names
from ...inputs.study import Case
from ...outputs.outputs import Look, Outputs
from ...reports.sections import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_NAMED = 20
_FIELDS = {"row": int, "first": float, "second": float, "n_sites": int, "sites": str, "status": str, "gap": float}


def write_front(case: Case, fire: FireRules, plans: list[Plan], outputs: Outputs, progress: Progress) -> list[Section]:
    """Writes the table, and returns its part of the report."""
    table, shown, pairs, names = [], [], [], site_names(case.sites)
    for row, plan in enumerate(plans, 1):
        outcome, sites = recheck(plan, case.study, progress), np.flatnonzero(plan.open).tolist()
        values = cast(FireAudit, plan.audit).criteria(case.study, plan.open, outcome.site, outcome.minutes)
        pairs.append([values[criterion] for criterion in fire.criteria])
        table.append([row, *pairs[-1], len(sites), ";".join(case.sites.ids[j] for j in sites), plan.status, plan.gap])
        proved = tr("yes") if plan.status == "optimal" else tr("gap {gap}").format(gap=percent(plan.gap or 0))
        shown.append(
            [listing([names[j] for j in sites], _MOST_NAMED), number(len(sites)), *map(number, pairs[-1]), proved]
        )
    outputs.table("OUTPUT_FRONT", _FIELDS, table, Look(tr("Trade-off between the two criteria")))
    labels = [criterion.label for criterion in fire.criteria]

    def draw(axes: Axes) -> None:
        axes.plot(*np.array(pairs).T, "o:", color=palette.SERIES[0], label=tr("Best plans"))
        axes.scatter(*pairs[0], label=tr("This plan"), s=220, **palette.STAR)
        axes.set(xlabel=labels[0], ylabel=labels[1])
        axes.legend(frameon=False)
        axes.grid(alpha=0.25)

    columns = [tr("Stations"), tr("How many"), *labels, tr("Proved on the first")]
    return [Section(tr("Trade-off between the two criteria"), draw=draw, columns=columns, rows=shown)] if plans else []
