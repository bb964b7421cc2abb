"""A table of travel costs between sites and demand points."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ....core.arrays import Floats, Ints, run_starts
from ....core.errors import InputError
from ....core.progress import SILENT, Progress
from ....core.sentinels import find_sentinels, marked, negative_sentinels, spelled
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import listing, number, tr
from ....core.travel.table import TimeTable
from ....core.travel.times import driving_minutes
from ...host import compat
from ...host.crs import wgs84
from ..inputs import Inputs
from ..layer import Layer
from ..places.points import Points
from .wide import COLUMN_IDS, ROW_IDS, is_words, read_wide


class Unit(IntEnum):
    DETECT = 0
    MINUTES = 1
    SECONDS = 2
    HOURS = 3
    METRES = 4
    KM = 5


# The fields of this plugin, ORS Tools, QNEAT3 (also as a shapefile cuts them) and QGIS's Distance matrix.
_KNOWN_FIELDS = {
    "MATRIX_FROM_FIELD": ("from_id", "origin_id", "InputID"),
    "MATRIX_TO_FIELD": ("to_id", "destination_id", "destinatio", "TargetID"),
    "MATRIX_COST_FIELD": ("minutes", "DURATION_H", "total_cost", "Distance"),
}
_UNIT_BY_FIELD = {
    **dict.fromkeys(("minutes", "min", "mins"), Unit.MINUTES),
    **dict.fromkeys(("seconds", "sec", "secs"), Unit.SECONDS),
    **dict.fromkeys(("hours", "duration_h"), Unit.HOURS),
    **dict.fromkeys(("metres", "meters"), Unit.METRES),
    **dict.fromkeys(("km", "dist_km"), Unit.KM),
}
# So 255 or 999 seconds, and 10,000 metres, are never taken for a code.
_USUAL_MINUTES, _LONG_MINUTES, _ABSURD_MINUTES = 240, 960, 30 * 24 * 60


@dataclass(frozen=True)
class Matrix:
    """A matrix layer's rows, before they are matched to any points."""

    table: Table
    from_field: str
    to_field: str
    cost_field: str
    minutes: Floats  # NaN where there is no route
    partial: bool
    needed_minutes: float = np.inf  # the longest drive that can matter to the run
    wide: bool = False
    by_speed: bool = False  # its costs were distances
    fitted: str = ""  # what its calibration measured, if it had one

    def between(
        self, origins: Points, destinations: Points, progress: Progress, quiet: bool = False, others: Sequence[str] = ()
    ) -> TimeTable:
        """`quiet` is for a matrix of several kinds of journey, where unused rows and missing pairs are usual.

        `others` are the ids of origins whose rows are read at another time.
        """
        from_ids, to_ids = self.table.texts(self.from_field), self.table.texts(self.to_field)
        if self.wide and _share_known(to_ids, origins) + _share_known(from_ids, destinations) > _share_known(
            from_ids, origins
        ) + _share_known(to_ids, destinations):
            progress.info(tr("The columns of the matrix '{layer}' are the origins.").format(layer=self.table.name))
            return replace(self, from_field=self.to_field, to_field=self.from_field, wide=False).between(
                origins, destinations, progress, quiet, others
            )
        origin = self._match(self.from_field, from_ids, to_ids, origins, progress)
        destination = self._match(self.to_field, to_ids, from_ids, destinations, progress)
        known = np.flatnonzero((origin != UNKNOWN) & (destination != UNKNOWN))
        self._refuse_conflicts(known, origin[known] * len(destinations.ids) + destination[known])
        rows = known[np.isfinite(self.minutes[known])]
        # QGIS leaves a point's zero to itself out. Listed values come later, and win.
        own_origin, own_destination = _same_points(origins, destinations)
        count = len(destinations.ids)
        if not quiet:
            listed = len(np.union1d(origin[known] * count + destination[known], own_origin * count + own_destination))
            ours = (origin != UNKNOWN) | (match_ids(from_ids, others) == UNKNOWN if others else True)
            strangers = {
                ids[row]
                for ids, index in ((from_ids, origin), (to_ids, destination))
                for row in np.flatnonzero((index == UNKNOWN) & ours)
            }
            self._note_gaps(
                sorted(strangers), int(ours.sum()) - len(known), len(origins.ids) * count - listed, known, progress
            )
        return TimeTable(
            (len(origins.ids), count),
            np.append(own_origin, origin[rows]),
            np.append(own_destination, destination[rows]),
            np.append(np.zeros(len(own_origin)), self.minutes[rows]),
        )

    def _note_gaps(self, strangers: list[str], unused: int, missing: int, known: Ints, progress: Progress) -> None:
        minutes = self.minutes[known]
        if strangers:
            # Beside missing pairs, these may be misspellings of the ids that the pairs belong to.
            text = tr("Matrix rows not used, as their ids are in neither layer: {count} ({ids}).")
            (progress.warn if missing else progress.info)(text.format(count=number(unused), ids=listing(strangers)))
        if empty := int((~np.isfinite(minutes)).sum()):
            progress.info(
                tr("Pairs with no value in the matrix, and so unreachable: {count}.").format(count=number(empty))
            )
        if not missing:
            return
        text = tr("Pairs that are not in the matrix, and so unreachable: {count}.").format(count=number(missing))
        longest = minutes[np.isfinite(minutes)].max(initial=0)
        if longest >= 0.95 * self.needed_minutes:
            progress.info(text)
        else:
            doubt = tr("Its longest time is {minutes} minutes. If it was cut there, make it again with a longer limit.")
            progress.warn(f"{text} {doubt.format(minutes=number(longest))}")

    def _match(self, field: str, ids: list[str], other_ids: list[str], points: Points, progress: Progress) -> Ints:
        index = match_ids(ids, points.ids)
        absent = ~np.isin(np.arange(len(points.ids)), index)
        if points.table.id_field is None:
            text = tr(
                "No id field was chosen for '{layer}', so its feature ids are matched to '{field}'. "
                "That is right only if the matrix was made from this very layer, with no id field."
            )
            progress.warn(text.format(layer=points.layer.name, field=field))
        if not absent.any():
            return index
        lacks = tr("Field '{field}' of the matrix '{matrix}' lacks some ids: {points}.").format(
            field=field, matrix=self.table.name, points=points.describe(absent)
        )
        if self.partial and not absent.all():
            progress.warn(f"{lacks} {tr('They are taken as unreachable.')}")
            return index
        if set(points.ids) <= set(other_ids):
            remedy = tr("They are all in its other id field: swap MATRIX_FROM_FIELD and MATRIX_TO_FIELD.")
        else:
            remedy = tr(
                "It holds ids such as {examples}. Choose the id field that the matrix was made with, or make the "
                "matrix again. If they really cannot be reached, set MATRIX_PARTIAL."
            ).format(examples=listing([text for text, _ in Counter(ids).most_common(3)]))
        raise InputError(f"{lacks} {remedy}")

    def _refuse_conflicts(self, rows: Ints, pair: Ints) -> None:
        minutes = np.nan_to_num(self.minutes[rows], nan=np.inf, posinf=np.inf)
        order = np.lexsort((minutes, pair))
        conflict = np.flatnonzero(run_starts(pair[order], minutes[order]) & ~run_starts(pair[order]))
        if len(conflict):
            both = np.sort(rows[order[conflict[0] - 1 : conflict[0] + 1]]).tolist()
            problem = tr("the pair from '{origin}' to '{destination}' has two different values. Keep one of the rows.")
            origin, destination = (self.table.columns[field][both[0]] for field in (self.from_field, self.to_field))
            raise self.table.error(self.cost_field, both, problem.format(origin=origin, destination=destination))


