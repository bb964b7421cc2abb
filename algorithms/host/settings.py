"""A run's plain parameter values, checked as they are read."""

from __future__ import annotations

import math
import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProperty

from ...core.errors import InputError
from ...core.mentions import Mentions
from ...core.search import Limits
from ...core.tables.values import as_flag
from ...core.text import number, tr
from . import compat, ranges
from .basis import Assumed, Basis
from .files_in_use import FilesInUse


class Settings:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        # For the report. Layers go by name, since a source can hold a password.
        self.used: dict[str, str] = {}
        self.basis: Basis | None = None
        self.assumed: Assumed = {}
        self.small_print: list[str] = []  # what a report's answer must be read with
        self.mentions: Mentions = {}
        self.title = ""  # of the study
        self.answer = ""
        self.credits: list[str] = []
        self.files_in_use: FilesInUse | None = None  # listed beforehand, where a worker thread writes the outputs

    def given(self, name: str) -> bool:
        """Whether the algorithm has this parameter and the caller filled it in."""
        value = self._value(name)
        return self.algorithm.parameterDefinition(name) is not None and value is not None and value != ""

    def unknown(self) -> list[str]:
        """Names that the caller gave but the algorithm does not have. QGIS passes them without a word."""
        known = {definition.name() for definition in self.algorithm.parameterDefinitions()}
        return sorted(name for name in self.parameters if name not in known)

    def label(self, name: str) -> str:
        """A parameter as both the dialog and a script know it."""
        return f"'{self.algorithm.parameterDefinition(name).description()}' ({name})"

    def credit(self) -> str:
        """For a map. Where no layer says whose it is, their names at least tell what was used."""
        names = [
            self.used[d.name()]
            for d in self.algorithm.parameterDefinitions()
            if d.type() == "source" and d.name() in self.used
        ]
        return " ".join(dict.fromkeys(self.credits)) or tr("Data: {layers}.").format(layers=", ".join(names))

    def out_of_range(self) -> str:
        """What is wrong with the numbers and choices, a line for each. Expressions wait until they are read."""
        trial, problems = Settings(self.algorithm, self.parameters, self.context), []
        for definition in self.algorithm.parameterDefinitions():
            name, check = (
                definition.name(),
                {"number": trial.number, "enum": trial._check_choice}.get(definition.type()),
            )
            if check and not isinstance(self.parameters.get(name), QgsProperty) and self.given(name):
                try:
                    check(name)
                except InputError as error:
                    problems.append(str(error))
        return "\n".join(problems)

    def text(self, name: str) -> str:
        if self.algorithm.parameterDefinition(name) is None:
            return ""
        value = str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "")
        if value:
            self._note(name, value)
        return value

    def number(self, name: str) -> float:
        definition = self.algorithm.parameterDefinition(name)
        # QGIS would quietly take the default for text that is not a number.
        typed = self.algorithm.parameterAsString(self.parameters, name, self.context)
        value = ranges.checked_number(
            definition, typed if self.given(name) else definition.defaultValue(), self.label(name)
        )
        self._note(name, number(value, 6))
        return value

    def number_or(self, name: str, otherwise: float) -> float:
        return self.number(name) if self.given(name) else otherwise

    def numbers(self, name: str) -> list[float]:
        """A typed list of different numbers above 0, in rising order."""
        return sorted(set(self.numbers_as_typed(name)))

    def numbers_as_typed(self, name: str) -> list[float]:
        value = self.parameters.get(name)
        text = ", ".join(map(str, value)) if isinstance(value, list | tuple) else self.text(name)
        self._note(name, text)
        # With semicolons between the numbers, a comma is a decimal comma.
        parts = re.split(r"[;\s]+", text.replace(",", ".")) if ";" in text else re.split(r"[,\s]+", text)
        try:
            values = [float(part) for part in parts if part]
        except ValueError:
            values = []
        if not values or not all(0 < value < math.inf for value in values):
            raise InputError(
                tr("{parameter} must be numbers above 0, such as 4, 7.5, 10, not '{value}'.").format(
                    parameter=self.label(name), value=text
                )
            )
        return values

    def integer(self, name: str) -> int:
        return int(self.number(name))

    def flag(self, name: str) -> bool:
        value = bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))
        # QGIS takes any text but "false" and "0" for true, "no" included.
        if isinstance(typed := self.parameters.get(name), str) and typed:
            try:
                value = as_flag(typed)
            except ValueError:
                problem = tr("{parameter} must be true or false, not '{value}'.")
                raise InputError(problem.format(parameter=self.label(name), value=typed)) from None
        self._note(name, tr("yes") if value else tr("no"))
        return value

    def choice(self, name: str) -> int:
        self._check_choice(name)
        value = int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))
        self._note(name, self.algorithm.parameterDefinition(name).options()[value])
        return value

    def choices(self, name: str) -> list[int]:
        self._check_choice(name)
        values = sorted(set(self.algorithm.parameterAsEnums(self.parameters, name, self.context)))
        self._note(name, ", ".join(self.algorithm.parameterDefinition(name).options()[value] for value in values))
        return values

    def limits(self) -> Limits:
        return Limits(self.number("TIME_LIMIT"), self.number("MAX_GAP"))

    def _check_choice(self, name: str) -> None:
        """QGIS would quietly take the default for an option that does not exist."""
        if self.given(name):
            ranges.check_choice(self.algorithm.parameterDefinition(name), self._value(name), self.label(name))

    def _value(self, name: str) -> object:
        value = compat.plain(self.parameters.get(name))
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            # A batch run wraps even an output that was left blank.
            value = value.sink
        if isinstance(value, QgsProperty):
            return compat.plain(value.value(self.context.expressionContext())[0])
        return value

    def _note(self, name: str, value: str) -> None:
        self.used[name] = value
