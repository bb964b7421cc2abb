"""The file, or the table in one, that a destination names."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...host.settings import Settings

DATABASES = (".gpkg", ".sqlite")
WORKBOOKS = (".xlsx", ".ods")
_SHAPEFILE = (".shp", ".dbf", ".shx", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
# Files that belong to a dataset, and would falsify a new one if they stayed. Those that it is opened by come first.
_PARTS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".tab", ".dat", ".map", ".id", ".ind"),
    ".gml": (".gml", ".xsd", ".gfs"),
}
_JOURNALS = ("-wal", "-shm", "-journal")


@dataclass(frozen=True)
class FilePlace:
    path: Path  # with links followed
    table: str | None = None  # of a database or a workbook; None for the whole file
    typed: str = field(default="", compare=False)  # the path as the user gave it

    @staticmethod
    def at(typed: str, table: str | None = None) -> FilePlace:
        holds_tables = Path(typed).suffix.lower() in DATABASES + WORKBOOKS
        return FilePlace(Path(typed).resolve(), table if holds_tables else None, typed)

    @staticmethod
    def of_layer(layer: QgsMapLayer) -> FilePlace | None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        if not parts.get("path"):
            return None
        table = parts.get("layerName") or None
        if table is None and Path(parts["path"]).suffix.lower() in DATABASES:
            # No output can have the empty name, and none replaces a raster.
            table = _table_opened(layer, parts.get("layerId") or 0) if isinstance(layer, QgsVectorLayer) else ""
        return FilePlace.at(parts["path"], table)

    @property
    def suffix(self) -> str:
        return Path(self.typed).suffix.lower()

    def overlaps(self, other: FilePlace) -> bool:
        named = self.suffix in DATABASES and None not in (self.table, other.table)
        if named and str(self.table).lower() != str(other.table).lower():
            return False
        return any(_same_file(ours, other.path) for ours in (self.path, *parts_of(self.path))) or any(
            _same_file(self.path, theirs) for theirs in parts_of(other.path)
        )


def parts_of(path: Path) -> list[Path]:
    """The files of this dataset that exist."""
    suffix = path.suffix.lower()
    if suffix in _PARTS:
        names = [path.stem + spelled for ending in _PARTS[suffix] for spelled in (ending, ending.upper())]
    else:
        names = [path.name, *(path.name + ending for ending in _JOURNALS if suffix in DATABASES)]
    found: list[Path] = []
    for part in map(path.with_name, names):
        if part.exists() and not any(map(part.samefile, found)):
            found.append(part)
    return found


def is_temporary(destination: str) -> bool:
    return destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith("memory:")


def is_appended(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def destination_text(settings: Settings, name: str) -> str:
    value = settings.parameters[name]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(settings.context.expressionContext())[0]
    return str(value)


def split_source(text: str) -> tuple[str, str | None] | None:
    """The path and table in any of QGIS's spellings. None for a temporary layer, a server or a virtual file."""
    table = None
    if text.startswith(("ogr:", "ogr://")):
        text = re.sub(r"^ogr:(//)?", "", text)
        if (uri := QgsDataSourceUri(text)).database():
            text, table = uri.database(), uri.table() or None
    if is_temporary(text) or re.match(r"[A-Za-z0-9]{2,}:|/vsi", text):
        return None
    named = re.search(r"\|layername=([^|]+)", text)
    return text.partition("|")[0], named[1] if named else table


def output_place(settings: Settings, name: str) -> FilePlace | None:
    """With the ending and the table name that QGIS would supply."""
    if (found := split_source(destination_text(settings, name))) is None:
        return None
    (path, table), definition = found, settings.algorithm.parameterDefinition(name)
    if not Path(path).suffix and not Path(path).is_dir():
        path += f".{definition.defaultFileExtension()}"
    elif definition.type() == "sink" and not table and not is_vector_file(path) and not Path(path).is_dir():
        path += ".gpkg"
    elif definition.type() == "sink" and path.lower().endswith(".dbf"):
        # QGIS writes one as a shapefile without shapes.
        path = path[:-3] + "shp"
    table = table or getattr(settings.parameters[name], "createOptions", {}).get("layerName")
    return FilePlace.at(path, table or (Path(path).stem if Path(path).suffix.lower() in DATABASES else None))


def is_vector_file(path: str) -> bool:
    return bool(QgsVectorFileWriter.driverForExtension(Path(path).suffix[1:]))


def _table_opened(layer: QgsVectorLayer, index: int) -> str | None:
    provider = layer.dataProvider()
    tables = [entry.split(provider.sublayerSeparator()) for entry in provider.subLayers()] if layer.isValid() else []
    return next((entry[1] for entry in tables if entry[0] == str(index)), None)


def _same_file(one: Path, other: Path) -> bool:
    return one.samefile(other) if one.exists() and other.exists() else os.path.normcase(one) == os.path.normcase(other)
