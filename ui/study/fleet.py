"""The study's fleet at work, under a real service's rules."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QPushButton, QWidget

from ...algorithms.inputs.study_file import StudyFile
from ...algorithms.study.what_if import WhatIf
from ...core.text import tr
from ..background import Background
from ..jobs import AlgorithmRun
from ..widgets import minutes_box, plain_label

_DAY = 1440
_CALLS = 20_000


class FleetTab(QWidget):
    def __init__(self, study: StudyFile, what_if: WhatIf, work: Background, open_page: Callable[[str], None]) -> None:
        super().__init__()
        self._study, self._work, self._open_page = study, work, open_page
        # A load and a target that today's stations could manage, until the planner enters their own.
        rate, target = round(0.3 * len(what_if.today), 1), min(90, max(5, 5 * int(20 * what_if.now.share) - 10))
        boxes = map(minutes_box, (rate, 20, 80, 15, target))
        self.rate, self.scene, self.transported, self.handover, self.target = boxes
        self.rate.setMinimum(0.05)
        self.scene.setMinimum(0.5)
        self.transported.setMaximum(100)
        self.target.setRange(1, 100)
        self.move_idle = QCheckBox(tr("Move idle vehicles"))
        self.simulate_button, self.size_button = (
            QPushButton(tr("Does relocating help?")),
            QPushButton(tr("How many vehicles?")),
        )
        form, buttons = QFormLayout(self), QHBoxLayout()
        text = tr(
            "Today's stations have one vehicle each, or the number in a field named vehicles. Enter your own load:"
        )
        form.addRow(plain_label(text))
        rows = [(tr("Calls an hour"), self.rate), (tr("Mean minutes on scene"), self.scene)]
        if study.value("HOSPITALS"):
            rows += [
                (tr("Taken to hospital (%)"), self.transported),
                (tr("Handover at the hospital (minutes)"), self.handover),
            ]
        for label, box in (*rows, (tr("Target in time (%)"), self.target)):
            form.addRow(label, box)
        form.addRow(self.move_idle)
        for button in (self.simulate_button, self.size_button):
            buttons.addWidget(button)
            button.clicked.connect(self._generate)
        form.addRow(buttons)

    def _generate(self) -> None:
        """Ten replications, each of a day's warm-up and enough after it."""
        algorithm = "simulate" if self.sender() is self.simulate_button else "fleetsize"
        days = min(365, max(3, round(_CALLS / 10 / (24 * self.rate.value()))))
        design = {
            "RATE": self.rate.value(),
            "SCENE_MEAN": self.scene.value(),
            "DURATION": (1 + days) * _DAY,
            "REPLICATIONS": 10,
        }
        parameters = {"STUDY": str(self._study.path), **design, "OUTPUT": "TEMPORARY_OUTPUT"}
        self._work.start(AlgorithmRun("generatecalls", parameters, partial(self._simulate, algorithm)))

    def _simulate(self, algorithm: str, results: dict[str, Any], context: QgsProcessingContext) -> None:
        calls = context.takeResultLayer(results["OUTPUT"])
        parameters = {"STUDY": str(self._study.path), "CALLS": calls, "POLICIES": [0, 5], "REPORT": "TEMPORARY_OUTPUT"}
        parameters |= {"DISPATCH": 1, "QUEUE": True, "WARM_UP": _DAY, "MOVE_IDLE": self.move_idle.isChecked()}
        share = self.transported.value() / 100 if self._study.value("HOSPITALS") else 0
        parameters |= {"TRANSPORT_SHARE": share, "HANDOVER": self.handover.value(), "VARY_HANDOVER": True}
        parameters |= {"MIN_SHARE": self.target.value() / 100} if algorithm == "fleetsize" else {}
        self._work.start(AlgorithmRun(algorithm, parameters, lambda done, _: self._open_page(done["REPORT"])))
