"""CSV files and spreadsheets as people save them: any usual encoding and separator, titles and empty rows."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from osgeo import gdal

from ..errors import InputError
from ..gdal_calls import gdal_failures_as
from ..text import tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")
WORKBOOK_SUFFIXES = (".xlsx", ".xls", ".ods")
_SEPARATORS = ("\t", ";", "|", ",")
_TOTAL = re.compile(r"(grand )?total(e?s)?( general)?:?|suma?:?", re.IGNORECASE)
_SAMPLE_ROWS = 200
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_INVISIBLE = " \t\r\n\u00a0\u202f\u200b\ufeff\x1a\0"

Rows = Callable[[], Iterator[list[str]]]


@dataclass(frozen=True)
class Sheet:
    name: str
    header: list[str]
    notes: list[str]  # what was assumed, for the log
    semicolons: bool  # where these separate, a point may well mark thousands
    _cells: Rows
    _header_row: int
    _first_column: int

    def rows(self) -> Iterator[list[str | None]]:
        """Trimmed, with None for an empty cell, and without a closing row of totals."""
        last = None
        for row in self._filled_rows():
            if last is not None:
                yield last
            last = row
        if last is not None and _TOTAL.fullmatch(next(filter(None, last))):
            self.notes.append(tr("The last row of '{layer}' holds totals, and is not used.").format(layer=self.name))
        elif last is not None:
            yield last

    def _filled_rows(self) -> Iterator[list[str | None]]:
        width, start = len(self.header), self._first_column
        for line, cells in enumerate(islice(self._cells(), self._header_row + 1, None), self._header_row + 2):
            row = [cell.strip(_INVISIBLE) or None for cell in cells[start:]]
            if any(row[width:]):
                problem = tr(
                    "Row {line} of '{layer}' has more values than the header has names. "
                    "Put quotes around values that hold the separator, such as a decimal comma."
                )
                raise InputError(problem.format(line=line, layer=self.name))
            # Exports that were joined together repeat their header.
            if any(row) and row[:width] != self.header:
                yield row[:width] + [None] * (width - len(row))


def read_sheet(path: Path, name: str, tab: str | None = None) -> Sheet:
    notes: list[str] = []
    separator = ""
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        cells = _workbook(path, tab, notes)
    else:
        text = _decoded(path.read_bytes(), name, notes)
        if declared := re.match(r'"?sep=(.)"?[^\S\r\n]*[\r\n]+', text):
            text = text[declared.end() :]
        separator = declared[1] if declared else max(_SEPARATORS, key=lambda mark: _fit(text[:100_000], mark))
        cells = _split(text, separator, name)

    sample = [[cell.strip(_INVISIBLE) for cell in row] for row in islice(cells(), _SAMPLE_ROWS)]
    header_row = _header_row(sample)
    if header_row is None:
        raise InputError(tr("'{layer}' is empty. Choose another file.").format(layer=name))
    if any(any(row) for row in sample[:header_row]):
        notes.append(tr("The header of '{layer}' is taken from row {row}.").format(layer=name, row=header_row + 1))
    used = [k for row in sample[header_row:] for k, cell in enumerate(row) if cell]
    header = sample[header_row][min(used) : max(used) + 1]
    return Sheet(name, header, notes, separator == ";", cells, header_row, min(used))


def _decoded(data: bytes, name: str, notes: list[str]) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:200].count(0) > len(data[:200]) / 4:
        encoding = "utf-16-le" if data[1::2][:100].count(0) > data[::2][:100].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8-sig").replace("\0", "")
    except UnicodeDecodeError:
        if encoding is not None:
            raise InputError(tr("'{layer}' is damaged. Save it again as CSV in UTF-8.").format(layer=name)) from None
    notes.append(
        tr("'{layer}' is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.").format(
            layer=name
        )
    )
    # Byte by byte, since a file that was edited twice can hold both.
    windows = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
    return data.decode("utf-8-sig", errors="surrogateescape").translate(windows)


def _split(text: str, separator: str, name: str) -> Rows:
    def rows() -> Iterator[list[str]]:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        try:
            for row in reader:
                # A lone quote would otherwise swallow the rows after it without a word.
                if row and row[-1].count("\n") > 1 and text.count('"') % 2:
                    raise csv.Error
                yield row
        except csv.Error:
            problem = tr("'{layer}' has a quote that is never closed, before row {line}. Remove or close it.")
            raise InputError(problem.format(layer=name, line=reader.line_num)) from None

    return rows


def _fit(text: str, separator: str) -> int:
    """How many rows this separator cuts into the same number of columns, as it must the header."""
    try:
        rows = list(islice(csv.reader(io.StringIO(text, newline=""), delimiter=separator), _SAMPLE_ROWS))
    except csv.Error:
        return 0
    return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)


def _header_row(sample: list[list[str]]) -> int | None:
    """The first row that is about as full as the rest. A title fills one cell, and a note beside it two."""
    filled = [sum(map(bool, row)) for row in sample]
    if not any(filled):
        return None
    usual = Counter(count for count in filled if count).most_common()
    widest = max(count for count, times in usual if times >= min(2, usual[0][1]))
    # A matrix leaves its corner empty.
    return next(
        k for k, count in enumerate(filled) if count >= widest or (count >= max(2, widest - 1) and not sample[k][0])
    )


def _workbook(path: Path, tab: str | None, notes: list[str]) -> Rows:
    text = tr("'{layer}' has no sheet that can be read. Save it again, as .xlsx or CSV.")
    with gdal_failures_as(lambda _: InputError(text.format(layer=path.name))):
        return _workbook_rows(path, tab, notes)


def _workbook_rows(path: Path, tab: str | None, notes: list[str]) -> Rows:
    kind = path.suffix[1:].upper()
    options = {f"OGR_{kind}_HEADERS": "DISABLE", f"OGR_{kind}_FIELD_TYPES": "STRING"}
    try:
        for option, value in options.items():
            gdal.SetThreadLocalConfigOption(option, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        tabs = [] if book is None else [book.GetLayer(k) for k in range(book.GetLayerCount())]
        sheet = next((sheet for sheet in tabs if (sheet.GetName() == tab if tab else sheet.GetFeatureCount())), None)
        if sheet is None:
            raise InputError(
                tr("'{layer}' has no sheet that can be read. Save it again, as .xlsx or CSV.").format(layer=path.name)
            )
        if tab is None and len(tabs) > 1:
            text = tr(
                "'{layer}' has several sheets, and '{tab}' is read. Add |layername= and a name to the path for another."
            )
            notes.append(text.format(layer=path.name, tab=sheet.GetName()))
        cells = [[row.GetFieldAsString(k) for k in range(row.GetFieldCount())] for row in sheet]
    finally:
        for option in options:
            gdal.SetThreadLocalConfigOption(option, None)
    return lambda: iter(cells)
