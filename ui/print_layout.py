"""The map as it is now, as a print layout that stays so."""

from __future__ import annotations

import itertools
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface

from ..algorithms.host.crs import wgs84
from ..algorithms.host.folders import own_folder
from ..algorithms.outputs.loading import Caption
from ..algorithms.reports.print_layout import map_layout
from ..core.text import tr
from .layer_choice import LAYOUT_FOLDER
from .layers import save_into
from .widgets import Shown


def open_layout(iface: QgisInterface) -> QgsPrintLayout:
    """It speaks of the topmost results that show."""
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    root = project.layerTreeRoot()
    captions = (Caption.of(group) for group in root.findGroups() if group.isVisible())
    caption = next(filter(None, captions), Caption(tr("Map"), project.title()))
    taken = {own.name() for own in (*project.layoutManager().layouts(), *root.findGroups())}
    name = next(own for k in itertools.count(1) if (own := tr("Printed map {number}").format(number=k)) not in taken)
    shown = [layer for layer in root.layerOrder() if layer.isSpatial() and root.findLayer(layer).isVisible()]
    crs, extent = canvas.mapSettings().destinationCrs(), canvas.extent()
    if crs.isGeographic():
        # In degrees the town would be stretched, and the scale bar true one way only.
        centre = QgsCoordinateTransform(crs, wgs84(), project).transform(extent.center())
        utm = QgsCoordinateReferenceSystem(
            f"EPSG:{(32601 if centre.y() >= 0 else 32701) + int((centre.x() + 180) // 6) % 60}"
        )
        crs, extent = utm, QgsCoordinateTransform(crs, utm, project).transformBoundingBox(extent)
    layout = map_layout(project, _lasting(shown, name), extent, crs, (caption.title, caption.answer, caption.credit))
    layout.setName(name)
    project.layoutManager().addLayout(layout)
    iface.openLayoutDesigner(layout)
    return layout


def _lasting(layers: list[QgsMapLayer], name: str) -> list[QgsMapLayer]:
    """Temporary layers and those of a panel do not last, so the layout gets copies in a hidden group."""
    project, folder = QgsProject.instance(), own_folder(LAYOUT_FOLDER)
    file: Path = next(path for k in itertools.count(1) if not (path := folder / f"map_{k}.gpkg").exists())
    copies = {}
    for k, layer in enumerate(layers):
        if layer.providerType() == "memory" or Shown.owns(layer):
            folder.mkdir(parents=True, exist_ok=True)
            copies[k], style = (
                QgsVectorLayer(save_into(file, f"layer_{k}", layer), layer.name(), "ogr"),
                QgsMapLayerStyle(),
            )
            style.readFromLayer(layer)
            style.writeToLayer(copies[k])
            for key in copies[k].customPropertyKeys():
                copies[k].removeCustomProperty(key)
    if copies:
        group = project.layerTreeRoot().addGroup(name)
        for layer in copies.values():
            group.addLayer(project.addMapLayer(layer, False))
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
    return [copies.get(k, layer) for k, layer in enumerate(layers)]
