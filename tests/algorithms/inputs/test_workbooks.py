"""Workbooks keep their durations, times of day and date system, and files say which of their layers was read."""

import json
import sys
import zipfile
from datetime import datetime

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from response_planner.core.tables.sheets import read_sheet
from response_planner.core.tables.table import Table
from support.layers import TEMPORARY, Run, column, layer
from support.workbooks import xlsx

STATS = {"RESPONSE_FIELD": "response", "MAX_MINUTES": 8, "OUTPUT": TEMPORARY, "OUTPUT_LATE": TEMPORARY}


def read(path):
    sheet = read_sheet(path, "book")
    fids = list(range(len(sheet.columns[0])))
    return Table("book", fids, dict(zip(sheet.header, sheet.columns, strict=True)), [])


@pytest.mark.parametrize("shown", [45, 46, 21, "mm:ss", "[mm]:ss", "[h]:mm:ss", 'm" min "s" s"'])
@pytest.mark.parametrize("from_1904", [False, True])
def test_durations(tmp_path, either_reader, shown, from_1904):
    rows = [["A", (seconds / 86_400, shown)] for seconds in (452, 310, 594)]
    xlsx(tmp_path / "b.xlsx", from_1904, calls=[["unit", "response"], *rows])
    assert read(tmp_path / "b.xlsx").durations("response") * 60 == pytest.approx([452, 310, 594])


@pytest.mark.parametrize("shown", [14, 22, "dd/mm/yyyy", "d-mmm", "[$-409]m/d/yy h:mm AM/PM;@"])
@pytest.mark.parametrize(("from_1904", "serial"), [(False, 45730.6), (True, 44268.6)])
def test_dates_keep_their_hour_whatever_is_shown(tmp_path, either_reader, shown, from_1904, serial):
    xlsx(tmp_path / "b.xlsx", from_1904, calls=[["type", "time"], ["A", (serial, shown)]])
    assert read(tmp_path / "b.xlsx").moments("time").wall.tolist() == [datetime(2025, 3, 14, 14, 24)]


def test_late_calls_are_copied_whole(tmp_path, either_reader):
    rows = [
        ["code", "share", "km", "time", "response"],
        ["007", 1.234, (2.5, '0.0" km"'), (45730.6, 14), (26 / 24, "[h]:mm:ss")],
        ["1.10", 850, (3, "[Red]0.0"), (45731.25, 14), (594 / 86_400, "mm:ss")],
    ]
    late = Run("responsestats", CALLS=xlsx(tmp_path / "b.xlsx", calls=rows), **STATS)["OUTPUT_LATE"]
    assert [column(late, name) for name in rows[0]] == [
        ["007", "1.10"],
        ["1.234", "850"],
        ["2.5", "3"],
        ["2025-03-14 14:24:00", "2025-03-15 06:00:00"],
        ["26:00:00", "00:09:54"],
    ]
    assert read(tmp_path / "b.xlsx").numbers("share").tolist() == [1.234, 850]


def test_times_in_an_open_document_sheet(tmp_path, either_reader):
    book = ogr.GetDriverByName("ODS").CreateDataSource(str(tmp_path / "b.ods"))
    sheet = book.CreateLayer("calls")
    sheet.CreateField(ogr.FieldDefn("time", ogr.OFTDateTime))
    sheet.CreateField(ogr.FieldDefn("response", ogr.OFTTime))
    row = ogr.Feature(sheet.GetLayerDefn())
    row["time"], row["response"] = "2025/03/14 14:24:00", "00:07:30"
    sheet.CreateFeature(row)
    del sheet, book
    table = read(tmp_path / "b.ods")
    assert table.moments("time").wall.tolist() == [datetime(2025, 3, 14, 14, 24)]
    assert table.durations("response").tolist() == [7.5]


def test_a_format_that_needs_the_package_says_so(save, monkeypatch):
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(QgsProcessingException, match=r"(?s)without another package.*python-calamine"):
        Run("responsestats", CALLS=save(b"PK", "book.xlsb"), **STATS)


def test_sheets(tmp_path, either_reader):
    path = xlsx(tmp_path / "b.xlsx", Jan=[["unit", "response"], ["A", 9]], Feb=[["unit", "response"], ["A", 15]])
    first = Run("responsestats", CALLS=path, **STATS)
    assert "only 'Jan' is read, not 'Feb'" in first.feedback.warnings[0]
    for source in (f"{path}|layername=feb", f"{path}|layerid=1", QgsVectorLayer(f"{path}|layername=Feb")):
        run = Run("responsestats", CALLS=source, **STATS)
        assert column(run["OUTPUT_LATE"], "response") == ["15"]
        assert "several sheets" not in run.log
    with pytest.raises(QgsProcessingException, match=r"no sheet 'Mar'.*Jan, Feb"):
        Run("responsestats", CALLS=f"{path}|layername=Mar", **STATS)


