"""What every toolbox algorithm shares."""

from __future__ import annotations

import html
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputHtml,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import InputError, PlannerError
from ..core.progress import CancelOnly, Progress
from ..core.text import listing, tr
from .host import define, dependencies, labels, manual
from .host.feedback import FeedbackListener, reports_errors
from .host.geos import load_shapely
from .host.settings import Settings
from .inputs import from_study
from .inputs import parameters as shared
from .inputs.inputs import Inputs
from .inputs.oversize import oversize
from .inputs.snapshots import is_table_file
from .inputs.study_dialog import StudyValues
from .inputs.study_file import StudyFile
from .outputs import road_faults
from .outputs.outputs import Outputs
from .prepared import PreparedInputs

ICON = str(Path(__file__).parent.parent / "resources" / "icon.svg")


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses give `displayName`, `help_paragraphs`, `definitions` and `execute`."""

    ID: ClassVar[str]
    GROUP: ClassVar[str]
    MANUAL: ClassVar[str]  # its page
    NEEDS: ClassVar[tuple[str, ...]] = ()
    TAGS: ClassVar[str] = ""
    FROM_STUDY: ClassVar[from_study.Roles] = {}

    def __init__(self) -> None:
        super().__init__()
        self._outputs: Outputs | None = None
        self._prepared = PreparedInputs()
        self._study_values = StudyValues()
        self.needed: list[str] = []  # required unless a study fills them

    def help_paragraphs(self) -> list[str]:
        """The first says in a sentence what the algorithm is for."""
        raise NotImplementedError

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        """The parameters, in the dialog's order."""
        raise NotImplementedError

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return []

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        raise NotImplementedError

    def study_roles(self, settings: Settings | None = None) -> dict[str, str]:
        """The study's item for each parameter that it can fill. With `settings`, only those that it should."""
        return from_study.roles_of(self.parameterDefinitions(), self.FROM_STUDY)

    def values_from_study(self, values: dict[str, Any]) -> dict[str, Any]:
        """What a dialog that holds `values` should show, now that its study has changed."""
        return self._study_values.to_show(self, self.study_roles(), values)

    def autogenerateParameterValues(self, values: dict[str, Any], changed: str, mode: Any) -> dict[str, Any]:
        in_toolbox = mode == Qgis.ProcessingMode.Standard
        return self.values_from_study(values) if changed == "STUDY" and in_toolbox else {}

    def inputs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Inputs:
        inputs = Inputs(self, parameters, context)
        if inputs.given("STUDY"):
            study = StudyFile.open(self.parameterAsFile(parameters, "STUDY", context))
            filled = from_study.fill(inputs, study, self.study_roles(inputs))
            inputs = Inputs(self, filled.parameters, context)
            inputs.study, inputs.overridden, inputs.keeps_times = study, filled.overridden, True
            inputs.replaced_defaults, inputs.cleared = filled.replaced_defaults, filled.cleared
            inputs.title, inputs.used["STUDY"] = study.title, study.path.name
            inputs.credits += filter(None, [study.settings.get("CREDIT")])
        return inputs

    def _checked_inputs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Inputs:
        inputs = self.inputs(parameters, context)
        if problem := inputs.out_of_range() or oversize(inputs):
            raise InputError(problem)
        if lacking := [name for name in self.needed if not inputs.given(name)]:
            text = tr("Set {parameters}, or choose a study that has what is missing.")
            raise InputError(text.format(parameters=", ".join(map(inputs.label, lacking))))
        return inputs

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "study": tr("Study"),
            "travel": tr("Travel"),
            "location": tr("Location"),
            "relocation": tr("Relocation"),
            "demand": tr("Demand"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        return ["ambulance", "fire", "emergency", *self.TAGS.split(",")]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortDescription(self) -> str:
        return self.help_paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n\n".join(self.help_paragraphs())

    def helpUrl(self) -> str:
        return manual.url(self.MANUAL)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def canExecute(self) -> tuple[bool, str]:
        advice = dependencies.advice(self.NEEDS)
        return not advice, html.escape(advice, quote=False).replace("\n", "<br>\n")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        definitions = self.definitions()
        if any(definition.type() == "source" for definition in definitions):
            first_output = next(k for k, definition in enumerate(definitions) if definition.isDestination())
            own = {definition.name() for definition in definitions}
            reading = [d for d in (shared.number_format(), shared.table_crs()) if d.name() not in own]
            definitions[first_output:first_output] = define.advanced(*reading)
        if roles := from_study.roles_of(definitions, self.FROM_STUDY):
            needed = [d for d in definitions if d.name() in roles and not d.checkValueIsAcceptable(None)]
            self.needed = [define.optional(definition).name() for definition in needed]
            definitions.insert(0, from_study.parameter())
        for definition in (*definitions, *road_faults.sinks_for(definitions)):
            self.addParameter(definition, definition.name() != "REPORT")
        if self.parameterDefinition("REPORT"):
            # The results viewer lists reports by this, and the time.
            self.addOutput(QgsProcessingOutputHtml("REPORT", f"{tr('Report')}: {self.displayName()}"))
        for output in self.value_outputs():
            self.addOutput(output)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Lets through the table files that QGIS cannot open, such as UTF-16, but that we can."""
        try:
            inputs = self._checked_inputs(parameters, context)
        except PlannerError as error:
            return False, labels.for_error(str(error), self)
        ours = [
            d.name()
            for d in self.parameterDefinitions()
            if d.type() == "source" and inputs.given(d.name()) and is_table_file(inputs, d.name())
        ]
        stand_in = QgsVectorLayer("None", "", "memory")
        return super().checkParameterValues({**inputs.parameters, **dict.fromkeys(ours, stand_in)}, context)

    def prepare_inputs(self, inputs: Inputs) -> None:
        """Whatever must be read on the main thread."""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._prepared.prepare(partial(self._read_inputs, parameters, context))
        return True

    def _read_inputs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Inputs:
        if advice := dependencies.advice(self.NEEDS):
            raise InputError(advice)
        inputs = self._checked_inputs(parameters, context)
        if "shapely" in self.NEEDS:
            load_shapely()
        self.prepare_inputs(inputs)
        return inputs

    @reports_errors
    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        with self._prepared.used(partial(self._read_inputs, parameters, context), context) as inputs:
            self._outputs = self._run(inputs, FeedbackListener(feedback or QgsProcessingFeedback(), self))
        return self._outputs.results

    def _run(self, inputs: Inputs, listener: FeedbackListener) -> Outputs:
        progress = Progress(listener)
        inputs.opening = Progress(CancelOnly(listener))
        if inputs.given("REPORT") and (advice := dependencies.advice(dependencies.REPORTING)):
            raise InputError(advice)
        if unknown := inputs.unknown():
            text = tr("These are not parameters of this algorithm, and were ignored: {names}. Check their spelling.")
            progress.warn(text.format(names=listing(unknown)))
        for warning in inputs.study.warnings if inputs.study else ():
            progress.warn(warning)
        if inputs.overridden:
            text = tr("Given for this run, in place of the study's: {parameters}.")
            inputs.small_print.append(text.format(parameters=self._descriptions(inputs.overridden)))
            progress.info(inputs.small_print[-1])
        if inputs.replaced_defaults:
            text = tr("The study's values are used in place of these defaults: {parameters}.")
            progress.info(text.format(parameters=self._descriptions(inputs.replaced_defaults)))
        if inputs.cleared:
            text = tr(
                "These were blank, so the study has filled them: {parameters}. "
                "To do without one, run without the study."
            )
            progress.warn(text.format(parameters=self._descriptions(inputs.cleared)))
        with Outputs(inputs, listener.warnings, progress) as outputs:
            self.execute(inputs, outputs, progress)
            road_faults.write(inputs.road_faults, outputs)
            if inputs.basis is not None:
                progress.info(inputs.basis.headline)
            progress.step(1)
            outputs.publish()
        return outputs

    def _descriptions(self, names: Sequence[str]) -> str:
        """These parameters as the dialog labels them, for a message."""
        return "; ".join(self.parameterDefinition(name).description() for name in names)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        outputs, self._outputs = self._outputs, None
        if outputs is None:
            return {}
        outputs.dress_layers(context)
        return outputs.results
