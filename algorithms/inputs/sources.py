"""Opening a layer parameter: through QGIS, or for a plain table file through our own, more forgiving reader."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsProviderRegistry, QgsVectorLayer

from ...core.errors import InputError
from ...core.tables.dates import DateOrder
from ...core.tables.numbers import Decimal
from ...core.tables.sheets import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Sheet, read_sheet
from ...core.text import tr
from ..host import compat
from ..host.settings import Settings
from .layer import Layer


class SheetSource:
    """A sheet, with as much of a feature source as `Layer` asks for."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._fields = sheet, QgsFields()
        for k, name in enumerate(sheet.header, 1):
            if not self._fields.append(compat.new_field(name or f"field_{k}", str)):
                self._fields.append(compat.new_field(f"{name}_{k}", str))

    def fields(self) -> QgsFields:
        return self._fields

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem()

    def wkbType(self) -> compat.WkbType:
        return compat.WkbType.NoGeometry

    def featureCount(self) -> int:
        return -1

    def getFeatures(self, *_: object) -> Iterator[QgsFeature]:
        for fid, row in enumerate(self._sheet.rows(), 1):
            feature = QgsFeature(self._fields, fid)
            feature.setAttributes(row)
            yield feature


def table_file(settings: Settings, name: str) -> tuple[Path, str | None, QgsVectorLayer | None] | None:
    """The file, its sheet and QGIS's own layer, if the parameter is a whole table file that nobody has set up."""
    value = settings.parameters.get(name)
    if hasattr(value, "selectedFeaturesOnly"):
        return None
    layer = settings.algorithm.parameterAsVectorLayer(settings.parameters, name, settings.context)
    if layer is None:
        path, _, tab = value.partition("|layername=") if isinstance(value, str) else ("", "", "")
    else:
        changed = layer.subsetString() or layer.isModified() or layer.fields() != layer.dataProvider().fields()
        if layer.providerType() != "ogr" or layer.isSpatial() or changed:
            return None
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        path, tab = parts["path"], parts.get("layerName")
    file = Path(path)
    plain = (
        file.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES
        and file.is_file()
        and not file.with_suffix(".csvt").exists()
    )
    return (file, tab or None, layer) if plain else None


def open_layer(settings: Settings, name: str) -> Layer:
    layer = _open(settings, name)
    layer.habits.decimal = Decimal(settings.choice("NUMBER_FORMAT") if settings.given("NUMBER_FORMAT") else 0)
    layer.habits.date_order = DateOrder(settings.choice("DATE_ORDER") if settings.given("DATE_ORDER") else 0)
    return layer


def _open(settings: Settings, name: str) -> Layer:
    if found := table_file(settings, name):
        path, tab, own = found
        title = own.name() if own is not None and not tab else tab or path.stem
        try:
            sheet = read_sheet(path, title, tab)
        except OSError as error:
            raise InputError(
                tr("'{layer}' cannot be read: {reason}. Close it in other programs.").format(
                    layer=path.name, reason=error.strerror
                )
            ) from None
        layer = Layer(SheetSource(sheet), title, settings.context)
        layer.habits.semicolons = sheet.semicolons
        layer.notes = sheet.notes
        if own is not None and own.fields().count() == layer.fields.count():
            # The dialog offers the names that QGIS made of the first row.
            layer.aliases = dict(zip(own.fields().names(), layer.fields.names(), strict=True))
        return layer
    source = settings.algorithm.parameterAsSource(settings.parameters, name, settings.context)
    if source is None:
        raise InputError(settings.algorithm.invalidSourceError(settings.parameters, name))
    # QGIS names a layer opened by path after its file, which says little for a GeoPackage of many.
    table = re.search(r"\|layername=([^|]+)", value) if isinstance(value := settings.parameters[name], str) else None
    return Layer(source, table[1] if table else source.sourceName(), settings.context)
