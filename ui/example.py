"""The example study: the generated town, as a study, with a plan and a sweep for the plan panel."""

from __future__ import annotations

import itertools
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface

from ..algorithms.host.folders import own_folder
from ..core.text import tr
from .layers import project_context, save_into
from .widgets import with_progress

_TOWN = Path(__file__).parent.parent / "resources" / "demo"


def open_example(iface: QgisInterface) -> Path | None:
    """Adds a group to the present project. Returns its file, which is new each time, as the user may edit it."""
    folder = own_folder("examples")
    package = next(path for k in itertools.count(1) if not (path := folder / f"example_{k}.gpkg").exists())
    layers = with_progress(iface.mainWindow(), tr("Working out the example study"), partial(_study, package))
    if layers is None:
        package.unlink(missing_ok=True)
        return None
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, tr("Example study (generated)"))
    for layer in layers:
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    group.setExpanded(False)
    return package


def holds_emptied_example(project: QgsProject) -> bool:
    """Version 0.1 made the example of temporary layers, which a saved project does not keep."""
    group = project.layerTreeRoot().findGroup(tr("Example study (generated)"))
    layers = [] if group is None else [node.layer() for node in group.findLayers() if node.layer()]
    return any(layer.providerType() == "memory" and not layer.featureCount() for layer in layers)


def _study(package: Path, feedback: QgsProcessingFeedback) -> list[QgsVectorLayer]:
    steps, titles = QgsProcessingMultiStepFeedback(5, feedback), {}

    def run(step: int, name: str, tables: dict[str, str], **parameters: Any) -> None:
        steps.setCurrentStep(step)
        context = project_context()
        sinks = {
            output: QgsProcessingOutputLayerDefinition(f"{package}|layername={table}", context.project())
            for output, table in tables.items()
        }
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"responseplanner:{name}")
        results, _ = algorithm.run({**parameters, **sinks}, context, steps, {}, False)
        for output, table in tables.items():
            titles[table] = context.layerToLoadOnCompletionDetails(results[output]).name

    run(0, "importosm", {"OUTPUT": "roads"}, INPUT=str(_TOWN / "town.osm"))
    shared = {"DEMAND": _given("population"), "WEIGHT_FIELD": "population", "SITE_ID_FIELD": "name", "DELAY": 3}
    shared["NETWORK"] = f"{package}|layername=roads"
    run(1, "evaluate", {"OUTPUT_DEMAND": "demand_today"}, **shared, SITES=_given("stations"), MAX_MINUTES=8)
    shared |= {"SITES": _given("candidates"), "FACILITIES": 4}
    run(2, "maxcover", {"OUTPUT_SITES": "best_stations", "OUTPUT_DEMAND": "best_demand"}, **shared, MAX_MINUTES=8)
    run(3, "sweep", {"OUTPUT_TABLE": "sweep"}, **shared, STANDARDS="7, 8")
    inputs = {
        "stations": tr("Today's stations"),
        "hospitals": tr("Hospitals"),
        "candidates": tr("Candidate sites"),
        "population": tr("Population"),
    }
    for table in inputs:
        save_into(package, table, QgsVectorLayer(_given(table), table, "ogr"))
    titles |= inputs
    tables = {"DEMAND": "population", "EXISTING": "stations", "HOSPITALS": "hospitals", "NETWORK": "roads"}
    study = {name: f"{package}|layername={table}" for name, table in tables.items()}
    study |= {
        "TITLE": tr("Example study (generated)"),
        "CREDIT": tr("All data is generated."),
        "WEIGHT_FIELD": "population",
    }
    run(
        4,
        "createstudy",
        {},
        **study,
        EXISTING_ID_FIELD="name",
        HOSPITAL_ID_FIELD="name",
        MAX_MINUTES=8,
        DELAY=3,
        OUTPUT=str(package),
    )
    order = ("best_stations", "best_demand", "demand_today", *inputs, "sweep", "roads")
    return [QgsVectorLayer(f"{package}|layername={table}", titles[table], "ogr") for table in order]


def _given(name: str) -> str:
    return str(_TOWN / f"{name}.geojson")
