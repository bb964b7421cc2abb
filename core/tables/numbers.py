"""Numbers and durations that arrive as text."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Floats
from .values import as_id, as_number, narrow

_GROUPING = re.compile(r"(?<=\d)[ '’\u00a0\u2009\u202f](?=\d{3}(\D|$))")
_CURRENCY = re.compile(r"(?:^|(?<=^-))(?:[A-Z]{0,2}\$|[€£¥])\s*(?=[-\d])|(?<=\d)\s*[$€£¥]$")
_NEGATIVE = re.compile(r"\(([\d.,]+)\)|([\d.,]+)-")
_CLOCK = re.compile(r"(-)?(?:(\d+)(?: days?,? | |\.)(?=\d+:\d+:))?(?:(\d+):)?(\d+):([0-5]?\d(?:[.,]\d+)?)")
_AMOUNT = r"(\d+(?:[.,]\d+)?)\s*"
_WORDED = re.compile(
    rf"(?:pt)?(?:{_AMOUNT}(?:h|hrs?|hours?|horas?)\.?,?\s*)?"
    rf"(?:{_AMOUNT}(?:m(?=\s*\d)|(?<=\d)m|mins?|minut[eo]s?|['′](?!'))\.?,?\s*)?"
    rf"(?:{_AMOUNT}(?:s|se[cg]s?|seconds?|segundos?|[\"″]|'')\.?)?"
)
# A workbook keeps a duration as a time of day on its first day.
_DAY_ZERO = re.compile(r"(1899[-/]12[-/]3[01]|1900[-/]01[-/]0[01])[ T]")
_NOT_PLAIN = re.compile(r"[^-+\d.eE\n]")
_NOT_THOUSANDS = re.compile(r"\.(?!\d{3}$)|^[+-]?0*\.|\d{4}\.", re.MULTILINE)
_SIMPLE = re.compile(r"-?\d+([.,])\d+")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


class Decimal(IntEnum):
    """The numbers are those of NUMBER_FORMAT."""

    DETECT = 0
    POINT = 1
    COMMA = 2


_GROUPED = {
    # The second form is India's, 12,34,567.
    Decimal.POINT: re.compile(r"[+-]?([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?"),
    Decimal.COMMA: re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}


def _tidy(text: str) -> str:
    return _GROUPING.sub("", _CURRENCY.sub("", signed(narrow(as_id(text)))))


def signed(text: str) -> str:
    """Accounting formats write -5 as (5) or 5-."""
    negative = _NEGATIVE.fullmatch(text) if text.endswith((")", "-")) else None
    return f"-{negative[1] or negative[2]}" if negative else text


def read_number(value: Any, decimal: Decimal) -> float:
    """NaN for NULL or blank. Raises ValueError for what is no number with this decimal mark."""
    if not isinstance(value, str):
        return as_number(value)
    if value.isdecimal():
        return float(value)
    mark, other = ",." if decimal is Decimal.COMMA else ".,"
    if other not in value and _SIMPLE.fullmatch(value):
        return float(value.replace(",", "."))
    text = _tidy(value)
    if other in text:
        if not _GROUPED[Decimal.COMMA if mark == "," else Decimal.POINT].fullmatch(text):
            raise ValueError(value)
        text = text.replace(other, "")
    return as_number(text.replace(mark, "."))


def plain_numbers(cells: Sequence[Any]) -> tuple[Floats, bool] | None:
    """The quick way, for a column of bare numbers: its values, and whether every point in it could mark thousands."""
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {float, int, bool}:
        return _as_typed(np.array(cells, dtype=float)), False
    if kinds != {str} or _NOT_PLAIN.search(text := "\n".join(filter(None, cells))):
        return None
    try:
        values = np.fromiter(map(float, cells if all(cells) else (cell or "nan" for cell in cells)), float, len(cells))
    except ValueError:
        return None
    return values, "." in text and not _NOT_THOUSANDS.search(text)


def _as_typed(values: Floats) -> Floats:
    """A column of 32-bit numbers holds 7.3 as 7.30000019, which would miss a limit that 7.3 meets."""
    rows = np.flatnonzero((np.abs(values) < 1e7) & (np.abs(values) > 1e-12))
    stored = values[rows]
    if (stored.astype(np.float32) != stored).any():
        return values
    scale = 10.0 ** (6 - np.floor(np.log10(np.abs(stored))))
    typed = np.round(stored * scale) / scale
    values[rows] = np.where(typed.astype(np.float32) == stored, typed, stored)
    return values


def clock_minutes(value: Any) -> float | None:
    """Minutes, if the value carries its own unit: mm:ss, h:mm:ss, 7 min 32 s, or a workbook's time."""
    if isinstance(value, datetime):
        return clock_minutes(value.time()) if value.year <= 1900 else None
    if isinstance(value, time):
        return 60 * value.hour + value.minute + (value.second + value.microsecond / 1e6) / 60
    if isinstance(value, timedelta):
        return value / timedelta(minutes=1)
    if not isinstance(value, str) or _SIMPLE.fullmatch(value) or not (text := narrow(as_id(value))):
        return None
    if ":" in text and (clock := _CLOCK.fullmatch(_DAY_ZERO.sub("", text))):
        days, hours, minutes, seconds = map(_amount, clock.groups()[1:])
        return (-1 if clock[1] else 1) * (1440 * days + 60 * hours + minutes + seconds / 60)
    worded = None if text[-1].isdigit() else _WORDED.fullmatch(text.lower())
    # 500m alone is a distance.
    if worded and any(worded.groups()) and not re.fullmatch(r"[\d.,]+m", text.lower()):
        hours, minutes, seconds = map(_amount, worded.groups())
        return 60 * hours + minutes + seconds / 60
    return None


