"""Where outputs go: checking those places before a run, and clearing them after a failed one."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import ogr
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...core.errors import InputError
from ...core.text import tr
from ..host.settings import Settings


@dataclass(frozen=True)
class FilePlace:
    """A file, or one table of a GeoPackage."""

    path: Path
    table: str | None = None

    @staticmethod
    def of(destination: str) -> FilePlace | None:
        """None for a temporary layer or a database server."""
        if destination.startswith("ogr:"):
            uri = QgsDataSourceUri(destination[4:])
            if uri.database():
                return FilePlace(Path(uri.database()).resolve(), uri.table() or None)
            destination = destination[4:]
        prefix, colon, _ = destination.partition(":")
        if destination == QgsProcessing.TEMPORARY_OUTPUT or (colon and len(prefix) > 1 and prefix.isalnum()):
            return None
        path, _, table = destination.partition("|layername=")
        return FilePlace(Path(path).resolve(), table or None)

    def overlaps(self, other: FilePlace) -> bool:
        same_table = self.table is None or other.table is None or self.table.lower() == other.table.lower()
        return same_table and os.path.normcase(self.path) == os.path.normcase(other.path)

    def remove(self) -> None:
        if self.table is not None:
            if (database := ogr.Open(str(self.path), update=1)) is not None:
                database.DeleteLayer(self.table)
        elif self.path.suffix.lower() == ".shp":
            QgsVectorFileWriter.deleteShapeFile(str(self.path))
        elif self.path.is_file():
            self.path.unlink()


def check_destinations(settings: Settings) -> None:
    """Refuse, before any work, an output that cannot be written or that would replace an input or another output."""
    taken = {name: place for name, place in _input_places(settings).items() if place is not None}
    for definition in settings.algorithm.destinationParameterDefinitions():
        name = definition.name()
        place = FilePlace.of(destination_of(settings, name)) if settings.given(name) else None
        if place is None:
            continue
        if not place.path.suffix:
            place = FilePlace(place.path.with_suffix(f".{definition.defaultFileExtension()}"))
        if other := next((other for other, used in taken.items() if place.overlaps(used)), None):
            raise InputError(
                tr("{output} would overwrite {other} in '{path}'. Choose another file, or another table in it.").format(
                    output=settings.label(name), other=settings.label(other), path=place.path
                )
            )
        with suppress(OSError):
            place.path.parent.mkdir(parents=True, exist_ok=True)
        if not place.path.parent.is_dir() or place.path.is_dir() or not os.access(place.path.parent, os.W_OK):
            raise InputError(
                tr("{output} cannot be written to '{path}'. Choose a file in a folder that you can write to.").format(
                    output=settings.label(name), path=place.path
                )
            )
        taken[name] = place


def load_instead(destination: str, other: str, context: QgsProcessingContext) -> None:
    if context.willLoadLayerOnCompletion(destination):
        loading = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion(
            {other if key == destination else key: value for key, value in loading.items()}
        )


def discard(destination: str, context: QgsProcessingContext) -> None:
    """Remove what a failed run has written."""
    if context.willLoadLayerOnCompletion(destination):
        others = {key: value for key, value in context.layersToLoadOnCompletion().items() if key != destination}
        context.setLayersToLoadOnCompletion(others)
    if context.temporaryLayerStore().mapLayer(destination) is not None:
        context.temporaryLayerStore().mapLayer(destination).dataProvider().truncate()
    elif place := FilePlace.of(destination):
        place.remove()
    elif layer := QgsProcessingUtils.mapLayerFromString(destination, context):
        layer.dataProvider().truncate()


def destination_of(settings: Settings, name: str) -> str:
    value = settings.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(settings.context.expressionContext())[0]
    return str(value)


def _input_places(settings: Settings) -> dict[str, FilePlace | None]:
    algorithm, places = settings.algorithm, {}
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        arguments = (settings.parameters, name, settings.context)
        if not settings.given(name):
            continue
        if isinstance(definition, QgsProcessingParameterFile):
            places[name] = FilePlace.of(algorithm.parameterAsFile(*arguments))
        elif isinstance(definition, QgsProcessingParameterRasterLayer):
            places[name] = _place_of(algorithm.parameterAsRasterLayer(*arguments))
        elif isinstance(definition, QgsProcessingParameterFeatureSource):
            value = settings.parameters[name]
            # "Selected features only" wraps the layer.
            parameters = {name: getattr(value, "source", None) if hasattr(value, "selectedFeaturesOnly") else value}
            layer = algorithm.parameterAsVectorLayer(parameters, name, settings.context)
            places[name] = FilePlace.of(value) if layer is None and isinstance(value, str) else _place_of(layer)
    return places


def _place_of(layer: QgsMapLayer | None) -> FilePlace | None:
    parts = {} if layer is None else QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    table = parts.get("layerName") or None
    if table is None and parts["path"].lower().endswith(".gpkg") and (database := ogr.Open(parts["path"])):
        table = database.GetLayer(parts.get("layerId") or 0).GetName() if database.GetLayerCount() else None
    return FilePlace(Path(parts["path"]).resolve(), table)
