"""The STUDY input of a toolbox dialog. It shows a study's values in the other inputs, so that no default hides one."""

from __future__ import annotations

from functools import cache
from typing import Any

from processing.gui.wrappers import WidgetWrapperFactory
from qgis.core import QgsProcessingParameterDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
from qgis.PyQt.QtWidgets import QComboBox, QDialog

from ..algorithms.host import compat
from ..algorithms.host.settings import Settings
from ..algorithms.inputs import from_study
from ..algorithms.inputs.study_file import StudyFile
from ..core.errors import PlannerError
from .layers import project_context


@cache
def _plain_definition() -> QgsProcessingParameterDefinition:
    definition = from_study.parameter()
    definition.setMetadata({})
    return definition


class Wrapper:
    """Processing asks for a class, and gets its own usual wrapper from this one."""

    def __new__(cls, _: QgsProcessingParameterDefinition, dialog: QDialog, row: int = 0, column: int = 0) -> Any:
        wrapper = WidgetWrapperFactory.create_wrapper(_plain_definition(), dialog, row, column)
        if isinstance(wrapper, QgsAbstractProcessingParameterWidgetWrapper):
            shown: dict[str, Any] = {}
            wrapper.widgetValueHasChanged.connect(lambda own: _show(str(own.parameterValue() or ""), dialog, shown))
        return wrapper


def _show(path: str, dialog: QDialog, shown: dict[str, Any]) -> None:
    """What the user chose stays. `shown` is what the last study put there."""
    wrappers = getattr(dialog.mainWidget(), "wrappers", None) if hasattr(dialog, "mainWidget") else None
    # The batch dialog has a list. Its defaults give way as the modeler's do.
    if not isinstance(wrappers, dict):
        return
    algorithm, context = dialog.algorithm(), project_context()
    roles = {name: role for name, role in algorithm.study_roles().items() if name in wrappers}
    defaults = {name: algorithm.parameterDefinition(name).defaultValueForGui() for name in roles}

    def value(name: str) -> Any:
        return compat.plain(wrappers[name].parameterValue())

    untouched = [
        name
        for name in roles
        if value(name) in (None, "") or from_study.same(value(name), shown.get(name, defaults[name]))
    ]
    chosen = Settings(algorithm, {name: value(name) for name in roles if name not in untouched}, context)
    try:
        filled = from_study.fill(chosen, StudyFile.open(path), roles).parameters if path else {}
    except PlannerError:
        # The path may be half typed. Running says what is wrong with it.
        filled = {}
    for name in untouched:
        if name in filled or name in shown:
            wrappers[name].setParameterValue(filled.get(name, defaults[name]), context)
        if name in shown and name not in filled and algorithm.parameterDefinition(name).type() == "source":
            # Its box takes a file that is not in the project for no layer, and so sees nothing to clear.
            wrappers[name].wrappedWidget().findChild(QComboBox).setCurrentIndex(0)
    shown.clear()
    shown.update({name: value(name) for name in untouched if name in filled})
