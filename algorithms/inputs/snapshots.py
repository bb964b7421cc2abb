"""Copies of what a run needs from its layers, taken on the main thread.

QGIS crashes if a worker thread looks a layer up in the project, and can deadlock if a worker opens a layer of a file
that the map is showing. So each layer parameter is replaced by a snapshot before the work starts.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsReferencedPointXY,
    QgsVectorLayer,
)

from ...core.progress import Progress
from ...core.tables.sheets import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ..host import compat
from ..host.settings import Settings
from . import written_times
from .feature_snapshot import FeatureSnapshot
from .whole_columns import StoredTable


@dataclass(frozen=True)
class TableFile:
    """A whole text file or workbook, which our reader handles better than QGIS's."""

    path: Path
    tab: str | int | None
    title: str
    offered_fields: list[str] | None  # the names that QGIS shows in a dialog, if it can open the file
    encoding: str | None  # as chosen in the layer's properties


@dataclass(eq=False)
class VectorSnapshot:
    """One vector input. It has a `table_file`, or `features`, or else a `problem` that says why it has neither."""

    source: str
    invalid_shapes: object
    name: str = ""
    provider: str = ""
    problem: str = ""
    table_file: TableFile | None = None
    features: FeatureSnapshot | None = None
    rights: list[str] = field(default_factory=list)
    stored: StoredTable | None = None
    written_times: Callable[[str, Progress], dict[int, object]] | None = None


@dataclass(frozen=True, eq=False)
class RasterSnapshot:
    name: str
    path: str | None  # None where GDAL does not provide the layer
    crs: QgsCoordinateReferenceSystem
    no_data: dict[int, list[tuple[float, float]]]  # the ranges that the user has set, by band


class Snapshots:
    """Takes the snapshots of one run, and releases them together."""

    def __init__(self) -> None:
        self._taken: list[FeatureSnapshot] = []
        self.opened_by_path: set[str] = set()  # the sources of the layers that QGIS opened only for this run

    def of_parameters(self, settings: Settings) -> dict[str, Any]:
        """The run's parameters, with nothing left in them that must be looked up in the project."""
        algorithm, parameters = settings.algorithm, dict(settings.parameters)
        for definition in algorithm.parameterDefinitions():
            if not settings.given(name := definition.name()):
                continue
            kind, arguments = definition.type(), (settings.parameters, name, settings.context)
            if kind == "source":
                parameters[name] = self.vector(settings, name, parameters[name])
            elif kind == "multilayer":
                parameters[name] = [self.vector(settings, name, value) for value in _listed(settings, name)]
            elif kind == "raster":
                parameters[name] = raster_snapshot(settings, name) or parameters[name]
            elif kind == "crs" and (crs := algorithm.parameterAsCrs(*arguments)).isValid():
                parameters[name] = crs
            elif kind == "point" and (crs := algorithm.parameterAsPointCrs(*arguments)).isValid():
                parameters[name] = QgsReferencedPointXY(algorithm.parameterAsPoint(*arguments), crs)
        return parameters

    def vector(self, settings: Settings, name: str, value: object) -> VectorSnapshot:
        """The snapshot of `value`, read as the parameter `name` would read it."""
        if isinstance(value, VectorSnapshot):
            return value
        options = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        layer = _vector_layer(settings, name, value)
        source = source_of(value, None) if layer is None else layer.source()
        snapshot = VectorSnapshot(source, compat.geometry_check(value, settings.context))
        if layer is not None and layer.project() is None and isinstance(value, str) and value != layer.id():
            self.opened_by_path.add(source)
        if file := _table_file(value, layer):
            snapshot.table_file = file
        elif layer is None:
            snapshot.problem = settings.algorithm.invalidSourceError({name: value}, name)
        else:
            # QGIS names a layer opened by path after its file, which says little for a GeoPackage of many.
            table = re.search(r"\|layername=([^|]+)", value) if isinstance(value, str) else None
            snapshot.name, snapshot.provider = table[1] if table else layer.name(), layer.providerType()
            snapshot.features, snapshot.rights = self.features(layer, options), layer.metadata().rights()
            snapshot.stored = None if options else StoredTable.of(layer)
            snapshot.written_times = self._written_times(layer)
        return snapshot

    def features(
        self, layer: QgsVectorLayer, options: QgsProcessingFeatureSourceDefinition | None = None
    ) -> FeatureSnapshot:
        self._taken.append(FeatureSnapshot(layer, options))
        return self._taken[-1]

    def release(self) -> None:
        while self._taken:
            self._taken.pop().release()

    def _written_times(self, layer: QgsVectorLayer) -> Callable[[str, Progress], dict[int, object]] | None:
        if layer.isModified() or not any(column.isDateOrTime() for column in layer.fields()):
            return None
        if layer.providerType() == "delimitedtext":
            return partial(written_times.as_text, self.features(written_times.untyped_twin(layer)))
        return partial(written_times.with_offsets, layer.source()) if layer.providerType() == "ogr" else None


