"""Lists of features in messages. A log shows them in place, and a report moves them to its appendix."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .text import listing, tr

MOST_LISTED = 200


@dataclass(frozen=True)
class Mention:
    ids: Sequence[object]
    brief: str = ""  # what stays of the phrase in the text


Mentions = dict[str, Mention]  # by the phrase in the message


def set_apart(texts: Sequence[str], mentions: Mentions) -> tuple[list[str], list[tuple[str, str]]]:
    """The texts without their lists, and each list with the mark that refers to it."""
    if not mentions:
        return list(texts), []
    phrases = re.compile("(?:" + "|".join(map(re.escape, sorted(mentions, key=len, reverse=True))) + r")(?!\d)")
    marks: dict[str, str] = {}

    def refer(found: re.Match[str]) -> str:
        see = tr("see {mark}").format(mark=marks.setdefault(found[0], f"A{len(marks) + 1}"))
        return f"{brief} ({see})" if (brief := mentions[found[0]].brief) else see

    brief_texts = [phrases.sub(refer, text) for text in texts]
    return brief_texts, [(mark, listing(mentions[phrase].ids, MOST_LISTED)) for phrase, mark in marks.items()]
