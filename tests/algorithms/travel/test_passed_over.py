"""Stations that are passed over while free: found in generated logs, and then met in a simulation."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.calibrations import STATIONS, calibration, stations
from support.layers import TEMPORARY, Run, column, points, rows


def dispatched(chance, count=4000):
    """A call takes the nearest engine that is neither at a call nor, with that chance, away. A fire takes two."""
    rng, free_at, log = np.random.default_rng(0), np.zeros(3), []
    for call, minute in enumerate(np.cumsum(rng.exponential(45, count)).tolist()):
        place, kind = rng.uniform(-1000, 7000, 2), rng.choice(["fire", "medical"], p=[0.3, 0.7])
        km, away = np.linalg.norm(place - STATIONS, axis=1) / 1000, rng.random(3) < chance
        for k in [k for k in km.argsort() if free_at[k] <= minute and not away[k]][: 1 + (kind == "fire")]:
            free_at[k] = minute + rng.uniform(20, 70)
            left = datetime(2025, 3, 1) + timedelta(minutes=minute + rng.uniform(0, 2))
            took = float((1 + km[k]) * rng.lognormal(0, 0.2))
            log.append((tuple(place.tolist()), call, ("E1", "E2", "E7")[k], str(kind), took, f"{left:%F %T}"))
    places, *columns = zip(*log, strict=True)
    return points("log", places, **dict(zip(("incident", "unit", "kind", "took", "left"), columns, strict=True)))


def passed_over(log, **options):
    given = {"SITES": stations(), "RESPONSE_FIELD": "took", "SPEED": 60, "MAX_MINUTES": 6, "DATE_FIELD": "left"}
    table = rows(Run("calibrate", CALLS=log, **given | options, OUTPUT=TEMPORARY)["OUTPUT"])
    return {row["key"]: row["value"] for row in table if row["item"] == "passed_over"}


@pytest.mark.parametrize("chance", [0, 0.2])
def test_being_away_is_told_from_being_at_a_call(chance):
    log = dispatched(chance)
    days = len({left[:10] for left in column(log, "left")})
    for options in ({}, {"INCIDENT_FIELD": "incident"}, {"FILTER": "kind = 'fire'"}):
        found = passed_over(log, **options)
        assert found["chance"] == pytest.approx(chance, abs=0.04 if chance else 0.005), options
        assert found["calls_a_day"] == pytest.approx(len(set(column(log, "incident"))) / days, abs=0.1)


def test_a_log_without_times_cannot_show_it():
    assert passed_over(dispatched(0.2, 400), DATE_FIELD=None) == {}


def simulated(chance, calls_a_day=24, **options):
    """A call an hour, at km 1, 4 and 9 from three bases."""
    given = {
        "BASES": points("bases", [(1000, 0), (4000, 0), (9000, 0)], name=list("ABC"), vehicles=[2, 1, 1]),
        "CALLS": points("calls", [(0, 10)] * 2000, minute=range(0, 120_000, 60), scene=[10] * 2000),
        "CALIBRATION": calibration(1, 1, 0.01, passed_over={"chance": chance, "calls_a_day": calls_a_day}),
    }
    given |= {"BASE_ID_FIELD": "name", "SPEED": 60, "MAX_MINUTES": 5, "DELAY": 0, "TRANSPORT_SHARE": 0, "POLICIES": [0]}
    return Run("simulate", **given | options, OUTPUT_CALLS=TEMPORARY)


@pytest.mark.parametrize("dispatch", [0, 1])
def test_each_base_is_passed_over_in_turn_and_the_last_always_goes(dispatch):
    run = simulated(0.4, DISPATCH=dispatch)
    bases = column(run["OUTPUT_CALLS"], "base_id")
    assert [bases.count(name) / 2000 for name in "ABC"] == pytest.approx([0.6, 0.4 * 0.6, 0.4**2], abs=0.03)
    assert None not in bases
    assert "passed over for the next at 40.0% of the calls" in run.log
    assert not run.feedback.warnings


def test_a_chance_of_0_switches_it_off():
    assert set(column(simulated(0)["OUTPUT_CALLS"], "base_id")) == {"A"}


def test_a_calibration_from_a_part_of_the_calls_is_doubted():
    assert "has 5 calls a day, and this run 24" in " ".join(simulated(0.4, calls_a_day=5).feedback.warnings)


def test_a_percentage_typed_for_the_chance_is_refused():
    with pytest.raises(QgsProcessingException, match=r"chance of passed_over must be from 0 to 0\.9"):
        simulated(12)
