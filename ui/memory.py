"""What the panels hold, kept in the project so that they come back with it."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFieldComboBox, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QSpinBox, QWidget

FORMAT = 1
_ENTRY = ("response_planner", "panels")

State = dict[str, Any]


def store(panels: dict[str, State]) -> None:
    QgsProject.instance().writeEntry(*_ENTRY, json.dumps({"format": FORMAT, "panels": panels}))


def recall() -> dict[str, State] | None:
    """None for what a later version stored, or what cannot be read."""
    text = QgsProject.instance().readEntry(*_ENTRY)[0]
    try:
        stored: State = json.loads(text) if text else {"format": FORMAT, "panels": {}}
        return dict(stored["panels"]) if stored["format"] <= FORMAT else None
    except (ValueError, KeyError, TypeError):
        return None


def choices_of(form: QWidget) -> State:
    """By the names that the form keeps its widgets under."""
    choices: State = {}
    for name, widget in vars(form).items():
        if isinstance(widget, QgsMapLayerComboBox):
            choices[name] = widget.currentLayer().id() if widget.currentLayer() else ""
        elif isinstance(widget, QgsFieldComboBox):
            choices[name] = widget.currentField()
        elif isinstance(widget, QgsFileWidget):
            choices[name] = QgsProject.instance().writePath(widget.filePath())
        elif isinstance(widget, QDoubleSpinBox | QSpinBox):
            choices[name] = widget.value()
        elif isinstance(widget, QComboBox):
            choices[name] = widget.currentIndex()
    return choices


def choose(form: QWidget, choices: State) -> None:
    for name, value in choices.items():
        widget = getattr(form, name, None)
        if isinstance(widget, QgsMapLayerComboBox):
            widget.setLayer(QgsProject.instance().mapLayer(value))
        elif isinstance(widget, QgsFieldComboBox):
            widget.setField(value)
        elif isinstance(widget, QgsFileWidget):
            widget.setFilePath(QgsProject.instance().readPath(value))
        elif isinstance(widget, QDoubleSpinBox | QSpinBox):
            widget.setValue(value)
        elif isinstance(widget, QComboBox) and 0 <= value < widget.count():
            widget.setCurrentIndex(value)
