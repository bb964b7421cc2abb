"""The value outputs of a plan."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.text import tr


def plan_values() -> list[QgsProcessingOutputDefinition]:
    numbers = {
        "OBJECTIVE": tr("Objective"),
        "BOUND": tr("Best objective possible"),
        "GAP": tr("Gap to the best possible (0 to 1)"),
        "SITE_COUNT": tr("Number of stations"),
        "COVERED_SHARE": tr("Share of demand covered (0 to 1)"),
        "MEAN_MINUTES": tr("Mean response (minutes)"),
        "EXPECTED_SHARE": tr("Share expected in time, with a calibration (0 to 1)"),
        "EXPECTED_P90": tr("Minutes expected for 90% of responses, with a calibration"),
        "WORST_MINUTES": tr("Worst response (minutes)"),
    }
    status = QgsProcessingOutputString("STATUS", tr("Status: optimal, feasible or heuristic"))
    return [status, *(QgsProcessingOutputNumber(name, label) for name, label in numbers.items())]
