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
from qgis.gui import QgsFileWidget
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
        # Until the dialog blocks the window, a click could close the project or the panel under the running work.
        if dialog.isVisible():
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
