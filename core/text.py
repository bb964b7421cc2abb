"""Wording shared by all messages."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import SupportsFloat

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """Route `tr` through the host's translations; the core itself cannot import Qt."""
    global _translate
    _translate = translate


def tr(text: str) -> str:
    return _translate(text)


def translated(text: str) -> str:
    """For a text that is stored somewhere, and that `tr` is given elsewhere."""
    return _translate(text)


def local_marks(figure: str) -> str:
    """A figure with the thousands and decimal marks of the user's language."""
    sample = tr("1,234.5")
    return figure.translate({ord(","): sample[1], ord("."): sample[5]})


def listing(names: Sequence[object], most: int = 10) -> str:
    shown = ", ".join(str(name) for name in names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=number(len(names) - most))


def number(value: SupportsFloat, decimals: int = 2) -> str:
    """Thousands marked and no trailing zeros; a tiny value never reads as 0."""
    value = float(value)
    if 0 < abs(value) < 10.0**-decimals:
        return local_marks(f"{value:.2g}")
    text = f"{value:,.{decimals}f}"
    return local_marks(text.rstrip("0").rstrip(".") if "." in text else text)


def rounded_up(minutes: float) -> str:
    """A standard that still works when it is typed back in."""
    return f"{math.ceil(round(minutes * 100, 8)) / 100:.10g}"


def percent(share: SupportsFloat) -> str:
    """One decimal, but never 0% or 100% for a share that is neither."""
    share = float(share)
    if 0 < share < 0.0005:
        return local_marks("<0.1%")
    if 0.9995 <= share < 1 - 1e-12:
        return local_marks(">99.9%")
    return local_marks(f"{share:.1%}")
