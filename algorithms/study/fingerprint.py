"""Noticing that a study's file has been edited or replaced since it was read."""

from __future__ import annotations

import zlib
from itertools import product
from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.gdal_calls import gdal_failures_as, open_dataset
from ..host.study_tables import LAYERS
from ..inputs.study_file import StudyFile

# SQLite limits the length of a text and of an expression, and a wide matrix has a column for each place.
_ROWS_AT_A_TIME, _COLUMNS_AT_A_TIME = 20_000, 100
# A larger table would take too long to compare, so its size and the time of its last edit stand for its rows.
_MOST_ROWS_COMPARED = 1_000_000


class StudyFingerprint:
    """The settings and table checksums of a study as it was read. Options and tables of the user are left out."""

    def __init__(self, study: StudyFile) -> None:
        self._path = study.path
        self._stamp, self._contents = _stamp(study.path), _contents(study)

    def is_current(self) -> bool:
        """This reads the tables only if the file has been written to since the last call."""
        if (stamp := _stamp(self._path)) == self._stamp:
            return True
        try:
            is_same = _contents(StudyFile.open(str(self._path))) == self._contents
        except InputError:
            return False
        if is_same:
            self._stamp = stamp
        return is_same


def _stamp(path: Path) -> list[object]:
    stamps: list[object] = []
    for file in (path, path.with_name(f"{path.name}-wal")):
        try:
            stamps.append((file.stat().st_mtime_ns, file.stat().st_size))
        except OSError:
            stamps.append(None)
    return stamps


def _contents(study: StudyFile) -> list[object]:
    database = open_dataset(study.path, gdal.OF_VECTOR)
    with gdal_failures_as(InputError):
        if database is None:
            raise RuntimeError(study.path.name)
        return [
            study.settings,
            *(_checksum(database, study.settings[role]) for role in LAYERS if role in study.settings),
        ]


def _checksum(database: gdal.Dataset, name: str) -> object:
    table = database.GetLayerByName(name)
    if (count := table.GetFeatureCount()) > _MOST_ROWS_COMPARED:
        literal = name.replace("'", "''")
        return count, _select(database, "quote(last_change)", f"gpkg_contents WHERE table_name = '{literal}'")
    columns = [table.GetFIDColumn(), table.GetGeometryColumn(), *(field.GetName() for field in table.schema)]
    cells = [f"quote({_quoted(column)})" for column in columns if column]
    checksum = zlib.crc32(repr(columns).encode())
    for row, column in product(range(0, count + 1, _ROWS_AT_A_TIME), range(0, len(cells), _COLUMNS_AT_A_TIME)):
        block = f"(SELECT * FROM {_quoted(name)} LIMIT {_ROWS_AT_A_TIME} OFFSET {row})"  # noqa: S608  # nosec
        joined = " || ',' || ".join(cells[column : column + _COLUMNS_AT_A_TIME])
        checksum = zlib.crc32(_select(database, f"group_concat({joined})", block), checksum)
    return checksum


def _select(database: gdal.Dataset, value: str, source: str) -> bytes:
    """The value in the first row of a query. Every name in it must be quoted."""
    result = database.ExecuteSQL(f"SELECT {value} AS value FROM {source}")  # noqa: S608  # nosec
    try:
        row = result.GetNextFeature()
        return b"" if row is None else bytes(row.GetFieldAsBinary(0))
    finally:
        database.ReleaseResultSet(result)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
