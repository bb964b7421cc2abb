import pytest
from osgeo import ogr
from processing.gui.Postprocessing import handleAlgorithmResults
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from support.files import saved, table_in
from support.layers import PLAN_LAYERS, TEMPORARY, Feedback, Run, column, lines, points, rows


def legend_of_each_feature(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScope(layer.createExpressionContextScope())
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append([labels[key] for key in renderer.legendKeysForFeature(feature, context) if key in labels])
    renderer.stopRender(context)
    return found


def test_each_runs_layers_are_grouped_and_named_apart_with_stations_on_top(village):
    project = QgsProject.instance()
    for count in (1, 2):
        context = QgsProcessingContext()
        context.setProject(project)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:pmedian")
        outputs = {name: QgsProcessingOutputLayerDefinition(TEMPORARY, project) for name in PLAN_LAYERS}
        algorithm.run({**village, "FACILITIES": count, **outputs}, context, Feedback())
        handleAlgorithmResults(algorithm, context, Feedback(), False)
    names = [f"{name} (p-median)" for name in ("Stations", "Demand by response time", "Assignments")]
    assert [
        (group.name(), [node.name() for node in group.children()]) for group in project.layerTreeRoot().children()
    ] == [
        ("Quickest mean response (p-median) 2", [f"{name} 2" for name in names]),
        ("Quickest mean response (p-median)", names),
    ]
    assert algorithm.outputDefinition("REPORT").description() == "Report: Quickest mean response (p-median)"


def test_results_load_named_and_styled(village):
    project, context = QgsProject.instance(), QgsProcessingContext()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:maxcover")
    outputs = {name: QgsProcessingOutputLayerDefinition(TEMPORARY, project) for name in PLAN_LAYERS}
    roads = {"NETWORK": lines("roads", [[(0, 0), (7000, 0)]])}
    algorithm.run(
        {**village, **roads, "MAX_MINUTES": 2.2, "FACILITIES": 1, "DELAY": 0.1, **outputs}, context, Feedback()
    )
    handleAlgorithmResults(algorithm, context, Feedback(), False)

    stations, demand, _ = (
        project.mapLayersByName(f"{name} (maximal cover)")[0]
        for name in ("Stations", "Demand by response time", "Assignments")
    )
    assert stations.labelsEnabled()
    assert stations.labeling().settings().fieldName == "name"
    assert legend_of_each_feature(demand) == [["Over 2.2 min"], ["Over 2.2 min"], ["1 to 1.5 min"], ["No station"]]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_files_keep_their_values_and_their_style(village, tmp_path, suffix):
    path = str(tmp_path / f"demand.{suffix}")
    Run("evaluate", **village, MAX_MINUTES=0.5, OUTPUT_DEMAND=path)
    reopened = QgsVectorLayer(path)
    assert column(reopened, "site_id") == ["west", "west", "mid", "east"]
    assert legend_of_each_feature(reopened) == [["0 to 0.1 min"], *[["Over 0.5 min"]] * 3]


def test_one_plan_feeds_the_next(village, tmp_path):
    first = Run("evaluate", **village, MAX_MINUTES=5, OUTPUT_DEMAND=str(tmp_path / "first.gpkg"))
    village["DEMAND"] = first["OUTPUT_DEMAND"]
    second = Run("pcenter", **village, FACILITIES=1, OUTPUT_DEMAND=str(tmp_path / "second.gpkg"))
    row = rows(second["OUTPUT_DEMAND"])[0]
    assert (row["fid"], row["site_id_1"], row["site_id"]) == (1, "west", "mid")
    assert "'site_id' of 'first' is kept as 'site_id_1'" in second.log


def test_a_fid_that_is_no_key_does_not_break_a_geopackage(tmp_path):
    homes = points("homes", [(0, 0), (5, 5)], fid=["x", "x"])
    run = Run("evaluate", DEMAND=homes, MAX_MINUTES=5, OUTPUT_DEMAND=str(tmp_path / "out.gpkg"))
    assert column(run["OUTPUT_DEMAND"], "fid_1") == ["x", "x"]


def test_an_input_is_never_overwritten(village, tmp_path):
    package = village["DEMAND"] = saved(village["DEMAND"], tmp_path / "homes.gpkg")
    for destination in (package, table_in(package, "homes"), package.removesuffix(".gpkg")):
        with pytest.raises(QgsProcessingException, match=r"\(OUTPUT_SITES\) would overwrite 'Demand'"):
            Run("evaluate", **village, MAX_MINUTES=5, OUTPUT_SITES=destination)
    Run("evaluate", **village, MAX_MINUTES=5, OUTPUT_SITES=table_in(package, "stations"))
    assert column(QgsVectorLayer(f"{package}|layername=homes"), "code") == list("abcd")


def test_two_outputs_cannot_share_a_file(village, tmp_path):
    with pytest.raises(QgsProcessingException, match="would overwrite 'Stations'"):
        Run("evaluate", **village, MAX_MINUTES=5, **dict.fromkeys(PLAN_LAYERS, str(tmp_path / "all.gpkg")))


def test_a_cancel_while_writing_leaves_nothing(village, tmp_path):
    package = saved(village["SITES"], tmp_path / "old.gpkg")
    outputs = {
        "OUTPUT_SITES": table_in(package, "stations"),
        "OUTPUT_DEMAND": str(tmp_path / "demand.shp"),
        "OUTPUT_LINES": str(tmp_path / "lines.gpkg"),
        "REPORT": str(tmp_path / "report.html"),
    }
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        Run("evaluate", Feedback(cancel_at=93), **village, MAX_MINUTES=5, **outputs)
    assert [path.name for path in tmp_path.iterdir() if not path.name.endswith(("-wal", "-shm"))] == ["old.gpkg"]
    assert [table.GetName() for table in ogr.Open(package)] == ["old"]


def test_the_report_stands_alone_and_keeps_text_as_text(village, tmp_path):
    village["SITES"] = points("<i>lots</i>", [(0, 0)], name=["<script>$\\x{{ 7 }}$"])
    page = tmp_path / "report.html"
    Run("maxcover", **village, MAX_MINUTES=2, FACILITIES=1, REPORT=str(page))
    html = page.read_text("utf-8")
    assert "1 station reaches 40.0% of the demand within 2 minutes" in html
    assert "Proved optimal" in html
    assert "&lt;script&gt;$\\x{{ 7 }}$" in html
    assert html.count('src="data:image/png') == html.count("src=") == 2
    assert not any(text in html for text in ("<script", "<i>", "href="))


def test_a_csv_keeps_a_formula_as_text_and_reads_back(tmp_path):
    path, ids = tmp_path / "out.csv", ["=1+1", "-5", "@x"]
    homes = points("homes", [(0, 0), (9, 9), (5, 5)], code=ids)
    ends = {"ORIGINS": homes, "ORIGIN_ID_FIELD": "code", "DESTINATIONS": homes, "DESTINATION_ID_FIELD": "code"}
    Run("traveltimes", **ends, OUTPUT=str(path))
    assert {line.split(",")[0].strip('"') for line in path.read_text().splitlines()[1:]} == {"'=1+1", "-5", "'@x"}
    assert Run("evaluate", DEMAND=homes, DEMAND_ID_FIELD="code", MATRIX=str(path), MAX_MINUTES=1)["COVERED_SHARE"] == 1


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_a_table_can_go_to_any_format(village, tmp_path, suffix):
    run = Run(
        "traveltimes", ORIGINS=village["SITES"], DESTINATIONS=village["DEMAND"], OUTPUT=str(tmp_path / f"t.{suffix}")
    )
    assert run["OUTPUT"].featureCount() == 12


def test_a_long_field_name_does_not_push_ours_out_of_a_shapefile(tmp_path):
    homes, path = points("homes", [(0, 0)], n_vehicles_today=[9]), str(tmp_path / "d.shp")
    Run("expectedcover", DEMAND=homes, VEHICLES=2, MAX_MINUTES=5, OUTPUT_DEMAND=path)
    assert column(QgsVectorLayer(path), "n_vehicles") == [2]
