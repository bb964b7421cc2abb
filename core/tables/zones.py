"""Time zones as logs write them: an offset, an abbreviation or a name such as Europe/Madrid."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo, available_timezones

# Hours from UTC. Some abbreviations have several meanings; they are taken as in the zone that changes its clocks,
# since the hour between summer and winter is what a log's intervals depend on.
_HOURS = {
    -10: "hst",
    -9: "akst hdt",
    -8: "pst akdt",
    -7: "mst pdt",
    -6: "cst mdt",
    -5: "est cdt cot pet",
    -4: "ast edt clt",
    -3.5: "nst",
    -3: "adt art brt clst",
    -2.5: "ndt",
    -2: "brst",
    0: "z ut utc gmt wet",
    1: "bst ist cet mez west wat",
    2: "cest mesz eet sast cat",
    3: "eest msk eat",
    8: "awst hkt sgt",
    9: "jst kst",
    9.5: "acst",
    10: "aest",
    10.5: "acdt",
    11: "aedt",
    12: "nzst",
    13: "nzdt",
}
_MINUTES = {name: round(60 * hours) for hours, names in _HOURS.items() for name in names.split()}
_OFFSET = re.compile(r"(?:utc|gmt)?\s*([+-])(\d\d?):?(\d\d)?(?!\d)")

PATTERN = (
    r"(?:(?:utc|gmt)?\s*[+-]\d\d?(?::?\d\d)?(?:\s*(?:[a-z]{3,5}|\(.*\)|\[.*\]))?"
    r"|[(\[]?(?:z|ut|utc|me?s?z|msk|[a-z]{2,4}t|[a-z]+(?:/[a-z_-]+)+|(?:[a-z]+ ){1,3}time)[)\]]?)"
)


@lru_cache(maxsize=1000)
def fixed_offset(zone: str) -> int | None:
    """Minutes ahead of UTC, where the text alone says so. `zone` is in lower case."""
    if found := _OFFSET.match(zone):
        if int(found[2]) > 14:
            raise ValueError(zone)
        return int(found[1] + "1") * (60 * int(found[2]) + int(found[3] or 0))
    words = zone.strip("()[]").split()
    return _MINUTES.get("".join(word[0] for word in words) if len(words) > 1 else "".join(words))


def offset_at(zone: str, wall: datetime) -> int | None:
    """The same for a named place, whose offset depends on the date."""
    name = _places().get(zone.strip("()[]")) if "/" in zone else None
    offset = ZoneInfo(name).utcoffset(wall) if name else None
    return None if offset is None else offset // timedelta(minutes=1)


@lru_cache(maxsize=1)
def _places() -> dict[str, str]:
    return {name.lower(): name for name in available_timezones()}
