"""GDAL's failures become plain errors. `make test` runs these with its exceptions on and off."""

import zipfile
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer

from response_planner.core.errors import CancelledError, InputError
from response_planner.core.gdal_calls import gdal_failures_as, open_dataset
from support.layers import TEMPORARY, Run, layer, raster


def workbook(path):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer("Sheet")
    sheet.CreateField(ogr.FieldDefn("code"))
    sheet.CreateField(ogr.FieldDefn("people"))
    for k in range(400):
        row = ogr.Feature(sheet.GetLayerDefn())
        row.SetField(0, f"p{k}")
        row.SetField(1, "1")
        sheet.CreateFeature(row)
    return path


def cut_short(path):
    content = Path(path).read_bytes()
    Path(path).write_bytes(content[: len(content) // 2])


def cut_the_sheet_short(path):
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    with zipfile.ZipFile(path, "w") as book:
        for name, part in parts.items():
            book.writestr(
                name, part[: len(part) // 2] + b"<<" if name.endswith(("sheet1.xml", "content.xml")) else part
            )


@pytest.mark.parametrize("damage", [cut_short, cut_the_sheet_short])
@pytest.mark.parametrize("name", ["book.xlsx", "book.ods"])
def test_a_damaged_workbook(tmp_path, either_reader, name, damage):
    damage(workbook(tmp_path / name))
    matrix = layer("od", from_id=["p0"] * 400, to_id=[f"p{k}" for k in range(400)], minutes=[1] * 400)
    with pytest.raises(QgsProcessingException, match=rf"^'{name}' .* Save it again"):
        Run("pmedian", DEMAND=str(tmp_path / name), DEMAND_ID_FIELD="code", MATRIX=matrix, FACILITIES=1)


@pytest.mark.parametrize("damage", [cut_short, lambda path: Path(path).write_text("gone")], ids=["cut", "replaced"])
def test_a_damaged_raster(tmp_path, damage):
    people = QgsProject.instance().addMapLayer(QgsRasterLayer(raster(tmp_path / "people.tif", [1] * 2000), "people"))
    damage(people.source())
    with pytest.raises(QgsProcessingException, match=r"^Raster 'people' (is damaged|cannot be read)"):
        Run("demandgrid", POPULATION_RASTER=people, OUTPUT=TEMPORARY)


def test_a_failure_gives_its_reason_and_prints_nothing(tmp_path, capfd):
    before = gdal.GetUseExceptions()
    with pytest.raises(InputError, match=r"absent\.tif"), gdal_failures_as(InputError):
        gdal.Open(str(tmp_path / "absent.tif")).GetRasterBand(1)
    assert open_dataset(tmp_path / "absent.tif", gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR) is None
    assert (capfd.readouterr().err, gdal.GetUseExceptions()) == ("", before)


@pytest.mark.parametrize("error", [CancelledError, KeyError, NotImplementedError])
def test_other_errors_pass(error):
    with pytest.raises(error), gdal_failures_as(InputError):
        raise error
