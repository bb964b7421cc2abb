"""A stray cell far from a workbook's table must not make the reader fill the space between them."""

import struct
import sys
import zipfile

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from response_planner.core.errors import InputError
from response_planner.core.tables.sheets import read_sheet
from support.layers import Run
from support.workbooks import xlsx

CALLS = [["unit", "response"], ["A", 5], ["B", 9]]


def edited(path, part, old, new):
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    assert old.encode() in parts[part]
    parts[part] = parts[part].replace(old.encode(), new.encode())
    with zipfile.ZipFile(path, "w") as book:
        for name, content in parts.items():
            book.writestr(name, content)
    return path


def with_cell(path, column, row, sheet=1, content="><v>1</v></c>"):
    xlsx(path, calls=CALLS, notes=[["note"]])
    cell = f'<row r="{row}"><c r="{column}{row}"{content}</row></sheetData>'
    return edited(path, f"xl/worksheets/sheet{sheet}.xml", "</sheetData>", cell)


@pytest.mark.parametrize(("column", "row"), [("XFD", 300), ("Z", 1_048_576), ("XFD", 1_048_576)])
def test_a_far_value_is_named(tmp_path, either_reader, column, row):
    path = with_cell(tmp_path / "b.xlsx", column, row)
    with pytest.raises(QgsProcessingException, match=f"'b.xlsx' .* as far as row {row:,} and column {column}[,.]"):
        Run("responsestats", CALLS=str(path), RESPONSE_FIELD="response", MAX_MINUTES=8)


def test_a_nearer_value_is_a_note_beside_the_table(tmp_path, either_reader):
    assert read_sheet(with_cell(tmp_path / "b.xlsx", "Z", 2000), "b").columns[0] == ["A", "B"]


def test_a_far_value_on_another_sheet_does_no_harm(tmp_path):
    sheet = read_sheet(with_cell(tmp_path / "b.xlsx", "XFD", 1_048_576, sheet=2), "b")
    assert sheet.columns[0] == ["A", "B"]
    assert "not 'notes'" in sheet.remarks.warnings[0]


def test_a_far_cell_with_only_a_format_does_no_harm(tmp_path):
    path = with_cell(tmp_path / "b.xlsx", "XFD", 1_048_576, content=' s="0"/>')
    assert read_sheet(path, "b").columns[0] == ["A", "B"]


def test_without_calamine_a_gap_that_gdal_refuses_is_explained(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(InputError, match="far beyond its table"):
        read_sheet(with_cell(tmp_path / "b.xlsx", "B", 20_000), "b")


@pytest.mark.parametrize("far_value", [False, True])
def test_open_document(tmp_path, far_value):
    book = ogr.GetDriverByName("ODS").CreateDataSource(str(path := tmp_path / "b.ods"))
    sheet = book.CreateLayer("calls")
    sheet.CreateField(ogr.FieldDefn("unit"))
    feature = ogr.Feature(sheet.GetLayerDefn())
    feature["unit"] = "A"
    sheet.CreateFeature(feature)
    del feature, sheet, book
    gap = '<table:table-cell table:number-columns-repeated="26"/>'
    rows = f'<table:table-row table:number-rows-repeated="999997">{gap}</table:table-row>'
    if far_value:
        rows += (
            f'<table:table-row>{gap}<table:table-cell office:value-type="float" office:value="1"/></table:table-row>'
        )
    edited(path, "content.xml", "</table:table>", f"{rows}</table:table>")
    if far_value:
        with pytest.raises(InputError, match="as far as row 1,000,000 and column AA"):
            read_sheet(path, "b")
    else:
        assert read_sheet(path, "b").columns == [["A"]]


def test_binary_workbook(tmp_path):
    """Only the sheet is written: its dimensions, and a row with a number in it."""
    records = b"\x94\x01\x10" + struct.pack("<4I", 0, 999_999, 0, 26)
    records += b"\x00\x11" + struct.pack("<I13x", 999_999) + b"\x05\x10" + struct.pack("<IId", 26, 0, 1)
    with zipfile.ZipFile(path := tmp_path / "b.xlsb", "w") as book:
        book.writestr("xl/worksheets/sheet1.bin", records)
    with pytest.raises(InputError, match="as far as row 1,000,000 and column AA"):
        read_sheet(path, "b")


@pytest.mark.parametrize("stated", ["A1:B3", "A1:Z1048576"])
def test_the_stated_dimensions_of_a_large_sheet_do_not_hide_a_far_value(tmp_path, stated):
    start = f'<dimension ref="{stated}"/>{" " * 5_000_000}<sheetData>'
    path = edited(with_cell(tmp_path / "b.xlsx", "Z", 1_048_576), "xl/worksheets/sheet1.xml", "<sheetData>", start)
    with pytest.raises(InputError, match="as far as row 1,048,576"):
        read_sheet(path, "b")
