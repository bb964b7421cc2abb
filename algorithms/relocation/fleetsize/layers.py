"""The table and bases of a search for the fewest vehicles."""

from __future__ import annotations

from collections import Counter
from functools import partial
from itertools import product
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
from .search import Sized, Sizes

_FIELDS = {
    "policy": str,
    "vehicles": int,
    **dict.fromkeys(("late_pct", "late_lo", "late_hi", "mean_min", "p90_min", "busy_pct"), float),
}
_FIELDS |= {"meets": int, "bases": str}
_SHIFT_FIELDS = {"base_id": str, "weekday": str, "from_hour": str, "to_hour": str, "vehicles": int}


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
    outputs.table("OUTPUT_SHIFTS", _SHIFT_FIELDS, _shifts(sizes, best), Look(tr("Shifts")))
    outputs.results.update(
        VEHICLES=best.count,
        STATIC_VEHICLES=static and static.count,
        VEHICLES_SAVED=sizes.saved,
        SHARE_IN_TIME=1 - float(best.result.late.mean()),
    )
    if not best.late.high <= 100 * (1 - sizes.target):
        progress.warn(tr("This fleet meets the target so narrowly that on other calls it may just miss it."))
    answer = _answer(sizes, best)
    if outputs.wanted("REPORT"):
        from .report import write_sizes_report

        write_sizes_report(sizes, best, answer, outputs)
    summary.log_answer(answer, outputs.settings, progress)


def _shifts(sizes: Sizes, best: Sized) -> list[list[Any]]:
    """The whole fleet, as SHIFTS takes it."""
    ids, spells = sizes.setting.service.points.ids, Counter[tuple[int, int, int, int]]()
    for unit, day in product(sizes.part_time, range(7)):
        for on, off in unit.duty or ():
            start, end = (round(min(max(moment - 1440 * day, 0), 1440)) for moment in (on, off))
            spells[unit.home, day + 1, start, end] += start < end
    return [[own, "1-7", "0:00", "24:00", count] for own, count in zip(ids, best.homes.tolist(), strict=True)] + [
        [ids[base], str(day), *(f"{moment // 60}:{moment % 60:02}" for moment in moments), count]
        for (base, day, *moments), count in sorted((+spells).items())
    ]


def _answer(sizes: Sizes, best: Sized) -> str:
    text = tr(
        "The fewest vehicles found that meet the target of {target} are {count}, with {share} in time under '{policy}'."
    )
    shares = {"target": percent(sizes.target), "share": percent(1 - best.result.late.mean())}
    text = text.format(count=best.count, policy=policy_names()[best.kind], **shares)
    if sizes.part_time:
        beside = tr("They work round the clock, beside the {count} on part-time shifts, which stay as they are.")
        text += " " + beside.format(count=len(sizes.part_time))
    if sizes.saved is None:
        return text
    saving = tr("Vehicles that relocation saves: {count}.") if sizes.saved > 0 else tr("Relocation saves none.")
    return f"{text} {saving.format(count=sizes.saved)}"
