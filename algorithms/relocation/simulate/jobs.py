"""The units that each call needs."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.operation import ANY_KIND
from ....core.tables.values import as_id, loose
from ....core.text import listing, tr
from ..service import Service
from .log import Logged

_MOST_UNITS = 100
_PART = re.compile(r"(?:(\d+)\s*[x×]?\s*)?(.*?)(?:\s*[:=]\s*(\d+))?")


def read_jobs(service: Service, log: Logged, scene: Floats, progress: Progress) -> tuple[Ints, Ints, Floats]:
    """How many jobs each call has, and each job's kind of unit and minutes on scene."""
    inputs, table, kinds = service.inputs, log.points.table, service.crews.kinds
    example = tr("Write a number, or types such as '2 engine + 1 ladder'. The types in UNITS are: {types}.")
    example = example.format(types=listing(kinds)) if any(kinds) else tr("The units have no types, so write a number.")
    needs: list[list[int]] = [[] for _ in scene]
    if field := inputs.field("NEED_FIELD", log.points.layer):
        problem = (
            tr("'{value}' is not the units that a call needs.") + " " + example.replace("{", "{{").replace("}", "}}")
        )
        needs = table.converted(field, lambda cell: _need(as_id(cell), kinds), problem)
    elif not inputs.given("NEEDS") and log.recorded is not None and (sent := log.recorded.sent) is not None:
        own = np.where(np.isnan(sent.scene), scene[sent.call], sent.scene)
        return np.bincount(sent.call, minlength=len(scene)), sent.kind, own
    elif not inputs.given("NEEDS"):
        return np.ones(len(scene), dtype=np.int64), np.full(len(scene), ANY_KIND), scene
    try:
        # Bare numbers are written as TARGETS is.
        between = "[;,]" if re.fullmatch(r"[\d\s,;]*", inputs.text("NEEDS")) else ";"
        by_priority = [_need(text, kinds) for text in re.split(between, inputs.text("NEEDS"))]
    except ValueError:
        raise InputError(
            f"{tr('{parameter} cannot be read.').format(parameter=inputs.label('NEEDS'))} {example}"
        ) from None
    # The last also serves for any less urgent.
    usual = np.clip(log.priority, 1, len(by_priority)) - 1
    needs = [own or by_priority[k] or [ANY_KIND] for own, k in zip(needs, usual.tolist(), strict=True)]
    needs = _within_fleet(needs, service, log, progress)
    jobs = np.array(list(map(len, needs)))
    return jobs, np.concatenate(needs), np.repeat(scene, jobs)


def _within_fleet(needs: list[list[int]], service: Service, log: Logged, progress: Progress) -> list[list[int]]:
    fleet = Counter(unit.kind for unit in service.crews.units)
    if service.sized_kind is not None:
        fleet[service.sized_kind] = 1_000_000

    def possible(need: tuple[int, ...]) -> list[int]:
        kept = [kind for k, kind in enumerate(need) if kind == ANY_KIND or need[:k].count(kind) < fleet[kind]]
        return kept[: fleet.total()]

    cut = {need: possible(need) for need in set(map(tuple, needs))}
    if (short := np.array([len(cut[tuple(need)]) < len(need) for need in needs])).any():
        text = tr(
            "Calls that need more units than the whole fleet has, and get only those that exist, so that force_min is "
            "too hopeful: {points}. Correct the needs, or add the units."
        )
        progress.warn(text.format(points=log.points.describe(short)))
    return [cut[tuple(need)] for need in needs]


def _need(text: str, kinds: list[str]) -> list[int]:
    """Empty for no text. Units of any kind come last, so that they take none that a type needs."""
    units: list[int] = []
    for part in filter(None, map(str.strip, re.split(r"[+,;]", text))):
        if (found := _PART.fullmatch(part)) is None or not 0 < (count := int(found[1] or found[3] or 1)) <= _MOST_UNITS:
            raise ValueError(text)
        word = loose(found[2])
        units += [kinds.index(word if word in kinds else word.removesuffix("s")) if word else ANY_KIND] * count
    return sorted(units, key=lambda kind: kind == ANY_KIND)
