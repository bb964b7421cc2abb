import pytest
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, boxes, column, layer, points, rows

OUTPUTS = {"OUTPUT": TEMPORARY, "OUTPUT_MOVES": TEMPORARY}


def test_valencia_gives_the_five_published_scenarios(published):
    hospitals = ["Manises", "General", "Doctor Peset", "La Fe Nueva", "Clínico", "Malvarrosa"]
    run = Run(
        "scenarios",
        PAIRS=str(published / "valencia_overlap.csv"),
        BASES=str(published / "valencia_bases.csv"),
        HOSPITALS=layer("hospitals", name=hospitals),
        HOSPITAL_ID_FIELD="name",
        MATRIX=str(published / "valencia_hospital_times.csv"),
        **OUTPUTS,
    )
    moves = rows(run["OUTPUT_MOVES"])
    found = [
        (row["vacant"], row["target"], {move["hospital"] for move in moves if move["rank"] == row["rank"]})
        for row in rows(run["OUTPUT"])
    ]
    central = {"General", "Clínico", "Doctor Peset"}
    assert found == [
        ("B7;B4", "B7", central),
        ("B3;B4", "B3", central),
        ("B3;B7", "B3", central),
        ("B2;B6", "B2", {"Clínico", "Malvarrosa", "General"}),
        ("B8;B1", "B8", {"Manises"}),
    ]
    assert (run["MOVE_MINUTES"], run.feedback.warnings) == (11, [])


def derive(pairs=None, ids="ABC", **options):
    table = {"base_id": list("ABC"), "other_id": list("BAB"), "area_pct": [60, 20, 50], "pop_pct": [10, 70, None]}
    bases = layer("bases", base_id=list(ids), population=[90, 50, 10])
    return Run("scenarios", PAIRS=layer("pairs", **{**table, **(pairs or {})}), BASES=bases, **options, **OUTPUTS)


@pytest.mark.parametrize(
    ("options", "vacant"),
    [
        ({}, ["A", "B;C"]),
        ({"MEASURE": 1}, ["B"]),
        ({"MEASURE": 1, "MAJOR_POPULATION": 100}, ["A;B", "B;C"]),
        ({"THRESHOLD": 50.1}, ["A"]),
        ({"THRESHOLD": 80}, []),
    ],
)
def test_rules_worked_by_hand(options, vacant):
    run = derive(**options)
    assert column(run["OUTPUT"], "vacant") == vacant
    assert vacant or "largest overlap is 70%" in run.feedback.warnings[0]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"pairs": {"other_id": list("BAZ")}}, "field 'other_id', feature 3: 'Z' is not an id in 'bases'"),
        ({"pairs": {"area_pct": [1, 2, 300]}}, "feature 3: the value is not a percentage"),
        ({"pairs": {"area_pct": [1, 2, None]}}, "feature 3: the value is NULL"),
        ({"ids": ["A", "B", "C;D"]}, "feature 3 .*holds ';'"),
    ],
)
def test_bad_tables(change, message):
    with pytest.raises(QgsProcessingException, match=message):
        derive(**change)


@pytest.mark.parametrize(("gap", "moves"), [(0, [("A", "1", 2.0)]), (9000, [])])
def test_takes_the_substitution_outputs_as_they_are(gap, moves):
    reach = boxes("reach", [(0, 0, 2000, 1000), (gap, 0, gap + 1000, 1000)], site_id=list("AB"), total_pop=[9, 1])
    tables = Run("substitution", ISOCHRONES=reach, OUTPUT_PAIRS=TEMPORARY, OUTPUT_BASES=TEMPORARY)
    hospitals = points("hospitals", [(3000, 500), (30_000, 500)])
    travel = {"HOSPITALS": hospitals, "SPEED": 60, "MAX_MOVE": 5, "THRESHOLD": 60}
    run = Run("scenarios", PAIRS=tables["OUTPUT_PAIRS"], BASES=tables["OUTPUT_BASES"], **travel, **OUTPUTS)
    assert [(row["target"], row["hospital"], round(row["minutes"], 3)) for row in rows(run["OUTPUT_MOVES"])] == moves


def test_a_rule_that_says_nothing_is_named_and_a_threshold_suggested():
    run = derive(MEASURE=1)
    assert column(run["OUTPUT"], "trivial") == [1]
    assert "Rules that say nothing, as they only staff the one base that is vacant: B." in run.feedback.warnings[0]
    none = derive(THRESHOLD=80)
    assert (none["SUGGESTED_THRESHOLD"], "Set THRESHOLD to 50" in none.feedback.warnings[0]) == (50, True)


def test_the_ranking_by_cover_lost():
    """A and B share 100 people. A alone reaches 5, B 7 and C 30."""
    bases = points("bases", [(0, 0), (4000, 0), (20_000, 0)], base_id=list("ABC"), population=[105, 107, 30])
    people = points("people", [(-1000, 0), (2000, 0), (5000, 0), (20_000, 0)], n=[5, 100, 7, 30])
    pairs = layer("pairs", base_id=["A", "B"], other_id=["B", "A"], area_pct=[1, 1])
    given = {"PAIRS": pairs, "BASES": bases, "RANKING": 1, "SPEED": 60, **OUTPUTS}
    run = Run("scenarios", **given, DEMAND=people, WEIGHT_FIELD="n", MINUTES=3)
    found = [(row["vacant"], row["target"], row["lost"]) for row in rows(run["OUTPUT"])]
    assert found == [("B;A", "B", 112), ("C", "C", 30), ("B", "B", 7), ("A", "A", 5)]
    with pytest.raises(QgsProcessingException, match="needs DEMAND and MINUTES"):
        Run("scenarios", **given)
