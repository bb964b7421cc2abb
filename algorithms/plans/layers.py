"""A plan's layers and values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from ...core.location.plan import Outcome, Plan
from ...core.progress import Progress
from ...core.text import tr
from ..host import basis
from ..inputs.places.names import label_field
from ..inputs.places.points import Points
from ..inputs.study import Case
from ..outputs.outputs import Look, Outputs
from ..reports import summary
from ..reports.sections import Section
from . import styles
from .assignments import Assignments
from .expected import Expected, expected_values, plan_answer
from .today import AgainstToday


@dataclass(frozen=True)
class Extras:
    """What one model adds to the outputs of any plan."""

    site_columns: Mapping[str, Any] = field(default_factory=dict)  # a type and a value for every site
    demand_columns: Mapping[str, Any] = field(default_factory=dict)
    sections: Sequence[Section] = ()
    unserved: str = ""  # why a point has no station, with {points} in it, where that is by design
    reach: Outcome | None = None  # what the answer and report speak of, where the model assigns only some points
    wording: summary.Wording | None = None


def write_plan(
    case: Case, plan: Plan, outcome: Outcome, outputs: Outputs, progress: Progress, extras: Extras | None = None
) -> None:
    extras = extras or Extras()
    progress.status(tr("Writing the results"))
    note_unserved(case.demand, plan, outcome, progress, extras.unserved)
    expected = Expected.of_plan(case, plan, outcome)
    if expected is not None:
        extras = replace(extras, demand_columns={**extras.demand_columns, "p_on_time": (float, expected.chance)})
    _write_layers(case, plan, outcome, extras, outputs, progress.part(0, 0.8))
    outputs.results.update(summary.values(plan, int(plan.open.sum()), outcome) | expected_values(expected))
    outcome, wording = extras.reach or outcome, extras.wording or summary.Wording("", "")
    against = AgainstToday.of(case, plan, progress)
    if outputs.wanted("REPORT"):
        from .report import write_plan_report

        write_plan_report(case, plan, outcome, expected, outputs, extras.sections, against, wording)
    if against is not None:
        outputs.settings.answer = against.said()
        progress.info(against.said())
    summary.log_answer(plan_answer(plan, outcome, expected, wording.sentence), outputs.settings, progress)
    summary.log_proof(plan, summary.quantity(plan), progress)


def note_unserved(demand: Points, plan: Plan, outcome: Outcome, progress: Progress, by_design: str = "") -> None:
    unserved = ~outcome.served
    if unserved.any() and by_design:
        progress.info(by_design.format(points=demand.describe(unserved)))
        return
    # Those that were skipped have been warned of, with the cause.
    unserved &= ~plan.skipped
    no_room = unserved & (outcome.cover_count > 0)
    if (too_far := unserved & ~no_room).any():
        if plan.assigned is None:
            what = tr("Demand points that are unreachable from every station, kept with NULL minutes: {points}.")
        else:
            what = tr("Demand points with no station within the standard, kept with NULL minutes: {points}.")
        known, points = set(demand.table.habits.mentions), demand.describe(too_far)
        (progress.info if points in known and plan.assigned is None else progress.warn)(what.format(points=points))
    if no_room.any():
        what = tr("Demand points with no station in reach that has room, kept with NULL minutes: {points}.")
        progress.warn(what.format(points=demand.describe(no_room)))


def _write_layers(
    case: Case, plan: Plan, outcome: Outcome, extras: Extras, outputs: Outputs, progress: Progress
) -> None:
    model = outputs.settings.algorithm.short_name()
    required = case.study.sites.required
    as_stations = partial(styles.stations, label_field=label_field(case.sites), any_required=bool(required.any()))
    site_columns: dict[str, Any] = {
        "site_id": (str, case.sites.ids),
        "required": (int, required.astype(int)),
        "load": (float, outcome.load),
        "worst_min": (float, outcome.worst_by_site),
        **extras.site_columns,
        basis.FIELD: (str, [basis.encode(outputs.settings.assumed, plan.rules.standard)] * len(required)),
    }
    stations = Look(tr("Stations ({model})").format(model=model), as_stations, 3)
    outputs.copy("OUTPUT_SITES", case.sites, site_columns, stations, progress.part(0, 0.1), only=plan.open)
    served = Assignments(case.study, case.demand, case.sites.xy_in, outcome)
    served.write(plan.rules.standard, extras.demand_columns, outputs, progress.part(0.1, 1))
