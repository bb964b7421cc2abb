"""A run's progress and errors, shown through Processing."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import PlannerError
from ...core.progress import Listener
from ...core.text import tr
from . import labels

T = TypeVar("T")


class FeedbackListener(Listener):
    def __init__(self, feedback: QgsProcessingFeedback, algorithm: QgsProcessingAlgorithm | None = None) -> None:
        self._feedback, self._labels = feedback, algorithm if labels.in_window() else None
        self._percent = 0
        self._headless = QgsApplication.platform() == "qgis_process"
        self._ticking = self._headless and "--json" not in QCoreApplication.arguments()
        # A layer that is routed to several times would otherwise repeat its notes.
        self._said: set[str] = set()
        self.warnings: list[str] = []

    def cancelled(self) -> bool:
        if self._headless:
            # Ctrl-C arrives as an event, and qgis_process itself looks for those only now and then.
            QCoreApplication.processEvents()
        return bool(self._feedback.isCanceled())

    def advance(self, share: float) -> None:
        if int(100 * share) > self._percent:
            self._percent = int(100 * share)
            self._feedback.setProgress(self._percent)

    def status(self, text: str) -> None:
        self._feedback.setProgressText(self._apart(text))

    def info(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self._feedback.pushInfo(self._apart(text))

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(labels.in_place(text, self._labels))

    def _apart(self, text: str) -> str:
        """qgis_process prints its percentages on the same line, where "90" and "3 stations" would make 903."""
        return f"\n{text}" if self._ticking and text[:1].isdigit() else text


def explain(error: Exception, algorithm: QgsProcessingAlgorithm | None = None) -> str:
    """The text to show for an error. Only one that nobody foresaw comes with its traceback."""
    if isinstance(error, PlannerError):
        return labels.for_error(str(error), algorithm)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Use fewer sites, a coarser demand grid or a smaller area.")
    return str(error) if isinstance(error, QgsProcessingException) else "".join(traceback.format_exception(error))


def reports_errors(method: Callable[..., T]) -> Callable[..., T]:
    """Decorate `processAlgorithm`, so that any error reaches QGIS as a `QgsProcessingException` with its text.

    QGIS never frees an exception that it receives, nor the frames in its traceback. So the one that it gets is raised
    afresh, from a frame that holds nothing of the run.
    """

    @wraps(method)
    def run(*arguments: Any) -> T:
        try:
            return method(*arguments)
        except Exception as error:
            message = explain(error, arguments[0])
            traceback.clear_frames(error.__traceback__)
        del arguments
        raise QgsProcessingException(message)

    return run
