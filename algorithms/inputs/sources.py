"""Opening a layer parameter: through QGIS, or for a plain table file through our own, more forgiving reader."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry

from ...core.errors import InputError
from ...core.gdal_calls import open_dataset
from ...core.progress import Progress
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
from .snapshots import TableFile, VectorSnapshot

# Opening these again only to count their layers would be slow, and they have one.
_ONE_LAYER = (".geojson", ".json", ".geojsonl", ".shp", ".fgb", *TEXT_SUFFIXES)


def open_layer(settings: Settings, name: str, snapshot: VectorSnapshot, progress: Progress) -> Layer:
    if snapshot.table_file is not None:
        # In a standard, the row named total is a target like the others.
        layer = _open_table(settings, snapshot.table_file, name != "STANDARD_TABLE", progress)
    else:
        layer = _open_features(settings, snapshot)
    layer.invalid_shapes = snapshot.invalid_shapes
    if name == "ISOCHRONES" and layer.invalid_shapes == compat.STOP_AT_INVALID:
        # Nobody drew these: routing services often return rings that touch, and they are repaired with a warning.
        layer.invalid_shapes = compat.KEEP_INVALID
    layer.habits.decimal = Decimal(settings.choice("NUMBER_FORMAT") if settings.given("NUMBER_FORMAT") else 0)
    layer.habits.date_order = DateOrder(settings.choice("DATE_ORDER") if settings.given("DATE_ORDER") else 0)
    return layer


def _open_table(settings: Settings, file: TableFile, may_have_totals: bool, progress: Progress) -> Layer:
    path, title, offered = file.path, file.title, file.offered_fields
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
    if offered is not None:
        # The dialog offers the names that QGIS made of the first row.
        ours = layer.fields.names()
        skipped = 0 if len(offered) == len(ours) else sheet.first_column
        if len(offered) == len(ours) or len(offered) > 1:
            layer.aliases = dict(zip(offered[skipped:], ours, strict=False))
    return layer


def _stated_encoding(file: TableFile) -> str | None:
    """From a .cpg file, or as chosen in the layer's properties."""
    if (beside := file.path.with_suffix(".cpg")).is_file():
        return known_encoding(beside.read_text("ascii", errors="ignore"))
    return known_encoding(file.encoding) if file.encoding else None


def _stated_crs(path: Path) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if (beside := path.with_suffix(".prj")).is_file() and not path.with_suffix(".shp").exists():
        crs.createFromUserInput(beside.read_text("utf-8-sig", errors="replace").strip())
        if not crs.isValid():
            text = tr("'{layer}' names no CRS that QGIS knows. Write one in it, such as EPSG:25830, or remove it.")
            raise InputError(text.format(layer=beside.name))
    return crs


def _open_features(settings: Settings, snapshot: VectorSnapshot) -> Layer:
    if snapshot.features is None:
        raise InputError(snapshot.problem)
    layer = Layer(snapshot.features, snapshot.name, settings.context)
    layer.rights, layer.stored = list(snapshot.rights), snapshot.stored
    layer.written_times = snapshot.written_times or layer.written_times
    if snapshot.provider == "ogr":
        _remark_on_file(layer, QgsProviderRegistry.instance().decodeUri("ogr", snapshot.source))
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
