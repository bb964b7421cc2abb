"""What a reader who knows neither GIS nor the toolbox needs of a report."""

import html
import itertools
import re

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException

from response_planner.algorithms.host import labels
from response_planner.algorithms.reports import charts, maps
from support.layers import Run, lines, points


def text_of(path):
    return html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", path.read_text("utf-8"), flags=re.S))


def test_cautions_count_people_and_leave_ids_to_the_appendix(village, tmp_path):
    roads = lines("roads", [[(0, 0), (7000, 0)]], osm_id=["1"])
    village["SITES"] = points("lots", [(0, 0)], name=["west"])
    run = Run("evaluate", **village, NETWORK=roads, MAX_MINUTES=5, REPORT=str(tmp_path / "r.html"))
    assert "1 of 4 in 'homes' (feature 4 (code = d)), with 5 people" in run.feedback.warnings[0]
    body, appendix = text_of(tmp_path / "r.html").split("Appendix")
    assert "5 people, or 6.7%, at 1 of 4 points (see A1)" in body
    assert "code = d" not in body
    assert re.search(r"A1\s+4 \(code = d\)", appendix)
    assert "raise 'Farthest a point may be from a road (m)'" in body
    assert body.index("OpenStreetMap contributors") < body.index("Read with care")


def test_a_blank_weight_is_said_and_the_likely_field_offered(village, tmp_path):
    del village["WEIGHT_FIELD"]
    run = Run("evaluate", **village, MAX_MINUTES=5, REPORT=str(tmp_path / "r.html"))
    assert "'homes' has a field 'people'" in run.feedback.warnings[0]
    assert "points were counted, and not people" in text_of(tmp_path / "r.html").split("Map")[0]


def test_a_log_with_a_row_for_each_unit_is_doubted_as_demand():
    places = [(100 * (k // 2), 0) for k in range(40)]
    log = points("log", places, incident=[k // 2 for k in range(40)], unit=["E1", "M2"] * 20)
    run = Run("evaluate", DEMAND=log, SITES=points("lots", [(0, 0)]), MAX_MINUTES=5)
    assert "a row for each unit" in run.feedback.warnings[0]
    assert "Run 'Demand grid'" in run.feedback.warnings[0]


def drawn(lonlat, names):
    frame, found = maps.MapFrame(np.vstack((lonlat, [[0, 0], [0.2, 0.2]]))), {}

    def draw(axes):
        frame.mark(axes, lonlat, "Station")
        frame.label(lonlat, names)
        frame.finish(axes)
        renderer = axes.figure.canvas.get_renderer()
        found.update(
            boxes={text.get_text(): text.get_window_extent(renderer) for text in axes.texts if text.get_text()}
        )
        found.update(bar=axes.texts[0].xyann[0] - axes.texts[0].xy[0], degrees=np.ptp(axes.get_xlim()))

    charts.picture(draw, frame.height)
    return found


@pytest.mark.parametrize("name", ["Station Road", "中央消防署", "محطة الإطفاء"])
def test_labels_of_close_stations_do_not_collide(name):
    names = [f"{name} {k}" for k in range(8)]
    boxes = drawn(0.1 + np.random.default_rng(1).uniform(0, 0.012, (8, 2)), names)["boxes"]
    assert set(names) <= set(boxes)
    assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes.values(), 2))


def test_the_scale_bar_is_as_long_as_it_says():
    found = drawn(np.array([[0.1, 0.1]]), ["A"])
    assert "5 km" in found["boxes"]
    assert found["bar"] * found["degrees"] * 111.2 == pytest.approx(5, rel=0.01)


def test_errors_give_the_labels_that_a_dialog_shows(village, monkeypatch):
    with pytest.raises(QgsProcessingException, match=r"Set MAX_MINUTES\.\n.*MAX_MINUTES = 'Response standard"):
        Run("firestations", **village, FACILITIES=1, RELIABILITY=0.9)
    monkeypatch.setattr(labels, "in_window", lambda: True)
    with pytest.raises(QgsProcessingException, match=r"Set 'Response standard \(minutes\)'\.$"):
        Run("firestations", **village, FACILITIES=1, RELIABILITY=0.9)


def test_a_layer_named_like_a_parameter_keeps_its_name():
    algorithm = QgsApplication.processingRegistry().algorithmById("responseplanner:maxcover")
    message = "Check the layer's CRS in 'DEMAND', or 'Roads' (NETWORK), or raise DELAY."
    assert labels.in_place(message, algorithm) == message.replace("DELAY", "'Delay before leaving (minutes)'")
