"""Lists of features in messages. A log shows them in place, and a report moves them to its appendix."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .text import listing, tr

MOST_LISTED = 200


@dataclass(frozen=True)
class Mention:
    ids: Sequence[object]
    brief: str = ""  # what stays of the phrase in the text
    weight: float | None = None  # where the features are demand


Mentions = dict[str, Mention]  # by the phrase in the message


def by_weight(texts: Sequence[str], mentions: Mentions) -> list[str]:
    """Those about the most demand come first, and those about none last."""
    weighed = [(phrase, own.weight) for phrase, own in mentions.items() if own.weight is not None]
    return sorted(texts, key=lambda text: -max((weight for phrase, weight in weighed if phrase in text), default=-1))


def set_apart(texts: Sequence[str], mentions: Mentions) -> tuple[list[str], list[tuple[str, str]]]:
    """The texts without their lists, and each list with the mark that refers to it."""
    marks: dict[str, str] = {}

    def refer(phrase: str) -> str:
        see = tr("see {mark}").format(mark=marks.setdefault(phrase, f"A{len(marks) + 1}"))
        return f"{brief} ({see})" if (brief := mentions[phrase].brief) else see

    brief_texts = _reworded(texts, mentions, refer)
    return brief_texts, [(mark, listing(mentions[phrase].ids, MOST_LISTED)) for phrase, mark in marks.items()]


def without_lists(texts: Sequence[str], mentions: Mentions) -> list[str]:
    """Where there is no appendix."""
    return _reworded(texts, mentions, lambda phrase: mentions[phrase].brief or phrase)


def _reworded(texts: Sequence[str], mentions: Mentions, reword: Callable[[str], str]) -> list[str]:
    if not mentions:
        return list(texts)
    phrases = re.compile("(?:" + "|".join(map(re.escape, sorted(mentions, key=len, reverse=True))) + r")(?!\d)")
    return [phrases.sub(lambda found: reword(found[0]), text) for text in texts]
