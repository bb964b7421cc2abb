"""Warnings about a log that can be read, but cannot mean what it seems to."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.demand.records import default_place
from ....core.progress import Progress
from ....core.tables.values import as_id, loose
from ....core.text import tr
from ..places.points import Points

_CALL_NAME = re.compile(
    r"(master_?|cad_?|starfire_?)?(call|incident|inc|event|alarm|cad|case|run|einsatz|aviso|llamada|incidente|expediente)"
    r"(_?(number|num|nbr|no|nr|id|key|ref|nummer))?"
    r"|(id|n|no|num|numero)_?(de_)?(call|incident|event|aviso|llamada|incidente|expediente)"
)
_UNIT_NAME = re.compile(r"(^|_)(unit|apparatus|appliance|vehicle|resource|call_?sign|unidad|vehiculo|recurso)")
# Fewer repeats than this come by chance, as when two people report one crash.
_TELLING_SHARE = 0.1
MOST_UNITS_A_CALL = 10


def words_of(field: str) -> str:
    """AttendanceTime (Secs) becomes attendance_time_secs."""
    return re.sub(r"[\W_]+", "_", loose(re.sub(r"(?<=[a-z])(?=[A-Z])", "_", field))).strip("_")


def names_a_call(field: str) -> bool:
    return bool(_CALL_NAME.fullmatch(words_of(field)))


def hint_fields(names: Sequence[str]) -> list[str]:
    """Those whose names suggest a call's number or a unit."""
    return [name for name in names if names_a_call(name) or _UNIT_NAME.search(words_of(name))]


def doubt_unit_rows(
    points: Points, picked: Bools, time_fields: Sequence[str], within: str | None, progress: Progress, remedy: str = ""
) -> None:
    """`remedy` is for an algorithm without INCIDENT_FIELD."""
    rows, columns = np.flatnonzero(picked), points.table.columns
    located = bool(np.isfinite(points.xy).any())
    # A large log shows it as well in its first rows.
    rows = rows[:50_000].tolist()
    places = [complex(*xy) for xy in np.nan_to_num(points.xy[rows]).tolist()]

    def cells(field: str | None) -> list[str]:
        return [as_id(columns[field][row]) for row in rows] if field else [""] * len(rows)

    def repeats(values: list[str]) -> bool:
        keys = [key for key in zip(values, cells(within), places, strict=True) if key[0]]
        calls, different = len(set(keys)), len({key[:2] for key in keys})
        # Where equal values lie at many places, they do not name a call.
        shared = not located or calls <= 1.25 * different
        return shared and len(keys) / MOST_UNITS_A_CALL <= calls < (1 - _TELLING_SHARE) * len(keys)

    hints = hint_fields(list(columns))
    ids = [field for field in hints if names_a_call(field)]
    words = {"layer": points.layer.name}
    if field := next((field for field in ids if repeats(cells(field))), None):
        text = tr("'{layer}' seems to have a row for each unit, as '{field}' repeats. Each row is counted as a call.")
        remedy = remedy or tr("To count calls, set INCIDENT_FIELD to '{field}'.")
        progress.warn(f"{text} {remedy}".format(field=field, **words))
        return
    if any(len(set(values)) == len(values) for values in map(cells, ids)):
        return
    clocks = list(map(" ".join, zip(*map(cells, time_fields), strict=True)))
    exact = re.compile(r"\d:\d\d" if located else r"\d:\d\d:(?!00)\d\d")
    timed = [clock if exact.search(clock) and "00:00:00" not in clock else "" for clock in clocks]
    units = [cells(field) for field in hints if field not in ids]
    if (timed and repeats(timed)) or (located and not any(timed) and any(_in_runs(places, unit) for unit in units)):
        text = tr(
            "'{layer}' seems to have a row for each unit, as many rows repeat another's time or place. Each row is "
            "counted as a call."
        )
        remedy = remedy or tr("To count calls, set INCIDENT_FIELD to the field with the call's number.")
        progress.warn(f"{text.format(**words)} {remedy}")


def _in_runs(places: list[complex], units: list[str]) -> bool:
    """Whether different units follow each other to one place far more often than chance would have it."""
    place, unit = np.array(places), np.array(units)
    followed = ((place[1:] == place[:-1]) & (unit[1:] != unit[:-1])).sum() / len(place)
    shares = np.unique(place, return_counts=True)[1] / len(place)
    return bool(followed > max(2 * _TELLING_SHARE, 2 * (shares**2).sum()))


def doubt_places(lonlat: Floats, xy: Floats, rows: Bools, describe: Callable[[Bools], str], progress: Progress) -> None:
    if rows.sum() > 1 and not xy[rows].any():
        text = tr("Every record lies at 0, 0, which usually means that it has no place: {points}. Check the export.")
        progress.warn(text.format(points=describe(rows)))
    doubtful = np.zeros(len(rows), dtype=bool)
    doubtful[rows] = default_place(lonlat[rows])
    if doubtful.any():
        text = tr(
            "Many records lie at exactly {x}, {y}, which may be where a geocoder puts addresses that it cannot find: "
            "{points}. They are counted there. If they do not belong there, leave them out with FILTER."
        )
        x, y = (f"{value:.10g}" for value in xy[doubtful.argmax()])
        progress.warn(text.format(x=x, y=y, points=describe(doubtful)))
