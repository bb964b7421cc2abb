"""A QGIS project and a PNG map from a study's GeoPackage. The styles are those stored in it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from .host import running_qgis

# From the top down: table, name, whether it shows.
_LAYERS = (
    ("stations", "Best stations", True),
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
_MAP_MM = 200


def save_project_and_map(package: Path, headline: str, credit: str) -> None:
    with running_qgis():
        _save(package, headline, credit)


def _save(package: Path, headline: str, credit: str) -> None:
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
    project.setTitle(headline)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, utm))
    maps = {"map": (shown, headline)}
    if "zones" in layers:
        overlap = [layers[table] for table in ("bases", "roads", "zones")]
        maps["substitution"] = (overlap, "Where today's bases can stand in for each other")
    written = []
    for name, (drawn, title) in maps.items():
        layout = _layout(project, drawn, extent, title, credit)
        layout.setName(name)
        project.layoutManager().addLayout(layout)
        written.append(
            QgsLayoutExporter(layout).renderPageToImage(0, dpi=150).save(str(package.with_name(f"{name}.png")))
        )
    if not all(written) or not project.write(str(package.with_suffix(".qgz"))):
        raise RuntimeError(f"The maps or the project could not be written in {package.parent}.")
    project.clear()


def _layout(
    project: QgsProject, layers: list[QgsVectorLayer], extent: QgsRectangle, headline: str, credit: str
) -> QgsPrintLayout:
    height = _MAP_MM * min(1.5, max(0.7, extent.height() / extent.width()))
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(_MAP_MM + 65, height + 28))

    view = QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(QRectF(5, 17, _MAP_MM, height))
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.zoomToExtent(extent)
    layout.addLayoutItem(view)

    for text, points, top in ((headline, 15, 6), (credit, 8, height + 20)):
        label = QgsLayoutItemLabel(layout)
        label.setText(text)
        label.setFont(QFont("DejaVu Sans", points))
        label.attemptSetSceneRect(QRectF(5, top, _MAP_MM + 55, 8))
        layout.addLayoutItem(label)

    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    layout.addLayoutItem(legend)
    legend.attemptMove(QgsLayoutPoint(_MAP_MM + 8, 17))

    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(view)
    scale.applyDefaultSize(scale.guessUnits())
    scale.setNumberOfSegments(1)
    scale.setNumberOfSegmentsLeft(0)
    layout.addLayoutItem(scale)
    scale.attemptMove(QgsLayoutPoint(_MAP_MM + 8, height + 5))
    return layout
