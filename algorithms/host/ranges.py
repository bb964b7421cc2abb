"""Numbers and choices against what their parameters allow. QGIS refuses a bad one without saying what it allows."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsProcessingContext, QgsProcessingParameterEnum, QgsProcessingParameterNumber

from ...core.errors import InputError
from ...core.text import number, tr
from . import compat


class NumberParameter(QgsProcessingParameterNumber):
    """Lets any number past the dialog's own check, so that the algorithm's check is heard."""

    def checkValueIsAcceptable(self, value: object, context: QgsProcessingContext | None = None) -> bool:
        return isinstance(value, int | float) or bool(super().checkValueIsAcceptable(value, context))


def allowed(definition: QgsProcessingParameterNumber) -> str:
    whole = definition.dataType() == compat.WHOLE_NUMBER
    text = tr("a whole number from {low} to {high}") if whole else tr("a number from {low} to {high}")
    return text.format(low=number(definition.minimum(), 6), high=number(definition.maximum(), 6))


def checked_number(definition: QgsProcessingParameterNumber, typed: object, label: str) -> float:
    value = _as_number(typed)
    whole = definition.dataType() == compat.WHOLE_NUMBER
    if not definition.minimum() <= value <= definition.maximum() or (whole and not value.is_integer()):
        raise _refusal(label, allowed(definition), typed)
    return value


def check_choice(definition: QgsProcessingParameterEnum, typed: object, label: str) -> None:
    options = definition.options()
    if isinstance(typed, str):
        chosen: Sequence[object] = typed.split(",") if definition.allowMultiple() else [typed]
    else:
        chosen = typed if isinstance(typed, list | tuple) else [typed]
    for item in chosen:
        if _as_number(item) not in range(len(options)):
            listed = ", ".join(f"{k} ({option})" for k, option in enumerate(options))
            raise _refusal(label, tr("one of {options}").format(options=listed), item)


def _as_number(typed: object) -> float:
    try:
        return float(typed)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return math.nan


def _refusal(label: str, need: str, typed: object) -> InputError:
    text = tr("{parameter} must be {need}, not '{value}'.")
    return InputError(text.format(parameter=label, need=need, value=typed))