def _amount(text: str | None) -> float:
    return float(text.replace(",", ".")) if text else 0.0


def read_duration(value: Any, decimal: Decimal) -> float:
    minutes = clock_minutes(value)
    return read_number(value, decimal) if minutes is None else minutes


@dataclass(frozen=True)
class Marks:
    """What a column's cells say of its decimal mark."""

    certain: Counter[Decimal]  # how many different cells can be read with that mark alone
    doubtful: str | None  # a cell, such as 1,234, that both would read
    numeric: bool  # most cells are numbers
    long_decimals: bool  # as coordinates have
    grouped: bool  # the doubtful cells look like thousands


def marks_in(cells: Sequence[Any]) -> Marks:
    """`cells` are a column's different cells."""
    certain: Counter[Decimal] = Counter()
    doubtful, whole, words, long = [], [], 0, 0
    texts = [cell for cell in cells if isinstance(cell, str)]
    for text in texts:
        if text.isdecimal():
            whole.append(float(text))
        elif _EITHER.fullmatch(text):
            doubtful.append(text)
        elif simple := _SIMPLE.fullmatch(text):
            certain[Decimal.COMMA if simple[1] == "," else Decimal.POINT] += 1
            long += text[-4:].isdecimal()
        elif not (readable := [mark for mark in (Decimal.POINT, Decimal.COMMA) if _reads(text, mark)]):
            words += 1
        elif len(readable) == 1:
            certain[readable[0]] += 1
            long += text[-4:].isdecimal()
        elif _EITHER.fullmatch(_tidy(text)):
            doubtful.append(text)
    # Whoever writes decimals writes 850.000 beside 12.400, or else 12.4 beside 850.
    grouped = bool(doubtful) and max(whole, default=0) >= 100
    if grouped and not any(text.endswith("0") for text in doubtful):
        sizes = [read_number(_tidy(text).replace(",", "."), Decimal.POINT) for text in doubtful]
        grouped = max(whole) < 1000 and bool(np.median(whole) > 10 * np.median(sizes))
    example = next((text for text in doubtful if "," in text), doubtful[0] if doubtful else None)
    return Marks(certain, example, 2 * words < len(texts), 2 * long > certain.total(), grouped)


def _reads(text: str, decimal: Decimal) -> bool:
    try:
        read_number(text, decimal)
    except ValueError:
        return False
    return True
