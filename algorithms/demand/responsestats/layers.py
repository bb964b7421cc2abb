"""Response statistics as tables and a layer."""

from __future__ import annotations

import math
from typing import Any

from ....core.demand.responses import PERCENTILES, Described, anova, contrasts
from ....core.progress import Progress
from ....core.text import tr
from ...outputs.outputs import Look, Outputs
from . import styles
from .measuring import Performance
from .trips import Trips
from .wording import SIGNIFICANT, answer, comparison

_FIELDS = {"unit": str, "calls": int, **dict.fromkeys(("per_hour", "mean", "sd", "cv", "min", "max"), float)}
_FIELDS |= {**{f"p{level}": float for level in PERCENTILES}, "late": int, "late_pct": float}


def write_responses(result: Performance, trips: Trips | None, outputs: Outputs, progress: Progress) -> None:
    names, units = list(result.units), list(result.units.values())
    outputs.table(
        "OUTPUT",
        _FIELDS,
        [[name, *_row(unit, result.hours)] for name, unit in result.units.items()],
        Look(tr("Response by unit")),
    )
    columns: dict[str, Any] = {
        "cause": (str, result.cause),
        "could_base": (str, result.could),
        "own_base": (int, result.own_base),
        "resp_min": (float, result.minutes),
    }
    outputs.copy(
        "OUTPUT_LATE",
        result.incidents.points,
        columns,
        Look(tr("Late calls"), styles.late_calls),
        progress.part(0, 0.7),
        result.late,
    )
    pairs, (_, chance) = contrasts(units), anova(units)
    rows = [
        (names[pair.unit], names[pair.other], pair.difference, pair.p_value, int(pair.p_value < SIGNIFICANT))
        for pair in pairs
    ]
    fields = {"unit": str, "other": str, "difference": float, "p_value": float, "differ": int}
    outputs.table("OUTPUT_PAIRS", fields, rows, Look(tr("Differences between units")))
    count = len(result.overall.minutes)
    outputs.results.update(
        CALL_COUNT=count, LATE_SHARE=result.overall.late / count, P_VALUE=None if math.isnan(chance) else chance
    )
    percentile = dict(zip(PERCENTILES, result.overall.percentiles, strict=True))
    outputs.results.update(MEAN_MINUTES=result.overall.mean, P50_MINUTES=percentile[50], P90_MINUTES=percentile[90])
    if outputs.wanted("REPORT"):
        from .report import write_responses_report

        write_responses_report(result, trips, pairs, chance, outputs)
    progress.info(f"{answer(result, outputs)} {comparison(chance)}")


def _row(unit: Described, hours: float) -> list[Any]:
    count, extremes = len(unit.minutes), (float(unit.minutes.min()), float(unit.minutes.max()))
    spread = (unit.sd, unit.sd / unit.mean if unit.mean else None)
    return [
        count,
        count / float(hours),
        unit.mean,
        *spread,
        *extremes,
        *unit.percentiles,
        unit.late,
        100 * unit.late / count,
    ]
