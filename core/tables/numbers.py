"""Numbers and durations that arrive as text."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from enum import IntEnum
from typing import Any

from .values import as_number

_GROUPING = re.compile(r"(?<=\d)[ '’\u00a0\u202f](?=\d{3}(\D|$))")
_CLOCK = re.compile(r"(?:(\d+):)?(\d+):([0-5]?\d(?:[.,]\d+)?)")
# A workbook keeps a duration as a time of day on its first day.
_DAY_ZERO = re.compile(r"(1899[-/]12[-/]3[01]|1900[-/]01[-/]0[01])[ T]")


class Decimal(IntEnum):
    """The numbers are those of NUMBER_FORMAT."""

    DETECT = 0
    POINT = 1
    COMMA = 2


_GROUPED = {
    Decimal.POINT: re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    Decimal.COMMA: re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}


def _tidy(text: str) -> str:
    return _GROUPING.sub("", text.strip().removeprefix("'").replace("−", "-"))


def read_number(value: Any, decimal: Decimal) -> float:
    """NaN for NULL or blank. Raises ValueError for what is no number with this decimal mark."""
    if not isinstance(value, str):
        return as_number(value)
    if value.isdecimal():
        return float(value)
    text, (mark, other) = _tidy(value), ",." if decimal is Decimal.COMMA else ".,"
    if other in text:
        if not _GROUPED[Decimal.COMMA if mark == "," else Decimal.POINT].fullmatch(text):
            raise ValueError(value)
        text = text.replace(other, "")
    return as_number(text.replace(mark, "."))


def read_duration(value: Any, decimal: Decimal) -> float:
    """Minutes, also from mm:ss and h:mm:ss."""
    if hasattr(value, "msecsSinceStartOfDay"):
        return value.msecsSinceStartOfDay() / 60_000 if value.isValid() else math.nan
    if is_clock(value) and (clock := _CLOCK.fullmatch(_DAY_ZERO.sub("", value.strip()))):
        return 60 * int(clock[1] or 0) + int(clock[2]) + float(clock[3].replace(",", ".")) / 60
    return read_number(value, decimal)


def is_clock(value: Any) -> bool:
    return ":" in value if isinstance(value, str) else hasattr(value, "msecsSinceStartOfDay")


def marks_in(values: Iterable[Any]) -> tuple[set[Decimal], str | None]:
    """The decimal marks that some value can only be read with, and a value, such as 1,234, that both would read."""
    certain: set[Decimal] = set()
    doubtful = None
    for text in {value for value in values if isinstance(value, str) and ("," in value or "." in value)}:
        readable = [decimal for decimal in (Decimal.POINT, Decimal.COMMA) if _reads(text, decimal)]
        if len(readable) == 1:
            certain.add(readable[0])
        elif readable and (doubtful is None or "," in text):
            doubtful = text
    return certain, doubtful


def _reads(text: str, decimal: Decimal) -> bool:
    try:
        read_number(text, decimal)
    except ValueError:
        return False
    return True
