"""Handing a run's inputs from the main thread, where QGIS prepares it, to the thread that does the work."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingContext

from ..core.errors import InputError, PlannerError
from .inputs.inputs import Inputs
from .outputs.staging.guard import files_in_use


class PreparedInputs:
    def __init__(self) -> None:
        self._inputs: Inputs | str | None = None  # text says why they were refused

    def prepare(self, read: Callable[[], Inputs]) -> None:
        """Read the inputs, and take all that they need from the project. Main thread only."""
        try:
            inputs = read()
            inputs.files_in_use = files_in_use(inputs)
            inputs.take_snapshots()
            self._inputs = inputs
        except PlannerError as error:
            # Raised now, it would reach a script only as "could not be prepared".
            self._inputs = str(error)

    @contextmanager
    def used(self, read: Callable[[], Inputs], context: QgsProcessingContext) -> Iterator[Inputs]:
        """The inputs, for the length of one run. `read` is called only if a script has skipped the preparation."""
        if self._inputs is None:
            self.prepare(read)
        inputs, self._inputs = self._inputs, None
        if not isinstance(inputs, Inputs):
            raise InputError(inputs)
        if context is not inputs.context:
            # This context was made for the worker thread, which must not reach the project through it.
            context.setProject(None)
            inputs.context = context
        try:
            yield inputs
        finally:
            inputs.release()
