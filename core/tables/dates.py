"""Dates and times in their common spellings. The clock is kept as written: time zones are not converted."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from enum import IntEnum
from functools import lru_cache
from typing import Any

from .values import as_id


class DateOrder(IntEnum):
    """The numbers are those of DATE_ORDER."""

    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


_MONTHS = "jan|ene feb mar apr|abr may jun jul aug|ago sep|set oct nov dec|dic"
_MONTH_NUMBER = {name: k for k, names in enumerate(_MONTHS.split(), 1) for name in names.split("|")}
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun|lun|martes|mi[eé]|jue|vie|s[aá]b|dom)[a-z]*\.?,?\s+")
_TIME = re.compile(
    r"(?:^|[\st,_])(\d{1,2})[:h](\d{2})(?::(\d{2}(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m\.?)?"
    r"\s*(?:z|utc|gmt|h)?\s*(?:[+-]\d\d(?::?\d\d)?)?$"
)
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:[t ]?(\d\d)(\d\d)(\d\d)?z?)?")
# Spreadsheets count days from here. These are the years 1954 to 2064.
_SERIAL_ORIGIN, _SERIALS = datetime(1899, 12, 30), (20_000, 60_000)
# A month with no year still needs one.
NO_YEAR = 1904


def read_moment(value: Any, order: DateOrder) -> datetime | None:
    """None for NULL or blank. Raises ValueError for what is no date in this order."""
    if hasattr(value, "toPyDateTime"):
        return value.toPyDateTime().replace(tzinfo=None) if value.isValid() else None
    if hasattr(value, "toPyDate"):
        return datetime(value.year(), value.month(), value.day()) if value.isValid() else None
    text = as_id(value).lower()
    if not text:
        return None
    if compact := _COMPACT.fullmatch(text):
        return datetime(*(int(part or 0) for part in compact.groups()))  # type: ignore[arg-type]
    if re.fullmatch(r"\d{5}([.,]\d+)?", text) and _SERIALS[0] <= (days := float(text.replace(",", "."))) <= _SERIALS[1]:
        return _SERIAL_ORIGIN + timedelta(seconds=round(days * 86_400))
    time = _TIME.search(text)
    return _day(text[: time.start()] if time else text, order) + (_clock(time) if time else timedelta())


def utc_offset(value: Any) -> int:
    """In minutes; 0 where none is written."""
    if hasattr(value, "offsetFromUtc"):
        return int(value.offsetFromUtc()) // 60
    found = re.search(r":\d\d(?:[.,]\d+)?\s*(?:UTC|GMT)?([+-])(\d\d):?(\d\d)?$", as_id(value))
    return int(found[1] + "1") * (60 * int(found[2]) + int(found[3] or 0)) if found else 0


def read_time_of_day(value: Any) -> timedelta | None:
    if hasattr(value, "msecsSinceStartOfDay"):
        return timedelta(milliseconds=value.msecsSinceStartOfDay())
    text = value.toString("HH:mm:ss") if hasattr(value, "toPyDateTime") else as_id(value).lower()
    if not text:
        return None
    if text.isdecimal() and len(text) <= 4:
        text = f"{text}:00" if len(text) <= 2 else f"{text[:-2]}:{text[-2:]}"
    if (time := _TIME.search(text)) is None:
        raise ValueError(text)
    return _clock(time)


def orders_that_fit(values: Sequence[Any]) -> tuple[list[DateOrder], Any]:
    """The orders that read the most values, and a value that two such orders read differently."""
    failures, differing = dict.fromkeys((DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST), 0), None
    days = {
        value.split()[0]: value
        for value in values
        if isinstance(value, str) and re.match(r"\s*\d\d?[-/.]\d\d?[-/.]\d", value)
    }
    days |= {value: value for value in values if isinstance(value, str) and _WEEKDAY.match(value.lower())}
    for value in days.values():
        read = set()
        for order in failures:
            try:
                read.add(read_moment(value, order))
            except ValueError:
                failures[order] += 1
        differing = differing or (value if len(read) > 1 else None)
    return [order for order, count in failures.items() if count == min(failures.values())], differing


def month_number(word: str) -> int:
    number = int(word) if word.isdecimal() else _MONTH_NUMBER.get(word[:3].lower(), 0)
    if not 1 <= number <= 12:
        raise ValueError(word)
    return number


def _clock(time: re.Match[str]) -> timedelta:
    hour, minute, second = int(time[1]), int(time[2]), float((time[3] or "0").replace(",", "."))
    if minute > 59 or second >= 61 or hour * 60 + minute > (779 if time[4] else 1440):
        raise ValueError(time[0])
    return timedelta(hours=hour % 12 + 12 * (time[4] == "p") if time[4] else hour, minutes=minute, seconds=second)


@lru_cache(maxsize=20_000)
def _day(text: str, order: DateOrder) -> datetime:
    words = re.findall(
        r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b|\b(de|del|of|at|a las)\b", " ", _WEEKDAY.sub("", text))
    )
    numbers, names = [word for word in words if word.isdecimal()], [word for word in words if not word.isdecimal()]
    if len(names) > 1 or not 1 <= len(words) <= 3:
        raise ValueError(text)
    if len(words) == 1:
        return datetime(NO_YEAR, month_number(words[0]), 1)
    year = numbers.pop(0 if len(numbers[0]) == 4 else -1)
    if len(year) not in (2, 4) or (len(words) == 2 and not names and len(year) != 4):
        raise ValueError(text)
    if names or len(numbers) == 1:
        month, day = [*names, *numbers, "1"][:2]
    else:
        month, day = (
            numbers if words[0] == year and len(year) == 4 else numbers[:: 1 if order is DateOrder.MONTH_FIRST else -1]
        )
    return datetime(
        int(year) + (0 if len(year) == 4 else 2000 if int(year) < 70 else 1900), month_number(month), int(day)
    )
