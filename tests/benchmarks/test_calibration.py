"""Predicted against recorded on the real logs: fitted on half of the days, and judged on the other half."""

import itertools
from datetime import datetime

import numpy as np
import pytest

from response_planner.core.calibration.fit import Trips, fit
from response_planner.core.calibration.fitted import PERIOD, period_of
from support.layers import TEMPORARY, Run, rows


def san_francisco(data):
    folder = data / "san_francisco_fire"
    log = {"CALLS": str(folder / "calls_2017.csv"), "START_FIELD": "Response DtTm", "END_FIELD": "On Scene DtTm"}
    log |= {"FILTER": '"Unit Type" = \'ENGINE\' AND "Final Priority" = 3', "MAX_MINUTES": 4}
    return log | {
        "SITES": str(folder / "stations.csv"),
        "NETWORK": str(folder / "streets.gpkg"),
    }, "%m/%d/%Y %I:%M:%S %p"


def san_jose(data):
    folder = data / "san_jose"
    log = {"CALLS": str(folder / "incidents_2015_01.csv"), "SITES": str(folder / "stations.csv"), "MAX_MINUTES": 8}
    log |= {"START_FIELD": "Date_Time_Of_Event", "END_FIELD": "Unit_On_Scene_TimeStamp"}
    return log | {"FILTER": "Priority = 'Priority 1'"}, "%m/%d/%y %I:%M %p"


def judged(trips, fitted, standard):
    """Predicted and recorded shares, overall and by thirds; a plan's share; and both Brier scores."""
    calibration, unseen = fit(trips.only(fitted)), trips.only(~fitted)
    multiplier, forecast = calibration.for_calls(unseen.traits)
    chance = forecast.chance(calibration.typical(unseen.routed) * multiplier, standard)
    in_time, constant = unseen.recorded <= standard, (trips.recorded[fitted] <= standard).mean()
    parts = [slice(None), *np.array_split(unseen.routed.argsort(), 3)]
    planned = calibration.for_plans().chance(calibration.typical(unseen.nearest), standard).mean()
    shares = 100 * np.array([(chance[part].mean(), in_time[part].mean()) for part in parts])
    return shares, 100 * planned, [np.mean((guess - in_time) ** 2) for guess in (chance, constant)]


@pytest.mark.parametrize("city", [san_francisco, san_jose])
def test_half_of_the_days_predict_the_other_half(data, city):
    log, spelling = city(data)
    standard, run = log["MAX_MINUTES"], Run("calibrate", **log, OUTPUT=TEMPORARY, OUTPUT_CALLS=TEMPORARY)
    calls = rows(run["OUTPUT_CALLS"])
    routed, recorded, nearest = (np.array([call[name] for call in calls]) for name in ("routed", "recorded", "nearest"))
    times = [datetime.strptime(call[log["START_FIELD"]], spelling) for call in calls]
    day = np.array([(time - min(times).replace(hour=0, minute=0, second=0)).days for time in times])
    trips = Trips(routed, recorded, day, {PERIOD: period_of(np.array([time.hour for time in times]))}, nearest)
    days = round(np.quantile(day, 0.999)) + 1

    early = day < days // 2
    shares, planned, (brier, constant) = judged(trips, early, standard)
    print(f"\n{city.__name__}: {len(trips)} trips, {(~early).sum()} of them in the later half")
    print(f"  predicted and recorded, overall and by thirds: {shares.round(1).tolist()}")
    print(f"  as a plan: {planned:.1f}; as routed: {100 * (routed[~early] <= standard).mean():.1f}")
    print(f"  Brier {brier:.4f} against {constant:.4f}")
    assumed = fit(Trips(nearest, recorded, day))
    print(f"  {run['FIXED_MINUTES']:.2f} + {run['FACTOR']:.2f} t")
    print(f"  assuming the nearest station: {assumed.fixed:.2f} + {assumed.factor:.2f} t")

    generator = np.random.default_rng(0)
    halves = (
        itertools.combinations(range(days), days // 2)
        if days <= 8
        else (generator.permutation(days)[: days // 2] for _ in range(70))
    )
    results = [judged(trips, np.isin(day, half), standard) for half in halves]
    misses = np.array([np.abs(np.subtract(*own.T)) for own, _, _ in results])
    print(
        f"  of {len(results)} ways to halve the days: {(misses[:, 0] <= 3).sum()} within 3 points, "
        f"{(misses[:, 1:] <= 5).all(axis=1).sum()} with every third within 5, "
        f"{sum(own < other for _, _, (own, other) in results)} with the better Brier score"
    )
    assert abs(shares[0, 0] - shares[0, 1]) <= 3
    assert brier < constant
