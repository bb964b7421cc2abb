"""CSV files and spreadsheets as people save them, read once into whole columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, compress, islice, repeat, zip_longest
from pathlib import Path
from typing import Any

from ..collector import collector_paused
from ..errors import InputError
from ..progress import SILENT, Progress
from ..text import listing, number, tr
from . import delimited
from .encodings import decoded
from .headers import Row, Shape, header_row, is_figure
from .merged_cells import fill_down
from .remarks import Remarks
from .totals import Extras, find_extras
from .workbooks import read_merges, read_workbook

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_SAMPLE_ROWS = 200
# Rows that live longer set off full garbage collections, which took a third of the time.
_BLOCK_CELLS = 25_000
_INVISIBLE = " \t\r\n\u00a0\u202f\u200b\u200e\u200f\ufeff\x1a\0"


@dataclass(frozen=True)
class Sheet:
    tab: str | None
    header: list[str]  # empty for a column without a name
    columns: list[list[Any]]  # trimmed text or a workbook's own values, and None for an empty cell
    first_column: int  # how many empty ones stood to the left
    separator: str
    remarks: Remarks


@collector_paused()
def read_sheet(
    path: Path,
    name: str,
    tab: str | int | None = None,
    encoding: str | None = None,
    progress: Progress = SILENT,
    may_have_totals: bool = True,
) -> Sheet:
    remarks, separator, title = Remarks(), "", None
    rows: Iterator[Row]
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        cells, title = read_workbook(path, tab, remarks)
        rows = iter(cells)
    else:
        rows, separator = delimited.split(decoded(path.read_bytes(), name, encoding, remarks), name, remarks)

    first = list(islice(rows, _SAMPLE_ROWS))
    width = max(map(len, first), default=0)
    sample = [[*map(_trimmed, row), *[None] * (width - len(row))] for row in first]
    top = header_row(sample)
    if top is None:
        raise InputError(tr("'{layer}' is empty. Choose another file.").format(layer=name))
    if any(cell is not None for row in sample[:top] for cell in row):
        remarks.notes.append(tr("The header of '{layer}' is taken from row {row}.").format(layer=name, row=top + 1))
    if title is not None and (filled := fill_down(cells, read_merges(path, title), top)):
        text = tr("Cells of '{layer}' that take the value of a merged cell above them: {count}.")
        remarks.notes.append(text.format(layer=name, count=number(filled)))
    body = _Body(name, sample[top][: len(first[top])], Shape.of(sample[top + 1 :]), top + 2)
    rows = chain(first[top + 1 :], rows)
    while block := list(islice(rows, max(1, _BLOCK_CELLS // width))):
        progress.check()
        body.add(block)
    columns = body.finish(remarks, may_have_totals)
    header = [as_text(cell) or "" for cell, _ in zip_longest(body.header, columns)]
    used = [k for k, cells in enumerate(columns) if header[k] or any(cell is not None for cell in cells)]
    span = slice(used[0], used[-1] + 1)
    return Sheet(title, header[span], columns[span], used[0], separator, remarks)


def as_text(cell: Any) -> str | None:
    """A workbook's value in a spelling that loses nothing, and is read back as the same."""
    if cell is None or isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if hasattr(cell, "total_seconds"):
        minutes, seconds = divmod(round(abs(cell.total_seconds()), 3), 60)
        clock = f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
        return f"-{clock}" if cell.total_seconds() < 0 else clock
    return re.sub(r"(?<=\.\d{3})000$", "", str(cell))


def _trimmed(cell: Any) -> Any:
    return cell.strip(_INVISIBLE) or None if isinstance(cell, str) else cell


