"""The studies that a new one is made from or written over. Their options are never lost or passed to another town."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from pathlib import Path

from ....core.progress import SILENT, Progress
from ....core.text import listing, tr
from ...host.crs import wgs84
from ...host.study_tables import LAYERS, OPTIONS
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.points import read_points
from ...inputs.snapshots import VectorSnapshot
from ...inputs.sources import open_layer
from ...outputs.staging.checks import table_names


@dataclass(frozen=True)
class ReplacedStudy:
    tables: list[str]  # all that the file holds
    options: VectorSnapshot | None
    stations: VectorSnapshot | None

    @staticmethod
    def at(path: Path, inputs: Inputs) -> ReplacedStudy:
        """Main thread only."""
        tables = table_names(path) if path.is_file() else []
        options, stations = (
            inputs.snapshots.vector(inputs, "EXISTING", f"{path}|layername={table}") if table in tables else None
            for table in (OPTIONS, LAYERS["EXISTING"])
        )
        return ReplacedStudy(tables, options, stations)

    def options_to_set_aside(
        self, inputs: Inputs, has_new_options: bool, progress: Progress
    ) -> tuple[str, Layer] | None:
        """The file's options and a new table for them, unless they can stay where they are."""
        if self.options is None or not (options := open_layer(inputs, OPTIONS, self.options, progress)).has_over(0):
            return None
        if not has_new_options and _is_same_town(self.stations, inputs):
            progress.info(tr("The options of the earlier study in this file are kept."))
            return None
        names = (f"{OPTIONS}_earlier_{k}" for k in itertools.count(1))
        table = next(name for name in names if name not in self.tables)
        text = tr(
            "The options of the earlier study in this file do not belong to the new one. They are now in '{table}'."
        )
        progress.warn(text.format(table=table))
        return table, options

    def warn_of_leftovers(self, written: list[str], progress: Progress) -> None:
        if left := [table for table in LAYERS.values() if table in self.tables and table not in written]:
            text = tr("These tables of the earlier study are no longer used, and you may delete them: {tables}.")
            progress.warn(text.format(tables=listing(left, len(left))))


def options_to_carry_over(inputs: Inputs, progress: Progress) -> Layer | None:
    """The options of the study that is given as STUDY, unless the new one is of another town."""
    if (options := inputs.study_layers.get(OPTIONS)) is None:
        return None
    if "EXISTING" in inputs.overridden and not _is_same_town(inputs.study_layers["EXISTING"], inputs):
        text = tr("The options of '{name}' are not carried over, because none of its stations is in the new study.")
        progress.warn(text.format(name=inputs.used["STUDY"]))
        return None
    return open_layer(inputs, OPTIONS, options, progress)


def _is_same_town(stations: VectorSnapshot | None, inputs: Inputs) -> bool:
    """Whether one of an earlier study's stations stands where one of the new study's does."""
    if stations is None or stations.features is None:
        return False
    places = []
    for layer in (open_layer(inputs, "EXISTING", stations, SILENT), inputs.layer("EXISTING")):
        if not layer.has_geometry or not layer.has_over(0):
            return False
        lonlat = read_points(layer, None, [], SILENT, strays_allowed=True).xy_in(wgs84())
        places.append({(x, y) for x, y in lonlat.round(5).tolist()})
    return not places[0].isdisjoint(places[1])
