"""A sweep's table and stations."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....core.arrays import Bools
from ....core.location.biobjective import SweepRow
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ...inputs.places.names import label_field
from ...inputs.study import Case
from ...outputs.outputs import Look, Outputs
from ...plans.listed import Listed, plan_fields, warn_unproved
from . import styles


def write_sweep(case: Case, rows: list[SweepRow], subset: Bools | None, outputs: Outputs, progress: Progress) -> None:
    listed = [Listed.of(case, row.plan, progress, row.cover_bound) for row in rows]
    warn_unproved(listed, progress)
    keys = [(k, item.plan.rules.standard, int(item.plan.rules.max_sites)) for k, item in enumerate(listed, 1)]
    counted = [None if subset is None else int((subset & (item.outcome.cover_count > 0)).sum()) for item in listed]
    key_fields = {"row": int, "standard": float, "facilities": int}
    table = [[*key, *item.values(case), count] for key, item, count in zip(keys, listed, counted, strict=True)]
    outputs.table("OUTPUT_TABLE", {**key_fields, **plan_fields(case), "subset": int}, table, Look(tr("Coverage table")))

    required = case.study.sites.required
    sites = [
        (
            j,
            None,
            [
                *key,
                case.sites.ids[j],
                int(required[j]),
                float(item.outcome.load[j]),
                float(item.outcome.worst_by_site[j]),
            ],
        )
        for key, item in zip(keys, listed, strict=True)
        for j in np.flatnonzero(item.plan.open).tolist()
    ]
    labels = [
        tr("{minutes} min, {count}: {share}").format(
            minutes=number(standard), count=count, share=percent(item.reach.covered_share)
        )
        for (_, standard, count), item in zip(keys, listed, strict=True)
    ]
    look = Look(
        tr("Stations of each row"), partial(styles.sweep_sites, rows=labels, label_field=label_field(case.sites))
    )
    site_fields = {**key_fields, "site_id": str, "required": int, "load": float, "worst_min": float}
    outputs.repeat("OUTPUT_SITES", case.sites, site_fields, sites, look, progress)
    outputs.results["STATUS"] = "optimal" if all(item.proved for item in listed) else "feasible"
    if outputs.wanted("REPORT"):
        from .report import write_sweep_report

        write_sweep_report(case, listed, counted, outputs)
    for label in labels:
        progress.info(label)
