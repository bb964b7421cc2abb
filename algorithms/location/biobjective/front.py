"""The front of time against coverage, as a table and as part of the report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core import palette
from ....core.location.biobjective import Choice
from ....core.location.plan import Outcome
from ....core.progress import Progress
from ....core.text import tr
from ...inputs.places.names import site_names
from ...inputs.study import Case
from ...outputs.outputs import Look, Outputs
from ...plans.listed import Listed, headings, plan_fields, warn_unproved
from ...reports import summary
from ...reports.sections import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def write_front(case: Case, choice: Choice, chosen: Outcome, outputs: Outputs, progress: Progress) -> list[Section]:
    """Writes the table, and returns its part of the report."""
    front = [Listed.of(case, plan, progress) for plan in choice.front]
    warn_unproved(front, progress)
    rows = [[row, *item.values(case), int(item.plan is choice.plan)] for row, item in enumerate(front, 1)]
    outputs.table("OUTPUT_FRONT", {"row": int, **plan_fields(case), "chosen": int}, rows, Look(tr("Front")))
    if not front:
        return []

    def draw(axes: Axes) -> None:
        shares = [100 * item.outcome.covered_share for item in front]
        axes.plot(
            shares, [item.plan.objective for item in front], "o:", color=palette.SERIES[0], label=tr("Best plans")
        )
        axes.scatter(
            [100 * chosen.covered_share], [choice.plan.objective], label=tr("This plan"), s=220, **palette.STAR
        )
        axes.set(
            xlabel=tr("Demand assigned (%)"),
            ylabel=summary.quantity(choice.plan).capitalize(),
            xlim=(0, None),
            ylim=(0, None),
        )
        axes.legend(frameon=False)
        axes.grid(alpha=0.25)

    names, text = site_names(case.sites), tr("Each point is the quickest plan found that covers so much.")
    text += f" {tr('The front is complete.')}" * choice.complete
    text += " " + tr("Its stations also reach demand that it does not assign. The mean is of all demand, by weight.")
    return [
        Section(
            tr("What more coverage costs"),
            text,
            draw,
            columns=headings(case),
            rows=[item.cells(names) for item in front],
        )
    ]
