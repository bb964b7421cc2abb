"""Layers that are open on the files that a run replaces: closing them for the swap, and reloading them afterwards."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from qgis.core import (
    QgsDataProvider,
    QgsMapLayerStore,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ....core.file_locks import is_locked
from ....core.progress import Progress
from ...host.main_thread import run_on_main_thread
from .places import FilePlace, parts_of, split_source


def reload_layers(destinations: Iterable[str], context: QgsProcessingContext) -> None:
    """A layer that is open on a replaced file would go on showing the old one. Main thread only."""
    places = {destination: FilePlace.at(*found) for destination in destinations if (found := split_source(destination))}
    stores = [context.temporaryLayerStore(), *([context.project()] if context.project() else [])]
    for destination, place in places.items():
        for layer in (layer for store in stores for layer in _layers_on([place], store)):
            _set_source(layer, layer.source(), layer.providerType())
            layer.triggerRepaint()
            if layer.project() is not None and context.willLoadLayerOnCompletion(destination):
                # QGIS takes this layer for the result, and would rename it.
                details = context.layerToLoadOnCompletionDetails(destination)
                details.name, details.forceName = layer.name(), True


def with_layers_closed(
    files: Sequence[Path], move: Callable[[], None], context: QgsProcessingContext, progress: Progress
) -> None:
    """Call `move`, which renames these files, after closing any layers that lock them.

    The main thread closes the project's layers, moves the files and reopens the layers in one go, so that the user
    can neither see nor save a closed layer. This cannot wait for `postProcessAlgorithm`, because QGIS reports a run
    as successful whatever goes wrong there.
    """
    places = [FilePlace.at(str(file)) for file in files]

    def locked() -> bool:
        return any(is_locked(part) for file in files for part in parts_of(file))

    def move_beside_project() -> None:
        with _closed(_layers_on(places, context.project() or QgsProject.instance())):
            if locked():
                # The connections of a deleted layer wait for the event loop, which a script may never return to.
                QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            move()

    if not locked():
        move()
        return
    with _closed(_layers_on(places, context.temporaryLayerStore())):
        if not run_on_main_thread(move_beside_project, progress):
            move()


@contextmanager
def closing_connections(layer: QgsVectorLayer) -> Iterator[None]:
    """Wrap the deletion of a layer, or a change of its source, so that its file is closed at once.

    QGIS keeps a pool of open connections for reading features. A provider that is deleted closes them only if
    something else still refers to the pool. Otherwise they stay open until the main event loop next runs.
    """
    source = layer.dataProvider().featureSource() if layer.isValid() else None
    try:
        yield
    finally:
        if source is not None:
            sip.delete(source)


def _layers_on(places: Sequence[FilePlace], store: QgsProject | QgsMapLayerStore) -> list[QgsVectorLayer]:
    """A layer that is being edited is left out, because changing its source would lose the edits."""
    layers = (layer for layer in store.mapLayers().values() if isinstance(layer, QgsVectorLayer))
    return [
        layer
        for layer in layers
        if not layer.isEditable() and (place := FilePlace.of_layer(layer)) and any(map(place.overlaps, places))
    ]


@contextmanager
def _closed(layers: Iterable[QgsVectorLayer]) -> Iterator[None]:
    """Each layer is without a source inside the block, and keeps its id, name and style."""
    with ExitStack() as reopening:
        for layer in (layer for layer in layers if layer.isValid()):
            reopening.enter_context(_without_source(layer))
        yield


@contextmanager
def _without_source(layer: QgsVectorLayer) -> Iterator[None]:
    source, provider = layer.source(), layer.providerType()
    crs, encoding = layer.crs(), layer.dataProvider().encoding()
    # Attribute tables and the legend need not hear of a state that lasts only a moment.
    was_blocked = layer.blockSignals(True)
    try:
        _set_source(layer, "", "ogr")
        layer.blockSignals(was_blocked)
        yield
    finally:
        layer.blockSignals(was_blocked)
        _set_source(layer, source, provider)
        # These two may be the user's own choices, which a failed run must keep. `reload_layers` renews them.
        layer.setCrs(crs)
        layer.setProviderEncoding(encoding)


def _set_source(layer: QgsVectorLayer, source: str, provider: str) -> None:
    with closing_connections(layer):
        layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
