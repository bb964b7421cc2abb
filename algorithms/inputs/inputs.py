"""A run's layers, and the fields that its parameters pick from them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Protocol

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingContext

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.progress import SILENT, Progress
from ...core.tables.numbers import Decimal
from ...core.tables.positions import column_pairs, single_columns
from ...core.tables.table import Table
from ...core.text import listing, tr
from ...core.travel.faults import Faults
from ..host.settings import Settings
from ..host.study_tables import OPTIONS
from .coordinate_columns import locate
from .layer import Layer
from .snapshots import Snapshots, VectorSnapshot
from .sources import open_layer
from .study_file import StudyFile


class Features(Protocol):
    """What was read from a layer."""

    @property
    def layer(self) -> Layer: ...

    @property
    def table(self) -> Table: ...


class Inputs(Settings):
    # Lets a run be cancelled while a large table is opened. It moves no progress bar.
    opening: Progress = SILENT
    study: StudyFile | None = None
    overridden: Sequence[str] = ()  # the parameters that differ from the study's
    replaced_defaults: Sequence[str] = ()  # the parameters where a form showed a default, but the study's value is used
    cleared: Sequence[str] = ()  # the parameters that were blanked in a dialog, but that the study fills
    keeps_times = False
    # The study's stations and options, which some algorithms read although no parameter names them.
    study_layers: Mapping[str, VectorSnapshot] = {}

    @cached_property
    def snapshots(self) -> Snapshots:
        return Snapshots()

    def take_snapshots(self) -> None:
        """Make these inputs independent of the project, so that a worker thread may read them. Main thread only."""
        self.parameters = self.snapshots.of_parameters(self)
        if (study := self.study) is not None:
            sources = {"EXISTING": study.value("EXISTING"), OPTIONS: study.has_options and study.source(OPTIONS)}
            self.study_layers = {
                name: self.snapshots.vector(self, "STUDY", source) for name, source in sources.items() if source
            }

    def leave_project(self) -> None:
        """Exchange the context for one that has no project and no layers."""
        empty = QgsProcessingContext()
        empty.setTransformContext(self.context.transformContext())
        self.context = empty

    def release(self) -> None:
        """Let go of the layers and the context. Values can still be read, but features cannot.

        Results often refer to their inputs in a cycle, which Python may collect on any thread. Collecting a context
        that holds layers on the wrong thread crashes QGIS.
        """
        self.snapshots.release()
        self.leave_project()

    def for_algorithm(self, name: str, parameters: dict[str, Any]) -> Inputs:
        """Inputs for another of our algorithms that runs as a part of this one."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"responseplanner:{name}")
        inputs = Inputs(algorithm, parameters, self.context)
        inputs.study, inputs.mentions, inputs.snapshots = self.study, self.mentions, self.snapshots
        inputs.files_in_use = self.files_in_use
        return inputs

    @cached_property
    def road_faults(self) -> list[Faults]:
        """Those found so far in this run."""
        return []

    def layer(self, name: str) -> Layer:
        snapshot = self.snapshots.vector(self, name, self.parameters.get(name))
        layer = open_layer(self, name, snapshot, self.opening)
        self._note(name, layer.name)
        layer.habits.mentions = self.mentions
        if self.study is not None and (role := self.study.role_of(snapshot, self.context)):
            _read_as_in_its_file(layer, self.study, role)
            self._note(name, self.study.settings.get(f"{role}.name", layer.name))
        self.credits += layer.rights
        if name == "NETWORK" and layer.find_field("osm_id") and "OpenStreetMap" not in "".join(self.credits):
            self.credits.append(tr("Roads © OpenStreetMap contributors (ODbL)."))
        # A wide matrix may well have places named x and y.
        if name != "MATRIX":
            locate(layer, self._coordinate_fields(name, layer), self._table_crs(), self.opening)
        return layer

    def _coordinate_fields(self, name: str, layer: Layer) -> list[str]:
        """Those that X_FIELD and Y_FIELD choose. One that is left out is found by its name, if it can be."""
        definition = self.algorithm.parameterDefinition("X_FIELD")
        if definition is None or definition.parentLayerParameterName() != name:
            return []
        x_field, y_field = self.field("X_FIELD", layer), self.field("Y_FIELD", layer)
        if bool(x_field) != bool(y_field):
            pairs = column_pairs(layer.fields.names())
            if len(pairs) == 1 and not (x_field and single_columns({x_field: layer.sample()[x_field]})):
                x_field, y_field = x_field or pairs[0][0], y_field or pairs[0][1]
            if not x_field:
                raise self.needs_field("X_FIELD", layer)
        return list(dict.fromkeys(field for field in (x_field, y_field) if field))

    def _table_crs(self) -> QgsCoordinateReferenceSystem:
        if not self.given("TABLE_CRS"):
            return QgsCoordinateReferenceSystem()
        crs = self.algorithm.parameterAsCrs(self.parameters, "TABLE_CRS", self.context)
        if not crs.isValid() and isinstance(typed := self.parameters["TABLE_CRS"], str):
            problem = tr("{parameter} must be a CRS, such as EPSG:25830, not '{value}'.")
            raise InputError(problem.format(parameter=self.label("TABLE_CRS"), value=typed))
        return crs

    def optional_layer(self, name: str) -> Layer | None:
        return self.layer(name) if self.given(name) else None

    def field(self, name: str, layer: Layer) -> str | None:
        """The field that a parameter names, as the layer spells it."""
        return next(iter(self.several_fields(name, layer)), None)

    def several_fields(self, name: str, layer: Layer) -> list[str]:
        if not self.given(name):
            return []
        value = self.parameters[name]
        several = self.algorithm.parameterDefinition(name).allowMultiple()
        if isinstance(value, list | tuple):
            wanted = list(value)
        else:
            wanted = self.text(name).split(";") if several else [self.text(name)]
        found = [layer.find_field(field) or "" for field in wanted]
        if "" in found:
            raise InputError(
                tr("Layer '{layer}' has no field '{field}'. Set {parameter} to one of: {fields}.").format(
                    layer=layer.name,
                    field=wanted[found.index("")],
                    parameter=self.label(name),
                    fields=listing(layer.fields.names(), 30),
                )
            )
        self._note(name, ", ".join(found))
        return found

    def amounts(self, name: str, points: Features) -> Floats | None:
        """The values, all 0 or more, of the field that a parameter names."""
        field = self.field(name, points.layer)
        return None if field is None else points.table.amounts(field)

    def fields_of(self, parent: str, layer: Layer) -> list[str]:
        """Every field that a parameter picks from this layer parameter."""
        names = [
            d.name()
            for d in self.algorithm.parameterDefinitions()
            if d.type() == "field" and d.parentLayerParameterName() == parent
        ]
        return [field for name in names for field in self.several_fields(name, layer)]

    def parent_of(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).parentLayerParameterName())

    def needs_field(self, name: str, layer: Layer) -> InputError:
        return InputError(
            tr("For layer '{layer}', set {parameter} to one of: {fields}.").format(
                layer=layer.name, parameter=self.label(name), fields=listing(layer.fields.names(), 30)
            )
        )


def _read_as_in_its_file(layer: Layer, study: StudyFile, role: str) -> None:
    """A table's numbers are copied as text, which alone may not show its decimal mark."""
    layer.habits.semicolons = f"{role}.semicolons" in study.settings
    if f"{role}.decimal" in study.settings:
        layer.habits.decimal = Decimal(int(study.number(f"{role}.decimal")))
    layer.rights += filter(None, [study.settings.get(f"{role}.rights")])
