"""How far a workbook's values reach, found without loading its cells.

The readers hold every cell up to the last row and column that has a value. One stray value can therefore take
gigabytes, and python-calamine ends the whole process when it cannot get them.
"""

from __future__ import annotations

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..text import number, tr
from ..varints import varint
from .merged_cells import column_number, ods_cells, sheet_part

# A sheet is refused when it spans more cells than this, and fewer than one in _SPARSEST of them has a value.
_FEW_CELLS = 4_000_000
_SPARSEST = 50
_CHUNK = 1 << 22
_XLSX_VALUE = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Z]{1,9})(\d{1,12})["'][^>]*(?<!/)>(?=\s*<[^/])""")
_XLSX_DIMENSIONS = re.compile(rb'<dimension ref="[A-Z]+\d+:([A-Z]{1,3})(\d{1,7})"')
# The types of record in a binary workbook.
_XLSB_ROW, _XLSB_VALUES, _XLSB_DIMENSIONS = 0, range(2, 12), 148
# What a damaged workbook raises. The checks here leave that for its reader to report.
DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, LookupError, ValueError, OverflowError, RuntimeError)


class StrayCellError(InputError):
    """A sheet has a value so far from the others that it is not read."""


class Extent(NamedTuple):
    rows: int
    columns: int
    values: int

    @property
    def is_too_sparse(self) -> bool:
        return self.rows * self.columns > max(_FEW_CELLS, _SPARSEST * self.values)


def check_extent(path: Path, extent: Extent) -> None:
    if extent.is_too_sparse:
        text = tr(
            "'{layer}' has a nearly empty sheet with values as far as row {row} and column {column}, which would take "
            "too much memory to read. Delete the stray cells beyond the table, or copy the table to a new workbook."
        )
        raise StrayCellError(text.format(layer=path.name, row=number(extent.rows), column=_letters(extent.columns)))


def check_workbook(path: Path) -> None:
    """Check every sheet of an .ods or .xlsb file, before it is opened."""
    with suppress(*DAMAGE), zipfile.ZipFile(path) as book:
        for name in book.namelist():
            if name == "content.xml":
                for extent in _ods_extents(book.read(name).decode(errors="replace")):
                    check_extent(path, extent)
            elif re.fullmatch(r"xl/worksheets/[^/]+\.bin", name):
                check_extent(path, _xlsb_extent(book.read(name)))


def check_sheet(path: Path, tab: str) -> None:
    """Check one sheet of an .xlsx file, whose sheets are loaded one at a time."""
    with suppress(*DAMAGE), zipfile.ZipFile(path) as book, book.open(part := sheet_part(book, tab)) as sheet:
        size, stated = book.getinfo(part).file_size, _XLSX_DIMENSIONS.search(sheet.read(4096))
        # A scan would slow a large sheet down, and is not needed if the stated dimensions fit its size in bytes.
        if size > _CHUNK and stated and size / 200 < column_number(stated[1].decode()) * int(stated[2]) < size:
            return
        sheet.seek(0)
        rows, letters, values, rest = 0, {b"A"}, 0, b""
        while chunk := sheet.read(_CHUNK):
            # A cell's tag, and the start of the next tag, may straddle two chunks.
            text = rest + chunk
            rest = text[-256:]
            if found := _XLSX_VALUE.findall(text):
                letters.update(column for column, _ in found)
                rows, values = max(rows, max(int(row) for _, row in found)), values + len(found)
        check_extent(path, Extent(rows, max(column_number(column.decode()) for column in letters), values))


def _ods_extents(content: str) -> list[Extent]:
    extents: dict[str, Extent] = {}
    for tab, rows, columns, attributes in ods_cells(content):
        if "value-type" in attributes:
            known = extents.get(tab, Extent(0, 0, 0))
            extents[tab] = Extent(rows.stop, max(known.columns, columns.stop), known.values + 1)
    return list(extents.values())


def _xlsb_extent(sheet: bytes) -> Extent:
    row = rows = columns = values = 0
    for kind, at in _xlsb_records(sheet):
        if kind == _XLSB_DIMENSIONS:
            # These include cells that have only a format, so they can clear a sheet but not condemn it.
            _, last_row, _, last_column = struct.unpack_from("<4I", sheet, at)
            if not (stated := Extent(last_row + 1, last_column + 1, len(sheet) // 20)).is_too_sparse:
                return stated
        elif kind == _XLSB_ROW:
            (row,) = struct.unpack_from("<I", sheet, at)
        elif kind in _XLSB_VALUES:
            (column,) = struct.unpack_from("<I", sheet, at)
            rows, columns, values = max(rows, row + 1), max(columns, column + 1), values + 1
    return Extent(rows, columns, values)


def _xlsb_records(sheet: bytes) -> Iterator[tuple[int, int]]:
    """The type of each record, and where its content starts."""
    at = 0
    while at < len(sheet):
        kind, at = varint(sheet, at)
        size, at = varint(sheet, at)
        yield kind, at
        at += size


def _letters(column: int) -> str:
    """A column's name, where A is 1."""
    return _letters((column - 1) // 26) + chr(ord("A") + (column - 1) % 26) if column else ""
