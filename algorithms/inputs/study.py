"""The demand, sites and travel of a location algorithm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.location.study import Demand, Sites, Study
from ...core.progress import Progress
from ...core.text import tr
from ...core.travel.network import Network
from .inputs import Inputs
from .places.points import Points, read_points
from .travel.source import read_travel


@dataclass(frozen=True)
class Case:
    """A study, with the layers that it came from."""

    study: Study
    demand: Points
    sites: Points
    network: Network | None


def read_case(inputs: Inputs, progress: Progress) -> Case:
    progress.status(tr("Reading the demand and the sites"))
    demand_points, demand = read_demand(inputs, progress.part(0, 0.2))
    site_points, sites = _read_sites(inputs, demand_points, progress.part(0.2, 0.25))
    source = read_travel(inputs, progress.part(0.25, 0.95))
    travel = source.between(site_points, demand_points, progress.part(0.95, 1))
    return Case(Study(demand, sites, travel, inputs.number("DELAY")), demand_points, site_points, source.network)


def read_demand(inputs: Inputs, progress: Progress) -> tuple[Points, Demand]:
    layer = inputs.layer("DEMAND")
    points = read_points(layer, inputs.field("DEMAND_ID_FIELD", layer), inputs.fields_of("DEMAND", layer), progress)
    weight, load = _weights(inputs, points), inputs.amounts("LOAD_FIELD", points)
    return points, Demand(layer.name, points.ids, weight, weight if load is None else load)


def _weights(inputs: Inputs, points: Points) -> Floats:
    weight_field, parts = (
        inputs.field("WEIGHT_FIELD", points.layer),
        inputs.several_fields("HAZARD_FIELDS", points.layer),
    )
    if not parts:
        return points.table.weights(weight_field)
    factors = inputs.numbers_as_typed("HAZARD_FACTORS") if inputs.given("HAZARD_FACTORS") else [1.0] * len(parts)
    if weight_field or len(factors) != len(parts):
        raise InputError(tr("Give either WEIGHT_FIELD, or HAZARD_FIELDS with one number in HAZARD_FACTORS for each."))
    weight = np.array(factors) @ np.array([points.table.sizes(field) for field in parts])
    return weight if weight.any() else points.table.weights(parts[0])


def _read_sites(inputs: Inputs, demand: Points, progress: Progress) -> tuple[Points, Sites]:
    layer = inputs.optional_layer("SITES") or demand.layer
    id_field, required = inputs.field("SITE_ID_FIELD", layer), inputs.field("REQUIRED_FIELD", layer)
    if layer is demand.layer:
        progress.info(tr("No sites were given, so every demand point is a site."))
        id_field = id_field or demand.table.id_field
    points = read_points(layer, id_field, inputs.fields_of("SITES", layer), progress)
    cost = inputs.amounts("COST_FIELD", points)
    return points, Sites(
        layer.name,
        points.ids,
        required=points.table.flags(required) if required else np.zeros(len(points.ids), dtype=bool),
        cost=np.ones(len(points.ids)) if cost is None else cost,
        capacity=inputs.amounts("CAPACITY_FIELD", points),
    )
