"""How long each line of a road layer takes: its minutes, or its speed."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsUnitTypes

from ....core.arrays import Bools, Floats
from ....core.progress import Progress
from ....core.tables.cells import distinct
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import number, tr
from ....core.travel.osm_tags import speed_limit
from ....core.travel.speeds import KMH_PER_MPH
from ...host import compat
from ..inputs import Inputs
from ..layer import Layer
from .road_faults import counted

_DETECT, _KMH, _MPH = range(3)
# In km/h. No vehicle goes faster than the first, and few roads allow more than the second.
_IMPOSSIBLE, _DOUBTFUL = 250.0, 160.0
# Seconds taken as minutes make even a motorway slower than this.
_CRAWL = 3.0
_SECONDS_NAME = re.compile(r"(?<![a-z])(s|secs?|seg|sek|se[ck]ond\w*|sekund\w*|segundos?)(?![a-z])|seconds")
_NO_LIMIT = re.compile(r"signals|variable|unposted|unknown|[a-z]{2}(-[a-z]+)?:[\w:]+")


def note(table: Table, rows: Bools, what: str, progress: Progress, remedy: str = "") -> None:
    if rows.any():
        progress.warn(f"{counted(table, rows, what)} {remedy}".strip())


def read_minutes(
    table: Table, field: str | None, back_field: str | None, km: Floats, progress: Progress
) -> tuple[Floats, Floats]:
    """As drawn, and back. NaN where the speed decides, and infinite where a direction is closed."""
    forward = _minutes(table, field, km, progress)
    if back_field is None:
        what = tr("Roads timed by speed, as '{field}' is NULL or negative").format(field=field)
        remedy = tr("If a negative time closes a direction, name the other direction's field in BACK_MINUTES_FIELD.")
        if field:
            note(table, ~(forward >= 0), what, progress, remedy if (forward < 0).any() else "")
        forward[forward < 0] = np.nan
        return forward, forward
    back = _minutes(table, back_field, km, progress)
    if field:
        what = tr("Roads timed by speed, as '{field}' is NULL").format(field=field)
        note(table, np.isnan(forward), what, progress)
    what = tr("Roads timed backwards as they are forwards, or by speed, as '{field}' is NULL").format(field=back_field)
    note(table, np.isnan(back), what, progress)
    back = np.where(np.isnan(back) & (forward >= 0), forward, back)
    if (closed := (forward < 0) | (back < 0)).any():
        progress.info(counted(table, closed, tr("Roads closed in a direction whose minutes are negative")))
    return np.where(forward < 0, np.inf, forward), np.where(back < 0, np.inf, back)


def _minutes(table: Table, field: str | None, km: Floats, progress: Progress) -> Floats:
    if field is None:
        return np.full(len(table), np.nan)
    minutes = table.numbers(field, durations=True)
    note(table, minutes == 0, tr("Roads that take no time, as '{field}' is 0").format(field=field), progress)
    return _checked(table, field, np.where(np.isfinite(minutes), minutes, np.nan), km, progress)


def _checked(table: Table, field: str, minutes: Floats, km: Floats, progress: Progress) -> Floats:
    """Names the times that make a speed which cannot be meant. Seconds become minutes where the name agrees."""
    timed = (minutes > 0) & (km > 0)
    if not timed.any():
        return minutes
    speed = 60 * km / np.where(timed, minutes, np.nan)
    usual = float(np.median(speed[timed]))
    words = {"field": field, "layer": table.name, "speed": number(float(f"{usual:.2g}"))}
    named_seconds = _SECONDS_NAME.search(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", field).lower())
    if usual < _CRAWL and named_seconds and not table.has_clock_times(field):
        text = tr(
            "Field '{field}' of '{layer}' is taken as seconds. As minutes, a usual road would be at {speed} km/h."
        )
        progress.warn(text.format(**words))
        minutes, speed = minutes / 60, speed * 60
    elif not _CRAWL <= usual <= _DOUBTFUL:
        text = tr(
            "The minutes in field '{field}' of '{layer}' put a usual road at {speed} km/h. If they are seconds, hours "
            "or lengths, make a field of minutes, and check the layer's CRS."
        )
        progress.warn(text.format(**words))
        return minutes
    # Rounding makes short lines fast, and a wait at a junction makes them slow.
    odd = ((speed > _IMPOSSIBLE) & (km > 0.1)) | ((speed < 1) & (minutes > 30))
    what = tr("Roads whose time in '{field}' means under 1 or over {speed} km/h")
    remedy = tr("They are used as they are. If that is a code for no data, make it NULL.")
    note(table, odd, what.format(field=field, speed=number(_IMPOSSIBLE)), progress, remedy)
    return minutes


def read_speeds(
    inputs: Inputs, layer: Layer, table: Table, field: str | None, needed: Bools, progress: Progress
) -> Floats:
    """In km/h. A cell's own unit comes first, then SPEED_UNIT, then the field's name."""
    default = inputs.number("SPEED")
    chosen = inputs.choice("SPEED_UNIT") if inputs.given("SPEED_UNIT") else _DETECT
    if chosen == _MPH and not inputs.given("SPEED_FIELD"):
        progress.warn(tr("SPEED_UNIT is the unit of SPEED_FIELD, which is not set. SPEED is always in km/h."))
        chosen = _KMH
    if field is None:
        return np.full(len(table), default)
    in_mph = chosen == _MPH or (chosen == _DETECT and re.search("mph|mile", field.lower()) is not None)
    unit = KMH_PER_MPH if in_mph else 1.0
    if in_mph:
        progress.info(tr("The speeds in '{field}' are read as miles an hour.").format(field=field))

    bare, written = _bare_and_written(table, field, unit)
    if chosen == _DETECT and not in_mph and not re.search("km|kph", field.lower()) and _like_mph(bare, layer):
        text = tr(
            "The speeds in '{field}' are read as km/h, but may be miles an hour. Set SPEED_UNIT to mph (2) if they "
            "are, or to km/h (1) if not."
        )
        progress.warn(text.format(field=field))
    speed = np.where(np.isnan(written), bare * unit, written)
    unusable = ~np.isfinite(speed) | (speed <= 0)
    what = tr("Roads given the default speed of {speed} km/h, as '{field}' is NULL, zero or negative")
    note(table, unusable & needed, what.format(speed=number(default), field=field), progress)
    impossible = ~unusable & (speed > _IMPOSSIBLE)
    if (rows := impossible & needed).any():
        what = tr("Roads given the default speed of {speed} km/h, as '{field}' has a speed such as {value}")
        value = as_id(table.columns[field][int(rows.argmax())])
        note(table, rows, what.format(speed=number(default), field=field, value=value), progress)
    usable = ~unusable & ~impossible
    _doubt_speeds(table, field, np.where(usable & needed, speed, np.nan), bare, progress)
    return np.where(usable, speed, default)


def _doubt_speeds(table: Table, field: str, speed: Floats, bare: Floats, progress: Progress) -> None:
    used = ~np.isnan(speed)
    odd = speed > _DOUBTFUL
    # Among posted limits, 99 is a code.
    if (bare[used & (bare != 99) & ~np.isnan(bare)] % 5 == 0).all():
        odd |= used & (bare == 99)
    if used.any() and np.median(speed[used]) < _CRAWL:
        odd |= speed < _CRAWL
    if odd.any():
        what = tr("Roads with an unlikely speed in '{field}', such as {value}")
        value = as_id(table.columns[field][int(odd.argmax())])
        remedy = tr("They are used as they are. If that is a code for no data, make it NULL.")
        note(table, odd, what.format(field=field, value=value), progress, remedy)


def _bare_and_written(table: Table, field: str, unit: float) -> tuple[Floats, Floats]:
    """The plain numbers, and the km/h of cells such as '30 mph' or 'DE:urban'."""
    cells = table.columns[field]
    if str not in set(map(type, cells)):
        return table.numbers(field), np.full(len(cells), np.nan)
    different, which = distinct(cells)
    written = np.array([_written(cell, unit) for cell in different])[which]
    rest = [cell if plain else None for cell, plain in zip(cells, np.isnan(written).tolist(), strict=True)]
    return replace(table, columns={**table.columns, field: rest}).numbers(field), written


def _written(cell: object, unit: float) -> float:
    if not isinstance(cell, str) or not re.search("[a-zA-Z;|]", cell):
        return np.nan
    return speed_limit(cell, unit) or (0.0 if _NO_LIMIT.fullmatch(cell.strip().lower()) else np.nan)


def _like_mph(speeds: Floats, layer: Layer) -> bool:
    """Limits in miles mostly end in 5 and those in kilometres in 0, and a layer in feet is from a land of miles."""
    speeds = speeds[speeds > 0]
    if not len(speeds) or np.quantile(speeds, 0.99) > 85:
        return False
    in_feet = (
        not layer.crs.isGeographic() and QgsUnitTypes.fromUnitToUnitFactor(layer.crs.mapUnits(), compat.METRES) < 0.5
    )
    return bool(in_feet or ((speeds % 5 == 0).mean() > 0.9 and (speeds % 10 == 5).mean() > 0.5))