def _share_known(ids: list[str], points: Points) -> float:
    return float((match_ids(points.ids, list(set(ids))) != UNKNOWN).mean())


def _same_points(origins: Points, destinations: Points) -> tuple[Ints, Ints]:
    """Origins and destinations that have one id and one place, or are one feature."""
    place = {text: k for k, text in enumerate(destinations.ids)}
    pairs = [(k, place[text]) for k, text in enumerate(origins.ids) if text in place]
    origin, destination = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    apart = np.abs(origins.xy_in(wgs84())[origin] - destinations.xy_in(wgs84())[destination]).max(axis=1)
    same = (apart < 1e-7) | (origins.layer is destinations.layer)
    return origin[same], destination[same]


def read_matrix(inputs: Inputs, layer: Layer, progress: Progress) -> Matrix:
    progress.status(tr("Reading the matrix"))
    wide = _is_wide(inputs, layer)
    if wide:
        table, cost, clock = read_wide(layer, inputs.field("MATRIX_FROM_FIELD", layer), progress)
        from_field, to_field, cost_field = ROW_IDS, COLUMN_IDS, tr("every column")
    else:
        from_field, to_field, cost_field = (_field(inputs, layer, name) for name in _KNOWN_FIELDS)
        table = layer.read([from_field, to_field, cost_field], progress)
        cost, clock = table.numbers(cost_field, durations=True), table.has_clock_times(cost_field)
        table.refuse_negative(cost_field, np.where(negative_sentinels(cost), 0, cost))
        # The cells as they came take several times the memory of all that follows.
        table = Table(table.name, table.fids, {name: table.texts(name) for name in (from_field, to_field)}, [])
    unit = Unit.MINUTES if clock else Unit(inputs.choice("MATRIX_UNIT")) or _detect_unit(layer, cost_field, cost)
    to_minutes, reading = _conversion(unit, inputs)
    progress.info(
        tr("Travel: from the matrix '{layer}', with '{field}' read as {unit}.").format(
            layer=layer.name, field=cost_field, unit=reading
        )
    )
    minutes = to_minutes(_without_sentinels(cost, float(to_minutes(np.ones(1))[0]), layer.name, progress))
    # `traveltimes` marks what a calibration has already fitted.
    mark = None if wide else layer.find_field("fitted")
    return Matrix(
        *(table, from_field, to_field, cost_field, minutes),
        partial=inputs.flag("MATRIX_PARTIAL"),
        wide=wide,
        by_speed=unit in (Unit.METRES, Unit.KM),
        fitted=as_id(layer.sample()[mark][0]) if mark else "",
    )


