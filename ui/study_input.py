"""Filling a toolbox dialog from its study on QGIS before 3.44, which has no `autogenerateParameterValues`.

Later versions never import this module. It relies on parts of Processing that QGIS 4 removes.
"""

from __future__ import annotations

from functools import cache
from typing import Any

from processing.gui.wrappers import WidgetWrapperFactory
from qgis.core import QgsProcessingParameterDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
from qgis.PyQt.QtWidgets import QDialog

from ..algorithms.inputs import from_study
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
            wrapper.widgetValueHasChanged.connect(lambda _: _fill(dialog))
        return wrapper


def _fill(dialog: QDialog) -> None:
    wrappers = getattr(dialog.mainWidget(), "wrappers", None) if hasattr(dialog, "mainWidget") else None
    # The batch dialog has a list. Its defaults give way as the modeler's do.
    if not isinstance(wrappers, dict):
        return
    algorithm, context = dialog.algorithm(), project_context()
    values = {name: wrapper.parameterValue() for name, wrapper in wrappers.items()}
    for name, value in algorithm.values_from_study(values).items():
        wrappers[name].setParameterValue(value, context)
