"""The example study: the generated town, with today's stations, a better plan and a sweep."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface

from ..core.text import tr
from .layers import project_context
from .widgets import with_progress

_TOWN = Path(__file__).parent.parent / "resources" / "demo"


def open_example(iface: QgisInterface) -> bool:
    """Adds a group to the present project. It holds temporary copies, so the plugin's files stay as they are."""
    layers = with_progress(iface.mainWindow(), tr("Working out the example study"), _study)
    if layers is None:
        return False
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, tr("Example study (generated)"))
    for layer, visible in layers:
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        node = group.addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible)
    canvas, demand = iface.mapCanvas(), layers[1][0]
    extent = canvas.mapSettings().layerExtentToOutputExtent(demand, demand.extent())
    extent.scale(1.15)
    canvas.setExtent(extent)
    canvas.refresh()
    return True


def _study(feedback: QgsProcessingFeedback) -> list[tuple[QgsVectorLayer, bool]]:
    steps = QgsProcessingMultiStepFeedback(4, feedback)

    def copy(file: str, name: str) -> QgsVectorLayer:
        layer = QgsVectorLayer(str(_TOWN / f"{file}.geojson"), name, "ogr").materialize(QgsFeatureRequest())
        layer.setName(name)
        return layer

    def run(step: int, name: str, outputs: list[str], **parameters: Any) -> list[QgsVectorLayer]:
        steps.setCurrentStep(step)
        context, made = project_context(), []
        sinks = {
            output: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", context.project()) for output in outputs
        }
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"responseplanner:{name}")
        results, _ = algorithm.run({**parameters, **sinks}, context, steps, {}, False)
        for output in outputs:
            details, layer = (
                context.layerToLoadOnCompletionDetails(results[output]),
                context.takeResultLayer(results[output]),
            )
            layer.setName(details.name)
            if details.postProcessor() is not None:
                details.postProcessor().postProcessLayer(layer, context, steps)
            made.append(layer)
        return made

    people, lots = copy("population", tr("Population")), copy("candidates", tr("Candidate sites"))
    today, hospitals = copy("stations", tr("Today's stations")), copy("hospitals", tr("Hospitals"))
    (roads,) = run(0, "importosm", ["OUTPUT"], INPUT=str(_TOWN / "town.osm"))
    shared = {"DEMAND": people, "WEIGHT_FIELD": "population", "SITE_ID_FIELD": "name", "NETWORK": roads, "DELAY": 3}
    (now,) = run(1, "evaluate", ["OUTPUT_DEMAND"], **shared, SITES=today, MAX_MINUTES=8)
    best, planned = run(
        2, "maxcover", ["OUTPUT_SITES", "OUTPUT_DEMAND"], **shared, SITES=lots, MAX_MINUTES=8, FACILITIES=4
    )
    (table,) = run(3, "sweep", ["OUTPUT_TABLE"], **shared, SITES=lots, STANDARDS="7, 8", FACILITIES=4)
    return [
        (best, True),
        (planned, True),
        *((layer, False) for layer in (now, today, hospitals, lots, people, table)),
        (roads, True),
    ]
