"""A headline says what its figure is, and whatever bends a plan is named."""

import html

import pytest
from qgis.core import QgsProcessingException

from response_planner.core import search
from response_planner.core.progress import Listener, Progress
from support.layers import Run, layer, points


def cells(**fields):
    """1, 4 and 7 minutes from W, and 7, 4 and 1 from E."""
    return {
        "DEMAND": points("cells", [(1000, 0), (4000, 0), (7000, 0)], code=list("abc"), **fields),
        "SITES": points("sites", [(0, 0), (8000, 0)], name=["W", "E"], cost=[3, 5]),
        "DEMAND_ID_FIELD": "code",
        "SITE_ID_FIELD": "name",
        "COST_FIELD": "cost",
        "SPEED": 60,
    }


def page_of(tmp_path, name, **parameters):
    Run(name, **parameters, REPORT=str(tmp_path / "report.html"))
    return html.unescape((tmp_path / "report.html").read_text("utf-8"))


def test_a_share_by_each_cells_standard_is_not_given_as_within_the_longest(tmp_path):
    given = cells(own=["2:00", "3:30", "15:00"]) | {"STANDARD_FIELD": "own", "CRITERION": 2, "FACILITIES": 1}
    page = page_of(tmp_path, "firestations", **given)
    assert "1 station reaches 66.7% of the demand within each cell's own standard." in page
    assert "within 15 minutes" not in page


@pytest.mark.parametrize("asked", [{"RELIABILITY": 0.8}, {"RELIABILITY_FIELD": "own"}])
def test_a_reliability_keeps_the_planners_standard_in_the_headline(tmp_path, asked):
    page = page_of(tmp_path, "firestations", **cells(own=["80%", "0.8", "80 %"]), **asked, MAX_MINUTES=5)
    assert "2 stations reach 100.0% of the demand within 5 minutes, as reliably as asked." in page
    assert "must be within 83.8% of its standard" in page


@pytest.mark.parametrize(
    ("own", "parameter", "warning"),
    [
        ([300, 300, 480], "STANDARD_FIELD", "If these are seconds"),
        ([5, None, 5], "STANDARD_FIELD", "(code = b): with NULL here and no MAX_MINUTES"),
        ([2000, 5000, 2000], "DISTANCE_FIELD", "If it is in metres"),
    ],
)
def test_a_limit_that_limits_nothing_is_named(own, parameter, warning):
    assert warning in Run("firestations", **cells(own=own), **{parameter: "own"}).feedback.warnings[0]
    assert not Run("firestations", **cells(own=[5, 5, 5]), **{parameter: "own"}).feedback.warnings


def test_pairs_without_a_cost_are_counted_and_a_free_site_is_named():
    costs = layer("costs", site_id=["W"] * 3, demand_id=list("abc"), cost=[1, 1, 1])
    missing, free = Run("firestations", **cells(), PAIR_COSTS=costs).feedback.warnings
    assert "cost nothing: 3 of 6" in missing
    assert "name = E" in free
    twice = layer("costs", site_id=["W", "E", "W"], demand_id=["a"] * 3, cost=[1, 1, 2])
    with pytest.raises(QgsProcessingException, match=r"features 1, 3: site 'W' and cell 'a'"):
        Run("firestations", **cells(), PAIR_COSTS=twice)


def test_the_share_that_two_levels_provide_for_is_not_given_as_their_reach():
    run = Run("bilevel", **cells(), MAX_MINUTES=5, FACILITIES=2)
    assert "reach 100.0% of the demand within 5 minutes, and the plan provides for 95.0% of those calls" in run.log
    assert run["COVERED_SHARE"] == pytest.approx(0.95)


def test_each_cause_of_leaving_a_crash_out_has_its_own_count(tmp_path):
    nodes = points("nodes", [(0, 0), (2000, 0), (10_000, 0)], km=[40, 42, 50], cars=[None, 1, 1])
    crashes = layer("crashes", km=[41, None, 77, 45], hurt=[5, 1, 3, 1], way=["E", "E", "E", None])
    given = {"NODES": nodes, "MAX_MINUTES": 20, "CRASHES": crashes, "CRASH_WEIGHT_FIELD": "hurt"}
    given |= {"CRASH_DIRECTION_FIELD": "way", "VALUE_FORWARD": "E", "TRAFFIC_FIELD": "cars"}
    traffic, nowhere, beyond, halved = Run("highway", **given).feedback.warnings
    assert "TRAFFIC_FIELD is not used" in traffic
    assert "feature 2: Crashes left out, 10.0% of the total, as they have no place" in nowhere
    assert "feature 3: Crashes left out, 30.0% of the total, as they lie beyond its ends" in beyond
    assert "feature 4: with NULL, which is neither direction" in halved
    page = page_of(tmp_path, "highway", **given)
    assert "of the road's weighted crashes" in page
    assert "Stretches of highest priority" in page


def test_the_log_names_what_is_sought_in_the_planners_unit(monkeypatch):
    monkeypatch.setattr(search, "REPORT_SECONDS", 0)
    listener, said = Listener(), []
    listener.status = said.append
    running = search.Search.begin(progress=Progress(listener)).seeking("Mean minutes", 200)
    running.quiet().report(1, 2)
    running.portion(0.5).report(1000, 900)
    assert said == ["Searching. Mean minutes: 5 so far, and no plan can beat 4.5 (gap 10.0%)"]
