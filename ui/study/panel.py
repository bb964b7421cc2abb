"""The plugin's front door: the form until there is a study, and then its desk."""

from __future__ import annotations

import html
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from ...algorithms.host.study_tables import OPTIONS
from ...algorithms.inputs.inputs import Inputs
from ...algorithms.inputs.study_file import StudyFile
from ...algorithms.study.fingerprint import StudyFingerprint
from ...algorithms.study.option_store import read_options
from ...algorithms.study.options import Option
from ...algorithms.study.what_if import WhatIf
from ...core import palette
from ...core.errors import InputError, PlannerError
from ...core.progress import Progress
from ...core.text import tr
from .. import memory
from ..background import Background
from ..jobs import AlgorithmRun, Reading
from ..print_layout import open_layout
from ..widgets import plain_label
from .desk import Desk
from .form import SetupForm

_Opened = tuple[StudyFile, StudyFingerprint, WhatIf, dict[str, Option]]


class StudyPanel(QWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self.desk: Desk | None = None
        self._dialogs: list[QWidget] = []
        self._waiting: memory.State = {}  # of a study that is being opened, or could not be
        self.form, self.work, self.problem, self.title = SetupForm(), Background(self), plain_label(), plain_label()
        self.problem.setStyleSheet(f"color: {palette.UNCOVERED}")
        self.title.setStyleSheet("font-weight: bold; font-size: 12pt")
        self.retry_button = QPushButton(tr("Read the study again"))
        self._head, self._column = QWidget(), QVBoxLayout(self)
        row, menu_button = QHBoxLayout(self._head), QPushButton(tr("More"))
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.title, 1)
        row.addWidget(menu_button)
        menu_button.setMenu(self._menu())
        for widget in (self._head, self.work, self.problem, self.retry_button):
            self._column.addWidget(widget)
        self._column.addWidget(self.form, 1)
        self.form.make_button.clicked.connect(self.set_up)
        self.form.dialog_button.clicked.connect(lambda: self._set_up_in_dialog(self.form.parameters()))
        self.form.open_button.clicked.connect(self._browse)
        self.retry_button.clicked.connect(self._read_again)
        self.work.failed.connect(self.say)
        self.work.changed.connect(self._follow_work)
        self.close_study()

    def _menu(self) -> QMenu:
        menu = QMenu(self)
        menu.addAction(tr("Print layout of the map"), self._print)
        tools = menu.addMenu(tr("Other tools, on this study"))
        algorithms = QgsApplication.processingRegistry().providerById("responseplanner").algorithms()
        groups: dict[str, QMenu] = {}
        for algorithm in sorted(algorithms, key=lambda own: (own.group(), own.displayName())):
            if algorithm.parameterDefinition("STUDY") and algorithm.name() != "createstudy":
                group = groups[algorithm.group()] = groups.get(algorithm.group()) or tools.addMenu(algorithm.group())
                group.addAction(algorithm.displayName(), partial(self._open_tool, algorithm.id()))
        menu.addSeparator()
        menu.addAction(tr("Change the set-up…"), lambda: self._set_up_in_dialog({"STUDY": self.path}))
        menu.addAction(tr("Read the study again"), self._read_again)
        menu.addAction(tr("Open a study…"), self._browse)
        menu.addAction(tr("New study"), self.close_study)
        return menu

    @property
    def path(self) -> str:
        return "" if self.desk is None else str(self.desk.study.path)

    def say(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))

    def set_up(self) -> None:
        try:
            self.form.check()
        except PlannerError as error:
            self.say(str(error))
            return
        used = [layer.id() for layer in self.form.layers().values()]

        def made(results: dict[str, Any], _: QgsProcessingContext) -> None:
            # The study's own copies take their place on the map.
            for node in filter(None, map(QgsProject.instance().layerTreeRoot().findLayer, used)):
                node.setItemVisibilityChecked(False)
            # Opening the study repeats the warnings about its data, but not one about options that were set aside.
            self.open_study(results["OUTPUT"], notes=[text for text in warnings if OPTIONS in text])

        job = AlgorithmRun("createstudy", self.form.parameters(), made)
        warnings = job.warnings
        self.work.start(job)

    def open_study(self, path: str, state: memory.State | None = None, notes: Sequence[str] = ()) -> None:
        """`notes` are shown when it has opened."""
        self.close_study()
        self._waiting = {**(state or {}), "study": path}
        show = partial(self._show_study, state, notes)
        self.work.start(Reading(tr("Opening the study"), "changes", {"STUDY": path}, _read_study, show))

    def _show_study(
        self, state: memory.State | None, notes: Sequence[str], opened: _Opened, warnings: list[str]
    ) -> None:
        study, fingerprint, what_if, options = opened
        desk = self.desk = Desk(study, fingerprint, what_if, self._iface.mapCanvas(), self.work, self.say)
        desk.outdated.connect(self.retry_button.show)
        desk.kept.options, self._waiting = options, {}
        self.retry_button.hide()
        desk.show_cautions([*notes, *study.warnings, *warnings])
        desk.restore(state or {})
        self._column.addWidget(desk, 1)
        self.title.setText(study.title)
        self.title.setToolTip(html.escape(str(study.path)))
        self._head.show()
        self.form.hide()
        self.say("\n".join([*notes, *study.warnings]))
        if state is None:
            desk.map.zoom(self._iface.mapCanvas())

    def close_study(self) -> None:
        self.work.cancel()
        if self.desk is not None:
            self.desk.shut()
            self.desk.hide()
            self.desk.deleteLater()
            # Where these were the only visible layers, QGIS would go on showing them.
            self._iface.mapCanvas().refresh()
        self.desk, self._waiting = None, {}
        self.say("")
        self._head.hide()
        self.retry_button.hide()
        self.form.offer_a_new_file()
        self.form.show()

    def shut(self) -> None:
        self.work.shut()
        self.close_study()

    def state(self) -> memory.State:
        state = self._waiting if self.desk is None else {**self.desk.state(), "study": self.path}
        return {**state, "study": QgsProject.instance().writePath(state["study"])} if state else {}

    def restore(self, state: memory.State) -> None:
        if state.get("study"):
            self.open_study(QgsProject.instance().readPath(state["study"]), state)

    def _read_again(self) -> None:
        self.restore(self.state())

    def _follow_work(self) -> None:
        self.retry_button.setVisible(bool(self._waiting) and not self.work.busy)
        if self.work.busy:
            self.say("")
        asking = () if self.desk is None else (self.desk.questions, self.desk.kept, self.desk.fleet)
        for widget in (self.form, *asking):
            widget.setEnabled(not self.work.busy)

    def _browse(self) -> None:
        if path := QFileDialog.getOpenFileName(self, tr("Open a study…"), self.path, tr("GeoPackage (*.gpkg)"))[0]:
            self.open_study(path)

    def _print(self) -> None:
        try:
            open_layout(self._iface)
        except PlannerError as error:
            self.say(str(error))

    def _open_tool(self, algorithm: str) -> None:
        self._dialog(algorithm, {"STUDY": self.path})

    def _set_up_in_dialog(self, parameters: dict[str, Any]) -> None:
        self.form.offer_a_new_file()
        dialog = self._dialog("responseplanner:createstudy", {"OUTPUT": self.form.file.filePath(), **parameters})
        dialog.algorithmFinished.connect(self._on_set_up)

    def _on_set_up(self, succeeded: bool, results: dict[str, Any]) -> None:
        if succeeded:
            self.open_study(results["OUTPUT"])

    def _dialog(self, algorithm: str, parameters: dict[str, Any]) -> QWidget:
        from processing import createAlgorithmDialog

        # Held here, or Python would forget the dialog while it is open.
        dialog = createAlgorithmDialog(algorithm, parameters)
        self._dialogs = [*(own for own in self._dialogs if not sip.isdeleted(own)), dialog]
        dialog.show()
        return dialog


def _read_study(inputs: Inputs, progress: Progress) -> _Opened:
    if inputs.study is None:
        raise InputError(tr("Choose a file from 'Set up a study'."))
    return inputs.study, StudyFingerprint(inputs.study), WhatIf(inputs, progress), read_options(inputs.study)
