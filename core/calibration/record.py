"""A calibration as a small table that people can read: each row an `item`, a `key`, a `value` and a `note`.

Notes are for people, and are never read back.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..text import number, percent, tr
from .fitted import PERIOD, PERIOD_HOURS, PRIORITY, Calibration, Multipliers
from .passing import MOST_CHANCE, Passing
from .scatter import MOST_NARROWING, Scatter

FORMAT, VERSION = "response_planner_calibration", 1
FIELDS = {"item": str, "key": str, "value": float, "note": str}
ROADS, STRAIGHT, MATRIX = "roads", "straight", "matrix"
_DRIVING, WHOLE_RESPONSE = "driving", "response"
_KNOWN, _NEAREST = "known", "nearest"
_SHIFT_THAT_MATTERS = 0.02

Row = tuple[str, str | None, float | None, str | None]


class RecordError(ValueError):
    """Its text says what is wrong with the table."""


@dataclass(frozen=True)
class TravelUsed:
    """Enough about the travel times to notice that they are no longer those that were fitted."""

    kind: str
    measures: Mapping[str, float] = field(default_factory=dict)

    def differences(self, other: TravelUsed) -> list[str]:
        """The measures that differ by over 1%. One new street changes nothing that matters."""
        shared = [name for name in self.measures if name in other.measures]
        return [name for name in shared if not math.isclose(self.measures[name], other.measures[name], rel_tol=0.01)]


@dataclass(frozen=True)
class Check:
    """On trips that were kept out of the fit."""

    standard: float
    recorded_share: float
    predicted_share: float
    stationless: int = 0  # trips that could not be fitted, as they came from no station
    whole_log_share: float | None = None  # recorded, with those too

    def caveat(self) -> str:
        """Empty unless leaving those trips out moves the share by a part that matters."""
        if self.whole_log_share is None or abs(self.whole_log_share - self.recorded_share) <= _SHIFT_THAT_MATTERS:
            return ""
        text = tr(
            "That holds only for units that start from a station. With the {count} trips by other units, the log has "
            "{whole} within {minutes} minutes, and not {fitted}."
        )
        shares = {"whole": percent(self.whole_log_share), "fitted": percent(self.recorded_share)}
        return text.format(count=number(self.stationless), minutes=number(self.standard), **shares)


@dataclass(frozen=True)
class Record:
    calibration: Calibration
    whole_response: bool  # else driving alone, to which DELAY is added
    trips: int
    nearest_share: float | None  # of trips, from the nearest station; None where that had to be assumed
    farthest: float  # routed minutes that 99% of the trips were within
    travel: TravelUsed
    check: Check
    passing: Passing | None = None  # None where the log cannot show it

    @property
    def measured(self) -> str:
        return WHOLE_RESPONSE if self.whole_response else _DRIVING

    def rows(self, source: str) -> Iterator[Row]:
        """`source` says which times of which log were measured."""
        fit = self.calibration
        yield "format", FORMAT, VERSION, tr("Recorded minutes = (fixed_min + factor × routed minutes) × scatter.")
        yield "measured", self.measured, None, source
        yield "fixed_min", None, round(fit.fixed, 4), tr("Minutes that even the shortest trip typically takes.")
        yield "factor", None, round(fit.factor, 4), tr("Minutes for each routed minute.")
        yield "log_spread", None, round(fit.scatter.log_spread, 3), tr("For reading only: the scatter rows are used.")
        yield "step_min", None, fit.step, tr("What the log's times are rounded to. 0 is not at all.")
        yield "trips", None, self.trips, tr("Trips fitted.")
        known, share = (_NEAREST, None) if self.nearest_share is None else (_KNOWN, round(self.nearest_share, 4))
        yield "stations", known, share, tr("Known, with the share of trips from the nearest; or the nearest assumed.")
        if self.passing is not None:
            note = tr("The chance that a free station is not sent, although it is the nearest. Simulations use this.")
            yield "passed_over", "chance", round(self.passing.chance, 4), note
            note = tr("Calls a day that the stations went to, whatever FILTER picked. Only for a warning.")
            yield "passed_over", "calls_a_day", round(self.passing.calls_a_day, 1), note
        yield "farthest", None, round(self.farthest, 2), tr("Routed minutes that 99% of the trips were within.")
        yield "travel", self.travel.kind, None, tr("The travel times that it was fitted on.")
        yield from (("fitted_on", name, round(value, 4), None) for name, value in self.travel.measures.items())
        yield "check", "standard", self.check.standard, tr("Shares in time, of trips kept out of the fit.")
        yield "check", "recorded", round(self.check.recorded_share, 6), None
        yield "check", "predicted", round(self.check.predicted_share, 6), None
        if self.check.whole_log_share is not None:
            yield "check", "stationless", self.check.stationless, tr("Trips from no station, which were not fitted.")
            yield "check", "whole_log", round(self.check.whole_log_share, 6), tr("The recorded share with those too.")
        yield from _scatter_rows(
            "scatter", fit.scatter, tr("This percentage of trips takes at most so many times the typical.")
        )
        if fit.from_nearest is not None:
            note = tr("Around the time from the nearest station, whichever responded. Plans use this.")
            yield from _scatter_rows("scatter_plan", fit.from_nearest, note)
        notes = {
            PRIORITY: tr("Multiplies the time for this priority, as the log words it."),
            PERIOD: tr("Multiplies the time for {hours} hours from this one.").format(hours=PERIOD_HOURS),
        }
        for trait, own in fit.adjustments.items():
            yield from ((trait, str(key), round(value, 4), notes[trait]) for key, value in own.items())
        if fit.remaining is not None:
            yield from _scatter_rows(
                "scatter_left", fit.remaining, tr("The scatter once those multipliers are applied.")
            )

    @staticmethod
    def of(rows: Sequence[tuple[str, str, float]]) -> Record:
        """From items, keys and values, with NaN for an empty value."""
        table = _Items(rows)
        if FORMAT not in table.values("format"):
            raise RecordError(tr("it was not made by 'calibrate'"))
        if table.number("format", FORMAT) > VERSION:
            raise RecordError(tr("a later version of Response Planner made it"))
        adjustments = {trait: table.multipliers(trait) for trait in (PRIORITY, PERIOD) if table.values(trait)}
        calibration = Calibration(
            table.number("fixed_min"),
            table.number("factor", above_zero=True),
            table.scatter("scatter"),
            table.number("step_min"),
            adjustments,
            table.scatter("scatter_left") if adjustments else None,
            table.scatter("scatter_plan") if table.values("scatter_plan") else None,
        )
        return Record(
            calibration,
            table.word("measured", _DRIVING, WHOLE_RESPONSE) == WHOLE_RESPONSE,
            int(table.number("trips")),
            table.number("stations", _KNOWN) if table.word("stations", _KNOWN, _NEAREST) == _KNOWN else None,
            table.number("farthest"),
            TravelUsed(table.word("travel", ROADS, STRAIGHT, MATRIX), table.values("fitted_on")),
            table.check(),
            table.passing() if table.values("passed_over") else None,
        )


def _scatter_rows(item: str, scatter: Scatter, note: str) -> Iterator[Row]:
    for k, (level, ratio) in enumerate(zip(scatter.levels.tolist(), scatter.ratios.tolist(), strict=True)):
        # With a letter before it, no spreadsheet takes the key for a number or a date.
        yield item, f"p{100 * level:g}", float(f"{ratio:.5g}"), None if k else note
    yield item, "at_min", round(scatter.at, 3), tr("The typical minutes that those hold for.")
    yield item, "narrowing", scatter.narrowing, tr("How the scatter narrows on longer trips: 0 is not at all.")


class _Items:
    def __init__(self, rows: Sequence[tuple[str, str, float]]) -> None:
        self._items: dict[str, dict[str, float]] = {}
        for item, key, value in rows:
            if key in self._items.setdefault(item, {}):
                raise RecordError(tr("it has '{item}' twice").format(item=f"{item} {key}".strip()))
            self._items[item][key] = value

    def values(self, item: str) -> dict[str, float]:
        return self._items.get(item, {})

    def number(self, item: str, key: str = "", above_zero: bool = False) -> float:
        value = self.values(item).get(key, math.nan)
        if not 0 <= value < math.inf or (above_zero and not value):
            raise self._wrong(f"{item} {key}".strip())
        return value

    def word(self, item: str, *known: str) -> str:
        if len(words := list(self.values(item))) != 1 or words[0] not in known:
            raise self._wrong(item)
        return words[0]

    def check(self) -> Check:
        check = Check(
            self.number("check", "standard"), self.number("check", "recorded"), self.number("check", "predicted")
        )
        if "whole_log" not in self.values("check"):
            return check
        count, share = (self.number("check", key) for key in ("stationless", "whole_log"))
        return replace(check, stationless=int(count), whole_log_share=share)

    def passing(self) -> Passing:
        if not 0 <= self.values("passed_over").get("chance", math.nan) <= MOST_CHANCE:
            raise RecordError(tr("the chance of passed_over must be from 0 to {most}").format(most=number(MOST_CHANCE)))
        return Passing(self.number("passed_over", "chance"), self.number("passed_over", "calls_a_day"))

    def multipliers(self, item: str) -> Multipliers:
        if item == PERIOD and not all(re.fullmatch(r"-?\d+", key) for key in self.values(item)):
            raise self._wrong(item)
        return {
            int(key) if item == PERIOD else key: self.number(item, key, above_zero=True) for key in self.values(item)
        }

    def scatter(self, item: str) -> Scatter:
        keys = [key for key in self.values(item) if re.fullmatch(r"p\d+(\.\d+)?", key)]
        pairs = sorted((float(key[1:]) / 100, self.number(item, key, above_zero=True)) for key in keys)
        levels, ratios = np.array(pairs).reshape(-1, 2).T
        rising = pairs and (np.diff([0, *levels, 1]) > 0).all() and (np.diff(ratios) >= 0).all()
        if not rising or self.number(item, "narrowing") > MOST_NARROWING:
            raise self._wrong(item)
        return Scatter(levels, ratios, self.number(item, "narrowing"), self.number(item, "at_min", above_zero=True))

    @staticmethod
    def _wrong(item: str) -> RecordError:
        return RecordError(tr("'{item}' is missing, or has a value that cannot be").format(item=item))
