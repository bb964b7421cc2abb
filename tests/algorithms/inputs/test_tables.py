"""Tables as people save them give the same result as a clean one."""

import unicodedata
from datetime import datetime

import pytest
from osgeo import ogr
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from response_planner.core.tables.dates import DateOrder, read_moment
from support.layers import TEMPORARY, Run, column, layer

CLEAN = "code,población,keep\n007,1250.5,1\nPeñón,12400,0\n"
SAVED = {
    "clean": CLEAN.encode(),
    "BOM and CRLF": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "two encodings": CLEAN.replace("1250.5,1", "1250.5,s?").encode().replace(b"?", b"\xed"),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN).encode(),
    "semicolons and decimal commas": "code;población;keep\n007;1.250,5;sí\nPeñón;12.400;no\n".encode(),
    "a declared separator": "sep=|\ncode|población|keep\n007|1 250,5|TRUE\nPeñón|12 400|FALSE\n".encode(),
    "thousands in quotes": 'code,población,keep\n="007","1,250.5",yes\nPeñón,"12,400",\n'.encode(),
    "title and empty rows": f"Census, 2026\n\n,,\n{CLEAN}\n,,\n".encode(),
    "padding and capitals": " CODE , Poblacion ,KEEP\n 007 , 1250.5 , 1\n PEÑÓN , 12400 , 0\n".encode(),
    "a row of totals": f"{CLEAN}Total,13650.5,\n".encode(),
    "an empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()).encode(),
    "lost zeros and a repeated header": "code,población,keep\n7,1250.5,1\ncode,población,keep\nPeñón,12400,0".encode(),
}
MATRIX = {"from_id": ["007", "007", "Peñón", "Peñón"], "to_id": ["007", "Peñón"] * 2, "minutes": [1, 3, 2, 1]}


def median(demand, **options):
    parameters = {"DEMAND": demand, "DEMAND_ID_FIELD": "code", "WEIGHT_FIELD": "población", "REQUIRED_FIELD": "keep"}
    parameters |= {"MATRIX": layer("od", **MATRIX), "FACILITIES": 1, **options}
    algorithm = QgsApplication.processingRegistry().algorithmById("responseplanner:pmedian")
    assert algorithm.checkParameterValues(parameters, QgsProcessingContext())[0]
    return Run("pmedian", **parameters)["OBJECTIVE"]


@pytest.mark.parametrize("form", SAVED)
def test_csv(save, form):
    assert median(save(SAVED[form])) == 1250.5 + 3 * 12_400


@pytest.mark.parametrize("kind", ["XLSX", "ODS"])
def test_a_workbook_with_a_title(tmp_path, kind):
    path = str(tmp_path / f"book.{kind.lower()}")
    book = ogr.GetDriverByName(kind).CreateDataSource(path)
    sheet = book.CreateLayer("Sheet")
    for k in range(3):
        sheet.CreateField(ogr.FieldDefn(f"Field{k + 1}"))
    for line in ["Census", *CLEAN.splitlines()]:
        row = ogr.Feature(sheet.GetLayerDefn())
        for k, cell in enumerate(line.split(",")):
            row.SetField(k, cell)
        sheet.CreateFeature(row)
    del sheet, book
    assert median(path) == 1250.5 + 3 * 12_400


def test_a_loaded_layer_whose_fields_qgis_misnamed(save):
    loaded = QgsVectorLayer(save(f"Census,,\n{CLEAN}"))
    code, people, keep = loaded.fields().names()
    assert median(loaded, DEMAND_ID_FIELD=code, WEIGHT_FIELD=people, REQUIRED_FIELD=keep) == 1250.5 + 3 * 12_400


