"""The demand, sites and travel of a location algorithm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.location.study import Demand, Sites, Study
from ...core.progress import Progress
from ...core.text import tr
from ...core.travel.network import Network
from .inputs import Inputs
from .points import Points, read_points
from .travel import read_travel


@dataclass(frozen=True)
class Case:
    """A study, with the layers that it came from."""

    study: Study
    demand: Points
    sites: Points
    network: Network | None


def read_case(inputs: Inputs, progress: Progress) -> Case:
    progress.status(tr("Reading the demand and the sites"))
    demand_points, demand = _read_demand(inputs, progress.part(0, 0.2))
    site_points, sites = _read_sites(inputs, demand_points, progress.part(0.2, 0.25))
    source = read_travel(inputs, progress.part(0.25, 0.95))
    travel = source.between(site_points, demand_points, progress.part(0.95, 1))
    return Case(Study(demand, sites, travel, inputs.number("DELAY")), demand_points, site_points, source.network)


def _read_demand(inputs: Inputs, progress: Progress) -> tuple[Points, Demand]:
    layer = inputs.layer("DEMAND")
    id_field, weight_field, load_field = (
        inputs.field(name, layer) for name in ("DEMAND_ID_FIELD", "WEIGHT_FIELD", "LOAD_FIELD")
    )
    points = read_points(layer, id_field, [weight_field, load_field], progress)
    weight = points.table.weights(weight_field)
    return points, Demand(layer.name, points.ids, weight, points.table.amounts(load_field) if load_field else weight)


def _read_sites(inputs: Inputs, demand: Points, progress: Progress) -> tuple[Points, Sites]:
    layer = inputs.optional_layer("SITES") or demand.layer
    id_field, required, cost, capacity = (
        inputs.field(name, layer) for name in ("SITE_ID_FIELD", "REQUIRED_FIELD", "COST_FIELD", "CAPACITY_FIELD")
    )
    if layer is demand.layer:
        progress.info(tr("No sites were given, so every demand point is a site."))
        id_field = id_field or demand.table.id_field
    points = read_points(layer, id_field, [required, cost, capacity], progress)
    table = points.table
    return points, Sites(
        layer.name,
        points.ids,
        required=table.flags(required) if required else np.zeros(len(table), dtype=bool),
        cost=table.amounts(cost) if cost else np.ones(len(table)),
        capacity=table.amounts(capacity) if capacity else None,
    )
