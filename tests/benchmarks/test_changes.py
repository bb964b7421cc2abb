import shutil
import time
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from response_planner.algorithms.host.folders import own_folder
from response_planner.algorithms.inputs.inputs import Inputs
from response_planner.algorithms.study.changes.reading import read_question
from response_planner.algorithms.study.what_if import WhatIf
from response_planner.core.calibration.forecast import Forecast
from response_planner.core.location.changes.plan import best_changes
from response_planner.core.location.changes.request import ChangeGoal
from response_planner.core.location.recheck import recheck
from response_planner.core.progress import SILENT
from response_planner.core.search import Limits
from support.layers import Run
from support.measure import measured
from support.studies import lognormal


class Known:
    def __init__(self, table):
        self.table, self.shape, self.cells_per_origin = table, table.shape, table.shape[1]

    def minutes(self, origins, limit=np.inf):
        return self.table[origins]


@pytest.fixture(scope="module")
def auckland(data, tmp_path_factory):
    """Its 14 stations, and candidates every 255 m along its OpenStreetMap roads, with the times known."""
    folder, city = tmp_path_factory.mktemp("auckland"), f"{data}/auckland/auckland.gpkg|layername="
    shared = {"NETWORK": str(folder / "roads.gpkg"), "DEMAND": city + "demand", "WEIGHT_FIELD": "population"}
    Run("importosm", INPUT=f"{data}/auckland/auckland_roads.osm.gz", OUTPUT=shared["NETWORK"])
    Run("candidates", **shared, SPACING=255, OUTPUT=str(folder / "sites.gpkg"))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:changes")
    given = {**shared, "EXISTING": city + "stations", "SITES": str(folder / "sites.gpkg"), "MOVE": 1, "MAX_MINUTES": 8}
    question = read_question(Inputs(algorithm, given, QgsProcessingContext()), SILENT)
    routing = measured(lambda: np.vstack([rows for _, rows in question.study.responses(SILENT)]))
    print(f"\n{question.study.site_count:,} sites, routed in {routing.seconds:.1f} s")
    return replace(question.study, travel=Known(routing.result)), question.request, routing.seconds


@pytest.mark.parametrize("goal", ChangeGoal)
@pytest.mark.parametrize("asked", [{"move": 1}, {"add": 2}, {"close": 3}, {"move": 3}], ids=str)
def test_changes_on_auckland(auckland, asked, goal):
    study, request, routing = auckland
    request, started = replace(request, **{"move": 0, **asked}), time.process_time()
    options = {"forecast": Forecast(lognormal(0.4)), "limits": Limits(seconds=60)}
    run = measured(lambda: best_changes(study, request, goal, 8, **options).plan)
    print(
        f"\n{asked} {goal.name}: {run.result.status}, gap {run.result.gap:.2%}, {time.process_time() - started:.1f} s "
        f"of processor, {run.seconds / routing:.2f}x the routing, peak {run.peak_gb:.1f} GB"
    )
    recheck(run.result, study)


def test_a_study_of_auckland(data, tmp_path):
    """From the raw files, and then whole runs that read the study and write a plan."""
    shutil.rmtree(own_folder("times"), ignore_errors=True)
    city, study = data / "auckland", str(tmp_path / "auckland.gpkg")
    given = {"EXISTING": f"{city}/auckland.gpkg|layername=stations", "OSM": str(city / "auckland_roads.osm.gz")}
    given |= {
        "POPULATION_RASTER": shutil.copy(city / "population_density.tif", tmp_path),
        "RASTER_UNIT": 1,
        "MAX_MINUTES": 8,
    }

    def seconds(work):
        started = time.process_time()
        return work(), time.process_time() - started

    made, making = seconds(lambda: Run("createstudy", **given, SPACING=255, OUTPUT=study))
    kept, warm = seconds(lambda: Run("changes", STUDY=study, MOVE=1, OUTPUT_SITES="memory:"))
    shutil.rmtree(own_folder("times"))
    afresh, cold = seconds(lambda: Run("changes", STUDY=study, MOVE=1, OUTPUT_SITES="memory:"))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:changes")
    what_if = WhatIf(algorithm.inputs({"STUDY": study}, QgsProcessingContext()), SILENT)
    _, drag = seconds(lambda: what_if.standing([*what_if.today[1:], what_if.station_at((174.7, -36.8), what_if.today)]))
    print(
        f"\n{made['SITE_COUNT']:,} sites, in seconds of processor: set-up {making:.1f}, a move on kept times "
        f"{warm:.1f} "
        f"({warm / cold:.2f}x one without), a dragged station {drag:.2f}"
    )
    assert (kept["STATUS"], kept["OBJECTIVE"]) == ("optimal", afresh["OBJECTIVE"])