@pytest.mark.parametrize(
    ("text", "as_point", "as_comma"),
    [
        ('code,población,keep\n007,"1,250",1\nPeñón,0,0', 1250, 1.25),
        ("code;población;keep\n007;1.250;1\nPeñón;0;0", 1.25, 1250),
    ],
)
def test_a_mark_that_could_be_either_is_asked_about(save, text, as_point, as_comma):
    with pytest.raises(QgsProcessingException, match=r"feature 1 .*thousands or decimals.*NUMBER_FORMAT"):
        median(save(text))
    assert [median(save(text), NUMBER_FORMAT=mark) for mark in (1, 2)] == [as_point, as_comma]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN + "x,1,0\n" * 300 + "y,1,5,0\n", "Row 304 of 'table' has more values"),
        ("code;población;keep\n007;1,5;1\nPeñón;2.5;0", "'1,5' is not a number like the others"),
        ("", "'table' is empty"),
    ],
    ids=["an unquoted decimal comma", "both marks", "nothing"],
)
def test_what_cannot_be_read_is_refused(save, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        median(save(text))


@pytest.mark.parametrize(
    "text",
    [
        "site,1,2,3\nA,1.5,4,\nB,6,2,3",
        ";1;2;3\nA;1,5;4;\nB;6;2;3",
        "zone,a,b\n1,1.5,6\n2,4,2\n3,,3",
        "3,site,2,1,remarks\n0:04.5,A,4:00,1:30,checked\n3:00,B,2:00,6:00,".replace("0:04.5", "9:00"),
    ],
    ids=["plain", "an empty corner", "turned round", "clock times among other columns"],
)
def test_wide_matrices(save, text):
    layers = {
        "SITES": layer("lots", id=["A", "B"]),
        "DEMAND": layer("homes", id=[1, 2, 3]),
        "SITE_ID_FIELD": "id",
        "DEMAND_ID_FIELD": "id",
    }
    run = Run("evaluate", **layers, MATRIX=save(text), MATRIX_UNIT=1, MAX_MINUTES=5, OUTPUT_DEMAND=TEMPORARY)
    assert column(run["OUTPUT_DEMAND"], "minutes") == [1.5, 2, 3]


def test_a_misspelt_id_in_a_matrix_is_named(save):
    matrix = layer("od", **{**MATRIX, "from_id": ["007", "007", "Peñnó", "Peñón"]})
    run = Run("evaluate", DEMAND=save(CLEAN), DEMAND_ID_FIELD="code", MATRIX=matrix, MAX_MINUTES=2)
    assert "in neither layer: 1 (Peñnó)" in " ".join(run.feedback.warnings)


@pytest.mark.parametrize(
    "text",
    [
        *[
            "2026-03-14 15:05",
            "2026-03-14T15:05:00.000Z",
            "2026-03-14T15:05:00+02:00",
            "2026/03/14 15:05:00",
            "20260314 150500",
        ],
        *[
            "14/03/2026 15:05",
            "14.3.26 15:05",
            "14-Mar-2026 3:05 PM",
            "March 14th, 2026 at 3:05 p.m.",
            "Sat, 14 Mar 2026 15:05:00 GMT",
        ],
        *["14 de marzo de 2026 15:05", "sábado, 14 mar. 2026 15h05", "46095.628472222"],
    ],
)
def test_date_spellings(text):
    assert read_moment(text, DateOrder.DAY_FIRST) == datetime(2026, 3, 14, 15, 5)


@pytest.mark.parametrize("text", ["31/02/2026", "2026-03-14 25:00", "soon", "14/03", "2026", "14 Mar Apr 2026"])
def test_what_is_no_date(text):
    with pytest.raises(ValueError, match=r"\w"):
        read_moment(text, DateOrder.DAY_FIRST)


def test_day_or_month_first():
    def months(dates, **options):
        run = Run("demandprofile", CALLS=layer("log", on=dates), DATE_FIELD="on", **options, OUTPUT_COUNTS=TEMPORARY)
        return [value for value in column(run["OUTPUT_COUNTS"], "value") if "-" in value]

    assert months(["03/04/2026", "13/04/2026"]) == ["2026-04"]
    assert months(["03/04/2026", "03/13/2026"]) == months(["03/04/2026"], DATE_ORDER=2) == ["2026-03"]
    with pytest.raises(
        QgsProcessingException, match=r"feature 1: '03/04/2026' could have the day or the month first.*DATE_ORDER"
    ):
        months(["03/04/2026", "05/05/2026"])
    with pytest.raises(QgsProcessingException, match="not a date like the others"):
        months(["13/04/2026", "04/13/2026", "14/04/2026", "04/14/2026"])


def test_a_row_of_totals_is_not_counted(save):
    counts = save("zone,calls\nA,10\nB,20\nC,30\nTotal calls,60")
    run = Run("demandprofile", CALLS=counts, ZONE_FIELD="zone", COUNT_FIELD="calls", OUTPUT_ZONES=TEMPORARY)
    assert sum(column(run["OUTPUT_ZONES"], "calls")) == 60


def test_thousands_beside_coordinates(save):
    text = "lon;lat;pop\n-32,9700;40,0100;1.234\n-32,9629;40,0360;850\n-32,9358;40,0204;12.400"
    options = {"WEIGHT_FIELD": "pop", "OUTPUT": TEMPORARY}
    assert Run("demandgrid", DEMAND=save(text.replace(";", "\t")), **options)["TOTAL_WEIGHT"] == 14_484
    with pytest.raises(QgsProcessingException, match="thousands or decimals"):
        Run("demandgrid", DEMAND=save(text.replace(",", ".")), **options)


def test_an_unused_column_stops_nothing(save):
    calls = save('time,lon,lat,cost,closed\n2025-03-14 14:24,?,north,"1,234",03/04/2026\nNULL,x,y,many,never')
    run = Run("demandprofile", CALLS=calls, DATE_FIELD="time", OUTPUT_HOURLY=TEMPORARY)
    assert column(run["OUTPUT_HOURLY"], "calls") == [hour == 14 for hour in range(24)]
