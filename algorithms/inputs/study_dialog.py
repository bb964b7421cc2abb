"""Showing a study's values in the other inputs of a toolbox dialog, so that the dialog runs with what it shows."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProject
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QWidget

from ...core.errors import PlannerError
from ..host import compat
from ..host.settings import Settings
from . import from_study
from .snapshots import source_of
from .study_file import StudyFile


class StudyValues:
    """Remembers what the last study put in one dialog, to tell that from what the user chose."""

    def __init__(self) -> None:
        self._shown: dict[str, Any] = {}

    def to_show(
        self, algorithm: QgsProcessingAlgorithm, roles: Mapping[str, str], values: Mapping[str, Any]
    ) -> dict[str, Any]:
        """The inputs to change now that STUDY has changed. `values` are the dialog's. What the user chose stays."""
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        current = {name: compat.plain(values[name]) for name in roles if name in values}
        roles = {name: roles[name] for name in current}
        defaults = {name: algorithm.parameterDefinition(name).defaultValueForGui() for name in current}
        untouched = [
            name
            for name, value in current.items()
            if value in (None, "") or _same(value, self._shown.get(name, defaults[name]), context)
        ]
        chosen = Settings(algorithm, {name: current[name] for name in current if name not in untouched}, context)
        try:
            filled = from_study.fill(chosen, StudyFile.open(str(values.get("STUDY") or "")), roles).parameters
        except PlannerError:
            # The path may be blank or half typed. Running says what is wrong with it.
            filled = {}
        changes = {name: filled.get(name, defaults[name]) for name in untouched if name in {*filled, *self._shown}}
        _clear_layer_boxes(algorithm, [self._shown[name] for name in changes if name not in filled])
        self._shown = {name: filled[name] for name in untouched if name in filled}
        return changes


def _same(value: Any, earlier: Any, context: QgsProcessingContext) -> bool:
    """A layer box gives the id of a loaded layer in place of the source that it was set to."""
    return from_study.same(value, earlier) or (isinstance(value, str) and source_of(value, context) == earlier)


def _clear_layer_boxes(algorithm: QgsProcessingAlgorithm, sources: list[Any]) -> None:
    """A layer box takes a file that is not in the project for no layer, so setting it to none leaves the file in it."""
    for box in QApplication.allWidgets() if sources else ():
        shows_one = isinstance(box, QComboBox) and box.inherits("QgsMapLayerComboBox") and box.currentText() in sources
        if shows_one and _belongs_to(box, algorithm):
            box.setCurrentIndex(0)


def _belongs_to(widget: QWidget | None, algorithm: QgsProcessingAlgorithm) -> bool:
    while widget is not None and not callable(getattr(widget, "algorithm", None)):
        widget = widget.parentWidget()
    return widget is not None and widget.algorithm() is algorithm
