"""A cell that is merged over several rows holds its value in the first, and means it for all."""

from __future__ import annotations

import html
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple


class Merge(NamedTuple):
    """Counted from 0."""

    column: int
    first: int
    last: int


def merges_in(path: Path, tab: str) -> list[Merge]:
    """GDAL tells of none, and python-calamine of none in .ods."""
    if not zipfile.is_zipfile(path):
        return _in_xls(path, tab)
    with zipfile.ZipFile(path) as book:
        if "content.xml" in book.namelist():
            return list(_in_ods(book.read("content.xml").decode(errors="replace"), tab))
        with suppress(KeyError):
            return list(_in_xlsx(book, tab))
    return []


def fill_down(rows: list[list[Any]], merges: list[Merge], header: int) -> int:
    """How many cells were filled. A row with nothing of its own only makes the one above taller, and stays empty."""
    filled = 0
    for column, first, last in merges:
        if not header < first < len(rows) or column >= len(rows[first]) or rows[first][column] == "":
            continue
        for row in rows[first + 1 : last + 1]:
            if column < len(row) and row[column] == "" and any(cell != "" for cell in row):
                row[column] = rows[first][column]
                filled += 1
    return filled


def _attributes(tag: str) -> dict[str, str]:
    return {name: html.unescape(value) for name, _, value in re.findall(r"""([\w-]+)=(["'])(.*?)\2""", tag)}


def _tags(xml: bytes, name: str) -> Iterator[dict[str, str]]:
    return map(_attributes, re.findall(rf"<(?:\w+:)?{name}\s[^>]*>", xml.decode(errors="replace")))


def sheet_part(book: zipfile.ZipFile, tab: str) -> str:
    """The name of a sheet's XML within an .xlsx file."""
    links = {sheet["name"]: sheet["id"] for sheet in _tags(book.read("xl/workbook.xml"), "sheet")}
    parts = {link["Id"]: link["Target"] for link in _tags(book.read("xl/_rels/workbook.xml.rels"), "Relationship")}
    part = parts[links[tab]]
    return part[1:] if part.startswith("/") else f"xl/{part}"


def column_number(letters: str) -> int:
    """1 for column A."""
    return sum((ord(letter) - ord("A") + 1) * 26**k for k, letter in enumerate(reversed(letters)))


def _in_xlsx(book: zipfile.ZipFile, tab: str) -> Iterator[Merge]:
    sheet = book.read(sheet_part(book, tab))
    for merge in _tags(sheet[sheet.rfind(b"sheetData>") + 1 :], "mergeCell"):
        if span := re.fullmatch(r"([A-Z]+)(\d+):[A-Z]+(\d+)", merge["ref"]):
            yield Merge(column_number(span[1]) - 1, int(span[2]) - 1, int(span[3]) - 1)


def ods_cells(content: str) -> Iterator[tuple[str, range, range, dict[str, str]]]:
    """Each cell tag of an .ods file: its sheet, the rows and columns over which it repeats, and its attributes."""
    name, rows, columns = "", range(0), range(0)
    for tag in re.finditer(r"<table:(table|table-row|(?:covered-)?table-cell)(?=[\s/>])[^>]*>", content):
        said = _attributes(tag[0])
        if tag[1] == "table":
            name, rows = said.get("name", ""), range(0)
        elif tag[1] == "table-row":
            rows, columns = range(rows.stop, rows.stop + int(said.get("number-rows-repeated", 1))), range(0)
        else:
            columns = range(columns.stop, columns.stop + int(said.get("number-columns-repeated", 1)))
            yield name, rows, columns, said


def _in_ods(content: str, tab: str) -> Iterator[Merge]:
    if "number-rows-spanned" not in content:
        return
    for name, rows, columns, said in ods_cells(content):
        if name == tab and "number-rows-spanned" in said:
            yield Merge(columns.start, rows.start, rows.start + int(said["number-rows-spanned"]) - 1)


def _in_xls(path: Path, tab: str) -> list[Merge]:
    with suppress(ImportError):
        from python_calamine import CalamineWorkbook

        with path.open("rb") as file:
            sheet = CalamineWorkbook.from_filelike(file).get_sheet_by_name(tab)
        # Older versions lack this.
        spans = getattr(sheet, "merged_cell_ranges", None) or []
        return [Merge(column, first, last) for (first, column), (last, _) in spans]
    return []
