"""Times that come as minutes or as dates."""

from __future__ import annotations

from datetime import datetime
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.text import tr
from .inputs import Inputs
from .table import Table
from .values import as_number


def read_minutes(inputs: Inputs, table: Table, field: str) -> tuple[Floats, datetime | None]:
    """Minutes, and for dates the midnight that they count from."""
    try:
        as_number(next((value for value in table.columns[field] if value is not None), None))
    except ValueError:
        moments = table.converted(field, _moment, tr("'{value}' is not a date and time. Write it as 2026-03-31 14:05."))
        origin = min(moments).replace(hour=0, minute=0, second=0, microsecond=0)
        return np.array([(moment - origin).total_seconds() / 60 for moment in moments]), origin
    return table.amounts(field), None


def _moment(value: Any) -> datetime:
    moment = value.toPyDateTime() if hasattr(value, "toPyDateTime") else datetime.fromisoformat(str(value).strip())
    return moment.replace(tzinfo=None)
