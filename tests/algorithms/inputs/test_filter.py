"""FILTER picks the same records however the table is spelled, and however it reached the algorithm."""

from pathlib import Path

import pytest
from qgis.core import Qgis, QgsProcessingException, QgsVectorLayer

from support.layers import TEMPORARY, Run, column, layer
from support.workbooks import xlsx

ENGLISH = """row,response,km,time,hour,injured,priority,code
a,02:57,0.5,2025-03-14 09:18:00,09:18,True,1,007
b,07:32,2.5,2025-03-02 14:24:00,14:24,False,2,1.10
c,12:05,10.2,2025-04-01 00:00:00,00:00,True,E,1.1
d,31:00,NA,2025-12-31 23:21:00,23:21,False,10,7
"""
SPANISH = """row;response;km;time;hour;injured;priority;code
a;2:57;0,5;14/3/2025 9:18;9:18 a. m.;sí;1;007
b;7:32;2,5;2/3/2025 14:24;2:24 p. m.;no;2;1.10
c;12:05;10,2;1/4/2025 0:00;12:00 a. m.;sí;E;1.1
d;31:00;;31/12/2025 23:21;11:21 p. m.;no;10;7
"""
LATE = {"OUTPUT": TEMPORARY, "OUTPUT_LATE": TEMPORARY}
PICKS = {
    "response < 30": "abc",
    "30 > response AND response >= 2.9500001": "bc",
    "response < '7:33'": "ab",
    "response * 60 > 450": "bcd",
    "round(response) IN (3, 12)": "ac",
    "km > 2": "bc",
    "km > '2'": "bc",
    "km = 2.5": "b",
    "km IS NULL": "d",
    "coalesce(km, 0) < 1": "ad",
    "response > km * 3": "ab",
    "time >= '2025-03-14'": "acd",
    "time < '14/03/2025'": "b",
    "time = '2025-04-01'": "c",
    "time > make_date(2025, 4, 1)": "d",
    "time < now() - to_interval('1 day') OR time IS NOT NULL": "abcd",
    "month(time) = 3": "ab",
    "to_date(time) = '2025-03-02'": "b",
    "time > '14:00'": "bd",
    "hour >= '9:30'": "bd",
    "hour < '2 PM'": "ac",
    "hour(hour) = 14": "b",
    "injured": "ac",
    "NOT injured": "bd",
    "injured = true": "ac",
    "injured = 'true'": "ac",
    "injured > 0": "ac",
    "if(injured, km, 0) > 1": "c",
    "CASE WHEN injured THEN response ELSE 0 END > 5": "c",
    "priority > 1": "bd",
    "priority = 'E'": "c",
    "priority <> 2": "acd",
    "priority NOT IN (1, 'E')": "bd",
    "priority IS NOT NULL": "abcd",
    "row LIKE 'a%' OR upper(ROW) || 'x' = 'Bx' OR array(row)[0] = 'c'": "abc",
}


def picked(calls, expression):
    run = Run("responsestats", CALLS=calls, RESPONSE_FIELD="response", MAX_MINUTES=1, FILTER=expression, **LATE)
    return "".join(column(run["OUTPUT_LATE"], "row"))


def as_workbook(path):
    days, rows = [45730 + 558 / 1440, 45718.6, 45748, 46022 + 1401 / 1440], []
    for line, day in zip(ENGLISH.splitlines()[1:], days, strict=True):
        row, response, km, _, _, injured, priority, code = line.split(",")
        seconds = (60 * int(response[:2]) + int(response[3:])) / 86_400, "mm:ss"
        km = None if km == "NA" else float(km)
        rows.append([row, seconds, km, (day, 22), (day % 1, 20), injured == "True", priority, code])
    return xlsx(path, calls=[ENGLISH.splitlines()[0].split(","), *rows])


@pytest.mark.parametrize("form", ["path", "Spanish", "dragged", "delimited text", "memory", "workbook"])
def test_every_form_gives_the_same(save, tmp_path, form):
    path = save(SPANISH if form == "Spanish" else ENGLISH)
    header, *rows = (line.split(",") for line in ENGLISH.splitlines())
    calls = {
        "dragged": lambda: QgsVectorLayer(path),
        "delimited text": lambda: QgsVectorLayer(f"{Path(path).as_uri()}?geomType=none", "calls", "delimitedtext"),
        "memory": lambda: layer("calls", **dict(zip(header, zip(*rows, strict=True), strict=True))),
        "workbook": lambda: as_workbook(tmp_path / "calls.xlsx"),
    }.get(form, lambda: path)()
    picks = PICKS | ({"km BETWEEN 1 AND 3": "b"} if Qgis.QGIS_VERSION_INT >= 32600 else {})
    assert {expression: picked(calls, expression) for expression in picks} == picks


