import pytest
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, column, layer, points


def evaluate(matrix, sites=("s",), demand=("a", "b"), **options):
    layers = {"SITES": layer("lots", code=list(sites)), "DEMAND": layer("homes", code=list(demand))}
    ids = {"SITE_ID_FIELD": "code", "DEMAND_ID_FIELD": "code"}
    run = Run(
        "evaluate", **layers, **ids, MATRIX=layer("od", **matrix), MAX_MINUTES=9, OUTPUT_DEMAND=TEMPORARY, **options
    )
    return column(run["OUTPUT_DEMAND"], "minutes")


def ours(to=("a", "b"), minutes=(6.0, None), origin="s"):
    return {"from_id": [origin] * len(to), "to_id": list(to), "minutes": list(minutes)}


@pytest.mark.parametrize(
    ("fields", "cost", "options"),
    [
        (("from_id", "to_id", "minutes"), 6.0, {}),
        (("from_id", "to_id", "minutes"), " 6 ", {}),
        (("FROM_ID", "TO_ID", "DURATION_H"), 0.1, {}),
        (("FROM_ID", "TO_ID", "DIST_KM"), 5.0, {"MATRIX_COST_FIELD": "DIST_KM"}),
        (("origin_id", "destination_id", "total_cost"), 360.0, {"MATRIX_UNIT": 2}),
        (("origin_id", "destinatio", "total_cost"), 3000.0, {"MATRIX_UNIT": 4, "SPEED": 30}),
        (("InputID", "TargetID", "Distance"), 5000.0, {}),
    ],
)
def test_known_tables(fields, cost, options):
    matrix = dict(zip(fields, (["s", "s"], ["a", "b"], [cost, None]), strict=True))
    assert evaluate(matrix, **options) == [pytest.approx(6), None]


@pytest.mark.parametrize(
    ("layer_ids", "matrix_ids"), [([7, 8], [7.0, 8.0]), ([7.0, 8.0], ["7", " 8"]), (["007", "8"], ["7.0", "8"])]
)
def test_one_id_in_many_types(layer_ids, matrix_ids):
    assert evaluate(ours(matrix_ids, [1.0, 2.0]), demand=layer_ids) == [1, 2]


def test_leading_zeros_still_tell_ids_apart():
    assert evaluate(ours(["7", "07"], [1.0, 2.0]), demand=["07", "7"]) == [2, 1]


def test_zero_is_a_time_and_a_missing_pair_is_none():
    matrix = {"from_id": ["s", "t"], "to_id": ["a", "b"], "minutes": [0.0, None]}
    assert evaluate(matrix, sites="st") == [0, None]


def test_absent_ids_can_be_allowed():
    assert evaluate(ours("a", [3.0]), MATRIX_PARTIAL=True) == [3, None]


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        (ours("ax"), r"'to_id' of the matrix 'od' lacks.*1 of 2 in 'homes' \(feature 2 \(code = b\)\).*such as a, x"),
        ({"from_id": ["a", "b"], "to_id": ["s", "s"], "minutes": [1, 1]}, "swap MATRIX_FROM_FIELD"),
        (ours(minutes=[1, -2]), "'od', field 'minutes', feature 2: the value -2 is negative"),
        (ours(minutes=["1", "soon"]), "feature 2: 'soon' is not a number"),
        (ours("aba", [1, 2, 3]), "features 1, 3: the pair from 's' to 'a' has two different values"),
        ({"origin_id": ["s"], "destination_id": ["a"], "total_cost": [1]}, "unit of field 'total_cost'.*MATRIX_UNIT"),
        ({"InputID": ["s"], "TargetID": ["a"], "Distance": [0.04]}, "unit of field 'Distance'"),
        ({"x": ["s"], "y": ["a"], "z": [1]}, "MATRIX_FROM_FIELD.*one of: x, y, z"),
    ],
)
def test_bad_matrices(matrix, message):
    with pytest.raises(QgsProcessingException, match=message):
        evaluate(matrix)


def test_a_matrix_cut_shorter_than_the_standard_is_doubted(village):
    cut = layer("od", from_id=["west", "west", "mid", "east"], to_id=list("abcd"), minutes=[0, 1, 1, 1])
    assert not Run("setcover", **village, MATRIX=cut, MAX_MINUTES=1).feedback.warnings
    assert "longest time is 1 minutes" in Run("setcover", **village, MATRIX=cut, MAX_MINUTES=8).feedback.warnings[0]


def test_matching_by_feature_id_is_pointed_out():
    run = Run("evaluate", DEMAND=layer("homes", n=[5]), MATRIX=layer("od", **ours("1", [2], "1")), MAX_MINUTES=5)
    assert "No id field was chosen for 'homes'" in run.feedback.warnings[0]


def test_a_point_is_zero_from_itself_where_the_matrix_leaves_that_out(village):
    village |= {"SITES": points("lots", [(0, 0)], name=["a"]), "MATRIX_PARTIAL": True}
    assert (
        Run("evaluate", **village, MATRIX=layer("od", **ours("bcd", [1, 6, 12], "a")), MAX_MINUTES=0.5)["OBJECTIVE"]
        == 10
    )
