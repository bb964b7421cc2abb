"""Single dates and times in their common spellings."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from datetime import date, datetime, time, timedelta
from enum import IntEnum
from functools import lru_cache, partial
from typing import Any, NamedTuple

from . import zones
from .cells import attempt
from .packed_dates import unpacked
from .values import as_id, is_missing, narrow


class DateOrder(IntEnum):
    """The numbers are those of DATE_ORDER."""

    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2
    YEAR_FIRST = 3


class Stamp(NamedTuple):
    """What one cell says. Each part is None where it is not written."""

    day: int | None = None  # since 1970
    clock: int | None = None  # milliseconds since midnight
    offset: int | None = None  # minutes ahead of UTC
    zone: str = ""


DAY_MS = 86_400_000
EPOCH = datetime(1970, 1, 1)
EPOCH_ZONE = "epoch"
# A month with no year still needs one.
NO_YEAR = 1904

_MONTHS = (
    "jan|ene|gen|jän|jaen feb|fev|fév mar|mär|mrt|mrz|maar|maer apr|abr|avr may|mai|mag|mei|maj jun|juin|giu "
    "jul|juil|lug aug|ago|aoû|aou sep|set oct|okt|out|ott nov dec|dic|dez|déc|des"
)
_MONTH_NUMBER = {name: k for k, names in enumerate(_MONTHS.split(), 1) for name in names.split("|")}
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun|lun|martes|mi[eé]|jue|vie|s[aá]b|dom)[a-zá]*\.?,?\s+")
# How other languages' weekdays start. Some start like a month, so these count only before a whole date.
_OTHER_WEEKDAYS = re.compile(r"m[aeioå]|d[iom]|w[eo]|v[er]|z[ao]|fr|s[aeoöøáu]|je|gio|ter|qu[ai]|t[io]|ons|l[uöø]")
_FILLERS = re.compile(
    r"(?<=\d)(st|nd|rd|th|er|º)\b|\b(de|del|of|at|a las|à|às|um|om|alle|ore|kl|den|le|feira)\b|\bd['’]|[年月日]"
)
_HALF = r"(?P<half>[ap])\.?\s?m\.?"
_AFTER = rf"\s*(?:h|hrs?|hs|uhr|uur)?\.?\s*(?P<zone>{zones.PATTERN})?"
_CLOCK = rf"(?P<h>\d\d?)[:h](?P<m>\d\d)(?::(?P<s>\d\d)(?:[.,:](?P<part>\d+))?)?\s*(?:{_HALF})?{_AFTER}"
_HOUR = rf"(?P<h>\d\d?)(?:\.?(?P<m>\d\d)(?:\.(?P<s>\d\d)(?:\.(?P<part>\d+))?)?)?\s*{_HALF}{_AFTER}"
# With nothing to mark it as a time, this can only follow a whole date.
_BARE = rf"(?P<h>\d\d?)\.?(?P<m>\d\d)(?:\.?(?P<s>\d\d)(?:[.,](?P<part>\d+))?)?{_AFTER}"
_CLOCKS = [re.compile(pattern) for pattern in (_CLOCK, _HOUR, _BARE, rf"(?P<h>\d\d?)(?=\s*h){_AFTER}")]
_ENDINGS = [re.compile(rf"(?:^|[\s,_]|(?<=\d)t|(?<=\d{{4}}):)({pattern})$") for pattern in (_CLOCK, _HOUR)]
_NUMERIC_DAY = re.compile(r"(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|(?:19|20)\d{6})(?:(?:[\s,_t]|\s-\s)+(.+))?")
_COMPACT = re.compile(r"((?:19|20)\d{6})(\d{4}(?:\d\d)?z?)?")
_YEAR_LAST = re.compile(r"(.*) (\d\d?:\d\d:\d\d(?: \S+)?) (\d{4})")
_EITHER_ORDER = re.compile(r"(?<![\d/.:-])\d\d?[-/. ]\d\d?[-/. ]\d{2,4}(?![\d:])")
_SHORT_DAY = re.compile(r"\d\d[-/. ]\d\d?[-/. ]\d\d?")
_NUMBER = re.compile(r"\d+([.,]\d+)?")
# Spreadsheets count days from 30 December 1899. These are the years 1954 to 2064.
_SERIAL_1970, _SERIALS = 25_569, (20_000, 60_000)
# The years 1985 to 2065.
_EPOCH_SECONDS = (4.8e8, 3e9)


def read_stamp(value: Any, order: DateOrder) -> Stamp:
    """Raises ValueError for what is neither a date in this order nor a time."""
    if not isinstance(value, str) and isinstance(value, date | time | timedelta):
        return _typed(value)
    text = as_id(value).lower()
    if not text.isascii():
        text = " ".join(narrow(text).split())
    if (parts := _NUMERIC_DAY.fullmatch(text) or _COMPACT.fullmatch(text)) and not _is_epoch(text):
        return _joined(parts[1], parts[2], order)
    if is_missing(text):
        return Stamp()
    if _NUMBER.fullmatch(text) and (stamp := _counted(float(text.replace(",", ".")))):
        return stamp
    if late := _YEAR_LAST.fullmatch(text):
        text = f"{late[1]} {late[3]} {late[2]}"
    if ending := _ENDINGS[0].search(text) or _ENDINGS[1].search(text):
        return _joined(text[: ending.start()], ending[1], order)
    if bare := re.fullmatch(r"(.*\d{4}),? (\d{4}\D*)", text):
        return _joined(bare[1], bare[2], order)
    return _joined("", text, order) if re.fullmatch(r"\d+ ?(h|hrs?|z)", text) else _joined(text, None, order)


def read_moment(value: Any, order: DateOrder) -> datetime | None:
    """The wall clock. None for NULL or blank. Raises ValueError for what is no date in this order."""
    stamp = read_stamp(value, order)
    if stamp.day is None and stamp.clock is not None:
        raise ValueError(value)
    return None if stamp.day is None else EPOCH + timedelta(days=stamp.day, milliseconds=stamp.clock or 0)


def has_either_order(cell: Any) -> bool:
    return isinstance(cell, str) and bool(_EITHER_ORDER.search(cell))


def written_days(cells: Sequence[Any]) -> dict[str, str]:
    """The days whose order has to be settled, each with a cell that holds it."""
    # Cells that start alike have the same day, and one of them will do.
    starts = {cell[:10] if cell[:1].isdigit() else cell: cell for cell in reversed(cells) if isinstance(cell, str)}
    return {found[0]: cell for cell in reversed(starts.values()) if (found := _EITHER_ORDER.search(cell))}


def has_short_years(days: Collection[str]) -> bool:
    return 2 * sum(bool(_SHORT_DAY.fullmatch(day)) for day in days) > len(days)


def suit_year_first(days: Collection[str]) -> bool:
    """Whether days like 24/03/11 can only be read with the year first, or then lie much closer together."""
    if not has_short_years(days):
        return False
    own, *others = (
        sorted(day for day in attempt(partial(_day, order=order), list(days), None)[0] if day is not None)
        for order in (DateOrder.YEAR_FIRST, DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
    )

    def period(read: list[int]) -> int:
        strays = len(read) // 10
        return read[-1 - strays] - read[strays]

    most = max(map(len, others))
    if not own or len(own) < 0.8 * most:
        return False
    return 2 * most < len(own) or 3 * period(own) < min(period(read) for read in others if len(read) == most)


def orders_that_fit(cells: Sequence[Any]) -> tuple[list[DateOrder], Any]:
    """The orders that read the most days, and a cell that two such orders read differently."""
    return orders_of_days(written_days(unpacked(cells)))


def orders_of_days(days: dict[str, str]) -> tuple[list[DateOrder], Any]:
    failures, differing = dict.fromkeys((DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST), 0), None
    for day, cell in days.items():
        read = set()
        for order in failures:
            try:
                read.add(_day(day, order))
            except ValueError:
                failures[order] += 1
        differing = differing or (cell if len(read) > 1 else None)
    return [order for order, count in failures.items() if count == min(failures.values())], differing


def month_number(word: str) -> int:
    number = int(word) if word.isdecimal() else _MONTH_NUMBER.get(word[:4].lower(), _MONTH_NUMBER.get(word[:3].lower()))
    if number is None or not 1 <= number <= 12:
        raise ValueError(word)
    return number


def _typed(value: date | time | timedelta) -> Stamp:
    if isinstance(value, timedelta):
        return Stamp(None, round(value / timedelta(milliseconds=1)))
    # A workbook keeps a time of day on its first day.
    day = (value.toordinal() - EPOCH.toordinal()) if isinstance(value, date) and value.year > 1900 else None
    if not isinstance(value, datetime | time):
        return Stamp(day)
    clock = 1000 * (3600 * value.hour + 60 * value.minute + value.second) + round(value.microsecond / 1000)
    offset = value.utcoffset()
    return Stamp(day, clock, None if offset is None else offset // timedelta(minutes=1))


def _is_epoch(text: str) -> bool:
    return len(text) in (10, 13) and text.isdecimal()


def _counted(number: float) -> Stamp | None:
    """A spreadsheet's serial day, or seconds or milliseconds since 1970."""
    if _SERIALS[0] <= number <= _SERIALS[1]:
        day, clock = divmod(1000 * round((number - _SERIAL_1970) * 86_400), DAY_MS)
        return Stamp(day, None if number.is_integer() else clock)
    for in_a_second in (1, 1000):
        if _EPOCH_SECONDS[0] <= number / in_a_second <= _EPOCH_SECONDS[1]:
            return Stamp(*divmod(round(number * 1000 / in_a_second), DAY_MS), 0, EPOCH_ZONE)
    return None


