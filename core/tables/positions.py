"""Coordinates in a table: which columns hold them, and what their cells say."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from .cells import attempt, distinct
from .numbers import plain_numbers, signed
from .values import as_id, as_number, is_missing, loose, narrow

_DEGREE_NAMES = (
    ("lon", "longitude", "longitud", "long", "lng", "longitudine", "langengrad"),
    ("lat", "latitude", "latitud", "latitudine", "breitengrad"),
)
_PLANE_NAMES = (
    ("x", "xcoord", "coordx", "utmx", "easting", "east", "este", "rechtswert"),
    ("y", "ycoord", "coordy", "utmy", "northing", "north", "norte", "hochwert"),
)
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([nsewo]?)\s*([-+]?){_PART}(?:\s*[°º˚d:]\s*|\s+|(?=[nsewo]|$))"
    rf"(?:{_PART}(?:\s*['′’´m:]\s*|\s+|(?=[nsewo]|$)))?(?:{_PART}\s*(?:[\"″”]|['′’´]{{2}})?)?\s*([nsewo]?)"
)
_DECIMALS = r"([-+]?\d+(?:\.\d+)?)"
_PAIRS = (
    # An address may stand before a pair in brackets.
    re.compile(rf"(?:.*[(\[]\s*)?{_DECIMALS}°?(?:\s*[,;/]\s*|\s+){_DECIMALS}°?\s*[)\]]?", re.DOTALL),
    re.compile(r"[(\[]?\s*([-+]?\d+,\d+)[,;/\s]\s*([-+]?\d+,\d+)\s*[)\]]?"),
    re.compile(r"[(\[]?\s*(\d[^a-z]*[nsewo])[,;/\s]*(\d[^a-z]*[nsewo])\s*[)\]]?"),
    re.compile(r"[(\[]?\s*([nsewo]\s*\d[^a-z]*?)[,;/\s]+([nsewo]\s*\d[^a-z]*?)\s*[)\]]?"),
    re.compile(r"[(\[]?\s*([-+]?\d+[°º][^a-z°º]*?)[,;/\s]+([-+]?\d+[°º][^a-z°º]*?)\s*[)\]]?"),
)
WKT = re.compile(
    r"(?:srid=(\d+);)?\s*((?:multi)?(?:point|linestring|polygon)\s*z?m?\s*\(.*)", re.IGNORECASE | re.DOTALL
)


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", loose(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)))


def names_degrees(name: str) -> bool:
    return any(word in names for word in _words(name) for names in _DEGREE_NAMES)


def column_pairs(names: Sequence[str]) -> list[tuple[str, str]]:
    """The likeliest x and y columns: lon and lat, or two names that differ only so, as POINT_X and POINT_Y do."""
    for plain in (True, False):
        for axes in (_DEGREE_NAMES, _PLANE_NAMES):
            xs: dict[tuple[str, ...], str] = {}
            ys: dict[tuple[str, ...], str] = {}
            for name in names:
                words = _words(name)
                for found, known in zip((xs, ys), axes, strict=True):
                    rest = tuple(word for word in words if word not in known)
                    if len(rest) == len(words) - 1 and plain != bool(rest):
                        found.setdefault(rest, name)
            if pairs := [(x, ys[rest]) for rest, x in xs.items() if rest in ys and x != ys[rest]]:
                return pairs
    return []


def single_columns(sample: Mapping[str, Sequence[Any]]) -> list[str]:
    """Those whose cells mostly hold a whole place: WKT, or two numbers with decimals or degrees."""

    def is_place(text: str) -> bool:
        halves = _halves(text)
        return bool(WKT.fullmatch(text) or (halves and all(re.search(r"[.,]\d|[°º]", half) for half in halves)))

    filled = {name: [as_id(cell) for cell in cells if not is_missing(cell)] for name, cells in sample.items()}
    return [name for name, texts in filled.items() if 2 * sum(map(is_place, texts)) > len(texts)]


def read_angle(cell: Any) -> float:
    """Degrees, also with minutes, seconds and a hemisphere. Any one mark is a decimal mark."""
    text = signed(narrow(as_id(cell)).lower())
    if not (found := _ANGLE.fullmatch(text)):
        return as_number(text.replace(",", "."))
    before, sign, *parts, after = found.groups()
    degrees, minutes, seconds = (float(part.replace(",", ".")) if part else 0.0 for part in parts)
    if minutes >= 60 or seconds > 60 or (before and after) or (parts[1] and not parts[0].isdecimal()):
        raise ValueError(text)
    # O is oeste or ouest.
    return (-1 if sign == "-" or (before or after) in ("s", "w", "o") else 1) * (
        degrees + minutes / 60 + seconds / 3600
    )


def read_angles(cells: Sequence[Any]) -> Floats:
    """NaN where a cell is empty or unreadable."""
    plain = plain_numbers(cells)
    return np.array(attempt(read_angle, cells, math.nan)[0], dtype=float) if plain is None else plain[0]


def read_pairs(name: str, cells: Sequence[Any]) -> tuple[Floats, bool]:
    """x and y from cells that hold both, and whether latitude was taken to come first for want of any sign."""
    different, which = distinct(cells)
    halves = [_halves(as_id(cell)) or (None, None) for cell in different]
    pairs = np.column_stack([read_angles([half[k] for half in halves]) for k in (0, 1)])[which]
    known = np.abs(pairs[np.isfinite(pairs).all(axis=1)])
    first, second = np.median(known, axis=0) if len(known) else (0, 0)
    example = next((half[0] for half in halves if half[0]), "")
    named = re.search(r"(lat|(?<![a-z])y(?=_?x))|(lon|lng|(?<![a-z])x(?=_?y))", loose(name))
    if re.search("[nsewo]", example):
        x_first = not re.search("[ns]", example)
    elif max(first, second) <= 360 and (first > 90) != (second > 90):
        x_first = first > 90
    elif named or max(first, second) > 360:
        x_first = not (named and named[1])
    else:
        return pairs[:, ::-1], True
    return pairs if x_first else pairs[:, ::-1], False


def _halves(text: str) -> tuple[str, str] | None:
    text = narrow(text).lower()
    for pattern in _PAIRS:
        if found := pattern.fullmatch(text):
            return found[1], found[2]
    return None


def are_degrees(xy: Floats) -> bool:
    """By most of the places, leaving aside the 0, 0 that stands for none."""
    known = xy[np.isfinite(xy).all(axis=1) & xy.any(axis=1)]
    return not len(known) or bool((np.abs(known) <= 360).all(axis=1).mean() >= 0.5)
