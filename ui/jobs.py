"""The kinds of work that a panel hands to a worker thread."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt import sip

from ..algorithms.host import labels
from ..algorithms.host.feedback import FeedbackListener
from ..algorithms.host.settings import Settings
from ..algorithms.inputs.inputs import Inputs
from ..core.mentions import without_lists
from ..core.progress import Progress
from .layers import project_context

T = TypeVar("T")


class Job:
    """Only `work` runs in the worker thread, and it must not touch the project, a layer of it or a widget."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.warnings: list[str] = []

    def prepare(self, feedback: QgsProcessingFeedback) -> None:
        """Gather what the work needs from the project."""

    def work(self, feedback: QgsProcessingFeedback) -> None:
        raise NotImplementedError

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        """Hand over the result. This is not called if the work failed or was cancelled."""
        raise NotImplementedError

    def release(self) -> None:
        """Free what `prepare` gathered. This is called however the job ended."""


class Calculation(Job, Generic[T]):
    """A function of plain objects."""

    def __init__(self, title: str, calculate: Callable[[Progress], T], then: Callable[[T], None]) -> None:
        super().__init__(title)
        self._calculate, self._then = calculate, then

    def work(self, feedback: QgsProcessingFeedback) -> None:
        self._result = self._calculate(Progress(FeedbackListener(feedback)))

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        self._then(self._result)


class _WithAlgorithm(Job):
    def __init__(self, name: str, parameters: dict[str, Any]) -> None:
        self._algorithm: QgsProcessingAlgorithm = QgsApplication.processingRegistry().createAlgorithmById(
            f"responseplanner:{name}"
        )
        self._parameters = parameters
        self._contexts: list[QgsProcessingContext] = []
        super().__init__(self._algorithm.displayName())

    def prepare(self, feedback: QgsProcessingFeedback) -> None:
        self._contexts.append(project_context())
        # The toolbox only warns of these, and a panel has no log to show that in.
        if unknown := Settings(self._algorithm, self._parameters, self._contexts[0]).unknown():
            raise ValueError(f"{self._algorithm.name()} has no parameter {', '.join(unknown)}")

    def release(self) -> None:
        self._parameters = {}
        # Left to the garbage collector, a context and its layers could be destroyed on a worker thread.
        while self._contexts:
            sip.delete(self._contexts.pop())


class AlgorithmRun(_WithAlgorithm):
    """One of our algorithms. `then` gets its results, and the context that holds its temporary layers.

    This calls the algorithm's steps directly. An error that passed through QGIS's `runPrepared` would never be freed,
    and would keep its callers, and so the whole panel, in memory.
    """

    def __init__(
        self, name: str, parameters: dict[str, Any], then: Callable[[dict[str, Any], QgsProcessingContext], None]
    ) -> None:
        super().__init__(name, parameters)
        self._then = then

    def prepare(self, feedback: QgsProcessingFeedback) -> None:
        super().prepare(feedback)
        self._algorithm.prepareAlgorithm(self._parameters, self._contexts[0], feedback)

    def work(self, feedback: QgsProcessingFeedback) -> None:
        # A context can take new layers only on the thread that made it.
        self._contexts.append(context := QgsProcessingContext())
        context.copyThreadSafeSettings(self._contexts[0])
        try:
            self._results = self._algorithm.processAlgorithm(self._parameters, context, feedback)
        finally:
            context.pushToThread(QgsApplication.instance().thread())

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        self._then(self._results, self._contexts[-1])


class Reading(_WithAlgorithm, Generic[T]):
    """Reads an algorithm's inputs into an object that needs no layers. `then` gets that object and the warnings."""

    def __init__(
        self,
        title: str,
        name: str,
        parameters: dict[str, Any],
        read: Callable[[Inputs, Progress], T],
        then: Callable[[T, list[str]], None],
    ) -> None:
        super().__init__(name, parameters)
        self.title, self._read, self._then = title, read, then
        self._inputs: Inputs | None = None

    def prepare(self, feedback: QgsProcessingFeedback) -> None:
        super().prepare(feedback)
        self._inputs = inputs = self._algorithm.inputs(self._parameters, self._contexts[0])
        inputs.take_snapshots()
        inputs.leave_project()

    def work(self, feedback: QgsProcessingFeedback) -> None:
        if (inputs := self._inputs) is not None:
            listener = FeedbackListener(feedback)
            self._result = self._read(inputs, Progress(listener))
            self.warnings = without_lists(listener.warnings, inputs.mentions)

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        self._then(self._result, [labels.in_place(text, self._algorithm) for text in self.warnings])

    def release(self) -> None:
        if self._inputs is not None:
            self._inputs.release()
        super().release()
