"""How long work reports where it is and learns that it should stop."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from .errors import CancelledError
from .text import tr


class Listener:
    """Hears about a run. This base ignores everything."""

    def cancelled(self) -> bool:
        return False

    def advance(self, share: float) -> None:
        """`share` of the whole run is done."""

    def status(self, text: str) -> None:
        """What the run is doing now."""

    def info(self, text: str) -> None:
        """A line for the log."""

    def warn(self, text: str) -> None:
        """Something that may change how the result should be read."""


class CancelOnly(Listener):
    """For work that has no stretch of the progress bar."""

    def __init__(self, listener: Listener) -> None:
        self._listener = listener

    def cancelled(self) -> bool:
        return self._listener.cancelled()


@dataclass(frozen=True)
class Progress:
    """A stretch of the progress bar."""

    listener: Listener = field(default_factory=Listener)
    start: float = 0.0
    end: float = 1.0

    def part(self, start: float, end: float) -> Progress:
        return replace(self, start=self._overall(start), end=self._overall(end))

    def check(self) -> None:
        if self.listener.cancelled():
            raise CancelledError(tr("Cancelled. No output was kept."))

    def step(self, share: float) -> None:
        self.check()
        self.listener.advance(self._overall(min(share, 1.0)))

    def status(self, text: str) -> None:
        self.check()
        self.listener.status(text)

    def info(self, text: str) -> None:
        self.listener.info(text)

    def warn(self, text: str) -> None:
        self.listener.warn(text)

    def _overall(self, share: float) -> float:
        return self.start + share * (self.end - self.start)


SILENT = Progress()
