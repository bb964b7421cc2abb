"""Values that writers find awkward, and what a failed write tells the user."""

import errno
import json
import os
import resource

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from response_planner.algorithms.host import compat
from response_planner.algorithms.host.crs import wgs84
from response_planner.algorithms.host.settings import Settings
from response_planner.algorithms.outputs.outputs import Look, Outputs
from response_planner.core.errors import CancelledError, PlannerError
from response_planner.core.progress import SILENT
from response_planner.ui.layers import save_into
from support.files import FINISHED, in_child, run, saved, values
from support.layers import TEMPORARY, Run, column, points, rows

ADDRESS = {"street": "Peñón Lane", "floors": [1, 2], "flat": None}


def geojson(path, *properties):
    shape = {"type": "Point", "coordinates": [0, 0]}
    features = [{"type": "Feature", "properties": values, "geometry": shape} for values in properties]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def outputs_to(destination):
    algorithm = QgsApplication.processingRegistry().algorithmById("responseplanner:traveltimes")
    return Outputs(Settings(algorithm, {"OUTPUT": str(destination)}, QgsProcessingContext()), [], SILENT)


def write_table(destination, fields, table_rows):
    with outputs_to(destination) as outputs:
        outputs.table("OUTPUT", fields, table_rows, Look("table"))
        outputs.publish()
    result = outputs.results["OUTPUT"]
    return outputs.settings.context.takeResultLayer(result) or QgsVectorLayer(result)


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp", "geojson", "csv", "fgb"])
def test_a_nested_field_is_carried_over(tmp_path, suffix):
    homes = geojson(tmp_path / "homes.geojson", {"address": ADDRESS}, {"address": None})
    result = Run(
        "evaluate", DEMAND=homes, MAX_MINUTES=2, OUTPUT_DEMAND=f"{tmp_path}/d.{suffix}" if suffix else TEMPORARY
    )
    (address,) = filter(None, column(result["OUTPUT_DEMAND"], "address"))
    assert (json.loads(address) if isinstance(address, str) else address) == ADDRESS


def test_an_unused_nested_field_does_not_stop_a_study(tmp_path):
    stations = geojson(tmp_path / "stations.geojson", {"name": "Central", "address": ADDRESS})
    people = points("people", [(500, 0), (9000, 0)], people=[100, 300])
    study = {"DEMAND": people, "WEIGHT_FIELD": "people", "EXISTING": stations, "MAX_MINUTES": 2}
    path = str(tmp_path / "study.gpkg")
    assert run("createstudy", **study, OUTPUT=path)["TODAY_SHARE"] == 0.25
    assert values(f"{path}|layername=study_stations", "name") == ["Central"]


@pytest.mark.parametrize("suffix", ["", "gpkg"])
def test_numpy_scalars_are_written_as_plain_values(tmp_path, suffix):
    fields = {"whole": int, "real": float, "single": float, "missing": float, "flag": int, "text": str}
    row = [np.int64(7), np.float64(1.5), np.float32(0.25), np.float64("inf"), np.True_, np.str_("a")]
    (written,) = rows(write_table(tmp_path / f"t.{suffix}" if suffix else TEMPORARY, fields, [row]))
    assert [written[name] for name in fields] == [7, 1.5, 0.25, None, 1, "a"]


@pytest.mark.parametrize("suffix", ["", "gpkg", "csv"])
def test_a_refused_value_is_named_with_its_field_and_row(tmp_path, suffix):
    with pytest.raises(PlannerError, match="row 2, the value 'many' does not fit the field 'beds'") as error:
        write_table(
            tmp_path / f"t.{suffix}" if suffix else TEMPORARY, {"name": str, "beds": int}, [["a", 1], ["b", "many"]]
        )
    assert "disk" not in str(error.value)


def test_a_refused_field_is_named(tmp_path):
    with pytest.raises(PlannerError, match="cannot hold the field 'Name'") as error:
        write_table(tmp_path / "t.gpkg", {"name": str, "Name": str}, [["a", "b"]])
    assert "disk" not in str(error.value)
    assert ".unfinished" not in str(error.value)


def test_a_refused_geometry_is_named_by_its_row(tmp_path):
    shapes = [(QgsGeometry.fromWkt(text), [1]) for text in ("POINT(0 0)", "LINESTRING(0 0, 1 1)")]
    with pytest.raises(PlannerError, match="refused row 2") as error, outputs_to(tmp_path / "t.shp") as outputs:
        outputs.layer("OUTPUT", {"beds": int}, (compat.WkbType.Point, wgs84()), shapes, Look("places"))
    assert "disk" not in str(error.value)


@pytest.mark.parametrize(
    ("code", "cause"), [(errno.EACCES, "permission was refused"), (errno.ENOSPC, "the disk has no room")]
)
def test_the_systems_error_decides_the_advice(evaluate, tmp_path, monkeypatch, code, cause):
    def refuse(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, "fsync", refuse)
    with pytest.raises(QgsProcessingException, match=cause) as error:
        evaluate(OUTPUT_SITES=str(tmp_path / "s.csv"))
    assert ("disk" in str(error.value)) == (code == errno.ENOSPC)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_a_full_disk_is_blamed_whatever_gdal_says(tmp_path, suffix):
    def work():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
        with pytest.raises(PlannerError, match="the disk has no room"):
            write_table(tmp_path / f"t.{suffix}", {"note": str}, [["x" * 200]] * 200)

    assert in_child(work) == FINISHED


def test_a_panel_does_not_blame_the_disk_for_a_missing_folder(tmp_path):
    with pytest.raises(PlannerError, match=r"example\.gpkg' could not be written") as error:
        save_into(tmp_path / "missing" / "example.gpkg", "homes", points("homes", [(0, 0)]))
    assert "disk" not in str(error.value)


@pytest.mark.parametrize("how", ["fail", "cancel"])
def test_stopped_writes_give_back_their_inputs_connections(tmp_path, how):
    """QGIS has four connections to a GeoPackage, and a fifth reader waits for ever."""
    homes = QgsVectorLayer(saved(points("homes", [(0, 0)] * 3, beds=["many"] * 3), tmp_path / "homes.gpkg"))
    reading, errors = [], []

    class Cancelling(list):
        def __iter__(self):
            raise CancelledError

    def table_rows():
        reading.append(True)
        try:
            for feature in homes.getFeatures():
                yield [feature["beds"]] if how == "fail" else Cancelling()
        finally:
            reading.pop()

    for _ in range(5):
        with pytest.raises(PlannerError) as error:
            write_table(tmp_path / "t.csv", {"beds": int}, table_rows())
        # QGIS keeps a run's exception, and with it every frame.
        errors.append(error)
        assert not reading
    assert column(homes, "beds") == ["many"] * 3
