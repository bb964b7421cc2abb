"""The study panel's layers. The demand is made once, and only what changes is written again."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsProject, QgsProperty, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ...algorithms.host import compat
from ...algorithms.host.crs import wgs84
from ...algorithms.inputs.study_file import StudyFile
from ...algorithms.outputs import styles
from ...algorithms.outputs.geometry import point_geometry
from ...algorithms.outputs.loading import Caption
from ...algorithms.plans.classes import Class
from ...algorithms.plans.styles import changed_stations
from ...algorithms.study.options import Station, change
from ...algorithms.study.what_if import WhatIf
from ...core import palette
from ...core.text import tr
from .. import layers
from ..widgets import STUDY_MARK, Shown, study_group


class StudyMap:
    def __init__(self) -> None:
        self.stations, self.alternatives, self.demand = Shown(), Shown(), Shown()
        self._backdrop = {name: Shown() for name in ("AREAS", "NETWORK", "SITES", "HOSPITALS")}
        self._kinds, self._labels = np.zeros(0, dtype=int), list[str]()

    def load(self, study: StudyFile, what_if: WhatIf) -> None:
        self.remove()
        group = QgsProject.instance().layerTreeRoot().insertGroup(0, study.title)
        group.setCustomProperty(STUDY_MARK, True)
        self._backdrop_layer(study, "AREAS", tr("Areas"), "0,0,0,0", 0)
        weight = what_if.now.weights.values
        sizes = np.sqrt(np.clip(weight / weight[weight > 0].mean(), 0.12, 4)).tolist()
        rows = (
            (point_geometry(xy), [own, None, size])
            for xy, own, size in zip(what_if.lonlat, what_if.demand.ids, sizes, strict=True)
        )
        points = (compat.WkbType.Point, wgs84())
        self.demand.show(
            layers.temporary(tr("Demand"), points, {"demand_id": str, "class": int, "size": float}, rows), group
        )
        self._kinds, self._labels = np.full(len(weight), -1), []
        self._backdrop_layer(study, "NETWORK", tr("Roads"), palette.PRINTED_ROAD, 0.12)
        self._backdrop_layer(study, "SITES", tr("Candidate sites"), palette.PICKED, 1.2, visible=False)
        self._backdrop_layer(study, "HOSPITALS", tr("Hospitals"), palette.INK, 3, visible=False)
        self.alternatives.show(layers.temporary(tr("Sites that are nearly as good"), points, {"name": str}, []), group)
        self.alternatives.restyle(
            [
                (
                    tr("Nearly as good"),
                    "",
                    styles.symbol(self.alternatives.layer, palette.STATION, 2.6, "circle", palette.INK),
                )
            ]
        )
        self.stations.show(layers.temporary(tr("Stations"), points, {"name": str, "change": str}, []), group)
        changed_stations(self.stations.layer)

    def _backdrop_layer(
        self, study: StudyFile, item: str, name: str, colour: str, size: float, visible: bool = True
    ) -> None:
        if (source := study.value(item)) and (layer := QgsVectorLayer(source, name, "ogr")).isSpatial():
            outline = palette.ROAD if layer.geometryType() == compat.POLYGON_GEOMETRY else None
            styles.apply_rules(layer, [(name, "", styles.symbol(layer, colour, size, outline=outline))])
            self._backdrop[item].show(layer, study_group())
            node = QgsProject.instance().layerTreeRoot().findLayer(layer)
            node.setItemVisibilityChecked(visible)
            node.setExpanded(False)

    def zoom(self, canvas: QgsMapCanvas) -> None:
        if not (
            extent := canvas.mapSettings().layerExtentToOutputExtent(self.demand.layer, self.demand.layer.extent())
        ).isNull():
            extent.scale(1.1)
            canvas.setExtent(extent)
            canvas.refresh()

    def show_stations(
        self, stations: Sequence[Station], today: Sequence[Station], alternatives: Sequence[Station]
    ) -> None:
        today_ids = {own.id for own in today}
        drawn = [own for own in stations if own.open or own.id in today_ids]
        _refill(self.stations, [(own, [own.name, change(own, today)]) for own in drawn])
        _refill(self.alternatives, [(own, [own.name]) for own in alternatives])

    def show_demand(self, classes: Sequence[Class], caption: Caption) -> None:
        if (group := study_group()) is not None:
            caption.mark(group)
            group.setItemVisibilityChecked(True)
        if (layer := self.demand.layer) is None:
            return
        kinds = np.full(len(self._kinds), -1)
        for k, (chosen, _, _) in enumerate(classes):
            kinds[chosen] = k
        # A new temporary layer numbers its features from 1.
        layer.dataProvider().changeAttributeValues(
            {row + 1: {1: int(kinds[row])} for row in np.flatnonzero(kinds != self._kinds).tolist()}
        )
        labels = [label for _, label, _ in classes]
        if labels != self._labels:
            size, rules = styles.dot_size(layer) * 1.15, []
            for k, (_, label, style) in sorted(enumerate(classes), key=lambda item: item[1][2].get("zorder", 2)):
                look = styles.symbol(layer, style["color"], size, "diamond" if "marker" in style else "circle")
                look.setDataDefinedSize(QgsProperty.fromExpression(f'{size} * "size"'))
                rules.append((label, f'"class" = {k}', look))
            self.demand.restyle(rules)
        self._kinds, self._labels = kinds, labels
        layer.triggerRepaint()

    def repaint(self) -> None:
        for shown in (self.stations, self.alternatives, self.demand):
            if shown.layer is not None:
                shown.layer.triggerRepaint()

    def remove(self) -> None:
        for shown in (self.stations, self.alternatives, self.demand, *self._backdrop.values()):
            shown.remove()
        if (group := study_group()) is not None:
            # The user may have dragged layers of their own into it.
            if group.children():
                group.removeCustomProperty(STUDY_MARK)
            else:
                group.parent().removeChildNode(group)


def _refill(shown: Shown, rows: list[tuple[Station, list[str]]]) -> None:
    if (layer := shown.layer) is not None:
        layer.dataProvider().truncate()
        layers.add_rows(layer, ((point_geometry(np.array(own.place)), values) for own, values in rows if own.place))
        layer.triggerRepaint()
