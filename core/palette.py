"""The colours and time classes that layers and reports share. All are safe for colour-blind readers."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .text import number, tr

# Pale is quick, so that the eye goes to the slow places.
TIME_COLOURS = ("#c6dbef", "#85bcdb", "#4292c6", "#1c5a9e", "#08306b")
UNCOVERED = "#e6550d"
UNSERVED = "#000000"
# Okabe and Ito's, for telling stations or series apart.
SERIES = ("#0072b2", "#009e73", "#cc79a7", "#56b4e9", "#e69f00", "#332288", "#999933")
STATION = "#ffd92f"
PICKED = "#009e73"
REQUIRED = "#ffffff"
CLOSED = "#cc79a7"
INK = "#1b2430"
ROAD = "#9aa1a9"
PRINTED_ROAD = "#566070"
# A station or a chosen plan in a report, as matplotlib takes it.
STAR = {"marker": "*", "color": STATION, "edgecolors": INK, "zorder": 3}
FAINT = "#dde2e8"
UNCHANGED = "#c9d0d9"
STILL_LATE = "#7b6888"
PALE_ORANGE = "#fdae6b"


@dataclass(frozen=True)
class TimeClass:
    above: float
    up_to: float
    label: str
    colour: str


def time_classes(top: float) -> list[TimeClass]:
    """At most five classes with round limits. The first has no lower limit and the last no upper."""
    top = max(top, 1e-6)
    magnitude = 10 ** math.floor(math.log10(top / 5))
    step = next(size * magnitude for size in (1, 2, 2.5, 3, 5, 10) if size * magnitude * 5 >= top * (1 - 1e-9))
    count = math.ceil(top / step - 1e-9)
    return [
        TimeClass(
            above=k * step if k else -math.inf,
            up_to=(k + 1) * step if k < count - 1 else math.inf,
            label=tr("{low} to {high} min").format(low=number(k * step), high=number(min((k + 1) * step, top))),
            colour=TIME_COLOURS[k],
        )
        for k in range(count)
    ]


def cover_classes() -> list[tuple[str, str]]:
    """Labels and colours for land that one, two, and more bases reach. Having no backup stands out."""
    return [(tr("One base"), PALE_ORANGE), (tr("Two bases"), TIME_COLOURS[1]), (tr("Three or more"), TIME_COLOURS[3])]


def beyond_label(standard: float) -> str:
    return tr("Over {minutes} min").format(minutes=number(standard))
