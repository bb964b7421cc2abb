"""Single attribute values, however they are typed."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

_TRUE = {"1", "true", "t", "yes", "y", "sí", "si", "s", "x", "verdadero", "on", "sim", "oui", "vrai", "ja", "wahr", "✓"}
_FALSE = {"0", "false", "f", "no", "n", "", "falso", "off", "não", "non", "faux", "nein", "falsch"}
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|[+-]?inf(inity)?", re.IGNORECASE)
_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | {0x2212: ord("-")}
_GUARDED = re.compile(r"'[-=+@\d]")
_NO_VALUE = {
    "",
    "null",
    "(null)",
    "<null>",
    "\\n",
    "nan",
    "nat",
    "na",
    "<na>",
    "n/a",
    "none",
    "#n/a",
    "#n/d",
    "-",
    "–",
    "—",
}


def as_id(value: Any) -> str:
    """Ids are text, in which 7, 7.0 and "7" are one. NULL is empty."""
    if type(value) is str and value.isascii() and value.isalnum():
        return value
    if isinstance(value, float):
        return "" if math.isnan(value) else str(int(value)) if value.is_integer() else repr(value)
    text = "" if value is None else str(value).strip()
    if not text.isascii():
        # The same accented letter can be stored in two ways.
        text = unicodedata.normalize("NFC", text)
    # Spreadsheets keep text from being read as a number or a formula in these two ways.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text[1:] if _GUARDED.match(text) else text


def folded(text: str) -> str:
    """What is left of a name without its letter case, odd spaces and closing full stop."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).removesuffix(".")


def loose(name: str) -> str:
    """A field's name without its letter case and accents, and with one underscore for any gap."""
    letters = (letter for letter in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(letter))
    return re.sub(r"[\s_-]+", "_", "".join(letters).strip())


def narrow(text: str) -> str:
    """With the full-width digits and signs of East Asian keyboards, and the true minus, as plain ones."""
    return text if text.isascii() else text.translate(_NARROW)


def is_missing(value: Any) -> bool:
    """NULL, blank, or a word for that, such as NA."""
    return as_id(value).lower() in _NO_VALUE


def as_number(value: Any) -> float:
    """NaN for NULL or blank. Raises ValueError for anything else that is not a number."""
    if isinstance(value, int | float):
        return float(value)
    text = "" if value is None else str(value).strip()
    if _NUMBER.fullmatch(text):
        return float(text)
    if text.lower() in _NO_VALUE:
        return math.nan
    raise ValueError(text)


def as_flag(value: Any) -> bool:
    """NULL is false. Raises ValueError for a word that is neither yes nor no."""
    text = as_id(value).lower().replace(",", ".")
    if text in _TRUE or text in _FALSE:
        return text in _TRUE
    return abs(as_number(text)) > 0
