"""Running a panel's jobs in a worker thread, with a progress bar and a button that cancels them."""

from __future__ import annotations

import threading
from collections.abc import Callable

from qgis.core import QgsExpressionContextUtils, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QProgressBar, QPushButton, QWidget

from ..algorithms.host.feedback import explain
from ..core.text import tr
from .jobs import Job
from .widgets import plain_label


class _Worker(QgsProcessingFeedback):
    """One job, the thread that runs it, and its feedback.

    It is not a QgsTask, because QGIS 3.22 can lose a task that is queued just as another ends.
    """

    status = pyqtSignal(str)
    _returned = pyqtSignal()

    def __init__(self, job: Job, on_end: Callable[[_Worker], None]) -> None:
        super().__init__()
        self.job: Job | None = job
        self.on_end: Callable[[_Worker], None] | None = on_end
        self.errors: list[str] = []
        self._thread: threading.Thread | None = None
        self._returned.connect(self.finish, Qt.ConnectionType.QueuedConnection)

    def setProgressText(self, text: str) -> None:
        self.status.emit(text)

    def pushWarning(self, text: str) -> None:
        if self.job is not None:
            self.job.warnings.append(text)

    def pushInfo(self, text: str) -> None:
        """A panel keeps no log."""

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.errors.append(text)

    def start(self, job: Job) -> None:
        _UNFINISHED.add(self)
        if not self.attempt(job.prepare):
            self._returned.emit()
            return
        # Older QGIS fills this cache whenever it reads a layer that has edits or joins, and must not do so in a worker.
        QgsExpressionContextUtils.projectScope(QgsProject.instance())
        self._thread = threading.Thread(target=self._run, args=(job,), name="Response Planner", daemon=True)
        self._thread.start()

    def attempt(self, step: Callable[[QgsProcessingFeedback], None]) -> bool:
        try:
            step(self)
        except Exception as error:
            self.errors.append(explain(error))
        return not self.errors

    def finish(self) -> None:
        """Wait for the thread, tell the owner, and free the job."""
        if self not in _UNFINISHED:
            return
        _UNFINISHED.remove(self)
        if self._thread is not None:
            self._thread.join()
        try:
            if self.on_end is not None:
                self.on_end(self)
        finally:
            if self.job is not None:
                self.job.release()
            self.job = self.on_end = self._thread = None
            self.deleteLater()

    def _run(self, job: Job) -> None:
        self.attempt(job.work)
        self._returned.emit()


# A worker must outlive its thread, even when its panel is gone.
_UNFINISHED: set[_Worker] = set()


def stop_all_workers() -> None:
    """Cancel every job and wait for it. No thread may go on after the plugin is unloaded or QGIS has quit."""
    for worker in _UNFINISHED:
        worker.on_end = None
        worker.cancel()
    for worker in list(_UNFINISHED):
        worker.finish()


class Background(QWidget):
    """Runs one job at a time. It stays busy until the worker has really stopped, also after a cancel."""

    failed = pyqtSignal(str)
    changed = pyqtSignal()

    def __init__(self, parent: QWidget, visible: bool = True) -> None:
        super().__init__(parent)
        self._visible = visible
        self._worker: _Worker | None = None
        self._next: Job | None = None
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
        return self._worker is not None

    def start(self, job: Job) -> None:
        """If another job is running, cancel it, and start this one when it has stopped."""
        if self._worker is not None:
            self.cancel()
            self._next = job
            return
        worker = _Worker(job, self._on_end)
        worker.status.connect(self._show_status)
        worker.progressChanged.connect(self._show_progress)
        self._status.setText(job.title)
        self._bar.setValue(0)
        self._set_worker(worker)
        worker.start(job)

    def cancel(self) -> None:
        self._next = None
        if self._worker is not None:
            self._worker.cancel()
            self._status.setText(tr("Cancelling…"))
            self.cancel_button.setEnabled(False)

    def shut(self) -> None:
        """Call this before the widget is deleted. A cancelled job then ends on its own."""
        self.cancel()
        if self._worker is not None:
            self._worker.on_end = None
            self._worker = None

    def _on_end(self, worker: _Worker) -> None:
        following, self._next = self._next, None
        self._set_worker(None)
        if following is not None:
            self.start(following)
        elif worker.isCanceled() or worker.job is None:
            return
        elif worker.errors or not worker.attempt(worker.job.deliver):
            self.failed.emit("\n".join(worker.errors))

    def _show_status(self, text: str) -> None:
        if self._worker is not None and not self._worker.isCanceled():
            self._status.setText(text)

    def _show_progress(self, percent: float) -> None:
        self._bar.setValue(int(percent))

    def _set_worker(self, worker: _Worker | None) -> None:
        self._worker = worker
        self.cancel_button.setEnabled(True)
        self.setVisible(self._visible and worker is not None)
        self.changed.emit()
