"""A demand profile's tables and layers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.progress import Progress
from ....core.text import tr
from ...host import compat
from ...outputs.outputs import Look, Outputs, Row
from ..cells import cell_geometries
from . import styles
from .figures import answer, counts, month_names, per_day, zone_columns
from .profiling import ByZone, Heat, Profile


def write_profile(profile: Profile, outputs: Outputs, progress: Progress) -> None:
    found, zones, timing = counts(profile), profile.zones, profile.timing
    daily = per_day(profile)
    rows = [
        (by, name, calls, 100 * calls / profile.total, float(daily[by][k]) if daily else None)
        for by, (names, values) in found.items()
        for k, (name, calls) in enumerate(zip(names, values.tolist(), strict=True))
    ]
    outputs.table(
        "OUTPUT_COUNTS",
        {"by": str, "value": str, "calls": float, "calls_pct": float, "per_day": float},
        rows,
        Look(tr("Calls by hour, weekday, month and type")),
    )
    lacking = {}
    if "hour" in found:
        hourly = [(hour, calls, 24 * calls / profile.total) for hour, calls in enumerate(found["hour"][1].tolist())]
        outputs.table(
            "OUTPUT_HOURLY", {"hour": int, "calls": float, "factor": float}, hourly, Look(tr("Hourly profile"))
        )
    else:
        lacking["OUTPUT_HOURLY"] = tr("times of day")
    if zones is not None:
        _write_zones(zones, outputs, progress.part(0, 0.3))
    else:
        lacking["OUTPUT_ZONES"] = tr("zones")
    if zones is not None and zones.components is not None and timing is not None:
        parts = zip(zones.components.explained.tolist(), zones.components.loadings.tolist(), strict=True)
        loadings = [
            (k, 100 * share, *cell)
            for k, (share, row) in enumerate(parts, 1)
            for cell in zip(month_names(timing), row, strict=True)
        ]
        outputs.table(
            "OUTPUT_COMPONENTS",
            {"component": int, "var_pct": float, "month": str, "loading": float},
            loadings,
            Look(tr("Principal components")),
        )
    else:
        lacking["OUTPUT_COMPONENTS"] = tr("several months, and three or more zones with their population")
    if (heat := profile.heat) is not None:
        fields = {"period": str, "period_no": int, "calls": float, "z": float, "hot": int}
        look = Look(tr("Hot spots"), partial(styles.hot_spots, periods=heat.periods), 2)
        outputs.layer(
            "OUTPUT_HOTSPOTS",
            fields,
            (compat.WkbType.Polygon, heat.crs),
            _cells(heat, outputs, progress.part(0.3, 0.8)),
            look,
        )
    else:
        lacking["OUTPUT_HOTSPOTS"] = tr("the places of the calls")
    for name, need in lacking.items():
        if outputs.wanted(name):
            progress.info(
                tr("{output} is not made, as it needs {need}.").format(output=outputs.settings.label(name), need=need)
            )

    related = None if zones is None or math.isnan(zones.correlation) else zones.correlation
    rate = profile.total / (24 * timing.day_count) if timing is not None and timing.has_days else None
    outputs.results.update(CALL_COUNT=profile.total, RATE=rate, CORRELATION=related)
    if outputs.wanted("REPORT"):
        from .report import write_profile_report

        write_profile_report(profile, outputs)
    progress.info(answer(profile))


def _write_zones(zones: ByZone, outputs: Outputs, progress: Progress) -> None:
    columns, look = zone_columns(zones), Look(tr("Calls by zone"), styles.seasonal_zones, 1)
    if zones.layer is not None:
        outputs.copy("OUTPUT_ZONES", zones.layer, columns, look, progress)
    else:
        rows = zip(*(values for _, values in columns.values()), strict=True)
        outputs.table("OUTPUT_ZONES", {name: kind for name, (kind, _) in columns.items()}, rows, look)


def _cells(heat: Heat, outputs: Outputs, progress: Progress) -> Iterator[Row]:
    spots = heat.spots
    period, cell = np.nonzero((spots.calls > 0) | spots.hot)
    geometries = cell_geometries(heat.grid, spots.cells[cell], heat.frame, heat.crs, outputs, True, progress)
    for geometry, k, j in zip(geometries, period.tolist(), cell.tolist(), strict=True):
        yield geometry, (heat.periods[k], k + 1, float(spots.calls[k, j]), float(spots.z[k, j]), int(spots.hot[k, j]))
