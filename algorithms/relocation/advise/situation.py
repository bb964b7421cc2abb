"""The present state of the bases, and one freed vehicle."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.fleet import ON_SCENE, Bases, Fleet, Freed
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.tables.values import as_flag, as_id, as_number
from ....core.text import listing, tr
from ...host.crs import wgs84
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.points import Points, read_points
from ..service import Service

_WORDS = {"vacant": 0, "empty": 0, "vacante": 0, "staffed": 1, "ocupada": 1}


def read_situation(service: Service, layout: Bases, progress: Progress) -> tuple[Fleet, Freed]:
    inputs, bases = service.inputs, service.points
    field = inputs.field("PRESENT_FIELD", bases.layer)
    if field is None:
        raise inputs.needs_field("PRESENT_FIELD", bases.layer)
    present = bases.table.converted(
        field, _count, tr("'{value}' is not a number of vehicles. Enter 0 for a vacant base.")
    )
    if (over := np.array(present) > service.capacity).any():
        raise bases.table.error(
            field, over, tr("there are more vehicles than the base holds. Set VEHICLES_FIELD or CAPACITY_FIELD.")
        )
    fleet, home = Fleet(layout, present), _named(inputs, "HOME", bases)
    if inputs.given("TAKEN_BY") and fleet.holders[home]:
        fleet.holders[home][0] = _named(inputs, "TAKEN_BY", bases)

    if inputs.given("AT_HOSPITAL") and service.hospitals is not None and not inputs.given("POSITION"):
        hospital = _named(inputs, "AT_HOSPITAL", service.hospitals)
        return fleet, Freed(home, hospital, service.from_hospital[hospital].tolist())
    if inputs.given("POSITION") and service.travel.matrix is None and not inputs.given("AT_HOSPITAL"):
        return fleet, Freed(
            home, ON_SCENE, service.travel.table(_position(inputs, bases, progress), bases, progress)[0].tolist()
        )
    raise InputError(tr("Say where the vehicle is: either AT_HOSPITAL with HOSPITALS or, without a matrix, POSITION."))


def _count(value: Any) -> int:
    if (word := as_id(value).lower()) in _WORDS:
        return _WORDS[word]
    try:
        count = as_number(value)
    except ValueError:
        return int(as_flag(value))
    if not (count >= 0 and count.is_integer()):
        raise ValueError(word)
    return int(count)


def _named(inputs: Inputs, parameter: str, points: Points) -> int:
    wanted = inputs.text(parameter).strip()
    (index,) = match_ids([wanted], points.ids)
    if index == UNKNOWN:
        text = tr("'{id}' is not an id in '{layer}'. Set {parameter} to one of: {ids}.")
        raise InputError(
            text.format(
                id=wanted, layer=points.layer.name, parameter=inputs.label(parameter), ids=listing(points.ids, 30)
            )
        )
    return int(index)


def _position(inputs: Inputs, bases: Points, progress: Progress) -> Points:
    """A point that names no CRS, outside any project, is taken to be in that of the bases."""
    arguments = (inputs.parameters, "POSITION", inputs.context)
    crs = next(
        crs for crs in (inputs.algorithm.parameterAsPointCrs(*arguments), bases.layer.crs, wgs84()) if crs.isValid()
    )
    layer, feature = QgsVectorLayer("Point", "POSITION", "memory"), QgsFeature()
    layer.setCrs(crs)
    feature.setGeometry(QgsGeometry.fromPointXY(inputs.algorithm.parameterAsPoint(*arguments)))
    layer.dataProvider().addFeature(feature)
    return read_points(Layer(inputs.snapshots.features(layer), "POSITION", inputs.context), None, [], progress)
