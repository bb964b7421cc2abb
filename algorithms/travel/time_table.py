"""The two ends and the output of an algorithm that makes a travel matrix."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import number, tr
from ...core.travel.table import TimeTable
from ...core.travel.times import Travel, blocks, cutoff
from ..host import compat, define
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..inputs.layer import MOST_FEATURES
from ..inputs.places.points import Points, read_points
from ..inputs.travel.pace import Pace
from ..outputs.outputs import Look, Outputs


def definitions() -> list[QgsProcessingParameterDefinition]:
    places = (compat.POINTS, compat.POLYGONS)
    return [
        define.layer("ORIGINS", tr("Origins"), tr("Where journeys start, such as stations or sites."), places),
        parameters.id_field("ORIGIN_ID_FIELD", tr("Origin id field"), "ORIGINS"),
        define.layer("DESTINATIONS", tr("Destinations"), tr("Where journeys end, such as demand points."), places),
        parameters.id_field("DESTINATION_ID_FIELD", tr("Destination id field"), "DESTINATIONS"),
        define.number(
            "MAX_MINUTES",
            tr("Leave out pairs beyond (minutes)"),
            tr("Keeps the table small. A point that is left with no pair keeps one row, with NULL minutes."),
        ),
    ]


def sink() -> QgsProcessingParameterDefinition:
    return define.main_sink(tr("Travel times"), compat.ANY_TABLE)


def read_ends(inputs: Inputs, progress: Progress) -> tuple[Points, Points]:
    origins, destinations = inputs.layer("ORIGINS"), inputs.layer("DESTINATIONS")
    return (
        read_points(origins, inputs.field("ORIGIN_ID_FIELD", origins), [], progress.part(0, 0.5)),
        read_points(destinations, inputs.field("DESTINATION_ID_FIELD", destinations), [], progress.part(0.5, 1)),
    )


def refuse_too_many(origins: Points, destinations: Points, inputs: Inputs) -> None:
    if not inputs.given("MAX_MINUTES") and len(origins.ids) * len(destinations.ids) > MOST_FEATURES:
        text = tr(
            "'{origins}' and '{destinations}' make over {most} pairs. Set MAX_MINUTES as a cutoff, or use a coarser "
            "grid."
        )
        raise InputError(
            text.format(origins=origins.layer.name, destinations=destinations.layer.name, most=number(MOST_FEATURES))
        )


def write(
    travel: Travel, pace: Pace, origins: Points, destinations: Points, outputs: Outputs, progress: Progress
) -> None:
    travel, limit = pace.responding(travel), outputs.settings.number_or("MAX_MINUTES", math.inf)
    if len(origins.ids) * len(destinations.ids) > MOST_FEATURES:
        travel, progress = _counted(travel, limit, progress.part(0, 0.3)), progress.part(0.3, 1)
    progress.status(tr("Writing the travel times"))
    fields: dict[str, type] = {"from_id": str, "to_id": str, "minutes": float}
    rows: Iterator[tuple[object, ...]] = _rows(travel, origins, destinations, limit, progress)
    if (record := pace.record) is not None:
        # So that no later run applies the calibration, or the delay, a second time.
        fields, rows = {**fields, "fitted": str}, ((*row, record.measured) for row in rows)
    outputs.table("OUTPUT", fields, rows, Look(tr("Travel times")))


def _counted(travel: Travel, limit: float, progress: Progress) -> TimeTable:
    """The pairs within the limit, all found before any is written, since they may be too many."""
    progress.status(tr("Counting the pairs within the limit"))
    parts, reached, rows = [], np.zeros(travel.shape[1], dtype=bool), 0
    too_many = InputError(
        tr("Over {most} pairs are within the limit. Lower MAX_MINUTES, or use a coarser grid.").format(
            most=number(MOST_FEATURES)
        )
    )
    for block, times in blocks(travel, progress, limit=cutoff(limit)):
        origin, destination = np.nonzero(within := times <= cutoff(limit))
        parts.append((block[origin], destination, times[within]))
        reached[destination] = True
        if (rows := rows + len(origin) + int((~within.any(axis=1)).sum())) > MOST_FEATURES:
            raise too_many
    if rows + (~reached).sum() > MOST_FEATURES:
        raise too_many
    return TimeTable(travel.shape, *map(np.concatenate, zip(*parts, strict=True)))


def _rows(
    travel: Travel, origins: Points, destinations: Points, limit: float, progress: Progress
) -> Iterator[tuple[str, str, float]]:
    reaching, reached = np.zeros(len(origins.ids), dtype=bool), np.zeros(len(destinations.ids), dtype=bool)
    pairs = 0
    for block, times in blocks(travel, progress, limit=cutoff(limit)):
        within = times <= cutoff(limit)
        reaching[block], pairs = within.any(axis=1), pairs + int(within.sum())
        reached |= within.any(axis=0)
        for origin, minutes, kept in zip(block.tolist(), times, within | math.isinf(limit), strict=True):
            progress.step(origin / len(reaching))
            for destination, value in zip(np.flatnonzero(kept).tolist(), minutes[kept].tolist(), strict=True):
                if destination % 4096 == 0:
                    progress.check()
                yield origins.ids[origin], destinations.ids[destination], value

    if math.isfinite(limit):
        # Every id stays in the table, so that a model can tell "out of reach" from "the wrong matrix".
        yield from ((origins.ids[0], destinations.ids[k], math.nan) for k in np.flatnonzero(~reached))
        alone = [k for k in np.flatnonzero(~reaching) if k or reached.all()]
        yield from ((origins.ids[k], destinations.ids[0], math.nan) for k in alone)
        without = tr("Pairs left out as unreachable within the limit: {count} of {total}.")
    else:
        without = tr("Unreachable pairs, kept with NULL minutes: {count} of {total}.")
    if pairs < (total := len(reaching) * len(reached)):
        progress.info(without.format(count=number(total - pairs), total=number(total)))
    if not reaching.all():
        progress.warn(tr("Origins that reach no destination: {points}.").format(points=origins.describe(~reaching)))
    if not reached.all():
        progress.warn(
            tr("Destinations that are unreachable from every origin: {points}.").format(
                points=destinations.describe(~reached)
            )
        )
