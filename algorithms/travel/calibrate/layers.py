"""A calibration's table, its calls and its values."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.calibration.record import FIELDS
from ....core.progress import Progress
from ....core.text import tr
from ...outputs.loading import Look
from ...outputs.outputs import Outputs
from ...outputs.styles import apply_rules, symbol
from .fitting import Fitted


def write_calibration(fitted: Fitted, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Writing the results"))
    record, held = fitted.record, fitted.held
    outputs.table("OUTPUT", FIELDS, record.rows(fitted.log.source), Look(tr("Calibration")))
    if outputs.wanted("OUTPUT_CALLS"):
        _write_calls(fitted, outputs, progress.part(0, 0.4))
    outputs.results.update(
        CALL_COUNT=record.trips,
        RECORDED_SHARE=record.check.recorded_share,
        PREDICTED_SHARE=record.check.predicted_share,
        FIXED_MINUTES=record.calibration.fixed,
        FACTOR=record.calibration.factor,
        LOG_SPREAD=record.calibration.scatter.log_spread,
        BRIER=held.brier,
        CONSTANT_BRIER=held.constant_brier,
    )
    if outputs.wanted("REPORT"):
        from .report import write_calibration_report

        write_calibration_report(fitted, outputs, progress.part(0.4, 1))
    for text in (fitted.formula(), fitted.answer()):
        progress.info(text)


def _write_calls(fitted: Fitted, outputs: Outputs, progress: Progress) -> None:
    log, held = fitted.log, fitted.held
    by_trip = {
        "site_id": (str, np.array(log.sites.ids, dtype=object)[log.station]),
        "routed": (float, log.trips.routed),
        "nearest": (float, held.as_planned().trips.routed),
        "recorded": (float, log.trips.recorded),
        "predicted": (float, held.typical),
        "p_on_time": (float, held.chance),
        "on_time": (int, held.in_time.astype(int)),
    }
    trip = np.zeros(len(log.incidents.counted), dtype=np.int64)
    trip[log.rows] = np.arange(len(log.rows))
    columns = {name: (kind, values[trip].tolist()) for name, (kind, values) in by_trip.items()}
    look = Look(tr("Predicted and recorded calls"), _style)
    outputs.copy("OUTPUT_CALLS", log.incidents.points, columns, look, progress, log.incidents.counted)


def _style(layer: QgsVectorLayer) -> None:
    late = '"on_time" = 0 AND "p_on_time"'
    rules = [
        (tr("In time"), '"on_time" = 1', symbol(layer, palette.TIME_COLOURS[1], 1.4)),
        (tr("Late, as was likely"), f"{late} < 0.5", symbol(layer, palette.TIME_COLOURS[4], 2, "square")),
        (tr("Late, against the odds"), f"{late} >= 0.5", symbol(layer, palette.UNCOVERED, 2, "diamond")),
    ]
    apply_rules(layer, rules)
