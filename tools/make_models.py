"""Write the ready models in resources/models: python -m tools.make_models

Its inputs and outputs copy those of its algorithms, so their labels are already translated.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QPointF

from .host import loaded_provider
from .package import ROOT, plugin_module

FOLDER = ROOT / "resources" / "models"
_Source = QgsProcessingModelChildParameterSource


class _Builder:
    def __init__(self, name: str) -> None:
        self.model = QgsProcessingModelAlgorithm(name, "Response Planner")
        self._inputs: list[str] = []

    def step(self, name: str, asks: str, gives: str = "", **wired: Any) -> None:
        """`asks` and `gives` list parameters. `wired` maps others to "step.OUTPUT", "@INPUT" or a fixed value."""
        algorithm = QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")
        child, row = QgsProcessingModelChildAlgorithm(algorithm.id()), len(self.model.childAlgorithms())
        child.setChildId(name)
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(560 + 110 * row, 70 + 170 * row))
        for parameter in asks.split():
            self._ask(algorithm.parameterDefinition(parameter), parameter in algorithm.needed)
            child.addParameterSources(parameter, [_Source.fromModelParameter(parameter)])
        for parameter, value in wired.items():
            if isinstance(value, str) and value.startswith("@"):
                source = _Source.fromModelParameter(value[1:])
            elif isinstance(value, str) and ".OUTPUT" in value:
                source = _Source.fromChildOutput(*value.split("."))
                self._keep(*value.split("."))
            else:
                source = _Source.fromStaticValue(value)
            child.addParameterSources(parameter, [source])
        for definition in algorithm.parameterDefinitions():
            # The modeler counts a step as incomplete without these.
            if (
                definition.name() not in child.parameterSources()
                and definition.defaultValue() is not None
                and not definition.isDestination()
            ):
                child.addParameterSources(definition.name(), [_Source.fromStaticValue(definition.defaultValue())])
        outputs = {}
        for k, parameter in enumerate(gives.split()):
            output = outputs[parameter] = QgsProcessingModelOutput(
                parameter, algorithm.parameterDefinition(parameter).description()
            )
            output.setChildId(name)
            output.setChildOutputName(parameter)
            output.setPosition(child.position() + QPointF(330, 45 * k))
        child.setModelOutputs(outputs)
        self.model.addChildAlgorithm(child)

    def save(self, file: Path) -> None:
        self.model.setParameterOrder(self._inputs)
        self.model.updateDestinationParameters()
        if not self.model.validate()[0] or not self.model.toFile(str(file)):
            raise RuntimeError(f"{file}: {self.model.validate()[1]}")

    def _keep(self, step: str, name: str) -> None:
        """An output that the user skips is not made, even when a later step needs it."""
        child = self.model.childAlgorithm(step)
        if name in (outputs := child.modelOutputs()):
            outputs[name].setMandatory(True)
            child.setModelOutputs(outputs)
            self.model.setChildAlgorithm(child)

    def _ask(self, definition: QgsProcessingParameterDefinition, needed: bool) -> None:
        """`needed`: optional in the algorithm only because a study can fill it."""
        if definition.name() not in self._inputs:
            component = QgsProcessingModelParameter(definition.name())
            component.setPosition(QPointF(130, 40 + 55 * len(self._inputs)))
            own = definition.clone()
            if definition.name() == "STUDY":
                # A model has no other inputs to show it in.
                own.setMetadata({})
            if needed or definition.name() == "STUDY":
                own.setFlags(own.flags() ^ plugin_module("algorithms.host.compat").OPTIONAL)
            self.model.addModelParameter(own, component)
            self._inputs.append(definition.name())


def stations_from_osm(folder: Path) -> None:
    model = _Builder("From OpenStreetMap to stations and isochrones")
    model.step("importosm", "INPUT", "OUTPUT")
    asks = "DEMAND WEIGHT_FIELD SITES SITE_ID_FIELD REQUIRED_FIELD FACILITIES MAX_MINUTES DELAY CALIBRATION"
    model.step("maxcover", asks, "OUTPUT_SITES OUTPUT_DEMAND REPORT", NETWORK="importosm.OUTPUT")
    model.step(
        "isochrones",
        "MINUTES CALIBRATION",
        "OUTPUT",
        SITES="maxcover.OUTPUT_SITES",
        SITE_ID_FIELD="site_id",
        NETWORK="importosm.OUTPUT",
    )
    model.save(folder / "osmtostations.model3")


def relocation_study(folder: Path) -> None:
    model = _Builder("From stations to scenarios and a simulation")
    model.step("isochrones", "SITES SITE_ID_FIELD NETWORK MINUTES CALIBRATION", "OUTPUT")
    model.step("substitution", "DEMAND WEIGHT_FIELD", "OUTPUT_BASES OUTPUT_ZONES", ISOCHRONES="isochrones.OUTPUT")
    overlaps = {"PAIRS": "substitution.OUTPUT_PAIRS", "BASES": "substitution.OUTPUT_BASES"}
    model.step("scenarios", "THRESHOLD HOSPITALS HOSPITAL_ID_FIELD NETWORK CALIBRATION", "OUTPUT", **overlaps)
    model.step("generatecalls", "DEMAND WEIGHT_FIELD RATE DURATION REPLICATIONS SEED")
    rate = model.model.parameterDefinition("RATE")
    rate.setDescription("Calls an hour")
    rate.setDefaultValue(4)
    model.step(
        "simulate",
        "HOSPITALS HOSPITAL_ID_FIELD NETWORK DEMAND WEIGHT_FIELD MAX_MINUTES DELAY CALIBRATION POLICIES "
        "TRANSPORT_SHARE",
        "OUTPUT_SUMMARY REPORT",
        BASES="@SITES",
        BASE_ID_FIELD="@SITE_ID_FIELD",
        CALLS="generatecalls.OUTPUT",
        SCENARIOS="scenarios.OUTPUT",
        MOVES="scenarios.OUTPUT_MOVES",
    )
    model.save(folder / "relocationstudy.model3")


def incidents_to_sweep(folder: Path) -> None:
    model = _Builder("From incidents to a coverage table")
    model.step("demandgrid", "DEMAND FILTER CELL_SIZE", "OUTPUT")
    grid = {"DEMAND": "demandgrid.OUTPUT", "DEMAND_ID_FIELD": "cell_id", "WEIGHT_FIELD": "weight"}
    model.step(
        "sweep",
        "SITES SITE_ID_FIELD NETWORK CALIBRATION STANDARDS FACILITIES",
        "OUTPUT_TABLE OUTPUT_SITES REPORT",
        **grid,
    )
    model.save(folder / "incidentstosweep.model3")


def fleet_study(folder: Path) -> None:
    model = _Builder("From a study to the best way to relocate")
    model.step("generatecalls", "STUDY RATE SCENE_MEAN SEED", DURATION=8 * 1440, REPLICATIONS=10)
    for name, label, value in (("RATE", "Calls an hour", 4), ("SCENE_MEAN", "Mean minutes on scene", 20)):
        model.model.parameterDefinition(name).setDescription(label)
        model.model.parameterDefinition(name).setDefaultValue(value)
    real = {"DISPATCH": 1, "QUEUE": True, "WARM_UP": 1440, "POLICIES": [0, 5], "CALLS": "generatecalls.OUTPUT"}
    asks = "STUDY TRANSPORT_SHARE HANDOVER MOVE_IDLE"
    model.step("simulate", asks, "OUTPUT_SUMMARY OUTPUT_CALLS OUTPUT_BASES REPORT", **real)
    model.save(folder / "fleetstudy.model3")


def write_models(folder: Path) -> None:
    for build in (stations_from_osm, relocation_study, incidents_to_sweep, fleet_study):
        build(folder)


if __name__ == "__main__":
    with loaded_provider():
        write_models(FOLDER)
