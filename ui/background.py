"""Work that leaves QGIS free, with a progress bar and a button that cancels it."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QProgressBar, QPushButton, QWidget

from ..algorithms.host.feedback import FeedbackListener
from ..core.errors import PlannerError
from ..core.progress import Progress
from ..core.text import tr
from .layers import project_context
from .widgets import plain_label

# Work's feedback and context must outlive it, even when its panel is gone.
_RUNNING: dict[QObject, tuple[object, ...]] = {}


class Heard(QgsProcessingFeedback):
    status = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.status.emit(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def pushInfo(self, text: str) -> None:
        """A panel shows answers and cautions, and keeps no log."""

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.errors.append(text)


class _Call(QObject):
    """Not a QgsTask: QGIS 3.22 can lose one that is queued just as another ends, as quick edits would do."""

    executed = pyqtSignal(bool, object)

    def __init__(self, work: Callable[[Progress], object], heard: Heard) -> None:
        super().__init__()
        self._work, self._heard = work, heard

    def run(self) -> None:
        try:
            result = self._work(Progress(FeedbackListener(self._heard)))
        except Exception as error:
            # Out of this thread it would reach nobody.
            self._heard.errors.append(str(error) if isinstance(error, PlannerError) else repr(error))
            result = None
        self.executed.emit(not self._heard.errors, result)


class Background(QWidget):
    """One piece of work at a time. Starting another cancels the first."""

    failed = pyqtSignal(str)
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._heard: Heard | None = None
        self._status, self._bar, self.cancel_button = plain_label(), QProgressBar(), QPushButton(tr("Cancel"))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._status, 0, 0, 1, 2)
        grid.addWidget(self._bar, 1, 0)
        grid.addWidget(self.cancel_button, 1, 1)
        self.cancel_button.clicked.connect(self.cancel)
        self.hide()

    @property
    def busy(self) -> bool:
        return self._heard is not None

    def call(self, title: str, work: Callable[[Progress], Any], then: Callable[[Any, list[str]], None]) -> None:
        """`then` gets the result and the warnings."""
        heard = Heard()
        call = _Call(work, heard)
        self._follow(title, call, heard, lambda result: then(result, heard.warnings))
        threading.Thread(target=call.run, daemon=True).start()

    def run(
        self,
        name: str,
        parameters: dict[str, Any],
        then: Callable[[dict[str, Any], QgsProcessingContext, list[str]], None],
    ) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")
        heard, context = Heard(), project_context()
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, heard)
        self._follow(
            algorithm.displayName(),
            task,
            heard,
            lambda results: then(results, context, heard.warnings),
            context,
            parameters,
        )
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._heard is not None:
            self._heard.cancel()
            self._set(None)

    def _follow(self, title: str, task: QObject, heard: Heard, then: Callable[[Any], None], *needs: object) -> None:
        def ended(succeeded: bool, result: object) -> None:
            _RUNNING.pop(task)
            if sip.isdeleted(self) or heard is not self._heard:
                return
            self._set(None)
            if succeeded:
                then(result)
            elif not heard.isCanceled():
                self.failed.emit("\n".join(heard.errors))

        self.cancel()
        # Reading a layer and drawing the map both fill this cache, and QGIS crashes if two threads do so at once.
        QgsExpressionContextUtils.projectScope(QgsProject.instance())
        _RUNNING[task] = (heard, *needs)
        task.executed.connect(ended)
        heard.status.connect(self._status.setText)
        heard.progressChanged.connect(self._advance)
        self._status.setText(title)
        self._bar.setValue(0)
        self._set(heard)

    def _advance(self, percent: float) -> None:
        self._bar.setValue(int(percent))

    def _set(self, heard: Heard | None) -> None:
        self._heard = heard
        self.setVisible(heard is not None and self.parent() is not None)
        self.changed.emit()
