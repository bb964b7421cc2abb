"""Numbers that stand for "no data" or "no route", told from real ones by the rest of their column or raster."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .arrays import Bools, Floats
from .text import listing, local_marks, number

# Hardly ever met by chance: rows of nines, and the ends of the integer types.
_TELLING = np.array(
    [10.0**digits - 1 for digits in range(4, 16)]
    + [float(f"{'9' * digits}.{'9' * decimals}") for digits in range(4, 10) for decimals in (1, 2, 3)]
    + [2.0**bits - last for bits in (15, 16, 31, 32, 63, 64) for last in (0, 1, 2)]
)
_COMMON = np.array([255, 999, 999.9, 999.99])
_ROUND = 10.0 ** np.arange(3, 16)
_NEGATIVE = np.array([1, 9, 99, 99.9, 99.99, 127, 128, 200])
_ASTRONOMIC = 1e20
# Ordinary values are counted in bins that are each a tenth wider than the last.
_BIN = math.log(1.1)


@dataclass(frozen=True)
class Sentinels:
    """Values, each with how often it occurs."""

    certain: dict[float, int]
    doubtful: dict[float, int]  # they stand out, but may be real


def find_sentinels(
    blocks: Iterable[Floats], absurd: float, usual: float = 0.0, round_from: float = math.inf
) -> Sentinels:
    """The sentinels among values that cannot be negative.

    Any value from `absurd` up is suspect, and so is a power of ten from `round_from` up. Below `usual`, only the
    telling values are.
    """
    weak = np.append(_COMMON[usual <= _COMMON], _ROUND[round_from <= _ROUND])
    suspects: Counter[float] = Counter()
    bins: Counter[int] = Counter()
    top = 0.0
    for block in blocks:
        values, counts = np.unique(block[np.isfinite(block) & (block != 0)], return_counts=True)
        suspect = _among(values, np.append(_TELLING, weak)) | (values >= absurd) | negative_sentinels(values)
        suspects.update(dict(zip(values[suspect].tolist(), counts[suspect].tolist(), strict=True)))
        ordinary = ~suspect & (values > 0)
        top = max(top, values[ordinary].max(initial=0))
        places, which = np.unique(np.log(values[ordinary]) // _BIN, return_inverse=True)
        bins.update(dict(zip(places.astype(int).tolist(), np.bincount(which, counts[ordinary]).tolist(), strict=True)))

    found, rising = Sentinels({}, {}), np.array(sorted(suspects))
    for value, telling, common in zip(rising.tolist(), _among(rising, _TELLING), _among(rising, weak), strict=True):
        count, doubtful = suspects[value], False
        if value < 0:
            certain = True
        elif not top:
            certain = value >= _ASTRONOMIC or (telling and value >= min(absurd, 2**31 - 2))
            doubtful = telling
        elif telling or common:
            near = sum(bins[int(math.log(value) // _BIN) + step] for step in (-1, 0, 1))
            heaped = count > near
            if telling:
                certain = value >= 2 * top or (value > top and heaped and count >= 2) or count >= 20 + 10 * near
            else:
                certain = value >= (1.25 if count >= 5 else 3 if count >= 2 else 10) * top
            doubtful = value >= 3 * top or (heaped and count >= 5)
        else:
            certain = value >= 1000 * float(top)
        if certain:
            found.certain[value] = count
        else:
            top = max(top, value)
            if doubtful:
                found.doubtful[value] = count
    return found


def negative_sentinels(values: Floats) -> Bools:
    """-1, -9999 and the like. Any other negative value is a mistake."""
    return _among(-values, np.concatenate((_NEGATIVE, _COMMON, _TELLING, _ROUND))) | (
        np.isfinite(values) & (values <= -_ASTRONOMIC)
    )


def marked(values: Floats, sentinels: dict[float, int]) -> Bools:
    return np.isin(values, list(sentinels))


def spelled(sentinels: dict[float, int]) -> dict[str, str]:
    """The `values` and `count` of a message. Values have no thousands marks, so that they can be searched for."""
    values = [local_marks(f"{value:.10g}") for value in sentinels]
    return {"values": listing(values, 3), "count": number(sum(sentinels.values()))}


def _among(values: Floats, wanted: Floats) -> Bools:
    """Also as a 32-bit float holds them, unless that makes them round."""
    return np.isin(values, np.append(wanted, np.setdiff1d(wanted.astype(np.float32), _ROUND.astype(np.float32))))
