"""The box in which a panel's user chooses a layer, and the one for a field of it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QTimer

from ..algorithms.host import basis
from ..algorithms.outputs.loading import RESULT_MARK
from .widgets import Shown

# Where print layouts keep their copies of temporary layers.
LAYOUT_FOLDER = "layouts"


class LayerChoice(QgsMapLayerComboBox):
    """Offers the project's layers that `suits` accepts, and preselects a likely one while none is chosen.

    A layer is likely if its name has one of the words in `likely`. With `guess`, any layer will do. The plugin's
    results are preselected only in a box `for_results`, so that a proposal is never taken for today's service.
    """

    def __init__(
        self,
        suits: Callable[[QgsVectorLayer], bool],
        likely: Sequence[str] = (),
        guess: bool = True,
        rasters: bool = False,
        for_results: bool = False,
    ) -> None:
        super().__init__()
        self._suits, self._likely, self._guess = suits, likely, guess
        self._rasters, self._for_results = rasters, for_results
        self._preselected = ""  # the id of the layer that this box chose by itself
        self.setAllowEmptyLayer(True)
        self.setLayer(None)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        # A result is marked as one only after it has been added to the project.
        self._second_look = QTimer(self)
        self._second_look.setSingleShot(True)
        self._second_look.timeout.connect(self._withdraw_a_result)
        QgsProject.instance().layersAdded.connect(self._refresh)
        self.model().rowsAboutToBeRemoved.connect(self._forget_a_removed_layer)
        self._refresh()

    def _refresh(self, *_: object) -> None:
        layers, chosen = list(QgsProject.instance().mapLayers().values()), self.currentLayer()
        offered = [layer for layer in layers if self._is_offered(layer)]
        self.setExceptedLayerList([layer for layer in layers if layer not in offered])
        if chosen is None:
            allowed = [layer for layer in offered if self._for_results or not is_result(layer)]
            named = [layer for word in self._likely for layer in allowed if word.casefold() in _names_of(layer)]
            if (chosen := next(iter(named + allowed * self._guess), None)) is not None:
                self._preselected = chosen.id()
                self._second_look.start(0)
        self.setLayer(chosen)

    def _is_offered(self, layer: QgsMapLayer) -> bool:
        if Shown.owns(layer) or _is_layout_copy(layer):
            return False
        if isinstance(layer, QgsVectorLayer):
            return self._suits(layer)
        return self._rasters and layer.providerType() == "gdal"

    def _forget_a_removed_layer(self, _: object, first: int, last: int) -> None:
        """Qt would move on to the next layer in the list, whatever that is."""
        if first <= self.currentIndex() <= last:
            self.setCurrentIndex(0)

    def _withdraw_a_result(self) -> None:
        layer = self.currentLayer()
        if layer is not None and layer.id() == self._preselected and not self._for_results and is_result(layer):
            self.setLayer(None)
            self._refresh()


def is_result(layer: QgsMapLayer) -> bool:
    """Whether one of our algorithms made the layer as an answer. A plan opened from its file is known by its fields."""
    has_basis = isinstance(layer, QgsVectorLayer) and layer.fields().lookupField(basis.FIELD) >= 0
    return has_basis or bool(layer.customProperty(RESULT_MARK))


def _is_layout_copy(layer: QgsMapLayer) -> bool:
    return Path(layer.source().partition("|")[0]).parts[-3:-1] == ("response_planner", LAYOUT_FOLDER)


def _names_of(layer: QgsMapLayer) -> str:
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
            found = (field for name in likely for field in names if field.lower() == name)
            fields.setField(next(found, guess(names) if guess else None) or "")

    layers.layerChanged.connect(follow)
    follow()
    return fields
