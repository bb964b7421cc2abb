"""The options that a study keeps, in its table of options.

Several windows may share the file, and users may add columns to the table. So each change locks the file, reads the
options afresh, and touches only the rows of one option.
"""

from __future__ import annotations

import itertools
import time
from collections.abc import Callable
from dataclasses import dataclass

from osgeo import gdal, ogr, osr

from ...core.errors import InputError
from ...core.gdal_calls import gdal_failures_as, open_dataset
from ...core.tables.values import as_id
from ...core.text import tr
from ..host import basis
from ..host.study_tables import OPTION_FIELDS, OPTIONS
from ..inputs.study_file import StudyFile
from ..outputs.staging.database import Transaction
from .options import Option, Station

_LOCK_WAIT_SECONDS = 5


@dataclass(frozen=True)
class Saved:
    name: str  # of the option that was added or removed
    options: dict[str, Option]  # all that the study now has
    warning: str


def read_options(study: StudyFile) -> dict[str, Option]:
    """Safe on any thread."""
    dataset = open_dataset(study.path, gdal.OF_VECTOR)
    text = tr("The options of the study '{name}' cannot be read: {reason}. Open the study again.")
    with gdal_failures_as(lambda reason: InputError(text.format(name=study.path.name, reason=reason))):
        if dataset is None:
            raise RuntimeError(tr("it is damaged, or open in another program"))
        return _options_in(dataset.GetLayerByName(OPTIONS))


def add_option(study: StudyFile, name: str, option: Option) -> Saved:
    """Store an option. If another option has its name, it gets a number after the name."""

    def add(table: ogr.Layer) -> str:
        stored = _options_in(table)
        names = (f"{name} ({k})" if k > 1 else name for k in itertools.count(2 if name == tr("Today") else 1))
        free = next(each for each in names if each not in stored or _places(stored[each]) == _places(option))
        if free in stored:
            for row in _rows_of(free, table):
                row[basis.FIELD] = option.made_on
                table.SetFeature(row)
        else:
            for station in option.opened:
                table.CreateFeature(_new_row(table, free, station, option.made_on))
        return free

    return _change(study, add)


def remove_option(study: StudyFile, name: str) -> Saved:
    def remove(table: ogr.Layer) -> str:
        for row in _rows_of(name, table):
            table.DeleteFeature(row.GetFID())
        return name

    return _change(study, remove)


def _change(study: StudyFile, edit: Callable[[ogr.Layer], str]) -> Saved:
    # The file may have been replaced or edited since it was opened.
    StudyFile.open(str(study.path))
    deadline = time.monotonic() + _LOCK_WAIT_SECONDS
    while True:
        try:
            return _change_once(study, edit)
        except OSError as error:
            # SQLite does not wait where two windows would block each other, or where one has just made the table.
            if time.monotonic() > deadline or not any(sign in str(error) for sign in ("locked", "already exists")):
                text = tr(
                    "The options of the study '{name}' were not changed: {reason}. Check that you may write to the "
                    "file and that no other program is editing it, and try again."
                )
                raise InputError(text.format(name=study.path.name, reason=error)) from None
        time.sleep(0.05)


def _change_once(study: StudyFile, edit: Callable[[ogr.Layer], str]) -> Saved:
    transaction = Transaction(study.path)
    try:
        with gdal_failures_as(OSError):
            # This changes nothing, but takes the write lock before the options are read.
            transaction.database.ExecuteSQL("DELETE FROM study_settings WHERE 0")
        with gdal_failures_as(OSError):
            table = _table_in(transaction.database)
            name, options = edit(table), _options_in(table)
            # GDAL would otherwise store its count of the rows after the lock has gone.
            table.SyncToDisk()
        transaction.commit()
    finally:
        transaction.roll_back()
    return Saved(name, options, transaction.warning)


def _table_in(database: gdal.Dataset) -> ogr.Layer:
    table = database.GetLayerByName(OPTIONS)
    if table is None:
        table = database.CreateLayer(OPTIONS, _wgs84(), ogr.wkbPoint)
    for name in (*OPTION_FIELDS, basis.FIELD):
        if table.GetLayerDefn().GetFieldIndex(name) < 0:
            table.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    return table


def _options_in(table: ogr.Layer | None) -> dict[str, Option]:
    stations: dict[str, list[Station]] = {}
    made_on = {}
    for row in () if table is None else table:
        name = _option_name(row)
        stations.setdefault(name, []).append(Station(_text(row, "site_id"), _text(row, "name"), _place(row)))
        made_on[name] = _text(row, basis.FIELD)
    return {name: Option(tuple(listed), made_on[name]) for name, listed in stations.items()}


def _rows_of(name: str, table: ogr.Layer) -> list[ogr.Feature]:
    return [row for row in table if _option_name(row) == name]


def _new_row(table: ogr.Layer, name: str, station: Station, made_on: str) -> ogr.Feature:
    row = ogr.Feature(table.GetLayerDefn())
    row["option"], row["site_id"], row["name"], row[basis.FIELD] = name, station.id, station.name, made_on
    if station.place is not None:
        point = ogr.Geometry(ogr.wkbPoint)
        point.AddPoint_2D(*station.place)
        point.AssignSpatialReference(_wgs84())
        if (crs := table.GetSpatialRef()) is not None:
            point.TransformTo(crs)
        row.SetGeometry(point)
    return row


def _option_name(row: ogr.Feature) -> str:
    return _text(row, "option") or tr("Unnamed option")


def _text(row: ogr.Feature, field: str) -> str:
    return as_id(row.GetField(field)) if row.GetFieldIndex(field) >= 0 else ""


def _place(row: ogr.Feature) -> tuple[float, float] | None:
    if (shape := row.GetGeometryRef()) is None or shape.IsEmpty():
        return None
    point = shape.Centroid()
    if point.GetSpatialReference() is not None:
        point.TransformTo(_wgs84())
    return point.GetX(), point.GetY()


def _places(option: Option) -> set[object]:
    return {tuple(round(x, 6) for x in station.place) if station.place else station.id for station in option.opened}


def _wgs84() -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs
