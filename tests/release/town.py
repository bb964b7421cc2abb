"""The files that a release writes from the generated demo town, and the parameters that name them."""

import gzip
import json
import shutil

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

_PLAN = {"OUTPUT_SITES": "@plan_sites.shp", "OUTPUT_DEMAND": "@plan_demand.geojson", "OUTPUT_LINES": "@plan_lines.shp"}
_SUBSTITUTES = {"OUTPUT_PAIRS": "@pairs.csv", "OUTPUT_BASES": "@bases.geojson"}


def write_files(release, folder):
    _copy_inputs(release / "resources", folder)
    population = str(release / "resources" / "demo" / "population.geojson")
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