def raster_snapshot(settings: Settings, name: str) -> RasterSnapshot | None:
    """None if QGIS cannot open the raster."""
    if isinstance(value := settings.parameters[name], RasterSnapshot):
        return value
    if (layer := settings.algorithm.parameterAsRasterLayer({name: value}, name, settings.context)) is None:
        return None
    no_data = {
        band: [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(band)]
        for band in range(1, layer.bandCount() + 1)
    }
    return RasterSnapshot(
        layer.name(), layer.source() if layer.providerType() == "gdal" else None, layer.crs(), no_data
    )


def source_of(value: object, context: QgsProcessingContext | None) -> str:
    """The data source that a parameter's value names. With a context, the value may be a layer's id or name."""
    if isinstance(value, VectorSnapshot):
        return value.source
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    if isinstance(value, str) and context is not None:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    return str(value.source() if hasattr(value, "source") else value)


def is_table_file(settings: Settings, name: str) -> bool:
    value = settings.parameters[name]
    return _table_file(value, _vector_layer(settings, name, value)) is not None


def _listed(settings: Settings, name: str) -> list[object]:
    if isinstance(value := settings.parameters[name], list | tuple):
        # QGIS's list of layers would leave out a file that it cannot open.
        return list(value)
    return list(settings.algorithm.parameterAsLayerList(settings.parameters, name, settings.context)) or [value]


def _vector_layer(settings: Settings, name: str, value: object) -> QgsVectorLayer | None:
    # "Selected features only" and the other options of a source wrap the layer.
    value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
    layer = settings.algorithm.parameterAsVectorLayer({name: value}, name, settings.context)
    return layer if layer is not None and layer.isValid() else None


def _table_file(value: object, layer: QgsVectorLayer | None) -> TableFile | None:
    """The file behind an input, if it is a plain table with no filter, selection, join or edit."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""):
            return None
        value = value.source.staticValue()
    if layer is not None:
        changed = layer.subsetString() or layer.isModified() or layer.fields() != layer.dataProvider().fields()
        # GDAL makes geometry of a column named WKT, but cannot know its CRS.
        if layer.providerType() != "ogr" or (layer.isSpatial() and layer.crs().isValid()) or changed:
            return None
        value = layer.source()
    if not isinstance(value, str) or "|subset=" in value:
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", value)
    path = Path(parts.get("path") or "")
    is_table = path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES
    if not is_table or not path.is_file() or path.with_suffix(".csvt").exists():
        return None
    tab = parts.get("layerName") or compat.plain(parts.get("layerId"))
    if layer is None:
        return TableFile(path, tab, tab if isinstance(tab, str) else path.stem, None, None)
    encoding = layer.dataProvider().encoding() if layer.project() is not None else None
    return TableFile(path, tab, tab if isinstance(tab, str) else layer.name(), layer.fields().names(), encoding)
