"""The steps of a study that start from a call log."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .study_map import save_project_and_map
from .study_steps import Steps

_CREDIT = "Calls, stations and streets: DataSF."
_URGENT_ENGINES = '"Unit Type" = \'ENGINE\' AND "Final Priority" = 3'


def calibrated_plan(
    steps: Steps,
    log: dict[str, Any],
    today: dict[str, Any],
    shared: dict[str, Any],
    outputs: dict[str, Any],
    **plan: Any,
) -> str:
    """Calibrate, measure today's stations, and choose as many by their chances. Returns the answer."""
    travel, table = {name: shared[name] for name in ("NETWORK", "MAX_MINUTES")}, steps.layer("calibration")
    steps.run("calibrate", **log, **today, **travel, OUTPUT=table, REPORT=steps.folder / "calibration.html")
    now = steps.run("evaluate", **shared, **today, CALIBRATION=table)
    best = steps.run("probablecover", **shared, **plan, **outputs, FACILITIES=now["SITE_COUNT"], CALIBRATION=table)
    return (
        f"{best['SITE_COUNT']} stations are expected to reach {best['EXPECTED_SHARE']:.1%} within "
        f"{shared['MAX_MINUTES']:g} minutes (today: {now['EXPECTED_SHARE']:.1%}; plan {best['STATUS']})"
    )


def study_san_francisco(steps: Steps, data: Path) -> str:
    """From the fire department's export to a plan for its urgent engine trips."""
    calls = str(data / "calls_2017.csv")
    steps.run("native:savefeatures", INPUT=data / "streets.gpkg", OUTPUT=steps.package, LAYER_NAME="roads")
    grid = {"INCIDENT_FIELD": "Call Number", "FILTER": _URGENT_ENGINES, "CELL_SIZE": 400}
    steps.run("demandgrid", DEMAND=calls, **grid, OUTPUT=steps.layer("calls"))
    answer = calibrated_plan(
        steps,
        {"CALLS": calls, "FILTER": _URGENT_ENGINES, "START_FIELD": "Response DtTm", "END_FIELD": "On Scene DtTm"},
        {"SITES": data / "stations.csv", "SITE_ID_FIELD": "station"},
        {"DEMAND": steps.layer("calls"), "WEIGHT_FIELD": "weight", "NETWORK": steps.layer("roads"), "MAX_MINUTES": 4},
        {
            "OUTPUT_SITES": steps.layer("stations"),
            "OUTPUT_DEMAND": steps.layer("demand"),
            "REPORT": steps.folder / "report.html",
        },
    )
    save_project_and_map(
        steps.package, "San Francisco", "The best 45 sites for one week's urgent engine trips", _CREDIT
    )
    return f"San Francisco: {answer}"
