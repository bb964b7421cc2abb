"""Attribute values in the forms that QGIS's writers accept."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField

from ..host import compat

_ACCEPTED = frozenset((str, int, bool, type(None)))
_MAP_TYPE = 8  # QVariantMap, in both Qt 5 and Qt 6


def storable(values: Iterable[Any]) -> list[Any]:
    """A row's values, with NumPy's scalars as Python's, and NaN and infinity as NULL."""
    return [
        value if type(value) in _ACCEPTED or (type(value) is float and math.isfinite(value)) else _converted(value)
        for value in values
    ]


def is_nested(field: QgsField) -> bool:
    """Whether the field holds JSON objects, for which most formats have no type."""
    return bool(field.type() == _MAP_TYPE)


def nested_as_text(values: Sequence[Any], columns: Iterable[int]) -> list[Any]:
    """A row's values, with those in the given columns as JSON text."""
    row = list(values)
    for column in columns:
        if (value := compat.plain(row[column])) is not None and not isinstance(value, str):
            row[column] = json.dumps(value, ensure_ascii=False, default=_for_json)
    return row


def _converted(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    return None if type(value) is float and not math.isfinite(value) else value


def _for_json(value: Any) -> str | None:
    return None if compat.plain(value) is None else str(compat.python_time(value))