class _Body:
    """The rows below the header, turned into columns a block at a time."""

    def __init__(self, name: str, header: Row, shape: Shape, line: int) -> None:
        self.header, self._name, self._shape, self._line = header, name, shape, line
        self._width = _table_width(header, shape)
        self._blocks: list[list[tuple[Any, ...]]] = []
        self._count = 0
        self._after_gap: set[int] = set()
        self._beside: list[str] = []
        self._overlong: list[str] = []

    def add(self, rows: list[Row]) -> None:
        columns = [_trimmed_column(cells) for cells in zip_longest(*rows)]
        columns += [(None,) * len(rows)] * (len(self.header) - len(columns))
        if any(any(cells) for cells in columns[len(self.header) :]):
            for k, row in enumerate(zip(*columns, strict=True)):
                self._check_length(row, self._line + k)
        # Only a row that is empty in this column, or repeats its name, may be no record.
        key = next(k for k, cell in enumerate(self.header) if cell is not None)
        if None in columns[key] or self.header[key] in columns[key]:
            keep, kept = [], self._count
            for k, cell in enumerate(columns[key]):
                suspect = cell is None or cell == self.header[key]
                keep.append(not suspect or self._is_record([cells[k] for cells in columns], self._line + k, kept))
                kept += keep[-1]
            columns = [tuple(compress(cells, keep)) for cells in columns]
        self._blocks.append(columns)
        self._count += len(columns[0])
        self._line += len(rows)

    def _is_record(self, row: list[Any], line: int, kept: int) -> bool:
        own = row[: self._width]
        if all(cell is None for cell in own):
            self._after_gap.add(kept)
            if any(cell is not None for cell in row):
                self._beside.append(str(line))
            return False
        # Exports that were joined together repeat their header.
        return own != list(self.header[: self._width])

    def _check_length(self, row: Row, line: int) -> None:
        """Cells past the header's end are a note, or the sign of a separator in a value, which shifts the rest."""
        end = len(self.header)
        if row[end] is None:
            return
        shifted = any(row[k] is not None and not is_figure(row[k]) for k in self._shape.figures if k < end)
        if (
            is_figure(row[end])
            or (shifted and is_figure(row[end - 1]))
            or (shifted and end - 1 not in self._shape.figures)
        ):
            problem = tr(
                "Row {line} of '{layer}' has more values than the header has names. "
                "Put quotes around values that hold the separator, such as a decimal comma."
            )
            raise InputError(problem.format(line=line, layer=self._name))
        self._overlong.append(str(line))

    def finish(self, remarks: Remarks, may_have_totals: bool) -> list[list[Any]]:
        width = max([len(self.header), *map(len, self._blocks)])
        columns = [
            list(chain.from_iterable(block[k] if k < len(block) else [None] * len(block[0]) for block in self._blocks))
            for k in range(width)
        ]
        self._blocks = []
        extras = find_extras(columns[: self._width], self._after_gap) if may_have_totals else Extras()
        if left_out := sorted({*extras.totals, *extras.notes}):
            keep = [True] * self._count
            for row in left_out:
                keep[row] = False
            columns = [list(compress(cells, keep)) for cells in columns]

        def say(to: list[str], text: str, rows: Iterable[str]) -> None:
            if names := list(rows):
                to.append(text.format(layer=self._name, count=number(len(names)), rows=listing(names)))

        def labels(rows: dict[int, str]) -> Iterator[str]:
            return (f"'{label[:40]}'" if label else tr("one without a label") for label in rows.values())

        notes, warnings = remarks.notes, remarks.warnings
        say(
            warnings,
            tr("Rows of '{layer}' that hold totals, and are not used: {count} ({rows})."),
            labels(extras.totals),
        )
        say(
            warnings,
            tr("Rows of '{layer}' that hold only a note, and are not used: {count} ({rows})."),
            labels(extras.notes),
        )
        say(notes, tr("Rows of '{layer}' with nothing but a note beside the table: {count} ({rows})."), self._beside)
        text = tr("Rows of '{layer}' that look like totals, but are used: {count} ({rows}). Remove them if they are.")
        say(warnings, text, labels(extras.doubts))
        text = tr(
            "Rows of '{layer}' with text past the header's end, which is taken as a note: {count} ({rows}). "
            "If a value holds the separator, put quotes around it."
        )
        say(warnings, text, self._overlong)
        return columns


def _trimmed_column(cells: tuple[Any, ...]) -> tuple[Any, ...]:
    """Equal texts become one object, which is most of the memory saved in a long log."""
    same: dict[Any, Any] = {"": None}
    shared = tuple(map(same.setdefault, cells, cells))
    if set(map(type, same)) != {str}:
        return tuple(map(_trimmed, cells))
    if list(map(str.strip, same, repeat(_INVISIBLE))) == list(same):
        return shared
    trimmed = {cell: cell.strip(_INVISIBLE) or None for cell in same}
    return tuple(map(trimmed.__getitem__, cells))


def _table_width(header: Row, shape: Shape) -> int:
    """To the last name, or to an empty column that parts the table from what is written beside it."""
    named = [k for k, cell in enumerate(header) if cell is not None]
    gaps = [k for k in range(named[0], named[-1]) if header[k] is None and k not in shape.filled]
    return next((k for k in gaps if k > named[0] + 1), named[-1] + 1)
