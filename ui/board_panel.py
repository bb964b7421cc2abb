"""The relocation board: tick the staffed bases, and see the uncovered zone and the advice at once."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingFeedback
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ..algorithms.host import compat, labels
from ..algorithms.host.feedback import FeedbackListener
from ..algorithms.inputs.places.names import site_names
from ..algorithms.relocation.advise.board import Board
from ..algorithms.relocation.advise.layers import reason_for
from ..algorithms.relocation.policy_parameters import policy_names
from ..algorithms.reports.sections import one_decimal
from ..core.errors import InputError
from ..core.mentions import without_lists
from ..core.progress import SILENT, Progress
from ..core.relocation.advice import uncovered_groups
from ..core.relocation.fleet import ON_SCENE, Fleet, Freed
from ..core.relocation.policies import PolicyKind
from ..core.text import number, percent, tr
from . import layers, memory
from .board_map import BoardMap
from .layer_choice import LayerChoice, field_choice, has_fields
from .widgets import file_box, fill_table, minutes_box, plain_label, study_group, with_progress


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
            minutes_box(8),
            minutes_box(3),
        )
        self.load_button = QPushButton(tr("Load the board"))
        self.study, self._own = file_box(tr("GeoPackage (*.gpkg)")), QWidget()
        self.rate = minutes_box(0)
        self.rate.setSpecialValueText(tr("Not known"))
        self.rate.setToolTip(tr("For the recommended policy to tune itself to."))
        self.study.fileChanged.connect(lambda path: self._own.setVisible(not path))
        outer, form = QFormLayout(self), QFormLayout(self._own)
        form.setContentsMargins(0, 0, 0, 0)
        for label, widget in (
            *((tr("Bases"), self.bases), (tr("Base id field"), self.base_id)),
            *((tr("Hospitals"), self.hospitals), (tr("Hospital id field"), self.hospital_id)),
            *((tr("Demand"), self.demand), (tr("Weight field"), self.weight), (tr("Roads"), self.roads)),
            *((tr("Response standard (minutes)"), self.standard), (tr("Delay before leaving (minutes)"), self.delay)),
            (tr("Calibration"), self.calibration),
        ):
            form.addRow(label, widget)
        outer.addRow(tr("Study"), self.study)
        outer.addRow(self._own)
        outer.addRow(tr("Calls an hour"), self.rate)
        outer.addRow(self.load_button)

    def parameters(self) -> dict[str, Any]:
        """Those of `advise`."""
        rate = {"RATE": self.rate.value()} if self.rate.value() else {}
        if self.study.filePath():
            return {"STUDY": self.study.filePath(), **rate}
        chosen = {"BASES": self.bases, "HOSPITALS": self.hospitals, "DEMAND": self.demand}
        if self.bases.currentLayer() is None or self.demand.currentLayer() is None:
            raise InputError(tr("Choose a study, or the bases and the demand."))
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
            **rate,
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
        self._state, self._notes = QWidget(), list[str]()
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

    def state(self) -> memory.State:
        vacant = [item.text() for item in self._items() if item.checkState() == Qt.CheckState.Unchecked]
        loaded = {} if self._board is None else {"vacant": vacant, "choices": memory.choices_of(self)}
        return {"setup": memory.choices_of(self.setup), **loaded}

    def restore(self, state: memory.State) -> None:
        memory.choose(self.setup, state.get("setup", {}))
        if "vacant" in state:
            self.load()
            for item in self._items():
                item.setCheckState(Qt.CheckState.Unchecked if item.text() in state["vacant"] else Qt.CheckState.Checked)
            memory.choose(self, state["choices"])

    def _items(self) -> list[QListWidgetItem]:
        return [self.staffed.item(row) for row in range(self.staffed.count())]

    def load(self) -> None:
        loaded = with_progress(self, tr("Working out travel times"), self._prepare)
        if loaded is None:
            return
        self._board = None
        board, notes = loaded
        service = board.service
        for widget in (self.staffed, self.home, self.hospital):
            widget.clear()
        for name, vehicles in zip(board.names, service.vehicles, strict=True):
            item = QListWidgetItem(name)
            item.setCheckState(Qt.CheckState.Checked if vehicles else Qt.CheckState.Unchecked)
            self.staffed.addItem(item)
        self.home.addItems(board.names)
        self.hospital.addItems(site_names(service.hospitals) if service.hospitals else [])
        self.hospital.addItems([tr("A scene near {base}").format(base=name) for name in board.names])
        self._notes = notes
        self.map.load(board)
        service.inputs.release()
        self._board = board
        self.setup.setTitle(service.inputs.title or tr("Layers and standard"))
        self.setup.setCollapsed(True)
        # Its stations and colours would mix with the board's.
        if (group := study_group()) is not None:
            group.setItemVisibilityChecked(False)
        self._state.show()
        self.refresh()

    def refresh(self, *_: object) -> None:
        board = self._board
        if board is None:
            return
        service, coverage = board.service, board.covered.coverage
        ticked = [item.checkState() == Qt.CheckState.Checked for item in self._items()]
        fleet = Fleet(
            board.bases, [max(1, vehicles) * tick for vehicles, tick in zip(service.vehicles, ticked, strict=True)]
        )
        place, hospitals = self.hospital.currentIndex(), len(service.from_hospital)
        drives = service.from_hospital[place] if place < hospitals else board.bases.between[place - hospitals]
        freed = Freed(self.home.currentIndex(), place if place < hospitals else ON_SCENE, drives.tolist())
        kind = PolicyKind(self.policy.currentIndex())
        found = with_progress(
            self,
            policy_names()[kind],
            lambda feedback: board.rank(kind, fleet, freed, Progress(FeedbackListener(feedback))),
        )
        ranked, notes = found or [], self._notes
        if kind is PolicyKind.RECOMMENDED and found is not None:
            notes = [
                labels.in_place(f"{board.recommended(SILENT).said} {board.tuned_for}", service.inputs.algorithm),
                *notes,
            ]
        self.notes.setText("\n".join(notes))

        uncovered, ids = uncovered_groups(fleet, coverage), board.names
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
        elif target is None and all(ticked):
            self.advice.setText(tr("No base is vacant."))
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
        inputs = algorithm.inputs(self.setup.parameters(), layers.project_context())
        inputs.take_snapshots()
        inputs.leave_project()
        try:
            board = Board(inputs, Progress(listener))
        except BaseException:
            inputs.release()
            raise
        notes = [labels.in_place(text, algorithm) for text in without_lists(listener.warnings, inputs.mentions)]
        notes += inputs.study.warnings if inputs.study else ()
        if not inputs.given("NETWORK") and not inputs.given("MATRIX"):
            notes.insert(
                0,
                tr("Without roads, travel is in a straight line at {speed} km/h.").format(
                    speed=number(inputs.number("SPEED"))
                ),
            )
        return board, notes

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
