"""The files that a release writes from the generated demo town, and the parameters that name them."""

import csv
import gzip
import json
import shutil
from datetime import datetime, timedelta

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)

from release.running import run
from release.toolbox import algorithm_named

ROADS = {"NETWORK": "@roads.gpkg"}
PEOPLE = {"DEMAND": "@grid.geojson", "WEIGHT_FIELD": "weight"}
DEMAND = {**PEOPLE, "DEMAND_ID_FIELD": "cell_id"}
CANDIDATES = {"SITES": "@candidates.geojson", "SITE_ID_FIELD": "name"}
STATIONS = {"SITES": "@stations.geojson", "SITE_ID_FIELD": "name"}
HOSPITALS = {"HOSPITALS": "@hospitals.geojson", "HOSPITAL_ID_FIELD": "name"}
STUDY = {**DEMAND, **CANDIDATES, "MATRIX": "@matrix.csv"}
TRIPS = {"ORIGINS": "@candidates.geojson", "ORIGIN_ID_FIELD": "name"}
TRIPS |= {"DESTINATIONS": "@grid.geojson", "DESTINATION_ID_FIELD": "cell_id"}
OVERLAPS = {"PAIRS": "@pairs.csv", "BASES": "@bases.geojson", "THRESHOLD": 20}
SERVICE = {"BASES": "@stations.geojson", "BASE_ID_FIELD": "name", **HOSPITALS, **DEMAND, **ROADS, "MAX_MINUTES": 7}
RULES = {"SCENARIOS": "@scenarios.xlsx", "MOVES": "@moves.csv", "TABLE": "@compliance.ods"}
CALLS = {**DEMAND, "RATE": 4, "DURATION": 600, "REPLICATIONS": 2, "PRIORITY_SHARES": "60, 40"}
FLEET = {**DEMAND, **STATIONS, **ROADS, "MAX_MINUTES": 4, "VEHICLES": 4, "BUSY_SHARE": 0.3}
TODAY = {"EXISTING": "@stations.geojson", "EXISTING_ID_FIELD": "name"}
TIMED_LOG = {"CALLS": "@call_log.csv", "RESPONSE_FIELD": "response", "UNIT_FIELD": "unit", "MAX_MINUTES": 7}
SAVED_STUDY = {"STUDY": "@study.gpkg"}
STUDIES = ("study.gpkg", "matrix_study.gpkg")

_PLAN = {"OUTPUT_SITES": "@plan_sites.shp", "OUTPUT_DEMAND": "@plan_demand.geojson", "OUTPUT_LINES": "@plan_lines.shp"}
_SUBSTITUTES = {"OUTPUT_PAIRS": "@pairs.csv", "OUTPUT_BASES": "@bases.geojson"}
_MEASURED = {**DEMAND, **ROADS, "MAX_MINUTES": 5}
_SETUP = {**DEMAND, **TODAY, "TITLE": "Generated town", "CREDIT": "All data is generated."}
_EXTRAS = {**HOSPITALS, "AREAS": "@areas.geojson", "AREA_ID_FIELD": "cell_id", "CALIBRATION": "@calibration.csv"}


def write_files(release, folder):
    _copy_inputs(release / "resources", folder)
    _write_dispatch_log(folder / "call_log.csv", folder / "dispatch_log.csv")
    population, whole_log = (str(release / "resources/demo" / name) for name in ("population.geojson", "call_log.csv"))
    for name, parameters in (
        ("importosm", {"INPUT": "@town.osm.gz", "OUTPUT": "@roads.gpkg"}),
        (
            "demandgrid",
            {"DEMAND": population, "WEIGHT_FIELD": "population", "CELL_SIZE": 1200, "OUTPUT": "@grid.geojson"},
        ),
        ("traveltimes", {**TRIPS, **ROADS, "OUTPUT": "@matrix.csv"}),
        ("isochrones", {**STATIONS, **ROADS, "MINUTES": "3, 5", "CELL_SIZE": 200, "OUTPUT": "@isochrones.shp"}),
        ("substitution", {"ISOCHRONES": "@isochrones.shp", **PEOPLE, **_SUBSTITUTES}),
        ("scenarios", {**OVERLAPS, **HOSPITALS, **ROADS, "OUTPUT": "@scenarios.xlsx", "OUTPUT_MOVES": "@moves.csv"}),
        ("generatecalls", {**CALLS, "OUTPUT": "@calls.geojson"}),
        ("compliancetable", {**FLEET, "OUTPUT": "@compliance.ods"}),
        ("pmedian", {**STUDY, "FACILITIES": 3, **_PLAN}),
        ("evaluate", {**_MEASURED, **STATIONS, "OUTPUT_DEMAND": "@today_demand.geojson"}),
        ("evaluate", {**_MEASURED, "SITES": "@plan_sites.shp", "OUTPUT_DEMAND": "@later_demand.geojson"}),
        ("sweep", {**STUDY, "FACILITIES": 2, "STANDARDS": "4, 6", "OUTPUT_TABLE": "@sweep.csv"}),
        ("demandgrid", {**PEOPLE, "CELL_SIZE": 6000, "OUTPUT_CELLS": "@areas.geojson"}),
        ("calibrate", {**TIMED_LOG, "CALLS": whole_log, **STATIONS, **ROADS, "OUTPUT": "@calibration.csv"}),
        ("performance", {"CALLS": "@dispatch_log.csv", "STANDARD": 0, "OUTPUT_STANDARD": "@fire_standard.csv"}),
        ("performance", {"CALLS": "@dispatch_log.csv", "STANDARD": 1, "OUTPUT_STANDARD": "@ambulance_standard.xlsx"}),
        ("createstudy", {**_SETUP, **ROADS, **_EXTRAS, "MAX_MINUTES": 7, "SPACING": 1500, "OUTPUT": "@study.gpkg"}),
        ("createstudy", {**_SETUP, **STUDY, "MAX_MINUTES": 5, "DELAY": 1, "OUTPUT": "@matrix_study.gpkg"}),
    ):
        run(name, parameters, folder)
    _save_own_model(folder / "own.model3")
    # Styles are large, and only QGIS reads them.
    for file in (*folder.glob("*.qml"), *folder.glob("*.properties")):
        file.unlink()


