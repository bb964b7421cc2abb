"""What was assumed or left out in reading a file, kept until there is a log to say it in."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..progress import Progress


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def tell(self, progress: Progress) -> None:
        """Each is told once."""
        while self.notes:
            progress.info(self.notes.pop(0))
        while self.warnings:
            progress.warn(self.warnings.pop(0))
