"""A QGIS print layout of a map, with its title, answer, legend, scale bar and credit."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont

from ..host import compat

_A4 = (297, 210)
_MARGIN, _HEAD, _FOOT, _LEGEND = 10, 36, 16, 52  # mm


def map_layout(
    project: QgsProject,
    layers: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    texts: tuple[str, str, str],
) -> QgsPrintLayout:
    """`texts` are the title, the answer and the credit."""
    width, height = _A4 if extent.width() > extent.height() else _A4[::-1]
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    frame = QRectF(_MARGIN, _HEAD, width - 2 * _MARGIN - _LEGEND, height - _HEAD - _FOOT)

    view = QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(frame)
    view.setCrs(crs)
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.zoomToExtent(extent)
    layout.addLayoutItem(view)

    for text, points, top, room in zip(
        texts, (16, 10.5, 7.5), (_MARGIN, 19, frame.bottom() + 2), (8, 16, 8), strict=True
    ):
        label, font = QgsLayoutItemLabel(layout), QFont()
        font.setPointSizeF(points)
        font.setBold(top == _MARGIN)
        # A label would run what stands between [% and %].
        label.setText(text.replace("[%", "[\u200b%").replace("$CURRENT", "$\u200bCURRENT"))
        compat.set_label_font(label, font)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.attemptSetSceneRect(QRectF(_MARGIN, top, width - 2 * _MARGIN, room))
        layout.addLayoutItem(label)

    _add_legend(layout, view, layers).attemptMove(QgsLayoutPoint(frame.right() + 1, _HEAD))
    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(view)
    scale.setStyle("Line Ticks Up")
    scale.applyDefaultSize(scale.guessUnits())
    scale.setNumberOfSegments(1)
    scale.setNumberOfSegmentsLeft(0)
    layout.addLayoutItem(scale)
    scale.attemptMove(QgsLayoutPoint(frame.right() + 2, frame.bottom() - 13))
    return layout


def _add_legend(layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    font = QFont()
    font.setPointSizeF(8)
    compat.set_legend_font(legend, font)
    legend.setLegendFilterByMapEnabled(True)
    layout.addLayoutItem(legend)
    return legend
