"""Records of calls or accidents. Unlike demand, one that cannot be used is counted and set aside, not an error.

Where INCIDENT_FIELD joins a row for each unit into calls, one row of each call stands for it, and only that is counted.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.demand.records import leading_rows, numbered
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.cells import distinct
from ....core.tables.values import as_id, is_missing
from ....core.text import number, tr
from ...host.crs import reproject, wgs84
from ..filter import passing_filter
from ..inputs import Inputs
from ..layer import Layer
from ..places import strays
from ..places.coordinates import require_crs
from ..places.points import Points, read_points
from . import doubts

_ROUNDED = re.compile(r"\d[.,]\d{1,5}E\+\d\d", re.IGNORECASE)


class Incidents:
    def __init__(self, points: Points, picked: Bools, call: Ints | None) -> None:
        self.points, self.table, self.crs = points, points.table, points.layer.crs
        self.picked = picked  # by FILTER
        self.grouped = call is not None
        self.call = np.arange(len(picked)) if call is None else call
        self.reasons: list[str | None] = [None] * len(picked)  # by row: why it was set aside
        self.counted = picked.copy()
        self.lead_by(np.zeros(len(picked)))
        self._call_count = int(self.counted.sum())

    def leaders(self, rank: Floats) -> Ints:
        """For each row, the row of its call that has the least rank."""
        return leading_rows(self.call, self.picked, rank) if self.grouped else self.call

    def lead_by(self, rank: Floats) -> None:
        """Let the row with the least rank stand for each call that still counts."""
        leaders = self.leaders(rank)[self.counted]
        self.counted = np.zeros(len(rank), dtype=bool)
        self.counted[leaders] = True

    def least(self, values: Floats) -> Floats:
        """For each row, the least value in its call."""
        return values[self.leaders(values)]

    def filled(self, values: Sequence[str]) -> list[str]:
        """With each blank taken from another row of its call."""
        blank = np.array([not value for value in values], dtype=float)
        return [own or values[row] for own, row in zip(values, self.leaders(blank).tolist(), strict=True)]

    def categories(self, field: str, progress: Progress) -> list[str]:
        return self.filled(self.table.categories(field, progress))

    def describe(self, rows: Bools) -> str:
        calls = tr("{count} of {total} calls in '{layer}' ({features})")
        return (calls if self.grouped else tr("{count} of {total} in '{layer}' ({features})")).format(
            count=number(rows.sum()),
            total=number(self._call_count),
            layer=self.table.name,
            features=self.table.features(rows),
        )

    def set_aside(self, rows: Bools, reason: str, progress: Progress) -> None:
        rows = rows & self.counted
        if rows.any():
            progress.warn(tr("Set aside, {reason}: {points}.").format(reason=reason, points=self.describe(rows)))
            self.counted &= ~rows
            for row in np.flatnonzero(rows).tolist():
                self.reasons[row] = reason
        if not self.counted.any():
            text = tr("No record of '{layer}' is left to count. The last were set aside, {reason}.")
            raise InputError(text.format(layer=self.table.name, reason=reason))

    def set_aside_lacking(
        self, field: str, values: Floats, unreadable: Bools, lacking: str, problem: str, progress: Progress
    ) -> None:
        """The calls in which no row has a value. `lacking` is the reason, `problem` the error for a wrong field."""
        self.refuse_mostly_unreadable(field, values, unreadable, problem)
        missing, spoiled = np.isnan(self.least(values)), self.least((~unreadable).astype(float)) == 0
        if (bad := missing & spoiled & self.counted).any():
            cell = self.table.columns[field][int((unreadable & (self.call == self.call[bad.argmax()])).argmax())]
            reason = tr("as '{field}' cannot be read (such as '{value}')").format(field=field, value=cell)
            self.set_aside(bad, reason, progress)
        self.set_aside(missing, lacking, progress)

    def refuse_mostly_unreadable(self, field: str, values: Floats, unreadable: Bools, problem: str) -> None:
        """Then the fault is not in a few cells, but in the choice of field or its format."""
        bad, good = int((unreadable & self.picked).sum()), int((~np.isnan(values) & self.picked).sum())
        if bad >= max(2, good) or (bad and not good):
            self.table.refuse(field, unreadable & self.picked, problem)

    def weights(self, field: str | None, progress: Progress) -> Floats:
        """A call's own, and not the sum of its rows'. 0 for a record that does not count."""
        if field is None:
            return self.counted.astype(float)
        read = self.table.try_numbers(field)
        problem = tr("'{value}' is not a number like the others. Correct it, or check NUMBER_FORMAT and the field.")
        lacking = tr("having no value in '{field}'").format(field=field)
        self.set_aside_lacking(field, read.values, read.unreadable, lacking, problem, progress)
        values = read.values[self.leaders(np.isnan(read.values).astype(float))]
        self.set_aside(values < 0, tr("as '{field}' is negative").format(field=field), progress)
        return replace(self.table, columns={field: np.where(self.counted, values, 0).tolist()}).weights(field)

    @property
    def located(self) -> bool:
        return bool(np.isfinite(self.points.xy).any())

    def lonlat(self) -> Floats:
        """NaN where there is no place on Earth."""
        lonlat = reproject(self.points.xy, self.crs, wgs84(), self.points.layer.transform_context, every=True)
        return np.where((np.abs(lonlat) <= (360, 90)).all(axis=1, keepdims=True), lonlat, np.nan)

    def placed(self, progress: Progress) -> Floats:
        """The same, with NaN also for the strays."""
        lonlat = self.lonlat()
        known = np.flatnonzero(np.isfinite(lonlat[:, 0]))
        if len(known):
            lonlat[known[strays.strays(lonlat[known], self.points.xy[known])]] = np.nan
        usable = self.counted & np.isfinite(lonlat[:, 0])
        doubts.doubt_places(lonlat, self.points.xy, usable, self.describe, progress)
        return lonlat

    def require_places(self, progress: Progress) -> Floats:
        if not self.located:
            text = tr("Layer '{layer}' has no places. Give points, or name its coordinates in X_FIELD and Y_FIELD.")
            raise InputError(self.points.layer.unplaced or text.format(layer=self.table.name))
        lonlat = self.placed(progress)
        self.set_aside(np.isnan(self.points.xy).any(axis=1), tr("having no place"), progress)
        self.set_aside(np.isnan(lonlat[:, 0]), tr("lying far from the rest, as with 0, 0 or x and y swapped"), progress)
        return lonlat


def read_incidents(
    inputs: Inputs,
    parameter: str,
    layer: Layer,
    progress: Progress,
    fields: Iterable[str | None] = (),
    time_fields: Iterable[str | None] = (),
    within: str | None = None,
    rows_count: bool = False,
) -> Incidents:
    """`fields` are wanted besides those that parameters name. Rows that differ in `within` are never one call.

    With `rows_count`, a row for each unit is no cause for a warning.
    """
    call_field = inputs.field("INCIDENT_FIELD", layer)
    hints = [] if call_field else doubts.hint_fields(layer.fields.names())
    wanted = [*fields, *hints, within, *inputs.fields_of(parameter, layer)]
    points = read_points(layer, None, wanted, progress.part(0, 0.7), strays_allowed=True)
    if layer.has_geometry and not inputs.given("MATRIX"):
        require_crs(layer)
    picked = passing_filter(inputs, layer, points.table.fids, progress.part(0.7, 1))
    if call_field is None:
        if not rows_count:
            doubts.doubt_unit_rows(points, picked, [field for field in time_fields if field], within, progress)
        return Incidents(points, picked, None)
    call = _calls(points, picked, call_field, within, progress)
    placeless = np.isnan(points.xy[:, 0]) + 0.5 * (points.xy == 0).all(axis=1)
    xy = np.where(placeless[:, None] > 0, points.xy[leading_rows(call, picked, placeless)], points.xy)
    return Incidents(replace(points, table=replace(points.table, id_field=call_field), xy=xy), picked, call)


def _calls(points: Points, picked: Bools, field: str, within: str | None, progress: Progress) -> Ints:
    columns = points.table.columns
    cells, which = distinct(columns[field])
    ids = ["" if is_missing(text) else text for text in map(as_id, cells)]
    nameless, key = np.array([not text for text in ids])[which], numbered(ids)[which]
    rounded = np.array([bool(_ROUNDED.fullmatch(text)) for text in ids])[which]
    if (rounded & (np.bincount(key)[key] > 1)).any():
        problem = tr(
            "'{value}' is a call number that a spreadsheet has rounded, so calls cannot be told apart. Export the log "
            "again, without saving it from a spreadsheet."
        )
        points.table.refuse(field, rounded, problem)
    if within:
        key = key + len(ids) * numbered(list(map(as_id, columns[within])))
    call = numbered(np.where(nameless, -1 - np.arange(len(key)), key).tolist())
    if (blank := picked & nameless).any():
        text = tr("Rows with nothing in '{field}', each taken as a call of its own: {points}.")
        progress.warn(text.format(field=field, points=points.describe(blank)))
    rows, calls = int(picked.sum()), len(np.unique(call[picked]))
    text = tr("The {rows} rows of '{layer}' are {calls} calls.").format(
        rows=number(rows), layer=points.layer.name, calls=number(calls)
    )
    if rows > doubts.MOST_UNITS_A_CALL * calls:
        doubt = tr("That is too many rows for a call. Check that INCIDENT_FIELD is the call's number.")
        progress.warn(f"{text} {doubt}")
    else:
        progress.info(text)
    return call