def test_folders_that_are_not_read_are_named(save):
    mark = "<Placemark><name>S</name><Point><coordinates>{},40</coordinates></Point></Placemark>"
    folders = "".join(f"<Folder><name>{name}</name>{mark.format(x)}</Folder>" for name, x in (("West", 1), ("East", 2)))
    path = save(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>', "s.kml")
    study = {"DEMAND": layer("homes", "Point", ["POINT(1 40)"]), "MAX_MINUTES": 8}
    assert "only 'West' is read, not 'East'" in Run("evaluate", SITES=path, **study).feedback.warnings[0]
    assert "several sheets" not in Run("evaluate", SITES=f"{path}|layername=West", **study).log


def simulated_minutes(calls):
    bases = layer("bases", "Point", ["POINT(1 40)"])
    run = Run(
        "simulate",
        CALLS=calls,
        BASES=bases,
        CALL_TIME_FIELD="time",
        POLICIES=[0],
        MAX_MINUTES=8,
        TRANSPORT_SHARE=0,
        OUTPUT=TEMPORARY,
        OUTPUT_CALLS=TEMPORARY,
    )
    minutes = column(run["OUTPUT_CALLS"], "t_call")
    return dict(zip(column(run["OUTPUT_CALLS"], "call_id"), minutes, strict=True))


def test_offsets_in_a_file_that_qgis_reads(save):
    times = {"a": "2025-10-26T02:50:00+02:00", "b": "2025-10-26T02:10:00+01:00", "c": "2025-10-26T03:00:00+01:00"}
    point = {"type": "Point", "coordinates": [1, 40]}
    calls = [{"type": "Feature", "properties": {"call_id": k, "time": t}, "geometry": point} for k, t in times.items()]
    path = save(json.dumps({"type": "FeatureCollection", "features": calls}), "calls.geojson")
    assert simulated_minutes(path) == {"a": 170, "b": 190, "c": 240}


@pytest.mark.parametrize(
    "times",
    [
        ("09:30", "14:00"),
        ("0930", "1400"),
        ("9:30 AM", "2 PM"),
        ("45730.3958333", "45730.5833333"),
        ("1741944600", "1741960800"),
        ("570", "840"),
        ("9:30:00", "14:00:00"),
    ],
)
def test_a_simulation_reads_times_as_the_other_algorithms_do(save, times):
    calls = save("call_id,time,lon,lat\na,{},1,40\nb,{},1,40".format(*times))
    assert simulated_minutes(calls) == {"a": 570, "b": 840}


@pytest.mark.parametrize(("above", "left"), [(0, 0), (2, 1)])
def test_a_merged_cell_belongs_to_all_its_rows(tmp_path, either_reader, above, left):
    rows = [["call", "unit"], ["F1", "L1"], [None, "E1"], [None, "E2"], ["F2", "E3"], [], ["F3", "E4"], [None, "E5"]]
    spans = [("A", 2, 4), ("A", 5, 6), ("B", 5, 6)]
    merged = [f"{chr(ord(k) + left)}{first + above}:{chr(ord(k) + left)}{last + above}" for k, first, last in spans]
    xlsx(tmp_path / "b.xlsx", merged=merged, calls=[[]] * above + [[None] * left + row for row in rows])
    assert read(tmp_path / "b.xlsx").columns == {
        "call": ["F1", "F1", "F1", "F2", "F3", None],
        "unit": ["L1", "E1", "E2", "E3", "E4", "E5"],
    }


def test_merged_cells_in_ods(tmp_path, either_reader):
    def cell(text, span=""):
        return f'<table:table-cell office:value-type="string"{span}><text:p>{text}</text:p></table:table-cell>'

    rows = [
        cell("unit") + cell("call"),
        cell("L1") + cell("F1", ' table:number-rows-spanned="2"'),
        cell("E1") + "<table:covered-table-cell/>",
    ]
    spaces = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{k}:1.0"' for k in ("office", "table", "text"))
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "b.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest/>")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="calls">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert read(tmp_path / "b.ods").columns["call"] == ["F1", "F1"]


def test_a_workbook_that_fails_its_checksum_is_refused(tmp_path, either_reader):
    xlsx(path := tmp_path / "b.xlsx", calls=[["unit", "response"], ["A", 5]])
    path.write_bytes(path.read_bytes().replace(b'date1904="0"', b'date1904="1"'))
    with pytest.raises(QgsProcessingException, match="has no sheet that can be read"):
        Run("responsestats", CALLS=str(path), **STATS)
