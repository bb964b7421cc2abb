"""Bringing open layers up to date with the files that a run replaced."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsProcessingContext,
    QgsVectorLayer,
)

from .places import FilePlace, split_source


def reload_layers(destinations: Iterable[str], context: QgsProcessingContext) -> None:
    """A layer that is open on a replaced file would go on showing the old one. Main thread only."""
    places = {destination: FilePlace.at(*found) for destination in destinations if (found := split_source(destination))}
    stores = [context.temporaryLayerStore(), *([context.project()] if context.project() else [])]
    for layer in (layer for store in stores for layer in store.mapLayers().values()):
        if not isinstance(layer, QgsVectorLayer) or layer.isEditable() or not (own := FilePlace.of_layer(layer)):
            continue
        for destination in (destination for destination, place in places.items() if own.overlaps(place)):
            layer.setDataSource(
                layer.source(), layer.name(), layer.providerType(), layer.dataProvider().ProviderOptions()
            )
            layer.triggerRepaint()
            if layer.project() is not None and context.willLoadLayerOnCompletion(destination):
                # QGIS takes this layer for the result, and would rename it.
                details = context.layerToLoadOnCompletionDetails(destination)
                details.name, details.forceName = layer.name(), True
