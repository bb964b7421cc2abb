"""The parts of a report. Describing them needs neither Jinja2 nor matplotlib."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...core.demand.performance.figures import FEW
from ...core.text import local_marks, number, tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Cell:
    text: str
    shade: str = ""  # a class of the template
    note: str = ""  # in small print after the text, such as the count that it rests on


@dataclass(frozen=True)
class Section:
    """A heading over any of: a sentence, a picture, a table."""

    heading: str
    text: str = ""
    draw: Callable[[Axes], None] | None = None
    height: float = 3.4  # of the picture, in inches
    columns: Sequence[str] = ()
    rows: Sequence[Sequence[str | Cell]] = ()
    text_columns: int = 1  # the rest hold numbers
    style: str = ""  # a class of the template, for the table
    points: Sequence[str] = ()  # a list under the text
    caption: str = ""  # in small print under a map
    lead: bool = False  # on page one, before the cautions


def one_decimal(value: float | None) -> str:
    return "–" if value is None or not math.isfinite(value) else local_marks(f"{value:,.1f}")


def count_of(records: float) -> str:
    """A count that says when it is too small to rely on."""
    return tr("only {count}").format(count=number(records)) if records < FEW else number(records)
