"""Giving a table the geometry that its coordinate columns describe."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables import positions
from ...core.tables.table import Table
from ...core.tables.values import as_id
from ...core.text import listing, tr
from ..host import compat
from ..host.crs import wgs84
from .layer import Layer, Placement


def locate(layer: Layer, chosen: list[str], table_crs: QgsCoordinateReferenceSystem, progress: Progress) -> None:
    """From the `chosen` fields or, in a table without geometry, from those that look like coordinates.

    Columns that were only found never stop a run here, since it may have no use for places: `layer.unplaced` says
    what is wrong to whoever does need them.
    """
    try:
        if fields := chosen or ([] if layer.has_geometry else _found_fields(layer)):
            _place(layer, fields, bool(chosen), table_crs, progress)
    except InputError as error:
        if chosen:
            raise
        progress.check()
        layer.unplaced = str(error)
        layer.remarks.notes.append(layer.unplaced)


def _found_fields(layer: Layer) -> list[str]:
    found = [list(pair) for pair in positions.column_pairs(layer.fields.names())]
    if not found:
        sample = layer.sample()
        found = [[name] for name in positions.single_columns(sample) or positions.geojson_columns(sample)]
        found = found or [list(pair) for pair in positions.loosely_named_pairs(sample)]
    if len(found) > 1:
        text = tr(
            "Layer '{layer}' has several sets of coordinates: {fields}. Rename those to use as lon and lat, or choose "
            "them in X_FIELD and Y_FIELD where the algorithm has these."
        )
        raise InputError(text.format(layer=layer.name, fields=listing([" + ".join(names) for names in found])))
    return found[0] if found else []


def _place(
    layer: Layer, fields: list[str], chosen: bool, table_crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    crs_field = layer.find_field("epsg", "srid", "crs")
    table = layer.cells([*fields, crs_field], progress)
    _settle_o(layer, table, fields)
    cells, shapes, lat_first = table.columns[fields[0]], None, False
    stated = layer.stated_crs if layer.stated_crs.isValid() else _one_crs(table.columns.get(crs_field or "", []))
    if len(fields) == 2:
        xy = _two_columns(table, fields)
    elif any(positions.WKT.fullmatch(positions.as_wkt(cell)) for cell in cells[:1000]):
        found = [positions.WKT.fullmatch(positions.as_wkt(cell)) for cell in cells]
        shapes = [QgsGeometry.fromWkt(text[2]) if text else QgsGeometry() for text in found]
        corners = [None if shape.isEmpty() else shape.vertexAt(0) for shape in shapes]
        xy = np.array([(np.nan, np.nan) if at is None else (at.x(), at.y()) for at in corners]).reshape(-1, 2)
        stated = stated if stated.isValid() else _one_crs([text[1] for text in found if text])
    else:
        xy, lat_first = positions.read_pairs(fields[0], cells)
    names = {"layer": layer.name, "fields": ", ".join(fields)}
    xy[~np.isfinite(xy).all(axis=1)] = np.nan
    if np.isnan(xy).all():
        if chosen and len(fields) == 1 and len(table):
            text = tr("Field '{fields}' of '{layer}' does not hold both coordinates. Set Y_FIELD as well.")
        else:
            text = tr("No coordinates can be read in '{layer}' ({fields}). Write them as numbers, such as -3.7038.")
        raise InputError(text.format(**names))

    degrees, named = positions.are_degrees(xy), positions.names_degrees(fields[0])
    crs = stated if stated.isValid() else table_crs
    # TABLE_CRS serves every table of a run, of which some may well be in degrees.
    if degrees and not stated.isValid() and not (crs.isValid() and (chosen or crs.isGeographic())):
        crs = wgs84()
    if not crs.isValid() or (crs.isGeographic() and not degrees):
        text = tr(
            "The coordinates in '{layer}' ({fields}) are not degrees. Set TABLE_CRS to their CRS, or put a .prj file "
            "of the same name beside the table."
        )
        raise InputError(text.format(**names))
    text = tr("The places of '{layer}' are read from {fields}, in {crs}.")
    note = text.format(**names, crs=crs.authid() or crs.description())
    if lat_first:
        layer.remarks.warnings.append(
            f"{note} {tr('Latitude is taken to come first. If not, name the field lon_lat.')}"
        )
    elif degrees and len(fields) == 2 and not (named or chosen or stated.isValid()):
        doubt = tr("They are taken as longitude and latitude. If they are not, put a .prj file beside the table.")
        layer.remarks.warnings.append(f"{note} {doubt}")
    else:
        layer.remarks.notes.append(note)
    kind = compat.WkbType.Point if shapes is None else _one_kind(shapes)
    layer.place(Placement(fields, table.fids, xy, shapes), kind, crs)


def _settle_o(layer: Layer, table: Table, fields: list[str]) -> None:
    """O is east in German and Dutch, and west in Spanish, French, Italian and Portuguese."""
    cells = table.columns[fields[0]]
    if (side := positions.meaning_of_o(fields, cells)) is None:
        return
    if side == "E":
        table.columns[fields[0]] = positions.with_o_as_east(cells)
        text = tr("In field '{field}' of '{layer}', O is read as east (Ost, oost). If it is west, write W.")
    else:
        text = tr("In field '{field}' of '{layer}', O is read as west (oeste, ouest). If it is east (Ost), write E.")
    (layer.remarks.notes if side else layer.remarks.warnings).append(text.format(field=fields[0], layer=layer.name))


def _two_columns(table: Table, fields: list[str]) -> Floats:
    """Degrees have no thousands, so 37.332 needs no other cell to explain it. Metres and feet may have."""
    xy = np.column_stack([positions.read_angles(table.columns[name]) for name in fields])
    readable = np.isfinite(xy).all(axis=1)
    if 2 * readable.sum() > len(xy) and positions.are_degrees(xy):
        return xy
    numbers = np.column_stack([table.try_numbers(name).values for name in fields])
    return numbers if np.isfinite(numbers).all(axis=1).sum() >= readable.sum() else xy


def _one_crs(cells: list[object]) -> QgsCoordinateReferenceSystem:
    """The CRS that every row names, by its EPSG code."""
    codes = {as_id(cell).upper().removeprefix("EPSG:") for cell in cells} - {""}
    if len(codes) > 1 and all(code.isdecimal() for code in codes):
        text = tr("The rows of one table name several CRSs: {codes}. Split it, or bring them to one.")
        raise InputError(text.format(codes=listing(sorted(codes))))
    return QgsCoordinateReferenceSystem(f"EPSG:{codes.pop()}") if len(codes) == 1 else QgsCoordinateReferenceSystem()


def _one_kind(shapes: list[QgsGeometry]) -> compat.WkbType:
    """Brings the shapes to the type of most. One of another dimension is left without a place."""
    usual = Counter(shape.type() for shape in shapes if not shape.isEmpty()).most_common(1)[0][0]
    shapes[:] = [shape if not shape.isEmpty() and shape.type() == usual else QgsGeometry() for shape in shapes]
    present = [shape for shape in shapes if not shape.isEmpty()]
    if any(shape.isMultipart() for shape in present):
        for shape in present:
            shape.convertToMultiType()
    for shape in present:
        shape.get().dropZValue()
        shape.get().dropMValue()
    return QgsWkbTypes.flatType(present[0].wkbType())
