"""The table and bases of a search for the fewest vehicles."""

from __future__ import annotations

from functools import partial
from typing import Any, cast

import numpy as np

from ....core.progress import Progress
from ....core.relocation.policies import PolicyKind
from ....core.text import percent, tr
from ...inputs.places.names import label_field
from ...outputs.outputs import Look, Outputs
from ...reports import summary
from ..policy_parameters import policy_names
from ..simulate import styles
from .fleet import write_fleet
from .search import Sized, Sizes

_FIELDS = {
    "policy": str,
    "vehicles": int,
    **dict.fromkeys(("late_pct", "late_lo", "late_hi", "mean_min", "p90_min", "busy_pct"), float),
}
_FIELDS |= {"meets": int, "bases": str}
_WIDE_POINTS = 3


def write_sizes(sizes: Sizes, outputs: Outputs, progress: Progress) -> None:
    points, best, static = sizes.setting.service.points, cast(Sized, sizes.fewest()), sizes.fewest(PolicyKind.STATIC)
    rows = [
        [
            *(own.kind.name.lower(), own.count, 100 * float(own.result.late.mean()), own.late.low, own.late.high),
            *(own.result.mean, own.result.percentile(90), 100 * float(own.result.utilisation.mean()), int(own.meets)),
            ";".join(points.ids[base] for base in np.repeat(np.arange(len(own.homes)), own.homes)),
        ]
        for own in sizes.tried
    ]
    outputs.table("OUTPUT_TABLE", _FIELDS, rows, Look(tr("Late calls by size of fleet")))
    columns: dict[str, Any] = {"base_id": (str, points.ids), "vehicles": (int, best.homes)}
    look = Look(tr("Bases and their vehicles"), partial(styles.bases, label_field=label_field(points, "base_id")), 3)
    outputs.copy("OUTPUT_SITES", points, columns, look, progress.part(0, 0.3))
    write_fleet(sizes, best, outputs)
    outputs.results.update(
        VEHICLES=best.count,
        STATIC_VEHICLES=static and static.count,
        VEHICLES_SAVED=sizes.saved,
        SHARE_IN_TIME=1 - float(best.result.late.mean()),
    )
    if best.late.high > 100 * (1 - sizes.target) + _WIDE_POINTS:
        text = tr(
            "There are too few calls to be sure: this fleet's 95% interval reaches {share} late. Give it more "
            "replications."
        )
        progress.warn(text.format(share=percent(best.late.high / 100)))
    elif not best.late.high <= 100 * (1 - sizes.target):
        progress.warn(tr("This fleet meets the target so narrowly that on other calls it may just miss it."))
    answer = _answer(sizes, best)
    if outputs.wanted("REPORT"):
        from .report import write_sizes_report

        write_sizes_report(sizes, best, answer, outputs)
    summary.log_answer(answer, outputs.settings, progress)


def _answer(sizes: Sizes, best: Sized) -> str:
    text = tr(
        "The fewest vehicles found that meet the target of {target} are {count}, with {share} in time under '{policy}'."
    )
    shares = {"target": percent(sizes.target), "share": percent(1 - best.result.late.mean())}
    text = text.format(count=best.count, policy=policy_names()[best.kind], **shares)
    if sizes.part_time:
        beside = tr("They work round the clock, beside the {count} on part-time shifts, which stay as they are.")
        text += " " + beside.format(count=sizes.part_time)
    if len(kinds := sizes.setting.service.crews.kinds) > 1:
        beside = tr("They are of the type '{type}'. Units of other types, which stay as they are: {count}.")
        text += " " + beside.format(type=kinds[sizes.kind], count=len(sizes.kept) - sizes.part_time)
    if sizes.saved is None:
        return text
    saving = tr("Vehicles that relocation saves: {count}.") if sizes.saved > 0 else tr("Relocation saves none.")
    return f"{text} {saving.format(count=sizes.saved)}"