def _joined(day_text: str, clock_text: str | None, order: DateOrder) -> Stamp:
    day = _day(day_text, order) if day_text else None
    if not clock_text:
        return Stamp(day)
    clock, offset, zone = _clock(clock_text)
    if zone and offset is None and day is not None:
        offset = zones.offset_at(zone, EPOCH + timedelta(days=day, milliseconds=clock))
    return Stamp(day, clock, offset, zone)


@lru_cache(maxsize=100_000)
def _clock(text: str) -> tuple[int, int | None, str]:
    for pattern in _CLOCKS:
        if found := pattern.fullmatch(text):
            break
    else:
        raise ValueError(text)
    part = found.groupdict()
    hour, minute, second = int(part["h"]), int(part.get("m") or 0), int(part.get("s") or 0)
    half, zone = part.get("half"), part["zone"] or ""
    if minute > 59 or second > 60 or hour * 60 + minute > 1440 or (half == "a" and hour > 12):
        raise ValueError(text)
    hour = hour % 12 + 12 * (half == "p") if half else hour
    clock = 1000 * (3600 * hour + 60 * minute + second) + round(1000 * float(f"0.{part.get('part') or 0}"))
    return clock, zones.fixed_offset(zone), zone


@lru_cache(maxsize=20_000)
def _day(text: str, order: DateOrder) -> int:
    return (_date(text, order) - EPOCH).days


