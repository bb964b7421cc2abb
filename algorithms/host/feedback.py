"""A run's progress and errors, shown through Processing."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import PlannerError
from ...core.progress import Listener
from ...core.text import tr
from . import labels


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


@contextmanager
def errors_shown(algorithm: QgsProcessingAlgorithm | None = None) -> Iterator[None]:
    """As their text alone, without a traceback."""
    try:
        yield
    except PlannerError as error:
        raise QgsProcessingException(labels.for_error(str(error), algorithm)) from None
    except MemoryError:
        raise QgsProcessingException(
            tr("The computer ran out of memory. Use fewer sites, a coarser demand grid or a smaller area.")
        ) from None
