"""Roads that are given beside a study replace the study's matrix."""

import pytest

from support.layers import Run, layer, lines, points


def test_roads_override_the_matrix_of_a_study(tmp_path):
    study = str(tmp_path / "study.gpkg")
    Run(
        "createstudy",
        DEMAND=points("homes", [(3000, 0)], name=["Farm"]),
        DEMAND_ID_FIELD="name",
        EXISTING=points("stations", [(0, 0)], name=["Quay"]),
        EXISTING_ID_FIELD="name",
        MATRIX=layer("times", from_id=["Quay"], to_id=["Farm"], minutes=[7.0]),
        MAX_MINUTES=8,
        OUTPUT=study,
    )
    assert Run("evaluate", STUDY=study)["MEAN_MINUTES"] == 7
    by_road = Run("evaluate", STUDY=study, NETWORK=lines("roads", [[(0, 0), (3000, 0)]]), SPEED=60)
    assert by_road["MEAN_MINUTES"] == pytest.approx(3, abs=0.01)
