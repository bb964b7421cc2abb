"""The relocation board: tick the staffed bases, and see the uncovered zone and the advice at once."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingFeedback
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ..algorithms.host import compat
from ..algorithms.host.feedback import FeedbackListener
from ..algorithms.inputs.inputs import Inputs
from ..algorithms.relocation.advise.board import Board
from ..algorithms.relocation.advise.layers import reason_for
from ..algorithms.relocation.policy_parameters import policy_names
from ..algorithms.reports.sections import one_decimal
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.relocation.advice import uncovered_groups
from ..core.relocation.fleet import Fleet, Freed
from ..core.relocation.policies import PolicyKind
from ..core.text import number, percent, tr
from . import layers
from .board_map import BoardMap
from .widgets import LayerChoice, field_choice, fill_table, has_fields, plain_label, with_progress


def _minutes(value: float) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setRange(0, 1000)
    box.setDecimals(1)
    box.setValue(value)
    return box


class Setup(QgsCollapsibleGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("Layers and standard"))
        self.setSaveCollapsedState(False)

        def places(*likely: str) -> LayerChoice:
            return LayerChoice(
                lambda layer: layer.geometryType() in (compat.POINT_GEOMETRY, compat.POLYGON_GEOMETRY), likely, False
            )

        self.bases, self.hospitals = (
            places(tr("Today's stations"), tr("Bases"), tr("Stations")),
            places(tr("Hospitals"), "hospital"),
        )
        self.demand = places(tr("Population"), tr("Demand"))
        self.roads = LayerChoice(lambda layer: layer.geometryType() == compat.LINE_GEOMETRY, [tr("Roads")], False)
        self.calibration = LayerChoice(has_fields("item", "key", "value"), guess=False)
        self.base_id, self.hospital_id = (
            field_choice(self.bases, "site_id", "base_id", "name"),
            field_choice(self.hospitals, "name"),
        )
        self.weight, self.standard, self.delay = (
            field_choice(self.demand, "weight", "population"),
            _minutes(8),
            _minutes(3),
        )
        self.load_button = QPushButton(tr("Load the board"))
        form = QFormLayout(self)
        for label, widget in (
            *((tr("Bases"), self.bases), (tr("Base id field"), self.base_id)),
            *((tr("Hospitals"), self.hospitals), (tr("Hospital id field"), self.hospital_id)),
            *((tr("Demand"), self.demand), (tr("Weight field"), self.weight), (tr("Roads"), self.roads)),
            *((tr("Response standard (minutes)"), self.standard), (tr("Delay before leaving (minutes)"), self.delay)),
            (tr("Calibration"), self.calibration),
        ):
            form.addRow(label, widget)
        form.addRow(self.load_button)

    def parameters(self) -> dict[str, Any]:
        """Those of `advise`."""
        chosen = {"BASES": self.bases, "HOSPITALS": self.hospitals, "DEMAND": self.demand}
        if any(choice.currentLayer() is None for choice in chosen.values()):
            raise InputError(tr("Choose the bases, the hospitals and the demand."))
        fields = {"BASE_ID_FIELD": self.base_id, "HOSPITAL_ID_FIELD": self.hospital_id, "WEIGHT_FIELD": self.weight}
        return {
            **{
                name: layer.id()
                for name, choice in {**chosen, "NETWORK": self.roads, "CALIBRATION": self.calibration}.items()
                if (layer := choice.currentLayer())
            },
            **{name: choice.currentField() for name, choice in fields.items()},
            "MAX_MINUTES": self.standard.value(),
            "DELAY": self.delay.value(),
        }


class BoardPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setup, self.staffed, self.ranking = Setup(), QListWidget(), QTableWidget()
        self.home, self.hospital, self.policy = QComboBox(), QComboBox(), QComboBox()
        self.policy.addItems(policy_names())
        self.policy.setCurrentIndex(PolicyKind.MARGINAL)
        self.uncovered, self.advice, self.notes = plain_label(), plain_label(), plain_label()
        self.advice.setStyleSheet("font-weight: bold")
        self.map = BoardMap()
        self._board: Board | None = None
        self._state = QWidget()
        form = QFormLayout(self._state)
        form.setContentsMargins(0, 0, 0, 0)
        for widget in (plain_label(tr("Untick the bases that are vacant:")), self.staffed, self.uncovered):
            form.addRow(widget)
        for label, box in (
            (tr("Freed vehicle's home"), self.home),
            (tr("It is at"), self.hospital),
            (tr("Policy"), self.policy),
        ):
            form.addRow(label, box)
            box.currentIndexChanged.connect(self.refresh)
        for widget in (self.advice, self.ranking, self.notes):
            form.addRow(widget)
        outer = QFormLayout(self)
        outer.addRow(self.setup)
        outer.addRow(self._state)
        self._state.hide()
        self.setup.load_button.clicked.connect(self.load)
        self.staffed.itemChanged.connect(self._on_tick)

    def shut(self) -> None:
        self.map.remove()

    def load(self) -> None:
        loaded = with_progress(self, tr("Working out travel times"), self._prepare)
        if loaded is None:
            return
        self._board = None
        board, notes = loaded
        service = board.service
        for widget in (self.staffed, self.home, self.hospital):
            widget.clear()
        for name, vehicles in zip(service.points.ids, service.vehicles, strict=True):
            item = QListWidgetItem(name)
            item.setCheckState(Qt.CheckState.Checked if vehicles else Qt.CheckState.Unchecked)
            self.staffed.addItem(item)
        self.home.addItems(service.points.ids)
        self.hospital.addItems(service.hospitals.ids if service.hospitals else [])
        self.notes.setText("\n".join(notes))
        self.map.load(board, self.setup.bases.currentLayer(), self.setup.demand.currentLayer())
        self._board = board
        self.setup.setCollapsed(True)
        self._state.show()
        self.refresh()

    def refresh(self, *_: object) -> None:
        board = self._board
        if board is None:
            return
        service, coverage = board.service, board.covered.coverage
        ticked = [self.staffed.item(k).checkState() == Qt.CheckState.Checked for k in range(self.staffed.count())]
        fleet = Fleet(
            board.bases, [max(1, vehicles) * tick for vehicles, tick in zip(service.vehicles, ticked, strict=True)]
        )
        hospital = self.hospital.currentIndex()
        freed = Freed(self.home.currentIndex(), hospital, service.from_hospital[hospital].tolist())
        kind = PolicyKind(self.policy.currentIndex())
        found = with_progress(
            self,
            policy_names()[kind],
            lambda feedback: board.rank(kind, fleet, freed, Progress(FeedbackListener(feedback))),
        )
        ranked = found or []

        uncovered, ids = uncovered_groups(fleet, coverage), service.points.ids
        lost = coverage.weight[uncovered].sum()
        self.uncovered.setText(
            tr("Uncovered now: {people} ({share}).").format(
                people=number(lost, 0), share=percent(lost / coverage.weight.sum())
            )
        )
        rows = [[ids[place.decision.base], one_decimal(place.minutes), number(place.regained, 0)] for place in ranked]
        fill_table(self.ranking, [tr("Base"), tr("Minutes"), tr("Regains")], rows)
        target = ranked[0].decision.base if ranked else None
        if found is None:
            self.advice.clear()
        elif target is None:
            self.advice.setText(tr("No vacant base can be reached, so there is nothing to advise."))
        else:
            self.advice.setText(
                tr("Go to {base}. {reason}").format(base=ids[target], reason=reason_for(ranked[0].decision, True))
            )
        self.map.show(np.array(ticked), uncovered, target)

    def _prepare(self, feedback: QgsProcessingFeedback) -> tuple[Board, list[str]]:
        listener = FeedbackListener(feedback)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:advise")
        board = Board(Inputs(algorithm, self.setup.parameters(), layers.project_context()), Progress(listener))
        straight = (
            [] if self.setup.roads.currentLayer() else [tr("Without roads, travel is in a straight line at 50 km/h.")]
        )
        return board, straight + listener.warnings

    def _on_tick(self, item: QTableWidgetItem) -> None:
        # Until one is chosen, the vehicle that left last is the likeliest to be asked about.
        home = self.staffed.item(self.home.currentIndex())
        if (
            item.checkState() == Qt.CheckState.Unchecked
            and home is not None
            and home.checkState() == Qt.CheckState.Checked
        ):
            self.home.setCurrentIndex(self.staffed.row(item))
        self.refresh()
