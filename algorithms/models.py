"""The ready models, as toolbox algorithms."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm

from ..core.text import tr, translated
from .host.settings import Settings

FOLDER = Path(__file__).parent.parent / "resources" / "models"


def titles() -> dict[str, str]:
    """By the name of the file, which is also the algorithm's id."""
    return {
        "osmtostations": tr("From OpenStreetMap to stations and isochrones"),
        "relocationstudy": tr("From stations to scenarios and a simulation"),
        "incidentstosweep": tr("From incidents to a coverage table"),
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
    """A model's id is otherwise its title, which changes with the language."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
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
