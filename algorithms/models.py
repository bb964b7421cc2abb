"""The ready models, as toolbox algorithms."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
)

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import tr, translated
from .host import compat, manual
from .host.feedback import FeedbackListener, reports_errors
from .host.settings import Settings
from .inputs.inputs import Inputs
from .inputs.oversize import oversize
from .inputs.snapshots import VectorSnapshot
from .outputs.staging.guard import check_destinations
from .outputs.staging.open_layers import reload_layers
from .outputs.staging.places import WORKBOOKS, output_place
from .outputs.staging.stage import Stage
from .prepared import PreparedInputs

FOLDER = Path(__file__).parent.parent / "resources" / "models"


def titles() -> dict[str, str]:
    """By the name of the file, which is also the algorithm's id."""
    return {
        "osmtostations": tr("From OpenStreetMap to stations and isochrones"),
        "relocationstudy": tr("From stations to scenarios and a simulation"),
        "incidentstosweep": tr("From incidents to a coverage table"),
        "fleetstudy": tr("From a study to the best way to relocate"),
    }


def load_model(name: str, model: QgsProcessingModelAlgorithm) -> QgsProcessingModelAlgorithm:
    """Fill `model` from its file, in the user's language."""
    model.fromFile(str(FOLDER / f"{name}.model3"))
    steps = sorted(model.childAlgorithms().values(), key=lambda child: child.position().y())
    for parameter in model.parameterComponents():
        # A model file holds no help, so an input borrows that of the first step that takes it.
        first = next(child for child in steps if _takes(child, parameter))
        own, definition = first.algorithm().parameterDefinition(parameter), model.parameterDefinition(parameter)
        definition.setDescription(translated(definition.description()))
        definition.setHelp(own.help())
    names = ", ".join(translated(child.description()) for child in steps)
    for child in steps:
        outputs = child.modelOutputs()
        for output in outputs.values():
            output.setDescription(translated(output.description()))
        child.setModelOutputs(outputs)
        child.setDescription(translated(child.description()))
        model.setChildAlgorithm(child)
    model.setName(titles()[name])
    model.updateDestinationParameters()
    model.setHelpContent({"ALG_DESC": tr("Runs these in turn: {steps}. Each has its own help.").format(steps=names)})
    return model


def _takes(child: QgsProcessingModelChildAlgorithm, parameter: str) -> bool:
    return any(source.parameterName() == parameter for source in child.parameterSources().get(parameter, []))


class ReadyModel(QgsProcessingModelAlgorithm):
    """Keeps one id in every language, and puts its outputs in place only when every step has succeeded."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self._prepared = PreparedInputs()
        self._published: list[str] = []
        load_model(name, self)

    def name(self) -> str:
        return self._name

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Ready models")

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        if problem := Settings(self, parameters, context).out_of_range():
            return False, problem
        return super().checkParameterValues(parameters, context)

    def helpUrl(self) -> str:
        return manual.url("desktop")

    def createInstance(self) -> ReadyModel:
        return ReadyModel(self._name)

    def asPythonCommand(self, parameters: dict[str, Any], context: QgsProcessingContext) -> str:
        """The history's entry. QGIS makes none for a model without a file of the user's."""
        return str(QgsProcessingAlgorithm.asPythonCommand(self, parameters, context))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Take all that the steps need from the project, because QGIS may run the model in a worker thread."""
        self._prepared.prepare(partial(self._read_inputs, parameters, context))
        return True

    def _read_inputs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Inputs:
        # QGIS would hand a step NULL for what a script leaves out.
        definitions = (definition for definition in self.parameterDefinitions() if not definition.isDestination())
        defaults = {definition.name(): definition.defaultValue() for definition in definitions}
        inputs = Inputs(self, {**defaults, **parameters}, context)
        if problem := oversize(inputs):
            raise InputError(problem)
        return inputs

    @reports_errors
    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        with self._prepared.used(partial(self._read_inputs, parameters, context), context) as inputs:
            results = self._run(inputs, feedback or QgsProcessingFeedback())
        # The results list each step's inputs, where a script expects the values that it gave.
        for step in results.get("CHILD_INPUTS", {}).values():
            step.update({name: _as_given(value, inputs, parameters) for name, value in step.items()})
        return results

    def _run(self, inputs: Inputs, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        progress = Progress(FeedbackListener(feedback))
        wanted = [sink.name() for sink in self.destinationParameterDefinitions() if inputs.given(sink.name())]
        with Stage(inputs) as stage:
            check_destinations(inputs)
            _check_shapes_are_kept(inputs, wanted)
            staged = {name: stage.redirect(name) for name in wanted}
            results = super().processAlgorithm({**inputs.parameters, **staged}, inputs.context, feedback)
            # A model that is cancelled between two steps returns as if it had finished.
            progress.check()
            written = {name: results[name] for name in wanted if results.get(name)}
            final = stage.publish(written, progress)
        self._published = list(final.values())
        return _renamed(results, {written[name]: final[name] for name in written})

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        reload_layers(self._published, context)
        return {}


def _check_shapes_are_kept(settings: Settings, wanted: list[str]) -> None:
    """The outputs that cannot be skipped are those that a later step reads."""
    for name in wanted:
        definition, place = settings.algorithm.parameterDefinition(name), output_place(settings, name)
        needs_shapes = (
            definition.type() == "sink"
            and not definition.flags() & compat.OPTIONAL
            and definition.dataType() != compat.ANY_TABLE
        )
        if needs_shapes and place is not None and place.suffix in (".csv", *WORKBOOKS):
            text = tr("A later step needs the shapes of {output}, which '{path}' cannot hold. Choose a GeoPackage.")
            raise InputError(text.format(output=settings.label(name), path=place.typed))


def _as_given(value: Any, inputs: Inputs, parameters: dict[str, Any]) -> Any:
    """The caller's own value in place of a layer's snapshot. Like QGIS, this gives a layer by its source."""
    if not isinstance(value, VectorSnapshot):
        return value
    given = next(parameters[name] for name, snapshot in inputs.parameters.items() if snapshot is value)
    return value.source if isinstance(given, QgsMapLayer) else given


def _renamed(result: Any, names: dict[str, str]) -> Any:
    """A model's results also hold those of each step."""
    if isinstance(result, dict):
        return {key: _renamed(value, names) for key, value in result.items()}
    return names.get(result, result) if isinstance(result, str) else result