def _date(text: str, order: DateOrder) -> datetime:
    if len(text) == 8 and text.isdecimal():
        return datetime(int(text[:4]), int(text[4:6]), int(text[6:]))
    words = re.findall(r"\d+|[^\W\d]+", _FILLERS.sub(" ", _WEEKDAY.sub("", text)))
    if len(words) == 4 and _OTHER_WEEKDAYS.match(words[0]):
        del words[0]
    numbers, names = [word for word in words if word.isdecimal()], [word for word in words if not word.isdecimal()]
    if len(names) > 1 or not 1 <= len(words) <= 3:
        raise ValueError(text)
    if len(words) == 1:
        return datetime(NO_YEAR, month_number(words[0]), 1)
    short_first = order is DateOrder.YEAR_FIRST and len(words) == 3 and words[0].isdecimal() and len(words[2]) < 4
    year_first = len(numbers[0]) == 4 or short_first
    year = numbers.pop(0 if year_first else -1)
    if len(year) not in (2, 4) or (len(words) == 2 and not names and len(year) != 4):
        raise ValueError(text)
    if names or len(numbers) == 1:
        month, day = [*names, *numbers, "1"][:2]
    elif year_first or order is DateOrder.MONTH_FIRST:
        month, day = numbers
    elif order is DateOrder.YEAR_FIRST:
        raise ValueError(text)
    else:
        day, month = numbers
    return datetime(
        int(year) + (0 if len(year) == 4 else 2000 if int(year) < 70 else 1900), month_number(month), int(day)
    )
