"""The shared cases with near ties, weights far apart and 32-bit times."""

import pytest

from support.layers import Run

LEVELS = {"MAX_MINUTES": 20, "MIN_SHARE": 1, "MINUTE_COST": 20}
CASES = {
    "bilevel_call_cost": (
        {"REQUIRED_FIELD": "req", "CALL_COST_FIELD": "g", "FACILITIES": 2, "MAX_MINUTES": 10},
        14_250_287,
    ),
    "bilevel_false_optimal": ({**LEVELS, "COST_FIELD": "cost", "FACILITIES": 2, "METHOD": 1}, 7_200_000),
    "bilevel_unknown": (
        {**LEVELS, "CAPACITY_FIELD": "cap", "CALL_COST_FIELD": "g", "FACILITIES": 4, "DELAY": 1.7},
        511_300_002,
    ),
    "biobjective_sliver": ({"FACILITIES": 1, "MAX_MINUTES": 8}, 7),
    "float32": ({"FACILITIES": 1, "MAX_MINUTES": 8, "DELAY": 0.7}, 100),
}


@pytest.mark.parametrize("name", CASES)
def test_the_right_objective(cases, name):
    folder, (options, right) = cases / "models" / name, CASES[name]
    files = {
        "DEMAND": "demand.csv",
        "SITES": "sites.csv",
        "MATRIX": "matrix.gdb" if name == "float32" else "matrix.csv",
    }
    given = {key: str(folder / file) for key, file in files.items()}
    algorithm = "maxcover" if name == "float32" else name.partition("_")[0]
    run = Run(algorithm, **given, DEMAND_ID_FIELD="id", WEIGHT_FIELD="w", SITE_ID_FIELD="id", **options)
    assert (run["STATUS"], run["OBJECTIVE"]) == ("optimal", pytest.approx(right, abs=0.5))