def _copy_inputs(resources, folder):
    """The town is kept too, so that a later change to the demo leaves the answers standing."""
    demo = resources / "demo"
    for file in (demo / "stations.geojson", demo / "hospitals.geojson", *(resources / "models").glob("*.model3")):
        shutil.copy(file, folder)
    shutil.copy(resources / "published" / "mexico_queretaro.csv", folder / "highway.csv")
    (folder / "town.osm.gz").write_bytes(gzip.compress((demo / "town.osm").read_bytes(), mtime=0))
    log = (demo / "call_log.csv").read_text("utf-8").splitlines(keepends=True)
    (folder / "call_log.csv").write_text("".join(log[::8]), "utf-8")
    candidates = json.loads((demo / "candidates.geojson").read_text("utf-8"))
    candidates["features"] = candidates["features"][:4] + candidates["features"][4::4]
    (folder / "candidates.geojson").write_text(json.dumps(candidates) + "\n", "utf-8")


def _write_dispatch_log(calls, target):
    """Generate a dispatch system's export from the first calls of the log, with a row for each unit that was sent."""
    with calls.open(encoding="utf-8") as source:
        rows = list(csv.DictReader(source))[:36]
    lines = ["incident,type,priority,unit,unit_type,received,dispatched,enroute,arrived,available,lon,lat"]
    for k, call in enumerate(rows):
        received, is_fire = datetime(2025, 3, 3) + timedelta(minutes=47 * k), k % 3 == 0
        for order, kind in enumerate(("engine", "engine", "ladder") if is_fire else ("engine", "ambulance")):
            dispatched = 35 + 13 * k % 50 + 5 * order
            enroute = dispatched + 40 + 17 * (k + order) % 55
            arrived = enroute + 110 + 71 * k % 260 + 65 * order
            times = (
                received + timedelta(seconds=s) for s in (0, dispatched, enroute, arrived, arrived + 2000 + 20 * k)
            )
            unit = f"{kind[0].upper()}{1 + (k + order) % 4}"
            cells = (k + 1, "fire" if is_fire else "illness", 1 + k % 2, unit, kind, *times, call["lon"], call["lat"])
            lines.append(",".join(map(str, cells)))
    target.write_text("\n".join(lines) + "\n", "utf-8")


def _save_own_model(path):
    """Matrix, p-median, then the plan's evaluation. As the modeler does, it stores every step's defaults."""
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("Plan and check", "Mine")
    pmedian = algorithm_named("pmedian")
    for name in ("DEMAND", "SITES", "NETWORK", "FACILITIES"):
        definition = pmedian.parameterDefinition(name).clone()
        model.addModelParameter(definition, QgsProcessingModelParameter(name))
    asked, made = source.fromModelParameter, source.fromChildOutput
    demand = {**DEMAND, "DEMAND": asked("DEMAND")}
    steps = {
        "traveltimes": {
            **TRIPS,
            "ORIGINS": asked("SITES"),
            "DESTINATIONS": asked("DEMAND"),
            "NETWORK": asked("NETWORK"),
        },
        "pmedian": {
            **demand,
            "SITES": asked("SITES"),
            "SITE_ID_FIELD": "name",
            "FACILITIES": asked("FACILITIES"),
            "MATRIX": made("traveltimes", "OUTPUT"),
            "MATRIX_UNIT": 1,
        },
        "evaluate": {
            **demand,
            "SITES": made("pmedian", "OUTPUT_SITES"),
            "SITE_ID_FIELD": "site_id",
            "NETWORK": asked("NETWORK"),
            "MAX_MINUTES": source.fromExpression("2 + 3"),
            "DELAY": 1,
        },
    }
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"responseplanner:{name}")
        child.setChildId(name)
        inputs = (d for d in child.algorithm().parameterDefinitions() if not d.isDestination())
        for key, value in ({d.name(): d.defaultValue() for d in inputs} | values).items():
            child.addParameterSources(key, [value if isinstance(value, source) else source.fromStaticValue(value)])
        if name == "evaluate":
            output = QgsProcessingModelOutput("served", "served")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT_DEMAND")
            child.setModelOutputs({"served": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    assert model.toFile(str(path))
