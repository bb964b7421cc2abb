"""A plan beside today's stations: coverage, mean, worst, and who gains and who loses."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.PyQt.QtWidgets import QFormLayout, QPushButton, QTableWidget, QWidget

from ..algorithms.host import basis
from ..algorithms.outputs import styles
from ..algorithms.reports.sections import one_decimal
from ..core import palette
from ..core.errors import InputError, PlannerError
from ..core.location.comparison import NOTICEABLE_MINUTES, Served, changes
from ..core.tables.table import Table
from ..core.text import number, percent, tr
from . import layers
from .layer_choice import LayerChoice, field_choice, has_fields
from .widgets import Shown, fill_table, plain_label

_FIELDS = ("demand_id", "minutes", "covered")
_CHANCE = "p_on_time"


def _kinds() -> dict[int, tuple[str, str]]:
    """The label and colour of each change."""
    least = number(NOTICEABLE_MINUTES)
    return {
        2: (tr("Newly covered"), palette.TIME_COLOURS[3]),
        1: (tr("Quicker by {minutes} min or more").format(minutes=least), palette.TIME_COLOURS[1]),
        0: (tr("Much the same"), palette.FAINT),
        -1: (tr("Slower by {minutes} min or more").format(minutes=least), palette.PALE_ORANGE),
        -2: (tr("No longer covered"), palette.UNCOVERED),
    }


class CompareTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        is_result = has_fields(*_FIELDS, "n_cover")
        self.today = LayerChoice(is_result, [tr("as they are"), "today"], guess=False, for_results=True)
        self.plan = LayerChoice(
            lambda layer: is_result(layer) and layer is not self.today.currentLayer(), for_results=True
        )
        self.weight = field_choice(self.plan, "weight", "population")
        self.message, self.table, self.shown = plain_label(), QTableWidget(), Shown()
        self.map_button = QPushButton(tr("Map who gains and who loses"))
        form = QFormLayout(self)
        for label, widget in ((tr("Today"), self.today), (tr("Plan"), self.plan), (tr("Weight field"), self.weight)):
            form.addRow(label, widget)
        for widget in (self.message, self.table, self.map_button):
            form.addRow(widget)
        for signal in (self.today.layerChanged, self.plan.layerChanged, self.weight.fieldChanged):
            signal.connect(self.refresh)
        self.map_button.clicked.connect(self._map)
        self.refresh()

    def refresh(self, *_: object) -> None:
        self.map_button.setEnabled(False)
        fill_table(self.table, [], [])
        try:
            before, after, plan = self._read(with_geometry=False)
            weight = plan.weights(self.weight.currentField() or None)
        except PlannerError as error:
            self.message.setText(str(error))
            return
        old, new, change = before.figures(weight), after.figures(weight), changes(before, after)
        rows = [[tr("Covered"), percent(old[0]), percent(new[0])]]
        if before.chance is not None and after.chance is not None:
            expected = (percent(weight @ chance / weight.sum()) for chance in (before.chance, after.chance))
            rows.insert(0, [tr("Expected in time"), *expected])
        rows += [
            [label, one_decimal(old[k]), one_decimal(new[k])]
            for k, label in ((1, tr("Mean minutes")), (2, tr("Worst minutes")))
        ]
        rows += [[label, "", number(weight[change == kind].sum(), 0)] for kind, (label, _) in _kinds().items()]
        fill_table(self.table, ["", tr("Today"), tr("Plan")], rows)
        text = tr("{gain} of the demand gains with this plan, and {loss} loses.")
        if self._differences() is None:
            text += " " + tr("One of these layers does not record its roads and delay. Check that both had the same.")
        self.message.setText(
            text.format(
                gain=percent(weight @ (change > 0) / weight.sum()), loss=percent(weight @ (change < 0) / weight.sum())
            )
        )
        self.map_button.setEnabled(self.plan.currentLayer().isSpatial())

    def _differences(self) -> list[str] | None:
        cells = []
        for layer in (self.today.currentLayer(), self.plan.currentLayer()):
            first = next(layer.getFeatures(), None)
            cells.append(first[basis.FIELD] if first is not None and has_fields(basis.FIELD)(layer) else None)
        return basis.differences(*cells)

    def _read(self, with_geometry: bool) -> tuple[Served, Served, Table]:
        if self.today.currentLayer() is None or self.plan.currentLayer() is None:
            raise InputError(
                tr("Run 'Evaluate existing stations' and a model on the same demand, then choose their demand layers.")
            )
        weight_field = self.weight.currentField() if self.weight.layer() is self.plan.currentLayer() else ""
        calibrated = {has_fields(_CHANCE)(choice.currentLayer()) for choice in (self.today, self.plan)}
        if len(calibrated) > 1:
            raise InputError(
                tr("Only one of these was run with a calibration, so they cannot be compared. Run one again.")
            )
        if differences := self._differences():
            text = tr(
                "These were run on different assumptions, so any gain would be false: {differences}. Run one again, or "
                "give their stations to 'Compare plans'."
            )
            raise InputError(text.format(differences="; ".join(differences)))
        fields = [*_FIELDS, *[_CHANCE] * (True in calibrated)]
        today = replace(layers.read(self.today.currentLayer(), fields), id_field="demand_id")
        plan = replace(
            layers.read(self.plan.currentLayer(), [*fields, weight_field], with_geometry), id_field="demand_id"
        )
        row_of, ids = {text: row for row, text in enumerate(today.ids())}, plan.ids()
        if set(ids) != row_of.keys():
            raise InputError(
                tr("These two layers do not hold the same demand. Run both on one layer, with one id field.")
            )
        today = today.only([row_of[text] for text in ids])
        before, after = (
            Served(
                table.numbers("minutes"), table.flags("covered"), table.numbers(_CHANCE) if _CHANCE in fields else None
            )
            for table in (today, plan)
        )
        if max(np.max(side.minutes[side.covered], initial=0) for side in (before, after)) > min(
            np.nanmin(np.append(side.minutes[~side.covered], np.inf)) for side in (before, after)
        ):
            raise InputError(
                tr("These two were run with different standards, so their coverage cannot be compared. Run one again.")
            )
        return before, after, plan

    def _map(self) -> None:
        try:
            before, after, plan = self._read(with_geometry=True)
        except PlannerError:
            self.refresh()
            return
        saved = [None if np.isnan(minutes) else minutes for minutes in (before.minutes - after.minutes).tolist()]
        rows = zip(plan.shapes, zip(plan.ids(), changes(before, after).tolist(), saved, strict=True), strict=True)
        layer = layers.temporary(
            tr("Who gains and who loses"),
            layers.shape_of(self.plan.currentLayer()),
            {"demand_id": str, "change": int, "saved_min": float},
            rows,
        )
        size = styles.dot_size(layer) * 1.4
        self.shown.show(layer)
        self.shown.restyle(
            [
                (label, f'"change" = {kind}', styles.symbol(layer, colour, size))
                for kind, (label, colour) in _kinds().items()
            ]
        )
