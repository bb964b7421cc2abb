"""Writing several of a study's tables at once, as safely as any output."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingAlgorithm

from ...core.progress import Progress
from ..host import define
from ..host.settings import Settings
from ..outputs.outputs import Outputs


class _Tables(QgsProcessingAlgorithm):
    """Processing writes only to an algorithm's parameters, so this has one for each table."""

    def name(self) -> str:
        return "tables"


@contextmanager
def study_tables(settings: Settings, path: str, tables: list[str], label: str, progress: Progress) -> Iterator[Outputs]:
    """Each output is named after its table. The inputs of `settings` are spared."""
    holder = _Tables()
    for table in tables:
        holder.addParameter(define.sink(table, label))
    destinations = Settings(holder, {table: f"{path}|layername={table}" for table in tables}, settings.context)
    destinations.files_in_use = settings.files_in_use
    with Outputs(destinations, [], progress) as outputs:
        yield outputs
        outputs.publish()
