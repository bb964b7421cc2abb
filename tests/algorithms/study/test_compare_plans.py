import html

import pytest
from qgis.core import QgsProcessingException

from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, layer, points, rows

OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_AREAS", "OUTPUT_DEMAND"), TEMPORARY)


@pytest.fixture
def plans():
    return [
        points("Move <Mill>", [(0, 0), (20_500, 0)], name=["Quay", "Park"]),
        points("Add", [(0, 0), (10_000, 0), (30_000, 0)], name=["Quay", "Mill", "Hill"]),
    ]


def test_overall_and_by_area_against_today(study, plans, tmp_path):
    run = Run("compareplans", STUDY=study, PLANS=plans, **OUTPUTS, REPORT=str(tmp_path / "r.html"))
    keys = ("plan", "n_sites", "cover_pct", "change", "gains", "loses", "opens", "closes")
    assert [tuple(row[key] for key in keys) for row in rows(run["OUTPUT"])] == [
        ("Today", 2, 15, 0, 0, 0, None, None),
        ("Move <Mill>", 2, 70, 55, 60, 5, "Park", "Mill"),
        ("Add", 3, 40, 25, 25, 0, "Hill", None),
    ]
    moved = [
        (row["name"], row["weight"], row["gains"], row["loses"], round(row["change_pct"]))
        for row in rows(run["OUTPUT_AREAS"])[3:6]
    ]
    assert moved == [("West", 15, 0, 5, -33), ("East", 60, 60, 0, 100), (None, 25, 0, 0, 0)]
    assert column(run["OUTPUT_DEMAND"], "effect_2") == [0, -2, 2, 1]
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "<Mill>" not in page
    answer = "'Move <Mill>' reaches the most, with 2 stations against the 2 of 'Today'. "
    answer += "The share within 3 minutes is 70.0%, up from 15.0%: 55 more people."
    assert answer in html.unescape(page)
    assert (run["BEST_PLAN"], run.feedback.warnings) == ("Move <Mill>", [])


def test_its_figures_are_those_of_evaluate(strip, plans):
    shared = {key: strip[key] for key in ("DEMAND", "WEIGHT_FIELD", "NETWORK", "MAX_MINUTES")} | {
        "CALIBRATION": calibration()
    }
    compared = rows(Run("compareplans", **shared, PLANS=plans, **OUTPUTS)["OUTPUT"])
    for row, plan in zip(compared, plans, strict=True):
        run = Run("evaluate", **shared, SITES=plan)
        assert (row["expect_pct"] / 100, row["mean_min"]) == pytest.approx((run["EXPECTED_SHARE"], run["MEAN_MINUTES"]))


@pytest.mark.parametrize(
    ("other", "said"),
    [
        ({}, None),
        ({"DELAY": 0}, "a delay of 0 min against 1"),
        ({"MAX_MINUTES": 9}, "a standard of 9 minutes against 3"),
        ({"NETWORK": None, "SPEED_FIELD": None}, "travel by straight lines against roads"),
        ({"SPEED_FIELD": None}, "roads at 50 km/h against 60"),
        ({"EXISTING": "others"}, "today's stations were others"),
        ({"WEIGHT_FIELD": None}, "a total weight of 4 against 100"),
    ],
)
def test_a_plan_chosen_on_other_assumptions_is_named(strip, study, tmp_path, other, said):
    given = {key: value for key, value in strip.items() if key not in ("TITLE", "HOSPITALS", "AREAS")}
    if "EXISTING" in other:
        other = {"EXISTING": points("s", [(0, 0), (5000, 0)], name=["Quay", "Gone"])}
    Run("changes", **given | other, MOVE=1, OUTPUT_SITES=str(tmp_path / "plan.csv"))
    run = Run(
        "compareplans", STUDY=study, PLANS=[str(tmp_path / "plan.csv")], **OUTPUTS, REPORT=str(tmp_path / "r.html")
    )
    assert column(run["OUTPUT"], "differs") == [None, said]
    assert column(run["OUTPUT"], "n_sites") == [2, 2]
    answer = (tmp_path / "r.html").read_text("utf-8").split('class="answer"')[1].split("</p>")[0]
    assert ("other assumptions" in answer) == bool(said)


def test_a_matrix_needs_no_places():
    matrix = layer("m", from_id=list("aabbcc"), to_id=list("121212"), minutes=[1.0, 9, 9, 1, 2, 2])
    plans = [layer("Two", code=["a"]), layer("Two", code=["c"])]
    run = Run(
        "compareplans",
        PLANS=plans,
        SITE_ID_FIELD="code",
        DEMAND=layer("d", n=[1, 2]),
        MATRIX=matrix,
        MAX_MINUTES=3,
        **OUTPUTS,
    )
    found = [(row["plan"], row["cover_pct"], row["opens"], row["closes"]) for row in rows(run["OUTPUT"])]
    assert found == [("Two (1)", 50, None, None), ("Two (2)", 100, "c", "a")]


def test_mistakes(study, tmp_path):
    with pytest.raises(QgsProcessingException, match="nothing to compare"):
        Run("compareplans", STUDY=study)
    with pytest.raises(QgsProcessingException, match=r"PLANS.*gone"):
        Run("compareplans", STUDY=study, PLANS=[str(tmp_path / "gone.gpkg")])
    with pytest.raises(QgsProcessingException, match="No station of 'far' has a route"):
        Run("compareplans", STUDY=study, PLANS=[points("far", [(0, 900_000)])])
    with pytest.raises(QgsProcessingException, match="holds a plan's demand"):
        Run("compareplans", STUDY=study, PLANS=[Run("evaluate", STUDY=study, OUTPUT_DEMAND=TEMPORARY)["OUTPUT_DEMAND"]])
