import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsApplication

from response_planner.algorithms.host import compat
from support.layers import Run, lines, points
from support.panels import add


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"responseplanner:{name}")


@pytest.fixture
def study(tmp_path):
    """Its standard, delay and speed all differ from the dialog's own."""
    given = {"DEMAND": points("homes", [(1000, 0), (5000, 0)], people=[1, 3]), "WEIGHT_FIELD": "people"}
    given |= {"EXISTING": points("stations", [(0, 0)]), "NETWORK": lines("roads", [[(0, 0), (5000, 0)]])}
    Run("createstudy", **given, MAX_MINUTES=5, DELAY=2, SPEED=60, ACCESS_SPEED=7, OUTPUT=str(tmp_path / "s.gpkg"))
    return str(tmp_path / "s.gpkg")


@pytest.fixture
def dialog(qgis_iface, monkeypatch):
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)
    opened = AlgorithmDialog(algorithm("evaluate"), parent=qgis_iface.mainWindow())
    yield opened
    opened.close()


def run(dialog):
    return Run(
        "evaluate",
        **{key: value for key, value in dialog.createProcessingParameters().items() if key[:3] not in ("OUT", "REP")},
    )


def test_a_dialog_shows_the_study_and_runs_on_it(dialog, study):
    add(points("", [(9, 9)]), "Some other layer")
    dialog.setParameters({"STUDY": study})
    shown = dialog.createProcessingParameters()
    assert [shown[key] for key in ("MAX_MINUTES", "DELAY", "SPEED", "WEIGHT_FIELD")] == [5, 2, 60, "people"]
    result = run(dialog)
    assert (result["COVERED_SHARE"], result["MEAN_MINUTES"]) == pytest.approx((0.25, 6), abs=0.01)
    assert "in place of the study's" not in result.log


def test_an_input_that_is_blanked_and_filled_again_is_named(dialog, study):
    dialog.setParameters({"STUDY": study})
    assert "were blank" not in run(dialog).log
    dialog.setParameters({"WEIGHT_FIELD": ""})
    assert "the study has filled them: Weight field" in run(dialog).log


def test_a_default_that_the_user_chooses_wins(dialog, study):
    dialog.setParameters({"STUDY": study})
    dialog.setParameters({"DELAY": 0, "MAX_MINUTES": 8})
    assert run(dialog)["MEAN_MINUTES"] == pytest.approx(4, abs=0.01)


def test_what_was_typed_first_stays_and_the_rest_leaves_with_the_study(dialog, study):
    dialog.setParameters({"MAX_MINUTES": 11})
    dialog.setParameters({"STUDY": study})
    assert run(dialog)["COVERED_SHARE"] == 1
    dialog.setParameters({"STUDY": ""})
    shown = dialog.createProcessingParameters()
    assert (shown["MAX_MINUTES"], shown["DELAY"], bool(shown["DEMAND"])) == (11, 0, False)


@pytest.mark.parametrize("name", ["evaluate", "maxcover", "pmedian", "setcover", "districts", "compareplans"])
def test_the_first_screen_is_short(name):
    created, hidden = algorithm(name), compat.ADVANCED | compat.HIDDEN
    assert sum(not own.flags() & hidden and not own.isDestination() for own in created.parameterDefinitions()) <= 12


def test_help_opens_a_page_of_the_manual_that_names_the_algorithm():
    for own in QgsApplication.processingRegistry().providerById("responseplanner").algorithms():
        page = Path(url2pathname(urlparse(own.helpUrl()).path))
        assert page.suffix == ".html"
        assert re.search(rf"\b{own.name()}\b", page.read_text("utf-8")), own.name()


def test_the_manuals_links_and_anchors_lead_somewhere():
    folder = Path(url2pathname(urlparse(algorithm("changes").helpUrl()).path)).parent
    links = {
        (page.name, *link)
        for page in folder.iterdir()
        for link in re.findall(r'(?:href|src)="([^"#]*)#?([^"]*)"', page.read_text("utf-8"))
    }
    assert len(links) > 50
    for page, target, anchor in (link for link in links if not link[1].startswith("http")):
        file = Path(url2pathname(urlparse(target).path)) if target.startswith("file:") else folder / (target or page)
        assert file.exists(), (page, target)
        assert not anchor or f'id="{anchor}"' in file.read_text("utf-8"), (page, target, anchor)
