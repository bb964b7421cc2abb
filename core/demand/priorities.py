"""Priorities as dispatch systems word them, ranked from 1, the most urgent."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from ..tables.values import folded, loose

# Each from the most urgent down. A bar joins the words for one rank.
_SCALES = (
    "critical|critica|life_threatening|immediate|inmediata emergency|emergent|emergencia urgent|urgente|urgencia "
    "non_urgent|nonurgent|non_emergency|non_emergent|no_urgente|routine|rutina",
    "very_high|highest|muy_alta high|alta|alto medium|moderate|normal|media|medio "
    "low|baja|bajo very_low|lowest|muy_baja",
    "echo delta charlie bravo alpha omega",
    "purple red|rojo orange|amber|naranja yellow|amarillo green|verde",
    "a0 a1 a2 b|b1 b2",
)
# "Code 3" is the most urgent in America and the least in Australia, so that word is not among these.
_NUMBERED = re.compile(r"(?:p|pri|prio|priority|prioridad|cat|category|categoria|c|level|nivel|grade)?_?(\d+)(?:_\D*)?")


def ranks_in_order(words: Collection[str], order: Sequence[str]) -> dict[str, int]:
    """`order` runs from the most urgent, with a bar between words of one rank. Words that it lacks are left out."""
    rank = {folded(word): k for k, entry in enumerate(order, 1) for word in entry.split("|")}
    return {word: rank[folded(word)] for word in words if folded(word) in rank}


def usual_ranks(words: Collection[str]) -> dict[str, int]:
    """By the number in each word, or by whichever known scale holds most of them. The rest are left out."""
    readings = [_by_number(words)]
    for scale in _SCALES:
        step = {word: k for k, entry in enumerate(scale.split()) for word in entry.split("|")}
        found = {word: step[_plain(word)] for word in words if _plain(word) in step}
        used = sorted(set(found.values()))
        readings.append({word: used.index(k) + 1 for word, k in found.items()})
    return max(readings, key=len)


def _by_number(words: Collection[str]) -> dict[str, int]:
    """Of "Priority 1 or Priority 2", the more urgent counts."""
    ranks = {}
    for word in words:
        found = [_NUMBERED.fullmatch(part) for part in re.split(r"_(?:or|o)_", _plain(word))]
        if all(found) and not word.startswith("-"):
            ranks[word] = min(int(match[1]) for match in found if match)
    return ranks


def _plain(word: str) -> str:
    return re.sub(r"[\W_]+", "_", loose(word)).strip("_").removesuffix("_priority").removesuffix("_0")
