"""A standard's table, and the calls and units that each of its targets is about."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import partial
from typing import TypeVar

import numpy as np

from ....core.arrays import Bools
from ....core.demand.performance.figures import Groups
from ....core.demand.performance.limits import Target
from ....core.demand.performance.timeline import Arrival, Interval
from ....core.errors import InputError
from ....core.progress import SILENT, Progress
from ....core.tables.table import Table
from ....core.tables.values import as_id, as_number
from ....core.text import listing, tr
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.logs.doubts import words_of
from ...inputs.logs.priorities import read_priorities
from .presets import presets
from .reading import Log

VERSION = 1
_LISTS = ("priority", "types", "not_types", "units")
_FIELDS = ("version", "standard", "interval", "arrival", "minutes", "seconds", "share", *_LISTS, "note")

Word = TypeVar("Word", bound=Enum)


@dataclass(frozen=True)
class Rule:
    """A row of the table. An empty list restricts nothing."""

    interval: Interval
    arrival: Arrival
    minutes: float
    share: float | None  # None for the mean
    priority: Sequence[str] = ()
    types: Sequence[str] = ()
    not_types: Sequence[str] = ()
    units: Sequence[str] = ()


@dataclass(frozen=True)
class Standard:
    name: str
    rules: list[Rule]
    note: str


def read_standard(inputs: Inputs, progress: Progress) -> Standard:
    if inputs.given("STANDARD_TABLE"):
        if inputs.given("STANDARD"):
            text = tr("Give either {one} or {other}, and not both.")
            raise InputError(text.format(one="STANDARD", other="STANDARD_TABLE"))
        standard = _from_table(inputs.layer("STANDARD_TABLE"), progress)
    elif inputs.given("STANDARD") or not inputs.given("MAX_MINUTES"):
        path, name = list(presets().items())[inputs.choice("STANDARD") if inputs.given("STANDARD") else 0]
        preset = Inputs(inputs.algorithm, {"STANDARD_TABLE": str(path)}, inputs.context).layer("STANDARD_TABLE")
        note = tr(
            "These targets come from secondary sources, and editions change. Check them against the edition that "
            "binds you. Meeting them certifies nothing."
        )
        standard = Standard(name, _from_table(preset, SILENT).rules, note)
    else:
        standard = Standard(tr("The service's own"), [], "")
    if not inputs.given("MAX_MINUTES"):
        return standard
    own = Rule(Interval.TOTAL, Arrival.FIRST, inputs.number("MAX_MINUTES"), 0.9)
    others = [r for r in standard.rules if (r.interval, r.arrival) != (own.interval, own.arrival) or r.share is None]
    name = tr("{standard}, with the service's own total time").format(standard=standard.name) if standard.rules else ""
    return Standard(name or standard.name, [*others, own], standard.note)


def _from_table(layer: Layer, progress: Progress) -> Standard:
    field = {name: layer.find_field(name) for name in _FIELDS}
    table = layer.read(field.values(), progress.part(0, 0))
    texts = {name: list(map(as_id, table.columns[own])) if own else [""] * len(table) for name, own in field.items()}
    if other := [row for row, text in enumerate(texts["version"]) if text not in ("", str(VERSION), f"{VERSION}.0")]:
        problem = tr("this plugin reads only version {version} of a standard's table. Update the plugin.")
        raise table.error(field["version"], other, problem.format(version=VERSION))
    interval, share, _ = layer.required_fields("interval", "share", "seconds" if field["seconds"] else "minutes")
    problem = tr("'{value}' is neither a share, such as 0.9 or 90%, nor the word mean. Correct it.")
    intervals = _words(table, interval, Interval)
    arrivals = _words(table, field["arrival"], Arrival) if field["arrival"] else [Arrival.FIRST] * len(table)
    limits, shares = _limits(table, field["minutes"], field["seconds"]), table.converted(share, _share, problem)
    rules = [
        Rule(intervals[row], arrivals[row], limits[row], shares[row], *(_list(texts[name][row]) for name in _LISTS))
        for row in range(len(table))
    ]
    notes = " ".join(dict.fromkeys(filter(None, texts["note"])))
    return Standard(next(filter(None, texts["standard"]), layer.name), rules, notes)


def _list(text: str) -> list[str]:
    return [word.strip() for word in re.split("[|;,]", text) if word.strip()]


def _words(table: Table, field: str, kind: type[Word]) -> list[Word]:
    problem = tr("'{value}' is not one of: {words}. Correct it.")
    problem = problem.replace("{words}", ", ".join(word.value for word in kind))
    return table.converted(field, lambda cell: kind(as_id(cell).lower()), problem)


def _limits(table: Table, minutes_field: str | None, seconds_field: str | None) -> list[float]:
    none = np.full(len(table), np.nan)
    minutes = table.durations(minutes_field) if minutes_field else none
    seconds = table.numbers(seconds_field) if seconds_field else none
    limit = np.where(np.isnan(minutes), seconds / 60, np.where(np.isnan(seconds), minutes, np.nan))
    if (wrong := ~((limit > 0) & np.isfinite(limit))).any():
        problem = tr("a target needs one limit above 0, in either minutes or seconds. Correct it.")
        raise table.error(minutes_field or seconds_field, wrong, problem)
    return list(map(float, limit))


def _share(cell: object) -> float | None:
    if (text := as_id(cell).lower()) in ("mean", "average", "media"):
        return None
    share = as_number(text.removesuffix("%").replace(",", "."))
    share /= 100 if share > 1 or text.endswith("%") else 1
    if not 0 < share <= 1:
        raise ValueError(text)
    return share


def targets_of(standard: Standard, log: Log, inputs: Inputs, progress: Progress) -> list[Target]:
    """Without the field that it needs, a target for some calls has none, and one for some units has them all."""
    none, ranks = np.zeros(len(log.rows), dtype=bool), None
    if "priority" in log.labels and any(word.isdecimal() for rule in standard.rules for word in rule.priority):
        field = str(inputs.field("PRIORITY_FIELD", log.incidents.points.layer))
        ranks = read_priorities(inputs, log.incidents, field, progress)[log.rows]
    targets, holding = [], partial(_holding, log.labels.get("type"), none)
    for rule in standard.rules:
        calls = (holding(rule.types) if rule.types else ~none) & ~holding(rule.not_types)
        if rule.priority:
            named = _holding(log.labels.get("priority"), none, [w for w in rule.priority if not w.isdecimal()], True)
            calls &= (
                named if ranks is None else named | np.isin(ranks, [int(w) for w in rule.priority if w.isdecimal()])
            )
        units = (
            _holding(log.labels["unit_type"], none, rule.units) if rule.units and "unit_type" in log.labels else None
        )
        if units is not None and not units.any():
            if calls.any():
                text = tr("No kind of unit is named like {words}, so the targets for those count every unit.")
                log.incidents.table.habits.warn(text.format(words=listing(rule.units)))
            units = None
        targets.append(
            Target(rule.interval, rule.arrival, rule.minutes, rule.share, None if calls.all() else calls, units)
        )
    return targets


def _holding(groups: Groups | None, otherwise: Bools, words: Sequence[str], whole: bool = False) -> Bools:
    """The rows whose label has a word that starts with one of these, and no "non" before it."""
    if groups is None or not (starts := [re.escape(start) for word in words if (start := words_of(word))]):
        return otherwise
    pattern = re.compile(rf"(?<!_non)(?<!_not)(?<!_no)_({'|'.join(starts)}){'_' * whole}")
    return np.array([bool(pattern.search(f"_{words_of(name)}_")) for name in groups.names])[groups.index]
