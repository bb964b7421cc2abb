"""An open study: today, the questions, the stations on the map, and the options kept."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import astuple, dataclass
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPlainTextEdit, QPushButton, QTabWidget, QVBoxLayout, QWidget

from ...algorithms.host.study_tables import OPTIONS
from ...algorithms.inputs.study_file import StudyFile
from ...algorithms.outputs.loading import Caption
from ...algorithms.plans.classes import by_effect, by_time
from ...algorithms.plans.standing import Standing
from ...algorithms.plans.today import said_of
from ...algorithms.study.fingerprint import StudyFingerprint
from ...algorithms.study.options import Option, Station, option_of
from ...algorithms.study.what_if import WhatIf
from ...core.errors import InputError, PlannerError
from ...core.progress import Progress
from ...core.text import listing, percent, tr
from .. import memory
from ..background import Background
from ..jobs import AlgorithmRun, Calculation
from ..widgets import plain_label
from .fleet import FleetTab
from .kept import KeptOptions
from .map import StudyMap
from .questions import Questions
from .trial import Trial

_TEMPORARY = "TEMPORARY_OUTPUT"
_Standings = dict[tuple[Station, ...], Standing | str]


@dataclass(frozen=True)
class _Answer:
    """What came with an option that a question found."""

    report: str
    alternatives: tuple[Station, ...]
    proof: str


class Desk(QWidget):
    outdated = pyqtSignal()  # the study's file has changed since it was read

    def __init__(
        self,
        study: StudyFile,
        fingerprint: StudyFingerprint,
        what_if: WhatIf,
        canvas: QgsMapCanvas,
        work: Background,
        say: Callable[[str], None],
    ) -> None:
        super().__init__()
        self.study, self.what_if, self._work, self._say = study, what_if, work, say
        self._fingerprint, self._canvas, self._needs_repaint = fingerprint, canvas, False
        self.map, self.questions, self.trial, self.kept = StudyMap(), Questions(), Trial(canvas), KeptOptions()
        self.answer, self.small_print, self.cautions = plain_label(), plain_label(), QPlainTextEdit()
        self.report_button, self.tabs = QPushButton(tr("Open this answer's report")), QTabWidget()
        # Measuring takes a moment, and a bar that came and went would shake the panel.
        self.measuring = Background(self, visible=False)
        self.fleet = FleetTab(study, what_if, work, open_page)
        self._answers: dict[str, _Answer] = {}
        self._standings: _Standings = {}
        self._current: str | None = ""
        self._lay_out()
        self.map.load(study, what_if)
        self.trial.load(what_if)
        self.questions.offer_goals(what_if.is_calibrated)
        self.questions.asked.connect(self.ask)
        self.trial.edited.connect(self._on_edit)
        self.kept.picked.connect(self.show_option)
        self.kept.keep_button.clicked.connect(self._keep_as_typed)
        self.kept.name.returnPressed.connect(self.kept.keep_button.click)
        self.kept.remove_button.clicked.connect(self._remove)
        self.kept.compare_button.clicked.connect(self.compare)
        self.report_button.clicked.connect(self._open_report)
        self.measuring.failed.connect(self._on_failure)
        canvas.mapCanvasRefreshed.connect(self._repaint_if_needed)

    def _lay_out(self) -> None:
        self.answer.setStyleSheet("font-weight: bold")
        self.small_print.setStyleSheet("color: gray")
        self.cautions.setReadOnly(True)
        for page, title in (
            (self.kept, tr("Options")),
            (self.trial, tr("Try your own")),
            (self.fleet, tr("Fleet")),
            (self.cautions, tr("Cautions")),
        ):
            self.tabs.addTab(page, title)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self.questions, self.answer, self.small_print, self.report_button):
            column.addWidget(widget)
        column.addWidget(self.tabs, 1)

    def shut(self) -> None:
        self.measuring.shut()
        self.trial.shut()
        self.map.remove()

    def state(self) -> memory.State:
        stations = list(map(astuple, self.trial.stations))
        return {
            "option": self._current,
            "stations": stations,
            "questions": memory.choices_of(self.questions),
            "fleet": memory.choices_of(self.fleet),
        }

    def restore(self, state: memory.State) -> None:
        memory.choose(self.questions, state.get("questions", {}))
        memory.choose(self.fleet, state.get("fleet", {}))
        if (name := state.get("option", "")) is not None:
            self.show_option(name if name in self.kept.options else "")
            return
        stations = [
            Station(own, name, place and tuple(place)) for own, name, place, is_open in state["stations"] if is_open
        ]
        self._show(self.what_if.beside_today(stations), None)

    def show_cautions(self, warnings: Sequence[str]) -> None:
        self.cautions.setPlainText("\n\n".join(warnings))
        self.tabs.setTabText(self.tabs.indexOf(self.cautions), f"{tr('Cautions')} ({len(warnings)})")

    def ask(self, name: str, parameters: dict[str, Any]) -> None:
        if self._is_outdated():
            return
        outputs = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_ALTERNATIVES", "REPORT"), _TEMPORARY)
        parameters = {"STUDY": str(self.study.path), **parameters, **outputs}
        self._work.start(AlgorithmRun("changes", parameters, partial(self._on_answer, name)))

    def keep(self, name: str, option: Option | None = None, answer: _Answer | None = None) -> None:
        if self._is_outdated():
            return
        option = option or Option(self.trial.stations, self.what_if.made_on)
        try:
            self.what_if.require_open(option.stations)
            saved = self.kept.keep(self.study, name, option)
        except PlannerError as error:
            self._show(self.what_if.beside_today(option.opened), None)
            self._say(str(error))
            return
        self._answers |= {} if answer is None else {saved.name: answer}
        self.kept.name.clear()
        self.show_option(saved.name)
        self._say(saved.warning)

    def show_option(self, name: str) -> None:
        self._show(self.what_if.beside_today(self.kept.options[name].opened if name else self.what_if.today), name)

    def compare(self) -> None:
        parameters = {"STUDY": str(self.study.path), "REPORT": _TEMPORARY}
        self._work.start(AlgorithmRun("compareplans", parameters, lambda results, _: open_page(results["REPORT"])))

    def _on_answer(self, name: str, results: dict[str, Any], context: QgsProcessingContext) -> None:
        option, others = (
            option_of(QgsProcessingUtils.mapLayerFromString(results[output], context), context)
            for output in ("OUTPUT_SITES", "OUTPUT_ALTERNATIVES")
        )
        if results["STATUS"] == "optimal":
            proof = tr("Proved the best among the candidate sites.")
        else:
            proof = tr("Not proved best: another plan could be up to {gap} better.").format(gap=percent(results["GAP"]))
        self.keep(name, option, _Answer(results["REPORT"], others.stations, proof))

    def _keep_as_typed(self) -> None:
        self.keep(self.kept.name.text().strip() or tr("Option"))

    def _open_report(self) -> None:
        open_page(self._answers[str(self._current)].report)

    def _is_outdated(self) -> bool:
        """If the file has changed, withdraw the figures. Questions read the file, and would disagree with them."""
        if self._fingerprint.is_current():
            return False
        self.measuring.cancel()
        self.kept.withdraw_figures()
        self._on_failure(tr("The study has been edited or replaced since it was opened. Click 'Read the study again'."))
        self.outdated.emit()
        return True

    def _remove(self) -> None:
        if self._is_outdated():
            return
        try:
            warning = self.kept.remove(self.study, self.kept.selected).warning
        except PlannerError as error:
            self._say(str(error))
            return
        self._answers = {name: own for name, own in self._answers.items() if name in self.kept.options}
        self._on_edit()
        self._say(warning)

    def _on_edit(self) -> None:
        self._say("")
        self._show(self.trial.stations, "" if Option(self.trial.stations).opened == self.what_if.today else None)

    def _on_failure(self, problem: str) -> None:
        self.answer.setText(problem)
        self.small_print.clear()
        self.map.show_demand([], Caption(self.study.title, self.study.title, problem, self.what_if.credit))

    def _show(self, stations: Sequence[Station], name: str | None) -> None:
        self._current, answer = name, self._answers.get(name or "")
        self.trial.show_stations(stations)
        self.map.show_stations(stations, self.what_if.today, answer.alternatives if answer else ())
        self.report_button.setVisible(answer is not None)
        self.small_print.setText(f"{answer.proof if answer else ''} {self.what_if.small_print}".strip())
        if self._is_outdated():
            return
        work = partial(_measure, self.what_if, tuple(stations), dict(self.kept.options), dict(self._standings))
        self.measuring.start(Calculation(tr("Measuring the stations"), work, self._on_measured))

    def _repaint_if_needed(self) -> None:
        """QGIS can cache a drawing that was under way while its layer changed, and go on showing that."""
        if self._needs_repaint:
            self._needs_repaint = False
            self.map.repaint()

    def _on_measured(self, measured: tuple[Standing | str, _Standings]) -> None:
        (planned, self._standings), what_if = measured, self.what_if
        standings = {name: self._standings.get(option.opened) for name, option in self.kept.options.items()}
        self.kept.show_figures(what_if, standings, self._current)
        self._needs_repaint = self._needs_repaint or self._canvas.isDrawing()
        if (option := self.kept.options.get(self._current or "")) is not None and option.repeated:
            planned = _listed_twice(option)
        if isinstance(planned, str):
            self._on_failure(planned)
            return
        count, stations = len(what_if.today), self.trial.stations
        opens, closes = (
            [own.name for own in stations[count:] if own.open],
            [own.name for own in stations[:count] if not own.open],
        )
        if opens or closes:
            text, classes = f"{planned.against(what_if.now)} {said_of(opens, closes)}", by_effect(planned, what_if.now)
        else:
            text, classes = (
                f"{self._current or tr('Today')}. {planned.alone()}",
                by_time(planned.outcome, what_if.standard),
            )
        self.answer.setText(text)
        self.map.show_demand(
            classes, Caption(self.study.title, self.study.title, f"{text} {what_if.small_print}", what_if.credit)
        )


def _measure(
    what_if: WhatIf, stations: tuple[Station, ...], options: dict[str, Option], known: _Standings, progress: Progress
) -> tuple[Standing | str, _Standings]:
    """Measure the stations on the map, and each option that is not `known`. Text says why something has no figures."""

    def measure(listed: Sequence[Station]) -> Standing | str:
        progress.check()
        try:
            return what_if.standing(listed)
        except InputError as error:
            return str(error)

    standings: _Standings = {}
    for option in options.values():
        if option.repeated:
            standings[option.opened] = _listed_twice(option)
        else:
            standings[option.opened] = known.get(option.opened) or measure(what_if.beside_today(option.opened))
    return measure(stations), standings


def _listed_twice(option: Option) -> str:
    text = tr("It lists these stations more than once: {names}. Correct table '{table}', or remove the option.")
    return text.format(names=listing(option.repeated), table=OPTIONS)


def open_page(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
