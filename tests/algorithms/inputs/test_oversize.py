"""Files past the size limit are refused before they are read. The limit is lowered, to keep the files small."""

import gzip
import zipfile

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from response_planner.algorithms.inputs import layer as layers
from response_planner.algorithms.inputs import oversize
from response_planner.algorithms.outputs.outputs import Outputs
from response_planner.algorithms.travel import time_table
from support.layers import TEMPORARY, Run, layer, points, times

MOST = 300
SPELLINGS = {
    "m.csv": str.encode,
    "windows.csv": lambda text: text.replace("\n", "\r\n").encode(),
    "mac.txt": lambda text: text.replace("\n", "\r").rstrip().encode(),
    "utf16.tsv": lambda text: text.replace(",", "\t").replace("note", "上").encode("utf-16"),
    "gaps.csv": lambda text: text.replace("\n", "\n\n,,,\n").encode(),
    "quoted.csv": lambda text: text.replace("note", '"two\nlines"').encode(),
}


@pytest.fixture(autouse=True)
def low_limit(monkeypatch):
    monkeypatch.setattr(layers, "MOST_FEATURES", MOST)
    monkeypatch.setattr(time_table, "MOST_FEATURES", MOST)
    monkeypatch.setattr(oversize, "_CHUNK", 1001)


def long(rows):
    return "from_id,to_id,minutes,remark\n" + "".join(f"s,{k},2,note\n" for k in range(rows))


def evaluate(matrix):
    places = {"SITES": layer("lots", code=["s"]), "DEMAND": layer("homes", code=["0"])}
    return Run("evaluate", **places, SITE_ID_FIELD="code", DEMAND_ID_FIELD="code", MATRIX=matrix, MAX_MINUTES=5)


def refused_unread(matrix, monkeypatch):
    monkeypatch.setattr(layers.Layer, "__init__", lambda *_: pytest.fail("A layer was opened"))
    with pytest.raises(QgsProcessingException, match="has over 300 rows or pairs"):
        evaluate(matrix)


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_last_row_within_the_limit_is_read_and_the_next_is_not(tmp_path, monkeypatch, name):
    for folder, rows in (("at", MOST), ("past", MOST + 1)):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / name).write_bytes(SPELLINGS[name](long(rows)))
    assert evaluate(str(tmp_path / "at" / name))["MEAN_MINUTES"] == 2
    refused_unread(str(tmp_path / "past" / name), monkeypatch)


def test_packed_files(tmp_path, monkeypatch):
    (tmp_path / "m.csv.gz").write_bytes(gzip.compress(long(MOST + 1).encode()))
    with zipfile.ZipFile(tmp_path / "m.zip", "w") as archive:
        archive.writestr("m.csv", long(MOST + 1))
    for name in ("m.csv.gz", "m.zip"):
        refused_unread(str(tmp_path / name), monkeypatch)


def test_a_layer_of_the_project_counts_unless_it_is_filtered(tmp_path, monkeypatch):
    (tmp_path / "m.csv").write_text(long(MOST + 1))
    own = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / "m.csv"), "m"))
    own.setSubsetString("to_id = '0'")
    assert evaluate(own.id())["MEAN_MINUTES"] == 2
    own.setSubsetString("")
    refused_unread(own.id(), monkeypatch)


def test_a_wide_file_counts_its_cells(tmp_path, monkeypatch):
    rows = ["site;" + ";".join(map(str, range(101))), *(name + ";2,5" * 101 for name in "stu")]
    (tmp_path / "m.csv").write_text("\n".join(rows))
    with zipfile.ZipFile(tmp_path / "m.xlsx", "w") as book:
        book.writestr("xl/worksheets/sheet1.xml", '<dimension ref="A1:CX4"/>' + '<c r="A1"><v>2</v></c>' * 408)
    for name in ("m.csv", "m.xlsx"):
        refused_unread(str(tmp_path / name), monkeypatch)


def test_a_wide_layer_counts_its_cells():
    wide = layer("od", site=[f"s{k}" for k in range(76)], **dict.fromkeys("abcd", [1.0] * 76))
    with pytest.raises(QgsProcessingException, match="'od' has over 300 rows or pairs"):
        evaluate(wide)


def travel_times(**options):
    places = points("places", [(1000 * k, 0) for k in range(20)])
    return Run("traveltimes", ORIGINS=places, DESTINATIONS=places, SPEED=60, **options, OUTPUT=TEMPORARY)


def test_too_many_pairs_are_refused_before_the_roads_are_read():
    with pytest.raises(QgsProcessingException, match="make over 300 pairs"):
        travel_times(NETWORK="nowhere.gpkg")


def test_pairs_within_a_cutoff_are_counted_before_any_is_written(monkeypatch):
    near = {(str(a), str(b)): abs(a - b) for a in range(1, 21) for b in range(1, 21) if abs(a - b) <= 2}
    assert times(travel_times(MAX_MINUTES=2.5)["OUTPUT"]) == pytest.approx(near)
    monkeypatch.setattr(Outputs, "table", lambda *_: pytest.fail("Writing began"))
    with pytest.raises(QgsProcessingException, match="Over 300 pairs are within the limit"):
        travel_times(MAX_MINUTES=15)
