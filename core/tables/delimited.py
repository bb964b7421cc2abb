"""Cutting text into rows and cells, without letting a stray quote swallow any."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ..text import listing, tr
from .remarks import Remarks

_SEPARATORS = ("\t", ";", "|", ",")
_SAMPLE_ROWS = 200
_BLOCK = 1 << 18
_MOST_LINES_IN_A_CELL = 1000
_LINE_END = re.compile(r"\r\n?|\n")
# Stands in for a quote that is only a letter. No text has it.
_LETTER = "\uffff"


def split(text: str, name: str, remarks: Remarks) -> tuple[Iterator[list[str]], str]:
    """The rows, and the separator."""
    if declared := re.match(r'"?sep=(.)"?[^\S\r\n]*[\r\n]+', text):
        text = text[declared.end() :]
    sample = _LINE_END.split(text[:200_000])[:_SAMPLE_ROWS]
    # One column of numbers with decimal commas has no separator at all.
    alone = "," not in sample[0] and all(re.fullmatch(r"(-?\d+(,\d+)?)?", line) for line in sample[1:])
    marks = declared[1] if declared else _SEPARATORS[:-1] if alone else _SEPARATORS
    # NFIRS's separator, which elsewhere is a letter of a few cells.
    if not declared and 2 * sum("^" in line for line in sample) > sum(map(bool, sample)):
        marks = (*marks, "^")
    separator = max(marks, key=lambda mark: _fit(sample, mark)[0])
    return _Cutter(text, separator, _fit(sample, separator)[1]).rows(name, remarks), separator


def _fit(lines: list[str], separator: str) -> tuple[int, int]:
    """How many lines this separator cuts into the same number of cells, as it must the header, and that number."""
    widths = Counter(len(row) for line in lines if len(row := _cells(line, separator)) > 1)
    joined: Counter[int] = Counter()
    reader, done = csv.reader(lines, delimiter=separator, skipinitialspace=True), 0
    with suppress(csv.Error):
        for row in reader:
            # A row with a cell of several lines counts for them all, if it is as wide as some line is.
            joined[len(row)] += (reader.line_num - done) * (len(row) in widths)
            done = reader.line_num
    widths |= joined
    return max(((count, width) for width, count in widths.items()), default=(0, 1))


def _cells(line: str, separator: str, strict: bool = False, escape: str | None = None) -> list[str]:
    """Of one line. None at all where it is refused."""
    if '"' not in line:
        return line.split(separator)
    with suppress(csv.Error):
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True, strict=strict, escapechar=escape))
    return []


class _Cutter:
    def __init__(self, text: str, separator: str, width: int) -> None:
        self._text, self._separator, self._width = text, separator, width
        self._strays: list[int] = []
        self._doubts: list[int] = []

    def rows(self, name: str, remarks: Remarks) -> Iterator[list[str]]:
        lines: list[str] = []
        done = 0
        for block, last in self._blocks():
            lines += block
            # The lines that a cell may run on to wait for the next block.
            ready = len(lines) if last else max(0, len(lines) - _MOST_LINES_IN_A_CELL)
            rows, used = self._cut(lines, ready, done)
            yield from rows
            lines, done = lines[used:], done + used
        if self._strays:
            text = tr("'{layer}' has quotes that are never closed. They are read as plain text, in lines {lines}.")
            remarks.warnings.append(text.format(layer=name, lines=listing([str(line) for line in self._strays])))
        if self._doubts:
            text = tr(
                "In '{layer}', quotes join lines that could each be a row, from lines {lines}. If they are rows, "
                "remove the quotes."
            )
            remarks.warnings.append(text.format(layer=name, lines=listing([str(line) for line in self._doubts])))

    def _blocks(self) -> Iterator[tuple[list[str], bool]]:
        text, start = self._text, 0
        while start < len(text):
            end = found.end() if (found := _LINE_END.search(text, start + _BLOCK)) else len(text)
            block = text[start:end].replace("\r\n", "\n").replace("\r", "\n")
            yield block.removesuffix("\n").split("\n"), end == len(text)
            start = end

    def _cut(self, lines: list[str], ready: int, before: int) -> tuple[list[list[str]], int]:
        """The rows that start in the first `ready` lines, and how many lines they take."""
        with suppress(csv.Error):
            rows = list(csv.reader(lines[:ready], delimiter=self._separator, skipinitialspace=True, strict=True))
            if len(rows) == ready:
                return rows, ready
        rows, at = [], 0
        while at < ready:
            row, taken = _cells(lines[at], self._separator, strict=True), 1
            if not row:
                row, taken = self._unusual(lines, at, before + at + 1)
            rows.append(row)
            at += taken
        return rows, at

    def _unusual(self, lines: list[str], at: int, number: int) -> tuple[list[str], int]:
        """A row whose first line does not close its quotes properly."""
        following = (lines[k] + "\n" for k in range(at, min(len(lines), at + _MOST_LINES_IN_A_CELL)))
        reader = csv.reader(following, delimiter=self._separator, skipinitialspace=True)
        row, own = [], self._mended(lines[at])
        with suppress(csv.Error):
            row = next(reader)
        spanned = lines[at : at + reader.line_num]
        if row and len(spanned) == 1 and not row[-1].endswith("\n"):
            return own if len(row) != self._width == len(own) else row, 1
        if row and _cells(re.sub(r'" +', '"', " ".join(spanned)), self._separator, strict=True):
            alone = [self._mended(line) for line in spanned if line.strip()]
            if any(len(cells) != self._width for cells in alone) or self._width == 1 == len(row) < len(alone) < 3:
                return row, len(spanned)
            if len(row) == self._width and not _alike(alone):
                self._doubts.append(number)
                return row, len(spanned)
        self._strays.append(number)
        return own, 1

    def _mended(self, line: str) -> list[str]:
        """The line's cells, with as few quotes as may be taken for plain text."""
        if row := _cells(line, self._separator, strict=True):
            return row
        if '\\"' in line and (row := _cells(line, self._separator, strict=True, escape="\\")):
            return row
        for quote in islice(re.finditer('"', line), 200):
            row = _cells(line[: quote.start()] + _LETTER + line[quote.end() :], self._separator, strict=True)
            if len(row) == self._width:
                return [cell.replace(_LETTER, '"') for cell in row]
        return line.split(self._separator)


def _alike(rows: list[list[str]]) -> bool:
    """Whether lines that have a row's number of cells are rows: there are several, or numbers stand in one column."""
    numbered = [all(re.fullmatch(r'-?\d[^"]*', cell) for cell in column) for column in zip(*rows, strict=True)]
    return len(rows) > 2 or any(numbered)
