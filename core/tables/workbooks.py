"""The cells of a workbook's sheet, with their own types: numbers, dates, times and durations."""

from __future__ import annotations

import html
import io
import re
import uuid
import zipfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..errors import InputError
from ..gdal_calls import gdal_failures_as
from ..text import listing, tr
from .extents import DAMAGE, Extent, StrayCellError, check_extent, check_sheet, check_workbook
from .merged_cells import Merge, merges_in
from .remarks import Remarks

PACKAGE = "python-calamine"
Rows = list[list[Any]]

_DAY_ZERO = datetime(1899, 12, 30)
_FROM_1904 = timedelta(days=1462)
_TIME_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_DATE_AND_TIME = 22


class NeedsPackageError(Exception):
    """Only python-calamine reads this workbook rightly."""


def read_workbook(path: Path, tab: str | int | None, remarks: Remarks) -> tuple[Rows, str]:
    """The rows of the sheet with that name or number, or else of the first that has any, and the sheet's name."""
    check_workbook(path)
    with suppress(ImportError):
        from python_calamine import CalamineWorkbook

        try:
            return _with_calamine(CalamineWorkbook, path, tab, remarks)
        except InputError:
            # The versions that Python 3.10 can have refuse some sound .ods files, which GDAL reads.
            if path.suffix.lower() != ".ods":
                raise
    with gdal_failures_as(lambda reason: _refused_by_gdal(path, reason)):
        return _with_gdal(path, tab, remarks)


def read_merges(path: Path, tab: str) -> list[Merge]:
    """A sheet's merged cells. Reading them also verifies checksums in the archive that python-calamine can skip."""
    try:
        return merges_in(path, tab)
    except DAMAGE:
        raise _damaged(path) from None


def _refused_by_gdal(path: Path, reason: str) -> InputError:
    if not re.search("too big gap|-repeated|too many columns|number of fields", reason, re.IGNORECASE):
        return _damaged(path)
    text = tr(
        "'{layer}' has a value or a formatted cell far beyond its table, which GDAL cannot read. Delete the rows and "
        "columns beyond the table on every sheet, or copy the table to a new workbook."
    )
    return InputError(text.format(layer=path.name))


def _damaged(path: Path) -> InputError:
    return InputError(
        tr("'{layer}' has no sheet that can be read. Save it again, as .xlsx or CSV.").format(layer=path.name)
    )


def _chosen(
    path: Path, shown: dict[str, bool], rows_of: Callable[[str], Rows], tab: str | int | None, remarks: Remarks
) -> tuple[Rows, str]:
    def checked_rows(name: str) -> Rows:
        check_sheet(path, name)
        return rows_of(name)

    def has_rows(name: str) -> bool:
        try:
            return bool(checked_rows(name))
        except StrayCellError:
            return True

    names = list(shown)
    if tab is not None:
        alike = [name for k, name in enumerate(names) if tab == k or str(tab).strip().lower() == name.strip().lower()]
        if not alike:
            text = tr("'{layer}' has no sheet '{tab}'. After |layername=, write one of: {names}.")
            raise InputError(text.format(layer=path.name, tab=tab, names=listing(names, 30)))
        return checked_rows(alike[0]), alike[0]
    for name in sorted(names, key=lambda name: not shown[name]):
        rows = checked_rows(name)
        if any(cell != "" for row in rows for cell in row):
            if others := [other for other in names[names.index(name) + 1 :] if shown[other] and has_rows(other)]:
                remarks.warnings.append(several_layers(path.name, name, others))
            elif len(names) > 1:
                remarks.notes.append(tr("Sheet '{tab}' of '{layer}' is read.").format(tab=name, layer=path.name))
            return rows, name
    raise _damaged(path)


def several_layers(file: str, read: str, others: Sequence[str]) -> str:
    return tr(
        "'{layer}' has several sheets, layers or folders, and only '{tab}' is read, not {others}. For another, add "
        "|layername= and its name to the path. For all, use 'Merge vector layers' first."
    ).format(layer=file, tab=read, others=listing([f"'{name}'" for name in others]))


