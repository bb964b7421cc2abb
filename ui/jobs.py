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

    title: str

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
        self.title, self._calculate, self._then = title, calculate, then

    def work(self, feedback: QgsProcessingFeedback) -> None:
        self._result = self._calculate(Progress(FeedbackListener(feedback)))

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        self._then(self._result)


class _WithAlgorithm(Job):
    def __init__(self, name: str, parameters: dict[str, Any]) -> None:
        self._algorithm: QgsProcessingAlgorithm = QgsApplication.processingRegistry().createAlgorithmById(
            f"responseplanner:{name}"
        )
        self._parameters, self._context = parameters, None
        self.title = self._algorithm.displayName()

    def prepare(self, feedback: QgsProcessingFeedback) -> None:
        self._context = project_context()
        # The toolbox only warns of these, and a panel has no log to show that in.
        if unknown := Settings(self._algorithm, self._parameters, self._context).unknown():
            raise ValueError(f"{self._algorithm.name()} has no parameter {', '.join(unknown)}")

    def release(self) -> None:
        self._parameters = {}
        if self._context is not None:
            # Left to the garbage collector, the context and its layers could be destroyed on a worker thread.
            sip.delete(self._context)
            self._context = None


class AlgorithmRun(_WithAlgorithm):
    """One of our algorithms. `then` gets its results, and the context that holds its temporary layers."""

    def __init__(
        self, name: str, parameters: dict[str, Any], then: Callable[[dict[str, Any], QgsProcessingContext], None]
    ) -> None:
        super().__init__(name, parameters)
        self._then = then

    def prepare(self, feedback: QgsProcessingFeedback) -> None:
        super().prepare(feedback)
        if not self._algorithm.prepare(self._parameters, self._context, feedback):
            raise RuntimeError(f"{self._algorithm.name()} could not be prepared")

    def work(self, feedback: QgsProcessingFeedback) -> None:
        self._algorithm.runPrepared(self._parameters, self._context, feedback)

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        self._then(self._algorithm.postProcess(self._context, feedback), self._context)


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
        self._inputs = inputs = self._algorithm.inputs(self._parameters, self._context)
        inputs.take_snapshots()
        inputs.leave_project()

    def work(self, feedback: QgsProcessingFeedback) -> None:
        if (inputs := self._inputs) is not None:
            listener = FeedbackListener(feedback)
            self._result = self._read(inputs, Progress(listener))
            self._warnings = without_lists(listener.warnings, inputs.mentions)

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        self._then(self._result, [labels.in_place(text, self._algorithm) for text in self._warnings])

    def release(self) -> None:
        if self._inputs is not None:
            self._inputs.release()
        super().release()
