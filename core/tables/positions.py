"""Coordinates in a table: which columns hold them, and what their cells say."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from .cells import attempt, distinct
from .numbers import plain_numbers, signed
from .values import as_id, as_number, is_missing, loose, narrow

Axes = tuple[tuple[str, ...], tuple[str, ...]]

_DEGREE_NAMES = (
    ("lon", "longitude", "longitud", "long", "lng", "longitudine", "langengrad", "laengengrad", "lengtegraad"),
    ("lat", "latitude", "latitud", "latitudine", "breitengrad", "breedtegraad"),
)
_PLANE_NAMES = (
    ("x", "xcoord", "coordx", "utmx", "easting", "east", "este", "rechtswert"),
    ("y", "ycoord", "coordy", "utmy", "northing", "north", "norte", "hochwert"),
)
# These also mean length and width.
_LOOSE_NAMES = (("lange", "laenge", "lengte"), ("breite", "breedte"))
# Names in the languages where O is Ost or oost, and in the one where it can only be oeste.
_O_IS_EAST = re.compile(r"lae?nge|lengte|breite|breedte|koordinat|coordinaten|o?ost$|standort")
_O_IS_WEST = re.compile(r"longitud|latitud|coordenadas|coordonnees|ubicacion|oeste|ouest")
_O = re.compile(r"(?<![^\W\dº])[oO](?![^\W\d])")
_GEOJSON = re.compile(r"""\{.*["']coordinates["']\s*:\s*\[""", re.DOTALL)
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
    return any(word in names for word in _words(name) for names in (*_DEGREE_NAMES, *_LOOSE_NAMES))


def column_pairs(names: Sequence[str], kinds: Sequence[Axes] = (_DEGREE_NAMES, _PLANE_NAMES)) -> list[tuple[str, str]]:
    """The likeliest x and y columns: lon and lat, or two names that differ only so, as POINT_X and POINT_Y do."""
    for plain in (True, False):
        for axes in kinds:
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


def loosely_named_pairs(sample: Mapping[str, Sequence[Any]]) -> list[tuple[str, str]]:
    """Länge and Breite, where their cells are too fine to be a length and a width."""
    fine = re.compile(r"[.,]\d{3}|[°º]|\d\s*[NSEWO]$|^[NSEWO]\s*\d")
    return column_pairs([name for name, cells in sample.items() if _mostly(cells, fine)], [_LOOSE_NAMES])


def geojson_columns(sample: Mapping[str, Sequence[Any]]) -> list[str]:
    return [name for name, cells in sample.items() if _mostly(cells, _GEOJSON)]


def _mostly(cells: Sequence[Any], pattern: re.Pattern[str]) -> bool:
    texts = [as_id(cell) for cell in cells if not is_missing(cell)]
    return 2 * sum(bool(pattern.search(text)) for text in texts) > len(texts)


def as_wkt(cell: Any) -> str:
    """A GeoJSON geometry or feature as WKT, and any other cell as its text."""

    def listed(parts: list[Any]) -> str:
        if isinstance(parts[0], list):
            return f"({', '.join(map(listed, parts))})"
        return f"{float(parts[0])!r} {float(parts[1])!r}"

    text = as_id(cell)
    if not text.startswith("{"):
        return text
    try:
        # Python prints it with single quotes.
        shape = cell if isinstance(cell, dict) else json.loads(text if '"' in text else text.replace("'", '"'))
        shape = shape.get("geometry") or shape
        points = shape["coordinates"]
        return f"{shape['type']} {listed([points] if shape['type'] == 'Point' else points)}"
    except (ValueError, LookupError, TypeError, RecursionError):
        return text


def meaning_of_o(names: Sequence[str], cells: Sequence[Any]) -> str | None:
    """E or W, by the other letter among the cells or by the language of the names. Empty if neither tells.

    None where no cell has an O.
    """
    written = [cell for cell in cells if isinstance(cell, str)]
    if "o" not in "".join(written).lower():
        return None
    texts = [half for cell in written if re.search("[oOeEwW]", cell) for half in _parts(cell)]
    sides = {found[1] or found[6] for text in texts if (found := _ANGLE.fullmatch(text))}
    if "o" not in sides:
        return None
    if ("e" in sides) != ("w" in sides):
        return "W" if "e" in sides else "E"
    words = [word for name in names for word in _words(name)]
    if any(map(_O_IS_EAST.match, words)):
        return "E"
    return "W" if any(map(_O_IS_WEST.fullmatch, words)) else ""


def _parts(cell: str) -> Sequence[str]:
    text = narrow(cell).lower().strip()
    return [text] if _ANGLE.fullmatch(text) else _halves(text) or []


def with_o_as_east(cells: Sequence[Any]) -> list[Any]:
    return [_O.sub("E", cell) if isinstance(cell, str) else cell for cell in cells]


def read_angle(cell: Any) -> float:
    """Degrees, also with minutes, seconds and a hemisphere. Any one mark is a decimal mark."""
    text = signed(narrow(as_id(cell)).lower())
    if not (found := _ANGLE.fullmatch(text)):
        return as_number(text.replace(",", "."))
    before, sign, *parts, after = found.groups()
    degrees, minutes, seconds = (float(part.replace(",", ".")) if part else 0.0 for part in parts)
    if minutes >= 60 or seconds > 60 or (before and after) or (parts[1] and not parts[0].isdecimal()):
        raise ValueError(text)
    # O is oeste or ouest here: see `meaning_of_o`.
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
