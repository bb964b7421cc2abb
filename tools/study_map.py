"""A QGIS project and a PNG map from a study's GeoPackage. The styles are those stored in it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLineSymbol,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from .host import running_qgis
from .package import plugin_module

# From the top down: table, name, whether it shows.
_LAYERS = (
    ("stations", "Best stations", True),
    ("add_2", "Today's stations and two more", False),
    ("close_1", "Today's stations less one", False),
    ("move_1", "Today's stations, one moved", False),
    ("comparison", "Plans compared", False),
    ("stations_today", "Today's stations", False),
    ("demand", "Response time", True),
    ("demand_today", "Response time today", False),
    ("calibrated_stations", "Best stations, calibrated", False),
    ("calibrated_demand", "Response time, calibrated", False),
    ("assignments", "Assignments", False),
    ("bases", "Today's bases", False),
    ("roads", "Roads", True),
    ("zones", "Bases in reach", False),
    ("isochrones", "Isochrones", False),
    ("calibration", "Calibration", False),
    ("pairs", "Overlapping pairs", False),
    ("scenarios", "Scenarios", False),
    ("scenario_hospitals", "Hospitals for each scenario", False),
)


def save_project_and_map(package: Path, title: str, answer: str, credit: str) -> None:
    with running_qgis():
        _save(package, title, answer, credit)


def _save(package: Path, title: str, answer: str, credit: str) -> None:
    project = QgsProject.instance()
    layers, shown = {}, []
    for table, name, visible in _LAYERS:
        layer = QgsVectorLayer(f"{package}|layername={table}", name, "ogr")
        if layer.isValid():
            if table == "roads" and layer.renderer().type() == "singleSymbol":
                # An agency's own streets come without a style.
                layer.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#c4c9cf", "width": "0.15"}))
            layers[table] = project.addMapLayer(layer, False)
            project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(visible)
            shown += [layer] * visible

    demand = layers["demand"]
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    centre = QgsCoordinateTransform(demand.crs(), wgs84, project).transform(demand.extent().center())
    utm = QgsCoordinateReferenceSystem(f"EPSG:{(32601 if centre.y() >= 0 else 32701) + int((centre.x() + 180) // 6)}")
    extent = QgsCoordinateTransform(demand.crs(), utm, project).transformBoundingBox(demand.extent())
    extent.scale(1.06)
    project.setCrs(utm)
    project.setTitle(title)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, utm))
    maps = {"map": (shown, answer)}
    if "zones" in layers:
        overlap = [layers[table] for table in ("bases", "roads", "zones")]
        maps["substitution"] = (overlap, "Where today's bases can stand in for each other")
    written = []
    for name, (drawn, text) in maps.items():
        layout = plugin_module("algorithms.reports.print_layout").map_layout(
            project, drawn, extent, utm, (title, text, credit)
        )
        layout.setName(name)
        project.layoutManager().addLayout(layout)
        written.append(
            QgsLayoutExporter(layout).renderPageToImage(0, dpi=150).save(str(package.with_name(f"{name}.png")))
        )
    if not all(written) or not project.write(str(package.with_suffix(".qgz"))):
        raise RuntimeError(f"The maps or the project could not be written in {package.parent}.")
    project.clear()
