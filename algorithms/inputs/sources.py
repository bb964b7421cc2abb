"""Opening a layer parameter: through QGIS, or for a plain table file through our own, more forgiving reader."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.gdal_calls import open_dataset
from ...core.progress import SILENT, Progress
from ...core.tables import workbooks
from ...core.tables.dates import DateOrder
from ...core.tables.encodings import known_encoding
from ...core.tables.numbers import Decimal
from ...core.tables.sheets import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, read_sheet
from ...core.text import tr
from ..host import compat, dependencies
from ..host.settings import Settings
from .layer import Layer
from .sheet_layer import SheetLayer
from .whole_columns import StoredTable
from .written_times import written_times

# Opening these again only to count their layers would be slow, and they have one.
_ONE_LAYER = (".geojson", ".json", ".geojsonl", ".shp", ".fgb", *TEXT_SUFFIXES)


@dataclass(frozen=True)
class TableFile:
    path: Path
    tab: str | int | None
    loaded: QgsVectorLayer | None  # as QGIS opens it, if it can


def table_file(settings: Settings, name: str) -> TableFile | None:
    """If the parameter is a whole table file that nobody has set up."""
    value = settings.parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    ):
        return None
    layer = _vector_layer(settings, name)
    if layer is None:
        uri = value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        if not isinstance(uri, str) or "|subset=" in uri:
            return None
    else:
        changed = layer.subsetString() or layer.isModified() or layer.fields() != layer.dataProvider().fields()
        # GDAL makes geometry of a column named WKT, but cannot know its CRS.
        if layer.providerType() != "ogr" or (layer.isSpatial() and layer.crs().isValid()) or changed:
            return None
        uri = layer.source()
    parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
    file = Path(parts.get("path") or "")
    plain = (
        file.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES
        and file.is_file()
        and not file.with_suffix(".csvt").exists()
    )
    return TableFile(file, parts.get("layerName") or compat.plain(parts.get("layerId")), layer) if plain else None


def open_layer(settings: Settings, name: str, progress: Progress = SILENT) -> Layer:
    found = table_file(settings, name)
    # In a standard, the row named total is a target like the others.
    layer = _open_table(settings, found, name != "STANDARD_TABLE", progress) if found else _open_source(settings, name)
    layer.invalid_shapes = compat.geometry_check(settings.parameters.get(name), settings.context)
    if name == "ISOCHRONES" and layer.invalid_shapes == compat.STOP_AT_INVALID:
        # Nobody drew these: routing services often return rings that touch, and they are repaired with a warning.
        layer.invalid_shapes = compat.KEEP_INVALID
    layer.habits.decimal = Decimal(settings.choice("NUMBER_FORMAT") if settings.given("NUMBER_FORMAT") else 0)
    layer.habits.date_order = DateOrder(settings.choice("DATE_ORDER") if settings.given("DATE_ORDER") else 0)
    return layer


def _vector_layer(settings: Settings, name: str) -> QgsVectorLayer | None:
    value = settings.parameters.get(name)
    # "Selected features only" and the other options of a source wrap the layer.
    parameters = (
        {name: value.source} if isinstance(value, QgsProcessingFeatureSourceDefinition) else settings.parameters
    )
    return settings.algorithm.parameterAsVectorLayer(parameters, name, settings.context)


def _open_table(settings: Settings, file: TableFile, may_have_totals: bool, progress: Progress) -> Layer:
    path, loaded = file.path, file.loaded
    title = file.tab if isinstance(file.tab, str) else path.stem if loaded is None else loaded.name()
    try:
        sheet = read_sheet(path, title, file.tab, _stated_encoding(file), progress, may_have_totals)
        crs = _stated_crs(path)
    except OSError as error:
        text = tr("'{layer}' cannot be read: {reason}. Close it in other programs.")
        raise InputError(text.format(layer=path.name, reason=error.strerror)) from None
    except workbooks.NeedsPackageError:
        text = tr("'{layer}' cannot be read rightly without another package. Install it, or save the sheet as .xlsx.")
        raise InputError(f"{text.format(layer=path.name)}\n{dependencies.advice([workbooks.PACKAGE])}") from None
    layer = SheetLayer(sheet, sheet.tab if file.tab is not None and sheet.tab else title, settings.context)
    layer.stated_crs = crs
    if loaded is not None:
        # The dialog offers the names that QGIS made of the first row.
        offered, ours = loaded.fields().names(), layer.fields.names()
        skipped = 0 if len(offered) == len(ours) else sheet.first_column
        if len(offered) == len(ours) or len(offered) > 1:
            layer.aliases = dict(zip(offered[skipped:], ours, strict=False))
    return layer


def _stated_encoding(file: TableFile) -> str | None:
    """From a .cpg file, or as chosen in the layer's properties."""
    if (beside := file.path.with_suffix(".cpg")).is_file():
        return known_encoding(beside.read_text("ascii", errors="ignore"))
    in_project = file.loaded is not None and file.loaded.project() is not None
    return known_encoding(file.loaded.dataProvider().encoding()) if file.loaded and in_project else None


def _stated_crs(path: Path) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if (beside := path.with_suffix(".prj")).is_file() and not path.with_suffix(".shp").exists():
        crs.createFromUserInput(beside.read_text("utf-8-sig", errors="replace").strip())
        if not crs.isValid():
            text = tr("'{layer}' names no CRS that QGIS knows. Write one in it, such as EPSG:25830, or remove it.")
            raise InputError(text.format(layer=beside.name))
    return crs


def _open_source(settings: Settings, name: str) -> Layer:
    source = settings.algorithm.parameterAsSource(settings.parameters, name, settings.context)
    if source is None:
        raise InputError(settings.algorithm.invalidSourceError(settings.parameters, name))
    # QGIS names a layer opened by path after its file, which says little for a GeoPackage of many.
    table = re.search(r"\|layername=([^|]+)", value) if isinstance(value := settings.parameters[name], str) else None
    layer = Layer(source, table[1] if table else source.sourceName(), settings.context)
    loaded = _vector_layer(settings, name)
    if loaded is None:
        return layer
    layer.rights = loaded.metadata().rights()
    if not loaded.isModified():
        layer.written_times = partial(written_times, loaded.providerType(), loaded.source())
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        layer.stored = StoredTable.of(loaded)
    if loaded.providerType() == "ogr":
        _remark_on_file(layer, QgsProviderRegistry.instance().decodeUri("ogr", loaded.source()))
    return layer


def _remark_on_file(layer: Layer, uri: dict[str, str]) -> None:
    path = Path(uri.get("path") or "")
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        text = tr(
            "'{layer}' has a filter, selection or join, so it is read as QGIS shows it, which for a workbook can lose "
            "hours and turn mm:ss into days. Check its attribute table, or give the whole sheet."
        )
        layer.remarks.warnings.append(text.format(layer=layer.name))
    chosen = uri.get("layerName") or compat.plain(uri.get("layerId")) is not None
    if chosen or path.suffix.lower() in _ONE_LAYER or not path.exists():
        return
    if (dataset := open_dataset(path, gdal.OF_VECTOR)) is not None and dataset.GetLayerCount() > 1:
        first, *others = (dataset.GetLayer(k).GetName() for k in range(dataset.GetLayerCount()))
        if others := [other for other in others if other not in ("layer_styles", "qgis_projects")]:
            layer.remarks.warnings.append(workbooks.several_layers(path.name, first, others))
