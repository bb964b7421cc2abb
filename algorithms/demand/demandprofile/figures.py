"""What a demand profile's tables and its report both show."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.demand.timing import Timing
from ....core.tables.dates import NO_YEAR
from ....core.text import listing, number, tr
from .profiling import ByZone, Profile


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


def per_day(profile: Profile) -> dict[str, Floats]:
    """The counts, over the days that could have had them: a month may hold five Mondays and four Tuesdays."""
    if (timing := profile.timing) is None or not timing.has_days:
        return {}
    calendar = timing.calendar
    days = {
        "weekday": calendar.totals(calendar.weekday, 7),
        "month": calendar.totals(calendar.month, len(timing.months)),
    }
    with np.errstate(invalid="ignore"):
        return {by: calls / days.get(by, timing.day_count) for by, (_, calls) in counts(profile).items()}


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
