"""One click for each question: add, close or move."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QPushButton, QSpinBox, QWidget

from ...core.location.changes.request import ChangeGoal
from ...core.text import tr
from ..widgets import plain_label


def _count(value: int) -> QSpinBox:
    box = QSpinBox()
    box.setRange(1, 1000)
    box.setValue(value)
    return box


class Questions(QWidget):
    # The answer's name, and the parameters of `changes`.
    asked = pyqtSignal(str, dict)

    def __init__(self) -> None:
        super().__init__()
        self.to_add, self.to_close, self.to_move, self.goal = _count(2), _count(1), _count(1), QComboBox()
        self.buttons: dict[str, QPushButton] = {}
        self._questions: dict[QPushButton, tuple[str, QSpinBox, str]] = {}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        questions = (
            ("ADD", self.to_add, tr("Where to add?"), tr("Add {count}")),
            ("CLOSE", self.to_close, tr("Which to close?"), tr("Close {count}")),
            ("MOVE", self.to_move, tr("Which to move?"), tr("Move {count}")),
        )
        for column, (parameter, box, question, name) in enumerate(questions):
            button = self.buttons[parameter] = QPushButton(question)
            self._questions[button] = (parameter, box, name)
            button.clicked.connect(self._ask)
            box.setPrefix(f"{tr('Stations')}: ")
            grid.addWidget(box, 0, column)
            grid.addWidget(button, 1, column)
        grid.addWidget(plain_label(tr("Goal")), 2, 0)
        grid.addWidget(self.goal, 2, 1, 1, 2)

    def offer_goals(self, calibrated: bool) -> None:
        self._usual = ChangeGoal.CHANCE if calibrated else ChangeGoal.COVER
        self.goal.clear()
        self.goal.addItems([tr("Most cover"), tr("Least mean response"), tr("Least worst response")])
        self.goal.addItems([tr("Chance of being in time")] * calibrated)
        self.goal.setCurrentIndex(self._usual)

    def _ask(self) -> None:
        parameter, box, name = self._questions[self.sender()]
        name = name.format(count=box.value())
        if self.goal.currentIndex() != self._usual:
            name += f" ({self.goal.currentText().lower()})"
        self.asked.emit(name, {parameter: box.value(), "GOAL": self.goal.currentIndex()})
