"""Asking the main thread, which alone may touch the project, to do one short job for a worker."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Future, wait

from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, pyqtSignal, pyqtSlot

from ...core.progress import Progress

PATIENCE_SECONDS = 60


class _Relay(QObject):
    """Lives in the main thread, where Qt therefore delivers the jobs that other threads post."""

    posted = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._run)

    @pyqtSlot(object, object)
    def _run(self, job: Callable[[], None], outcome: Future[None]) -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                job()
            except Exception as error:
                outcome.set_exception(error)
            else:
                outcome.set_result(None)


_RELAY = _Relay()


def is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def run_on_main_thread(job: Callable[[], None], progress: Progress) -> bool:
    """Wait while the main thread does the job, and raise whatever the job raises.

    The main thread may itself be waiting for this worker. To avoid a deadlock, a job that has not started is
    withdrawn when the run is cancelled, or after a minute. In the second case the result is False.
    """
    if is_main_thread():
        job()
        return True
    outcome: Future[None] = Future()
    _RELAY.posted.emit(job, outcome)
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not wait([outcome], 0.05).done:
        if (progress.listener.cancelled() or time.monotonic() > deadline) and outcome.cancel():
            progress.check()
            return False
    outcome.result()
    return True
