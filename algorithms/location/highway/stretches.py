"""Values by km, and by the stretch between two nodes."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Floats
from ....core.location.highway.course import Course
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import tr
from ...inputs.inputs import Inputs
from ...inputs.places.points import Points

NEAR_ROAD_METRES = 500
_CHAINAGE = re.compile(r"(?:p?km?\.?\s*)?(\d+)\s*\+\s*(\d{1,3}(?:[.,]\d+)?)", re.IGNORECASE)


@dataclass(frozen=True)
class Along:
    nodes: Points  # in the order of the road
    km: Floats
    course: Course | None
    course_km: Floats  # by node


def chainage(table: Table, field: str) -> Floats:
    """43+500 is 43 km and 500 m. NaN for NULL."""
    spelled = [_CHAINAGE.fullmatch(as_id(value)) for value in table.columns[field]]
    plain = [None if match else value for match, value in zip(spelled, table.columns[field], strict=True)]
    km = replace(table, columns={**table.columns, field: plain}).numbers(field)
    for row, match in enumerate(spelled):
        if match:
            km[row] = int(match[1]) + float(match[2].replace(",", ".")) / 1000
    return km


def by_stretch(inputs: Inputs, name: str, nodes: Points) -> Floats | None:
    """A row holds the value between the previous node and its own. NaN where it is NULL."""
    field = inputs.field(name, nodes.layer)
    if field is None:
        return None
    values = nodes.table.numbers(field)
    nodes.table.refuse_negative(field, values)
    if values[0] > 0 and np.isnan(values[-1]):
        problem = tr(
            "the lowest km has a value and the highest has none. Put each stretch on the row of its higher km."
        )
        raise nodes.table.error(field, [0], problem)
    if np.isinf(values).any():
        raise nodes.table.error(field, np.isinf(values), tr("the value is infinite. Enter a number."))
    return values[1:]
