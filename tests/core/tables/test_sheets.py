"""No row is lost or invented, and no letter changed."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from response_planner.core.errors import InputError
from response_planner.core.tables import delimited
from response_planner.core.tables.sheets import read_sheet

ZONES = "zone,calls\nA,10\nB,20\nC,30\n"
TOWNS = "town,calls,people\nAlba,12,900\nBrea,25,1400\nCoria,7,350\nDeza,31,2100\n"


@pytest.fixture
def read(tmp_path):
    def sheet(content, **options):
        (tmp_path / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_sheet(tmp_path / "t.csv", "t", **options)

    return sheet


def warned(sheet):
    return " ".join(sheet.remarks.warnings)


@pytest.mark.parametrize(
    "row",
    [
        "Total calls,60",
        "TOTAL,61",
        "Total calls,70",
        "Gesamt,60",
        "All zones,60",
        ",60",
        "Whole county,60",
        "Municipio,60",
        "Итого,60",
    ],
)
def test_totals_however_worded(read, row):
    sheet = read(ZONES + row)
    assert sheet.columns == [["A", "B", "C"], ["10", "20", "30"]]
    assert "hold totals" in warned(sheet)


@pytest.mark.parametrize(
    "text",
    [
        TOWNS + 'Provincia,75,"4,750"',
        TOWNS + "Total,75,4750\nAverage,18.75,1187.5\n\nSource: the census\nPrinted by Ana",
        TOWNS + "Average per town,18.75,",
        TOWNS + "Total of 4 towns,75,1187.5",
        TOWNS + "(4 rows affected)",
        TOWNS + "Exported:,2026-03-01",
        TOWNS.replace("Alba", "Province,75,4750\nAlba"),
        TOWNS.replace("Coria", "North subtotal,37,2300\nCoria") + "South subtotal,38,2450\nGrand total,75,4750",
        TOWNS.replace("Coria", "# checked to here\nCoria"),
        TOWNS.replace("Alba", ",a year,(census)\nAlba"),
        "Calls by town,2026\nPrinted,March\n\n" + TOWNS,
        "Calls by town\nCounty of Alba\n2026\nDraft\nPage 1\n\n" + TOWNS,
    ],
)
def test_what_stands_around_a_table(read, text):
    sheet = read(text)
    assert (sheet.header, sheet.columns[0]) == (["town", "calls", "people"], ["Alba", "Brea", "Coria", "Deza"])


@pytest.mark.parametrize(
    ("text", "count"),
    [
        (ZONES, 3),
        ("id,calls\n1,10\n2,20\n3,30", 3),
        (TOWNS + "Total Fitness,3,40", 5),
        (TOWNS + "Elda,,", 5),
        (TOWNS + "Media Luna,9,", 5),
        ("unit,type,minutes\nA,Total loss,5\nB,Smoke,7\nC,Total loss,12", 3),
        ("unit,minutes,\nA,late,check\nB,7,\nC,8,", 3),
        ("minutes\n7,5\n8,25\n9", 3),
        (TOWNS + "SoMa,9,800", 5),
        ("zone,calls\nNorth,10\nSouth,20\nEast,30\nWest,60", 4),
        ("damage,cost\n" + "Total loss,5\nSmoke,2\n" * 5000, 10_000),
        (TOWNS + "Media,9,800", 5),
        ("damage,calls\nPartial,4\nTotal,9\nNone,3\nTotal,2\nPartial,1\nTotal,5", 6),
        ("from,to,minutes\nA,x,1\nA,y,2\nB,x,3\nB,y,6", 4),
        ("name\nCentral\nNorth side of the river", 2),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_records_that_only_resemble_totals_or_notes(read, text, count):
    assert len(read(text).columns[0]) == count


def test_a_sum_that_may_be_chance_is_kept_and_named(read):
    sheet = read(ZONES + "D,60")
    assert len(sheet.columns[0]) == 4
    assert "look like totals, but are used: 1 ('D')" in warned(sheet)


@pytest.mark.parametrize("noted", [(0,), (59, 149), (599,), range(0, 700, 2)])
@pytest.mark.parametrize("end", [",", ""], ids=["from a spreadsheet", "typed"])
def test_notes_beside_the_table(read, noted, end):
    rows = [f"E{k},{k % 9 + 1}{',check' if k in noted else end}" for k in range(700)]
    sheet = read("\n".join([f"unit,minutes{end}", *rows, ",,ask Ana"]))
    assert sheet.header == ["unit", "minutes", ""]
    assert sheet.columns[0] == [f"E{k}" for k in range(700)]
    assert sheet.columns[2].count("check") == len(noted)


def test_a_second_table_beside_the_first(read):
    sheet = read("zone,calls,,key,meaning\nA,10,,a,north\nB,25,,b,south\n,,,c,east\n,,,d,west")
    assert sheet.columns[:2] == [["A", "B"], ["10", "25"]]


@pytest.mark.parametrize("row", ["Elda,1,5,800", "Elda, la Vieja,3,800"])
def test_a_separator_in_a_value_is_refused(read, row):
    with pytest.raises(InputError, match="Row 6 of 't' has more values"):
        read(TOWNS + row)


@pytest.mark.parametrize(
    "notes",
    [
        ['"big', "a", "b", "c"],
        ['"big', "a", 'hose 5"', "c"],
        ['"big', '"small', "b", "c"],
        ["a", '"', '"', "c"],
        ["a", "b", "c", '"open'],
        ['5" hose', "a", '3" hose', "c"],
    ],
)
@pytest.mark.parametrize("last", [False, True])
def test_stray_quotes_swallow_no_row(read, notes, last):
    rows = [(k, k + 5, note) if last else (k, note, k + 5) for k, note in enumerate(notes)]
    sheet = read("a,b,c\n" + "\n".join(",".join(map(str, row)) for row in rows))
    assert sheet.columns == [list(map(str, cells)) for cells in zip(*rows, strict=True)]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.text('ab ,;"\n', max_size=12).map(lambda text: f"x{text}y"), min_size=1, max_size=8), st.data())
def test_proper_quoting_is_read_as_the_csv_module_writes_it(tmp_path_factory, notes, data):
    path, text = tmp_path_factory.getbasetemp() / "quoted.csv", io.StringIO()
    quoting, separator = (
        data.draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
        data.draw(st.sampled_from(",;")),
    )
    rows = [[str(k), note, "7"] for k, note in enumerate(notes)]
    csv.writer(text, quoting=quoting, delimiter=separator).writerows([["id", "note", "minutes"], *rows])
    path.write_bytes(text.getvalue().encode())
    assert read_sheet(path, "t").columns == [list(cells) for cells in zip(*rows, strict=True)]


def test_a_cell_of_several_lines_may_cross_blocks(read, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK", 50)
    monkeypatch.setattr(delimited, "_MOST_LINES_IN_A_CELL", 4)
    sheet = read("id,place,n\r\n" + "".join(f'{k},"Main St\r\n(40.1, -3.{k})",1\r\n' for k in range(60)))
    assert sheet.columns[1] == [f"Main St\n(40.1, -3.{k})" for k in range(60)]
    assert not sheet.remarks.warnings


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Peñón"),
        ("cp1252", "Ávila|Cáceres|Nº 3|L’Hospitalet|Logroño"),
        ("cp1252", "São João|Conceição"),
        ("cp1252", "Tromsø|Ålesund|Bærum"),
        ("cp1252", "Zürich|Genève|Neuchâtel"),
        ("cp1250", "Łódź|Gdańsk|Białystok|Wrocław"),
        ("cp1250", "Plzeň|Přerov|České Budějovice|Třebíč"),
        ("iso8859-2", "Łódź|Śrem|Elbląg|Oświęcim"),
        ("cp1254", "İstanbul|Eskişehir|Muğla|Aydın"),
        ("cp1257", "Rīga|Liepāja|Ķekava|Cēsis"),
        ("cp850", "Peñón|Cáceres|Almería|León"),
        ("mac-roman", "Peñón|Cáceres|Almería|León"),
        ("cp1251", "Москва|Казань|Нижний Новгород|Самара"),
        ("cp1253", "Αθήνα|Θεσσαλονίκη|Πάτρα|Ηράκλειο"),
        ("cp1256", "القاهرة|الإسكندرية|الجيزة|أسوان"),
        ("cp1255", "ירושלים|תל אביב|חיפה|באר שבע"),
        ("cp932", "東京消防署|横浜みなと|大阪市|さいたま"),
        ("gb18030", "北京市消防站|上海中心|广州天河|深圳南山"),
        ("cp949", "서울 소방서|부산|인천|대구"),
    ],
)
def test_legacy_encodings(read, encoding, names):
    sheet = read(("name,n\n" + "".join(f"{name},1\n" for name in names.split("|"))).encode(encoding))
    assert sheet.columns[0] == names.split("|")
    assert "is not UTF-8" in (sheet.remarks.notes if encoding == "cp1252" else sheet.remarks.warnings)[0]


def test_a_stated_encoding_wins(read):
    assert read("name,n\nPlzeň,1".encode("cp1250"), encoding="cp1250").columns[0] == ["Plzeň"]


LOG = "call,unit,minutes\n" + "".join(f"F{k},E{k % 3},{(4, 5, 6.5, 9.5)[k % 4]}\n" for k in range(40))


@pytest.mark.parametrize(
    "rows",
    [
        ["Record Count,,40"],
        ["Keskiarvo,,6.25"],
        [",Snitt,6.25"],
        ["Std Dev,,2.1"],
        ["90%,,9.5"],
        ["P90,,9.5"],
        ["Average,,6.25", "90th Percentile,,9.5", "Maximum,,9.5", "Count,,40"],
        ["Kleinste,,4", "Gemiddelde,,6.25", "Target,,8"],
        ["Total,,250", "Within target,,75%"],
        ["Durchschnitt,,6.25", "Moyenne,,6.25"] * 8,
    ],
)
def test_closing_statistics_in_any_language(read, rows):
    sheet = read(LOG + "\n".join(rows))
    assert sheet.columns[0] == [f"F{k}" for k in range(40)]
    assert f"hold totals, and are not used: {len(rows)} " in warned(sheet)


@pytest.mark.parametrize(
    ("rows", "doubted"),
    [("F40,,6.25", False), ("X-17,,5", False), ("Drill,E1,5", False), ("Drill,,7", True), ("Drill,,5", True)],
)
def test_a_last_record_with_a_gap_or_an_odd_name_is_kept(read, rows, doubted):
    sheet = read(LOG + rows)
    assert len(sheet.columns[0]) == 41
    assert ("look like totals" in warned(sheet)) == doubted


def test_a_record_before_the_statistics_is_kept(read):
    assert read(LOG + "Drill,,7\nAnzahl,,41").columns[0][-1] == "Drill"


def test_carets_separate_only_where_most_lines_have_them(read):
    assert read("STATE^FDID^NOTE\nTX^01001^a, b\nTX^01002^c").columns[1] == ["01001", "01002"]
    assert read("name\nA\nm^2\nB").columns == [["A", "m^2", "B"]]
