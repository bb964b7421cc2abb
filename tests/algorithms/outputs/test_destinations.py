"""What a run that succeeds does to the files that were there."""

import os
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.files import appending, contents, run, saved, table_in, values
from support.layers import TEMPORARY, Feedback, column, points


def tables(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return {dataset.GetLayer(k).GetName() for k in range(dataset.GetLayerCount())} - {"layer_styles"}


@pytest.fixture
def city(village, tmp_path):
    """A package that holds the inputs."""
    package = tmp_path / "city.gpkg"
    for name, table in (("DEMAND", "homes"), ("SITES", "lots")):
        saved(village[name], table_in(package, table))
        village[name] = f"{package}|layername={table}"
    return package


@pytest.mark.parametrize(
    ("spelling", "table"),
    [("{}", "city"), ("{}|layername=plan", "plan"), ("ogr:dbname='{}' table=\"a plan\" (geom)", "a plan")],
)
def test_only_one_table_of_a_package_is_replaced(city, evaluate, spelling, table):
    for minutes, covered in ((5, [1, 1, 1, 1]), (0.5, [1, 0, 0, 0])):
        result = evaluate(OUTPUT_DEMAND=spelling.format(city), MAX_MINUTES=minutes)["OUTPUT_DEMAND"]
        assert result == f"{city}|layername={table}"
        assert values(result, "covered") == covered
    assert tables(city) == {"homes", "lots", table}
    assert list(contents(city.parent)) == ["city.gpkg"]
    assert values(f"{city}|layername=homes", "people") == [10, 20, 40, 5]
    plan = QgsVectorLayer(result)
    assert "Over 0.5 min" in [item.label() for item in plan.renderer().legendSymbolItems()]
    assert len(list(plan.getFeatures(plan.extent().buffered(1)))) == 4
    with closing(sqlite3.connect(city)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert database.execute("SELECT f_table_name FROM layer_styles").fetchall() == [(table,)]


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_outputs_can_share_a_new_file(evaluate, tmp_path, suffix):
    path = tmp_path / f"my.plan-1.{suffix}"
    outputs = {"OUTPUT_SITES": f"{path}|layername=New-sites", "OUTPUT_DEMAND": f"{path}|layername=homes"}
    for _ in range(2):
        assert outputs.items() <= evaluate(**outputs).items()
    assert tables(path) == {"New-sites", "homes"}
    assert values(outputs["OUTPUT_SITES"], "site_id") == ["west", "mid", "east"]


def test_a_package_of_one_table_goes_by_its_path(evaluate, tmp_path):
    path = tmp_path / "plan.gpkg"
    path.touch()
    for _ in range(2):
        assert evaluate(OUTPUT_SITES=str(path))["OUTPUT_SITES"] == str(path)
    assert tables(path) == {"plan"}


def test_appending_to_a_table_keeps_its_rows(city, evaluate):
    saved(points("old", [(0, 0)], who=["earlier"]), table_in(city, "log"))
    evaluate(OUTPUT_SITES=appending(table_in(city, "log"), who="upper(site_id)"))
    assert values(f"{city}|layername=log", "who") == ["earlier", "WEST", "MID", "EAST"]
    with pytest.raises(QgsProcessingException, match="no table 'missing'"):
        evaluate(OUTPUT_SITES=appending(table_in(city, "missing"), who="site_id"))


def test_an_input_is_known_under_its_other_names(village, evaluate, tmp_path):
    homes = saved(village["DEMAND"], tmp_path / "homes.shp")
    os.symlink(homes, tmp_path / "link.shp")
    for source, destination in ((homes, tmp_path / "link.shp"), (str(tmp_path / "homes.dbf"), homes)):
        with pytest.raises(QgsProcessingException, match="would overwrite 'Demand'"):
            evaluate(DEMAND=source, OUTPUT_SITES=str(destination))


@pytest.mark.parametrize("saved_by_user", [False, True])
def test_a_model_spares_the_inputs_of_its_other_steps(root, tmp_path, saved_by_user):
    log = tmp_path / "calls.csv"
    log.write_text("lon,lat\n0.01,0.01\n0.02,0.02\n")
    before, model = contents(tmp_path), QgsProcessingModelAlgorithm()
    if saved_by_user:
        model.fromFile(str(root / "resources" / "models" / "incidentstosweep.model3"))
    else:
        model = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:incidentstosweep")
    parameters = {"DEMAND": str(log), "FACILITIES": 1, "STANDARDS": "5", "CELL_SIZE": 500}
    parameters |= {"demandgrid:OUTPUT": TEMPORARY, "sweep:OUTPUT_TABLE": str(log)}
    feedback, said = Feedback(), ""
    try:
        model.run(parameters, QgsProcessingContext(), feedback, {}, False)
    except QgsProcessingException as error:
        said = str(error)
    assert "would overwrite" in said + "".join(feedback.lines)
    assert contents(tmp_path) == before


def test_a_shapefile_loses_its_stale_index_and_keeps_its_neighbours(evaluate, tmp_path):
    path = saved(points("old", [(0, 0)]), tmp_path / "plan.shp")
    for suffix in ("qix", "txt"):
        (tmp_path / f"plan.{suffix}").write_text("earlier")
    os.chmod(path, 0o640)
    evaluate(OUTPUT_SITES=path)
    assert not (tmp_path / "plan.qix").exists()
    assert (tmp_path / "plan.txt").read_text() == "earlier"
    assert os.stat(path).st_mode & 0o777 == 0o640


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_the_users_own_style_is_kept(evaluate, tmp_path, suffix):
    path, feedback = str(tmp_path / f"plan.{suffix}"), Feedback()
    evaluate(OUTPUT_SITES=path)
    evaluate(feedback, OUTPUT_SITES=path)
    assert not feedback.warnings
    layer = QgsVectorLayer(path)
    layer.setOpacity(0.25)
    layer.saveNamedStyle(layer.styleURI()) if suffix == "shp" else layer.saveStyleToDatabase("mine", "", True, "")
    del layer
    evaluate(feedback, OUTPUT_SITES=path)
    assert QgsVectorLayer(path).opacity() == 0.25
    assert "your own" in feedback.warnings[0]


def test_a_workbook_never_loses_other_sheets(evaluate, tmp_path):
    path = tmp_path / "book.xlsx"
    for _ in range(2):
        sheet = evaluate(OUTPUT_SITES=f"{path}|layername=plan")["OUTPUT_SITES"]
        assert values(sheet, "site_id") == ["west", "mid", "east"]
    with pytest.raises(QgsProcessingException, match=r"other sheets .*\(plan\)"):
        evaluate(OUTPUT_DEMAND=f"{path}|layername=homes")
    book = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    book.CopyLayer(book.GetLayer(0), "budget")
    del book
    with pytest.raises(QgsProcessingException, match=r"other sheets .*plan, budget"):
        evaluate(OUTPUT_SITES=str(path))


def test_what_is_no_ordinary_file_is_never_replaced(evaluate, tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    with pytest.raises(QgsProcessingException, match="cannot be written to"):
        evaluate(OUTPUT_SITES=str(tmp_path / "pipe.csv"))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_an_open_layer_shows_the_new_result_unless_it_is_being_edited(evaluate, tmp_path, suffix):
    path = saved(points("old", [(0, 0)], note=["earlier"]), tmp_path / f"plan.{suffix}")
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "My plan"))
    assert column(shown, "note") == ["earlier"]
    shown.startEditing()
    with pytest.raises(QgsProcessingException, match="'My plan', which is being edited"):
        evaluate(OUTPUT_SITES=path)
    shown.rollBack()
    evaluate(OUTPUT_SITES=path)
    assert column(shown, "site_id") == ["west", "mid", "east"]


def test_a_table_on_a_server_is_written_last(evaluate, tmp_path):
    path = tmp_path / "server.sqlite"
    gdal.GetDriverByName("SQLite").Create(str(path), 0, 0, 0, gdal.GDT_Unknown, ["SPATIALITE=YES"])
    destination = f"spatialite:dbname='{path}' table=\"plan\" (geom)"
    evaluate(OUTPUT_SITES=destination)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        evaluate(Feedback(cancel_at=93), OUTPUT_SITES=destination, OUTPUT_LINES=TEMPORARY)
    assert values(f"{path}|layername=plan", "site_id") == ["west", "mid", "east"]


@pytest.mark.parametrize("cancel_at", [None, 93])
def test_files_load_from_their_true_places_or_not_at_all(village, tmp_path, cancel_at):
    context, project = QgsProcessingContext(), QgsProject.instance()
    paths = {"OUTPUT_SITES": str(tmp_path / "s.shp"), "OUTPUT_DEMAND": str(tmp_path / "d.gpkg")}
    outputs = {name: QgsProcessingOutputLayerDefinition(path, project) for name, path in paths.items()}
    outputs["OUTPUT_LINES"] = QgsProcessingOutputLayerDefinition(TEMPORARY, project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:evaluate")
    results, _ = algorithm.run({**village, "MAX_MINUTES": 5, **outputs}, context, Feedback(cancel_at))
    expected = set() if cancel_at else {*paths.values(), results["OUTPUT_LINES"]}
    assert set(context.layersToLoadOnCompletion()) == expected
    assert context.temporaryLayerStore().count() == (0 if cancel_at else 1)


def test_text_that_a_shapefile_cuts_is_counted(evaluate, tmp_path):
    feedback, sites = Feedback(), points("lots", [(0, 0), (9, 9)], name=["a", "b"], note=["ñ" * 200, "short"])
    evaluate(feedback, SITES=sites, OUTPUT_SITES=str(tmp_path / "s.shp"))
    assert "values of 'note' too long for a shapefile, and cut short: 1" in feedback.warnings[0]


def test_a_csv_guards_its_header_and_every_script(village, evaluate, tmp_path):
    sites = points("lots", [(0, 0), (9, 9)], name=["-Peñón", "中环"], x=[1, 2])
    sites.dataProvider().renameAttributes({1: "=2+2"})
    sites.updateFields()
    evaluate(SITES=sites, OUTPUT_SITES=str(tmp_path / "s.csv"))
    header, first, second = (tmp_path / "s.csv").read_text("utf-8").replace('"', "").splitlines()
    assert header.startswith("name,'=2+2,")
    assert (first.split(",")[0], second.split(",")[0]) == ("'-Peñón", "中环")
    matrix = str(tmp_path / "m.csv")
    run("traveltimes", ORIGINS=sites, ORIGIN_ID_FIELD="name", DESTINATIONS=village["DEMAND"], OUTPUT=matrix)
    again = {"SITES": str(tmp_path / "s.csv"), "COST_FIELD": "=2+2", "MATRIX": matrix, "DEMAND_ID_FIELD": None}
    assert run("setcover", **{**village, **again}, MAX_MINUTES=60)["OBJECTIVE"] == 1
    assert evaluate(SITES=sites, MATRIX=matrix, DEMAND_ID_FIELD=None)["SITE_COUNT"] == 2


def test_a_workbook_of_one_sheet_is_replaced_only_under_its_own_name(evaluate, tmp_path):
    for _ in range(2):
        evaluate(OUTPUT_SITES=str(tmp_path / "plan.xlsx"))
    (tmp_path / "plan.xlsx").rename(tmp_path / "budget.xlsx")
    with pytest.raises(QgsProcessingException, match=r"other sheets .*\(plan\)"):
        evaluate(OUTPUT_SITES=str(tmp_path / "budget.xlsx"))


def test_an_output_that_a_batch_run_left_blank_is_skipped(evaluate):
    assert "OUTPUT_SITES" not in evaluate(OUTPUT_SITES=QgsProcessingOutputLayerDefinition("", QgsProject.instance()))


def test_a_table_goes_to_a_dbf(village, tmp_path):
    path = str(tmp_path / "times.dbf")
    assert run("traveltimes", ORIGINS=village["SITES"], DESTINATIONS=village["DEMAND"], OUTPUT=path)["OUTPUT"] == path
    assert len(values(path, "minutes")) == 12


def test_slips_of_the_hand_spoil_no_package(city, evaluate):
    with pytest.raises(QgsProcessingException, match="is a web page"):
        evaluate(REPORT=str(city))
    with pytest.raises(QgsProcessingException, match="which the file needs for itself"):
        evaluate(OUTPUT_SITES=f"{city}|layername=layer_styles")


@pytest.mark.parametrize("own_style", [False, True])
def test_an_open_layer_keeps_its_name_and_a_style_of_its_own(village, evaluate, tmp_path, own_style):
    path, project, context = str(tmp_path / "plan.shp"), QgsProject.instance(), QgsProcessingContext()
    evaluate(OUTPUT_SITES=path)
    shown = project.addMapLayer(QgsVectorLayer(path, "My plan"))
    if own_style:
        shown.saveNamedStyle(shown.styleURI())
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:evaluate")
    demand = {"OUTPUT_DEMAND": QgsProcessingOutputLayerDefinition(path, project)}
    algorithm.run({**village, "MAX_MINUTES": 5, **demand}, context, Feedback())
    details = context.layerToLoadOnCompletionDetails(path)
    details.setOutputLayerName(shown)
    details.postProcessor().postProcessLayer(shown, context, Feedback())
    assert shown.name() == "My plan"
    assert shown.labelsEnabled() == own_style
