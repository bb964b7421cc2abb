"""A plan's layers and values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ....core.location.plan import Outcome, Plan
from ....core.progress import Progress
from ....core.text import tr
from ...host import compat
from ...inputs.places.names import label_field
from ...inputs.study import Case
from ...outputs.geometry import line_geometry
from ...outputs.outputs import Look, Outputs, Row
from ...reports import summary
from ...reports.sections import Section
from . import styles
from .expected import Expected, expected_values, plan_answer


@dataclass(frozen=True)
class Extras:
    """What one model adds to the outputs of any plan."""

    site_columns: Mapping[str, Any] = field(default_factory=dict)  # a type and a value for every site
    demand_columns: Mapping[str, Any] = field(default_factory=dict)
    sections: Sequence[Section] = ()
    unserved: str = ""  # why a point has no station, with {points} in it, where that is by design


def write_plan(
    case: Case, plan: Plan, outcome: Outcome, outputs: Outputs, progress: Progress, extras: Extras | None = None
) -> None:
    extras = extras or Extras()
    progress.status(tr("Writing the results"))
    unserved = ~outcome.served
    if unserved.any() and extras.unserved:
        progress.info(extras.unserved.format(points=case.demand.describe(unserved)))
    elif unserved.any():
        if plan.assigned is None:
            what = tr("Demand points that are unreachable from every station, kept with NULL minutes: {points}.")
        else:
            what = tr("Demand points with no station in reach that has room, kept with NULL minutes: {points}.")
        progress.warn(what.format(points=case.demand.describe(unserved)))

    expected = Expected.of_plan(case, plan, outcome)
    if expected is not None:
        extras = replace(extras, demand_columns={**extras.demand_columns, "p_on_time": (float, expected.chance)})
    _write_layers(case, plan, outcome, extras, outputs, progress.part(0, 0.8))
    outputs.results.update(summary.values(plan, int(plan.open.sum()), outcome) | expected_values(expected))
    if outputs.wanted("REPORT"):
        from .report import write_plan_report

        write_plan_report(case, plan, outcome, expected, outputs, extras.sections)
    summary.log_answer(plan_answer(plan, outcome, expected), outputs.settings, progress)
    summary.log_proof(plan, summary.quantity(plan), progress)


def _write_layers(
    case: Case, plan: Plan, outcome: Outcome, extras: Extras, outputs: Outputs, progress: Progress
) -> None:
    model = outputs.settings.algorithm.short_name()
    required = case.study.sites.required
    site_ids = [None if site < 0 else case.sites.ids[site] for site in outcome.site.tolist()]
    by_time = partial(styles.response_times, standard=plan.rules.standard, worst=outcome.worst_minutes or 0.0)
    as_stations = partial(styles.stations, label_field=label_field(case.sites), any_required=bool(required.any()))
    site_columns: dict[str, Any] = {
        "site_id": (str, case.sites.ids),
        "required": (int, required.astype(int)),
        "load": (float, outcome.load),
        "worst_min": (float, outcome.worst_by_site),
        **extras.site_columns,
    }
    demand_columns: dict[str, Any] = {
        "demand_id": (str, case.demand.ids),
        "site_id": (str, site_ids),
        "minutes": (float, outcome.minutes),
        "covered": (int, outcome.covered.astype(int)),
        "n_cover": (int, outcome.cover_count),
        **extras.demand_columns,
    }
    stations = Look(tr("Stations ({model})").format(model=model), as_stations, 3)
    outputs.copy("OUTPUT_SITES", case.sites, site_columns, stations, progress.part(0, 0.1), only=plan.open)
    demand = Look(tr("Demand by response time ({model})").format(model=model), by_time, 2)
    outputs.copy("OUTPUT_DEMAND", case.demand, demand_columns, demand, progress.part(0.1, 0.6))
    outputs.layer(
        "OUTPUT_LINES",
        {"demand_id": str, "site_id": str, "minutes": float, "covered": int, "weight": float},
        (compat.WkbType.LineString, case.demand.layer.crs),
        _assignment_lines(case, outcome, progress.part(0.6, 1)),
        Look(tr("Assignments ({model})").format(model=model), by_time, 1),
    )


def _assignment_lines(case: Case, outcome: Outcome, progress: Progress) -> Iterator[Row]:
    served = np.flatnonzero(outcome.served)
    ends = np.stack((case.sites.xy_in(case.demand.layer.crs)[outcome.site], case.demand.xy), axis=-1)
    drawn = np.isfinite(ends).all(axis=(1, 2))
    if not drawn[served].all():
        progress.warn(
            tr("Assignments written without a line, as the point or its site has no geometry: {points}.").format(
                points=case.demand.describe(outcome.served & ~drawn)
            )
        )
    for count, point in enumerate(served.tolist()):
        if count % 1024 == 0:
            progress.step(count / len(served))
        yield (
            line_geometry(ends[point].T),
            (
                case.demand.ids[point],
                case.sites.ids[outcome.site[point]],
                float(outcome.minutes[point]),
                int(outcome.covered[point]),
                float(case.study.demand.weight[point]),
            ),
        )