def _with_calamine(workbook: Any, path: Path, tab: str | int | None, remarks: Remarks) -> tuple[Rows, str]:
    # From memory, so that the file is not held open, and is known by its content whatever its suffix.
    data = io.BytesIO(content := path.read_bytes())

    def rows_of(name: str) -> Rows:
        sheet = book.get_sheet_by_name(name)
        if not content.startswith(b"PK"):
            # An old .xls file is only checked once it is loaded. A value takes at least six bytes of it.
            check_extent(path, Extent(sheet.total_height + 1, sheet.total_width + 1, len(content) // 6))
        return sheet.to_python(skip_empty_area=False)

    try:
        book = workbook.from_filelike(data)
        shown = {
            sheet.name: str(sheet.visible).endswith(".Visible")
            for sheet in book.sheets_metadata
            if str(sheet.typ).endswith("WorkSheet")
        }
        return _chosen(path, shown, rows_of, tab, remarks)
    except (InputError, MemoryError, KeyboardInterrupt):
        raise
    except BaseException:  # A panic in its Rust is no Exception.
        raise _damaged(path) from None


def _with_gdal(path: Path, tab: str | int | None, remarks: Remarks) -> tuple[Rows, str]:
    kind = {".xlsm": "XLSX"}.get(path.suffix.lower(), path.suffix[1:].upper())
    if gdal.GetDriverByName(kind) is None:
        raise NeedsPackageError
    options = {f"OGR_{kind}_HEADERS": "DISABLE", f"OGR_{kind}_FIELD_TYPES": "STRING"}
    copy, shift = f"/vsimem/{uuid.uuid4().hex}.xlsx", timedelta()
    if kind == "XLSX":
        data, shift = _with_plain_dates(path)
        gdal.FileFromMemBuffer(copy, data)

    def rows_of(name: str) -> Rows:
        texts = ([row.GetFieldAsString(k) for k in range(row.GetFieldCount())] for row in book.GetLayerByName(name))
        return [[_typed(text, shift) for text in row] for row in texts]

    try:
        for option, value in options.items():
            gdal.SetThreadLocalConfigOption(option, value)
        book = gdal.OpenEx(copy if kind == "XLSX" else str(path), gdal.OF_VECTOR)
        if book is None:
            raise _damaged(path)
        names = [book.GetLayer(k).GetName() for k in range(book.GetLayerCount())]
        rows, name = _chosen(path, dict.fromkeys(names, True), rows_of, tab, remarks)
    finally:
        for option in options:
            gdal.SetThreadLocalConfigOption(option, None)
        if kind == "XLSX":
            gdal.Unlink(copy)
    if kind == "XLS" and any(map(_may_be_times, zip(*rows, strict=False))):
        raise NeedsPackageError
    return rows, name


def _with_plain_dates(path: Path) -> tuple[bytes, timedelta]:
    """A copy in which every date or time has the one format that GDAL reads whole, and the shift of its date system.

    GDAL goes by the format: it gives mm:ss as a share of a day, and drops the hour that a date's format hides.
    """
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(path) as book, zipfile.ZipFile(copy, "w") as plain:
            for name in book.namelist():
                part = book.read(name)
                plain.writestr(name, _plain_styles(part.decode()) if name == "xl/styles.xml" else part)
            from_1904 = re.search(rb"""date1904=["'](1|true)""", book.read("xl/workbook.xml"))
    except (zipfile.BadZipFile, KeyError, UnicodeDecodeError):
        raise _damaged(path) from None
    return copy.getvalue(), _FROM_1904 if from_1904 else timedelta()


def _plain_styles(styles: str) -> str:
    timed = set(_TIME_FORMATS)
    for tag in re.findall(r"<(?:\w+:)?numFmt\b[^>]*>", styles):
        number, code = re.search(r'numFmtId="(\d+)"', tag), re.search(r"""formatCode=(["'])(.*?)\1""", tag)
        if number and code:
            letters = re.sub(r'".*?"|[\\_*].|\[(?![hms]+\]).*?\]|general', "", html.unescape(code[2]).lower())
            (timed.add if re.search("[dmyhs]", letters) else timed.discard)(int(number[1]))
    styles = re.sub(r"<(\w+:)?numFmts\b.*?</(\w+:)?numFmts>", "", styles, flags=re.DOTALL)
    return re.sub(r'numFmtId="(\d+)"', lambda found: f'numFmtId="{_DATE_AND_TIME * (int(found[1]) in timed)}"', styles)


def _typed(text: str, shift: timedelta) -> str | float | datetime | time | timedelta:
    """What GDAL's text stood for. Text that only looks like a number, as 007 and 1.10 do, stays text."""
    if re.fullmatch(r"-?(0|[1-9]\d*)\.\d*[1-9]([eE][-+]?\d+)?", text):
        return float(text)
    if span := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", text):
        return timedelta(hours=int(span[1]), minutes=int(span[2]), seconds=float(span[3]))
    if stamp := re.fullmatch(r"(\d{4})/(\d\d)/(\d\d)(?: (\d\d):(\d\d):([\d.]+))?", text):
        try:
            moment = datetime(int(stamp[1]), int(stamp[2]), int(stamp[3]))
        except ValueError:
            return text
        moment += timedelta(hours=int(stamp[4] or 0), minutes=int(stamp[5] or 0), seconds=float(stamp[6] or 0))
        return moment - _DAY_ZERO if moment.year <= 1900 else moment + shift
    return text


def _may_be_times(column: Sequence[Any]) -> bool:
    """In the old .xls format, GDAL may have dropped an hour, or given a time as a share of a day."""
    numbers = [cell for cell in column if isinstance(cell, float)]
    shares = 2 * len(numbers) >= len(column) and all(0 < cell < 1 for cell in numbers)
    return shares or any(
        isinstance(cell, datetime | timedelta) or re.match(r"\d{4}-\d\d-", str(cell)) for cell in column
    )