def _conversion(unit: Unit, inputs: Inputs) -> tuple[Callable[[Floats], Floats], str]:
    """What turns costs into minutes, and the unit in words."""
    if unit in (Unit.METRES, Unit.KM):
        speed, metres = inputs.number("SPEED"), 1000 if unit == Unit.KM else 1
        reading = tr("km at {speed} km/h") if unit == Unit.KM else tr("metres at {speed} km/h")
        return lambda cost: driving_minutes(cost * metres, speed), reading.format(speed=number(speed))
    return {
        Unit.MINUTES: (lambda cost: cost, tr("minutes")),
        Unit.SECONDS: (lambda cost: cost / 60, tr("seconds")),
        Unit.HOURS: (lambda cost: cost * 60, tr("hours")),
    }[unit]


def _without_sentinels(cost: Floats, minutes_each: float, name: str, progress: Progress) -> Floats:
    """NaN where the matrix has a number in place of a missing route."""
    found = find_sentinels(
        [cost],
        absurd=_ABSURD_MINUTES / minutes_each,
        usual=_USUAL_MINUTES / minutes_each,
        round_from=_LONG_MINUTES / minutes_each,
    )
    if found.certain:
        text = tr(
            "In the matrix '{layer}', {values} cannot be a journey like the others, and is taken to mean no route "
            "(pairs: {count}). If it is a real journey, change it to a number that is not a round one or all nines."
        )
        progress.warn(text.format(layer=name, **spelled(found.certain)))
    if found.doubtful:
        text = tr(
            "In the matrix '{layer}', {values} is used as it stands (pairs: {count}), but looks like a code for no "
            "route. If it is one, replace it with NULL."
        )
        progress.warn(text.format(layer=name, **spelled(found.doubtful)))
    return np.where(marked(cost, found.certain), np.nan, cost)


def _is_wide(inputs: Inputs, layer: Layer) -> bool:
    """With nothing to say that it has a row for each pair, a table of numbers has a column for each place."""
    if any(
        inputs.given(name) or layer.find_field(*_KNOWN_FIELDS[name])
        for name in ("MATRIX_TO_FIELD", "MATRIX_COST_FIELD")
    ):
        return False
    names = [name for name in layer.fields.names() if name.lower() != "fid"]
    if len(names) != 3:
        return len(names) > 1
    first, *rest = layer.read(names, SILENT).columns.values()
    return len(set(map(as_id, first))) == len(first) and not any(map(is_words, rest))


def _field(inputs: Inputs, layer: Layer, parameter: str) -> str:
    field = inputs.field(parameter, layer) or layer.find_field(*_KNOWN_FIELDS[parameter])
    if field is None:
        raise inputs.needs_field(parameter, layer)
    return field


def _detect_unit(layer: Layer, field: str, cost: Floats) -> Unit:
    if field.lower() in _UNIT_BY_FIELD:
        return _UNIT_BY_FIELD[field.lower()]
    if field.lower() == "distance" and layer.find_field("InputID"):
        # QGIS measures in metres when the project has an ellipsoid, and otherwise in the layer's units.
        if layer.crs.isValid() and not layer.crs.isGeographic():
            in_metres = layer.crs.mapUnits() == compat.METRES and layer.crs.projectionAcronym() != "merc"
        else:
            in_metres = (cost[~marked(cost, find_sentinels([cost], absurd=1e9).certain)] > 360).any()
        if in_metres:
            return Unit.METRES
        raise InputError(
            tr(
                "The unit of field '{field}' in the matrix '{layer}' may be degrees, feet or Mercator's stretched "
                "metres. Make it again from layers in a local CRS in metres. If it was measured on the ellipsoid, "
                "set 'Matrix unit' (MATRIX_UNIT) to metres (4)."
            ).format(field=field, layer=layer.name)
        )
    raise InputError(
        tr(
            "The unit of field '{field}' in the matrix '{layer}' cannot be known. Set 'Matrix unit' (MATRIX_UNIT) to "
            "minutes (1), seconds (2), hours (3), metres (4) or kilometres (5). "
            "QNEAT3 writes metres for shortest paths and seconds for fastest."
        ).format(field=field, layer=layer.name)
    )
