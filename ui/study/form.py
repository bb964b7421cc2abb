"""The one form that sets up a study from the project's layers."""

from __future__ import annotations

import itertools
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import QDir
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QWidget

from ...algorithms.host import compat
from ...algorithms.host.study_tables import SETTINGS
from ...algorithms.inputs.places.weights import likely_weight
from ...algorithms.outputs.staging.checks import table_names
from ...core.errors import InputError
from ...core.text import tr
from ..layer_choice import LayerChoice, field_choice, has_fields
from ..widgets import file_box, minutes_box, plain_label


def _places(*likely: str, rasters: bool = False) -> LayerChoice:
    """A table may have coordinates."""
    return LayerChoice(lambda layer: layer.geometryType() != compat.LINE_GEOMETRY, likely, False, rasters)


class SetupForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.credit, self.unit = QLineEdit(), QLineEdit(), QComboBox()
        self.stations = _places("station", "estacion", "estación", "parque", "base")
        self.people = _places("popul", "poblaci", "demand", "census", "people", rasters=True)
        self.weight = field_choice(self.people, guess=likely_weight)
        self.unit.addItems([tr("People in each cell"), tr("People per km²"), tr("People per hectare")])
        self.roads = LayerChoice(
            lambda layer: layer.geometryType() == compat.LINE_GEOMETRY, ("road", "street", "calle"), False
        )
        self.osm = file_box(tr("OpenStreetMap files (*.osm *.pbf *.gz *.bz2 *.xz *.zip *.xml *.json)"))
        self.standard, self.delay = minutes_box(8), minutes_box(0)
        self.delay.setToolTip(tr("From the call until the vehicle moves. With 0, the standard is for driving alone."))
        self.candidates, self.hospitals = _places("candidat"), _places("hospital")
        self.areas = LayerChoice(
            lambda layer: layer.geometryType() == compat.POLYGON_GEOMETRY, ("ward", "barrio"), False
        )
        self.calibration = LayerChoice(has_fields("item", "key", "value"), guess=False)
        self.file = file_box(tr("GeoPackage (*.gpkg)"), saving=True)
        self.file.setFilePath(str(_free_file()))
        self.make_button, self.dialog_button = QPushButton(tr("Set up the study")), QPushButton(tr("More settings…"))
        self.open_button = QPushButton(tr("Open a study…"))
        self._may_replace = ""
        self._lay_out()
        self.people.layerChanged.connect(self._follow_people)
        self._follow_people()

    def _lay_out(self) -> None:
        form = self._form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(plain_label(tr("Add your stations and people to the project, and choose them here.")))
        for label, widget in (
            *((tr("Title"), self.title), (tr("Today's stations"), self.stations), (tr("People or calls"), self.people)),
            *((tr("Weight field"), self.weight), (tr("Raster values are"), self.unit), (tr("Roads"), self.roads)),
            *((tr("Or an OpenStreetMap file"), self.osm), (tr("Response standard (minutes)"), self.standard)),
            (tr("Delay before leaving (minutes)"), self.delay),
        ):
            form.addRow(label, widget)
        optional = QgsCollapsibleGroupBox(tr("If you have them"))
        optional.setSaveCollapsedState(False)
        inner = QFormLayout(optional)
        for label, widget in (
            *((tr("Candidate sites"), self.candidates), (tr("Hospitals"), self.hospitals), (tr("Areas"), self.areas)),
            *((tr("Calibration"), self.calibration), (tr("Credit for the data"), self.credit)),
        ):
            inner.addRow(label, widget)
        form.addRow(optional)
        form.addRow(tr("Study file"), self.file)
        buttons = QHBoxLayout()
        for button in (self.make_button, self.dialog_button, self.open_button):
            buttons.addWidget(button)
        form.addRow(buttons)

    def _follow_people(self, *_: object) -> None:
        layer = self.people.currentLayer()
        is_raster = isinstance(layer, QgsRasterLayer)
        for widget, shown in ((self.weight, not is_raster), (self.unit, is_raster)):
            widget.setVisible(shown)
            self._form.labelForField(widget).setVisible(shown)
        if is_raster:
            self.unit.setCurrentIndex(1 if re.search("dens|km2", layer.name(), re.IGNORECASE) else 0)

    def layers(self) -> dict[str, QgsMapLayer]:
        people = "POPULATION_RASTER" if isinstance(self.people.currentLayer(), QgsRasterLayer) else "DEMAND"
        choices = {"EXISTING": self.stations, people: self.people, "NETWORK": self.roads, "SITES": self.candidates}
        choices |= {"HOSPITALS": self.hospitals, "AREAS": self.areas, "CALIBRATION": self.calibration}
        return {name: layer for name, choice in choices.items() if (layer := choice.currentLayer()) is not None}

    def parameters(self) -> dict[str, Any]:
        """Those of `createstudy`."""
        layers = self.layers()
        parameters: dict[str, Any] = {name: layer.id() for name, layer in layers.items()}
        if self.osm.filePath():
            parameters |= {"OSM": self.osm.filePath(), "NETWORK": None}
        elif isinstance(roads := layers.get("NETWORK"), QgsVectorLayer) and roads.storageType() == "OSM":
            # As QGIS opens such a file, it has footpaths and no speeds.
            parameters |= {"OSM": roads.source().partition("|")[0], "NETWORK": None}
        parameters |= (
            {"WEIGHT_FIELD": self.weight.currentField()}
            if "DEMAND" in layers
            else {"RASTER_UNIT": self.unit.currentIndex()}
        )
        texts = {"TITLE": self.title.text(), "CREDIT": self.credit.text(), "OUTPUT": self.file.filePath()}
        parameters |= {**texts, "MAX_MINUTES": self.standard.value(), "DELAY": self.delay.value()}
        return {name: value for name, value in parameters.items() if value not in (None, "")}

    def check(self) -> None:
        if self.stations.currentLayer() is None or self.people.currentLayer() is None or not self.file.filePath():
            raise InputError(tr("Choose today's stations, the people, and a file for the study."))
        # The file dialog asks before replacing a file, but a path can also be typed.
        path = self.file.filePath()
        if path != self._may_replace and SETTINGS in (table_names(Path(path)) if Path(path).is_file() else []):
            self._may_replace = path
            text = tr(
                "'{name}' already holds a study. Choose another file, or click 'Set up the study' again to replace it."
            )
            raise InputError(text.format(name=Path(path).name))
        self._may_replace = ""

    def offer_a_new_file(self) -> None:
        if Path(self.file.filePath()).exists():
            self.file.setFilePath(str(_free_file()))


def _free_file() -> Path:
    folder = Path(QgsProject.instance().homePath() or QDir.homePath())
    names = (f"study_{k}.gpkg" if k > 1 else "study.gpkg" for k in itertools.count(1))
    return next(folder / name for name in names if not (folder / name).exists())
