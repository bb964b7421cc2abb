"""Handing a run's inputs from the main thread, where QGIS prepares it, to the thread that does the work."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingContext

from ..core.errors import InputError, PlannerError
from .inputs.inputs import Inputs
from .outputs.staging.guard import files_in_use
from .outputs.staging.open_layers import closing_connections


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
        if in_worker := context is not inputs.context:
            # This context was made for the worker thread, which must not reach the project through it.
            context.setProject(None)
            inputs.context = context
        try:
            yield inputs
        except Exception:
            if not in_worker:
                # QGIS never frees the frames of a script whose run has failed, and so neither that script's context.
                _close(inputs.snapshots.opened_by_path, context)
            raise
        finally:
            inputs.release()


def _close(sources: set[str], context: QgsProcessingContext) -> None:
    store = context.temporaryLayerStore()
    for key, layer in store.mapLayers().items():
        if layer.providerType() == "ogr" and layer.source() in sources:
            with closing_connections(layer):
                store.removeMapLayer(key)
