"""A demand profile's tables and layers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.demand.timing import Timing
from ....core.progress import Progress
from ....core.tables.dates import NO_YEAR
from ....core.text import listing, number, tr
from ...host import compat
from ...outputs import styles
from ...outputs.outputs import Look, Outputs, Row
from ..demandgrid.layers import cell_geometries
from .profiling import ByZone, Heat, Profile


def month_names(timing: Timing) -> list[str]:
    return [str(month).removeprefix(f"{NO_YEAR}-") for month in timing.months]


def counts(profile: Profile) -> dict[str, tuple[list[str], Floats]]:
    """For each way of counting that the data allows, its values and their calls. Weekday 1 is Monday."""
    timing, found = profile.timing, {}
    if timing is not None:
        if timing.has_hours:
            found["hour"] = ([str(hour) for hour in range(24)], timing.totals(timing.hour, 24))
        if timing.has_days:
            found["weekday"] = ([str(day) for day in range(1, 8)], timing.totals(timing.weekday, 7))
        found["month"] = (month_names(timing), timing.totals(timing.month, len(timing.months)))
    if profile.types:
        found["type"] = (list(profile.types), np.array(list(profile.types.values())))
    return found


def zone_columns(zones: ByZone) -> dict[str, tuple[type, Any]]:
    seasons, peopled = zones.seasons, zones.population > 0
    scores, t2 = np.full((len(zones.ids), 2), np.nan), np.full(len(zones.ids), np.nan)
    outlier: list[int | None] = [None] * len(zones.ids)
    if zones.components is not None:
        scores[peopled, : min(2, zones.components.scores.shape[1])] = zones.components.scores[:, :2]
        t2[peopled] = zones.components.t2
        outlier = [None if math.isnan(value) else int(value > zones.components.limit) for value in t2]
    rate = np.divide(1000 * zones.calls, zones.population, out=np.full(len(zones.ids), np.nan), where=peopled)
    figures = {"calls": zones.calls, "per_1000": rate, "per_month": seasons.all_year, "in_season": seasons.in_season}
    figures |= {
        "off_season": seasons.off_season,
        "change_pct": seasons.change_pct,
        "pc1": scores[:, 0],
        "pc2": scores[:, 1],
        "t2": t2,
    }
    return {
        "zone_id": (str, zones.ids),
        **{name: (float, values.tolist()) for name, values in figures.items()},
        "outlier": (int, outlier),
    }


def answer(profile: Profile) -> str:
    sentences, found = [tr("{count} calls were counted.").format(count=number(profile.total))], counts(profile)
    if "hour" in found:
        hour = int(found["hour"][1].argmax())
        sentences.append(tr("The busiest hour is from {start} to {end}.").format(start=hour, end=hour + 1))
    if profile.zones is not None:
        if odd := [
            name
            for name, flag in zip(profile.zones.ids, zone_columns(profile.zones)["outlier"][1], strict=True)
            if flag
        ]:
            sentences.append(tr("Zones with an unusual monthly pattern: {zones}.").format(zones=listing(odd)))
        if not math.isnan(profile.zones.correlation):
            sentences.append(
                tr("Calls and population correlate at {value}.").format(value=number(profile.zones.correlation))
            )
    return " ".join(sentences)


def write_profile(profile: Profile, outputs: Outputs, progress: Progress) -> None:
    found, zones, timing = counts(profile), profile.zones, profile.timing
    rows = [
        (by, name, calls, 100 * calls / profile.total)
        for by, (names, values) in found.items()
        for name, calls in zip(names, values.tolist(), strict=True)
    ]
    outputs.table(
        "OUTPUT_COUNTS",
        {"by": str, "value": str, "calls": float, "calls_pct": float},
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
                tr("{output} is not made, as it needs {need}.").format(output=outputs.inputs.label(name), need=need)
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
