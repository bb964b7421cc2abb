"""Small parts that the panels share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from qgis.core import (
    QgsLayerTreeGroup,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDoubleSpinBox,
    QLabel,
    QMessageBox,
    QProgressDialog,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ..algorithms.outputs import styles
from ..core.errors import PlannerError
from ..core.text import tr

T = TypeVar("T")
STUDY_MARK = "response_planner/study"


def plain_label(text: str = "") -> QLabel:
    """Never read as HTML, since it may show users' names."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


class LayerChoice(QgsMapLayerComboBox):
    """Offers the project's layers that `suits` accepts, and picks a likely one while none is chosen."""

    def __init__(
        self,
        suits: Callable[[QgsVectorLayer], bool],
        likely: Sequence[str] = (),
        guess: bool = True,
        rasters: bool = False,
    ) -> None:
        super().__init__()
        self._suits, self._likely, self._guess, self._rasters = suits, likely, guess, rasters
        self.setAllowEmptyLayer(True)
        self.setLayer(None)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        QgsProject.instance().layersAdded.connect(self._refresh)
        self._refresh()

    def _refresh(self, *_: object) -> None:
        layers, chosen = list(QgsProject.instance().mapLayers().values()), self.currentLayer()
        suited = [
            layer
            for layer in layers
            if not Shown.owns(layer)
            and (
                self._suits(layer)
                if isinstance(layer, QgsVectorLayer)
                else self._rasters and layer.providerType() == "gdal"
            )
        ]
        self.setExceptedLayerList([layer for layer in layers if layer not in suited])
        named = [layer for word in self._likely for layer in suited if word.casefold() in _names_of(layer)]
        self.setLayer(chosen or next(iter(named + suited * self._guess), None))


def _names_of(layer: QgsVectorLayer) -> str:
    return f"{layer.name()} {layer.source().partition('|layername=')[2]}".casefold()


def has_fields(*names: str) -> Callable[[QgsVectorLayer], bool]:
    return lambda layer: all(layer.fields().lookupField(name) >= 0 for name in names)


def field_choice(
    layers: LayerChoice, *likely: str, guess: Callable[[list[str]], str | None] | None = None
) -> QgsFieldComboBox:
    fields = QgsFieldComboBox()
    fields.setAllowEmptyFieldName(True)

    def follow(*_: object) -> None:
        layer = layers.currentLayer()
        if layer is not fields.layer():
            fields.setLayer(layer if isinstance(layer, QgsVectorLayer) else None)
            names = fields.layer().fields().names() if fields.layer() else []
            found = (own for name in likely for own in names if own.lower() == name)
            fields.setField(next(found, guess(names) if guess else None) or "")

    layers.layerChanged.connect(follow)
    follow()
    return fields


def minutes_box(value: float) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setRange(0, 1000)
    box.setDecimals(2)
    box.setValue(value)
    return box


def file_box(kinds: str, saving: bool = False) -> QgsFileWidget:
    box = QgsFileWidget()
    box.setFilter(kinds)
    box.setStorageMode(QgsFileWidget.StorageMode.SaveFile if saving else QgsFileWidget.StorageMode.GetFile)
    return box


def fill_table(table: QTableWidget, columns: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    table.clear()
    table.setColumnCount(len(columns))
    table.setRowCount(len(rows))
    table.setHorizontalHeaderLabels(list(columns))
    table.verticalHeader().hide()
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            table.setItem(row, column, QTableWidgetItem(text))
    table.resizeColumnsToContents()
    table.horizontalHeader().setStretchLastSection(True)


def with_progress(parent: QWidget, title: str, work: Callable[[QgsProcessingFeedback], T]) -> T | None:
    """Run `work` behind a progress dialog that can cancel it. An error is shown, and gives None."""
    dialog, feedback = QProgressDialog(title, tr("Cancel"), 0, 101, parent), QgsProcessingFeedback()
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setMinimumDuration(300)
    dialog.canceled.connect(feedback.cancel)

    def advance(percent: float) -> None:
        dialog.setValue(int(percent))
        QCoreApplication.processEvents()

    feedback.progressChanged.connect(advance)
    try:
        return work(feedback)
    except (PlannerError, QgsProcessingException) as error:
        if not feedback.isCanceled():
            box = QMessageBox(QMessageBox.Icon.Warning, "Response Planner", str(error), parent=parent)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.open()
        return None
    finally:
        dialog.reset()
        dialog.deleteLater()


class Shown:
    """A temporary layer that a panel keeps on top of the map. The user may remove it at any time."""

    _MARK = "response_planner/panel"

    def __init__(self) -> None:
        self._id = ""

    @classmethod
    def owns(cls, layer: QgsVectorLayer) -> bool:
        return bool(layer.customProperty(cls._MARK))

    @classmethod
    def remove_emptied(cls) -> None:
        """A saved project keeps such a layer's name, but not its features. Its panel makes them all again."""
        for layer in list(QgsProject.instance().mapLayers().values()):
            if cls.owns(layer) and (layer.providerType() != "memory" or not layer.featureCount()):
                QgsProject.instance().removeMapLayer(layer.id())

    @property
    def layer(self) -> QgsVectorLayer:
        return QgsProject.instance().mapLayer(self._id)

    def show(self, layer: QgsVectorLayer, group: QgsLayerTreeGroup | None = None) -> None:
        self.remove()
        layer.setCustomProperty(self._MARK, True)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        self._id = QgsProject.instance().addMapLayer(layer, False).id()
        (QgsProject.instance().layerTreeRoot() if group is None else group).insertLayer(0, layer)

    def restyle(self, rules: Sequence[tuple[str, str, QgsSymbol]]) -> None:
        styles.apply_rules(self.layer, rules)
        self.layer.triggerRepaint()
        if node := QgsProject.instance().layerTreeRoot().findLayer(self._id):
            node.setExpanded(False)
            node.setExpanded(True)

    def remove(self) -> None:
        if self.layer is not None:
            QgsProject.instance().removeMapLayer(self._id)


def study_group() -> QgsLayerTreeGroup | None:
    """That of the study panel's layers."""
    return next(
        (own for own in QgsProject.instance().layerTreeRoot().findGroups() if own.customProperty(STUDY_MARK)), None
    )