@pytest.mark.parametrize(
    ("expression", "rows"),
    [
        ("code = '007'", "a"),
        ("code = '1.10'", "b"),
        ("code IN ('007', '1.1')", "ac"),
        ("code = 7", "ad"),
        ("length(code) = 3", "ac"),
        ("time LIKE '%/3/2025%'", "ab"),
        ("to_real(replace(km, ',', '.')) > 2", "bc"),
        ("to_datetime(time, 'd/M/yyyy H:mm') > to_datetime('2025-03-31 00:00:00')", "cd"),
        ("injured = 'sí'", "ac"),
        ("response = '7:32'", "b"),
        ("row + ' ' + code = 'a 007'", "a"),
        ("$id = 2", "b"),
        ("attribute($currentfeature, 'km') = '2,5'", "b"),
    ],
)
def test_text_is_still_there_as_written(save, expression, rows):
    assert picked(save(SPANISH), expression) == rows


def test_a_stray_word_is_named(save):
    run = Run(
        "responsestats", CALLS=save(ENGLISH), RESPONSE_FIELD="response", MAX_MINUTES=8, FILTER="priority > 1", **LATE
    )
    assert "count as NULL: 1, such as 'E' (feature 3)" in run.log


def test_coordinate_columns_are_geometry(save):
    assert picked(save("row,response,lon,lat\na,5,-3.7,40.4\nb,5,-3.6,40.4"), "$x > -3.65") == "b"


def test_a_filter_that_cannot_be_parsed(save):
    with pytest.raises(QgsProcessingException, match="FILTER cannot be used on 'table'"):
        picked(save(ENGLISH), "km >")


def test_bare_numbers_beside_a_quoted_time(save):
    calls = save("row,response,hour\na,7.25,0918\nb,8,1424\nc,7.4,2321")
    assert picked(calls, "hour > '14:00' AND response < '7:30'") == "c"


LONG = {
    "1,500 ORs": (" OR ".join(f"km = {k}.5" for k in range(1500)), "ab"),
    "1,500 ANDs": (" AND ".join(f"NOT (priority = {k})" for k in range(2, 1502)), "ac"),
    "ANDs within ORs": (" OR ".join(f"row = 'c' AND priority <> {k}" for k in range(1000)), "c"),
    "ORs in brackets": ("row = 'x' OR (" * 1500 + "row = 'b'" + ")" * 1500, "b"),
    "a list of dates": ("time IN (" + ", ".join(f"'{1000 + k}-04-01'" for k in range(1500)) + ")", "c"),
    "a list of negative numbers": ("-km IN (" + ", ".join(f"-{k}.5" for k in range(5000)) + ")", "ab"),
    "a long sum": (" + ".join(["km"] * 550) + " > 1000", "bc"),
    "nested CASEs": ("CASE WHEN row = 'x' THEN false ELSE " * 550 + "injured" + " END" * 550, "ac"),
    "alternating": ("row = 'x' OR (km > 0 AND (" * 270 + "injured" + "))" * 270, "ac"),
    "operators in text": ("row = 'b' OR row = '" + "abs(1 + " * 5000 + "' -- " + "abs(" * 50, "b"),
}


@pytest.mark.parametrize("name", LONG)
def test_a_long_filter_works(save, name):
    assert picked(save(ENGLISH), LONG[name][0]) == LONG[name][1]


TOO_DEEP = {
    "ORs": (" OR ".join(["km = 1"] * 20_000), "20,000 levels deep"),
    "a sum": (" + ".join(["km"] * 700) + " > 1", "700 levels deep"),
    "functions": ("abs(" * 200 + "km" + ")" * 200, "nests 200 functions"),
    "comparisons of comparisons": ("(" * 40 + "injured" + " = true)" * 40, "too complex"),
}


@pytest.mark.parametrize("name", TOO_DEEP)
def test_a_filter_that_would_crash_or_hang_qgis_is_refused(save, name):
    with pytest.raises(QgsProcessingException, match=f"FILTER .*{TOO_DEEP[name][1]}"):
        picked(save(ENGLISH), TOO_DEEP[name][0])
