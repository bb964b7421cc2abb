"""The demand, sites and travel of a location algorithm."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.calibration.forecast import Forecast
from ...core.errors import InputError
from ...core.location.study import Demand, Sites, Study
from ...core.progress import SILENT, Progress
from ...core.text import number, tr
from ...core.travel.faults import Fault, Faults
from ...core.travel.network import Network
from ...core.travel.times import Stranded
from .inputs import Inputs
from .logs import doubts
from .places.points import Points, read_points
from .places.weights import Weights, likely_weight
from .travel.pace import Pace
from .travel.road_faults import report
from .travel.source import TravelSource, read_access, read_travel

# These name sites by id, so with them a site that has no road stays in the list, and reaches nothing.
_TABLES_OF_SITES = ("INTERACTIONS", "NUISANCE", "CATEGORIES")


@dataclass(frozen=True)
class Case:
    """A study, with the layers that it came from."""

    study: Study
    demand: Points
    sites: Points
    source: TravelSource
    pace: Pace

    @property
    def forecast(self) -> Forecast | None:
        """With a calibration, whose fitted times the study then has."""
        return self.pace.forecast


def read_case(inputs: Inputs, progress: Progress, choosing: bool = True) -> Case:
    """`choosing`: the sites are candidates, and not stations that stay whatever happens."""
    progress.status(tr("Reading the demand and the sites"))
    demand_points, demand = read_demand(inputs, progress.part(0, 0.2))
    site_points = read_sites(inputs, demand_points, progress.part(0.2, 0.25))
    sites = _sites(inputs, site_points)
    source = read_travel(inputs, progress.part(0.25, 0.6))
    roadless = np.zeros(len(sites.ids), dtype=bool)
    if choosing and source.network is not None:
        roadless = roadless_sites(inputs, source.network, site_points, ~sites.required, progress.part(0.6, 0.6))
    if roadless.any() and not any(map(inputs.given, _TABLES_OF_SITES)):
        site_points = site_points.only(np.flatnonzero(~roadless).tolist())
        sites, roadless = _sites(inputs, site_points), roadless[~roadless]
    travel = source.between(site_points, demand_points, progress.part(0.6, 1))
    if roadless.any():
        travel = Stranded(travel, roadless)
    pace = source.pace_for(len(sites.ids), len(demand.ids))
    study = Study(demand, sites, pace.driving(travel), pace.lead)
    return Case(study, demand_points, site_points, source, pace)


def roadless_sites(inputs: Inputs, network: Network, sites: Points, optional: Bools, progress: Progress) -> Bools:
    """Such a site would be opened to serve the demand that lies on its very spot."""
    spots = network.place(sites.lonlat(), read_access(inputs), leaving=True, progress=progress).spots
    roadless = (~spots.found | network.shut_in(spots)) & optional
    if roadless.any():
        text = tr(
            "Sites that are no candidates, as they have no open road within {limit} m: {points}. If that is wrong, "
            "check the layer's CRS or raise SNAP_LIMIT."
        ).format(limit=number(inputs.number("SNAP_LIMIT")), points=sites.describe(roadless))
        if roadless.all():
            raise InputError(text)
        fids = np.array(sites.table.fids)[roadless].tolist()
        report(inputs, Faults(Fault.NO_ROAD, sites.layer.name, fids, sites.lonlat()[roadless]), text, progress)
    return roadless


def read_demand(inputs: Inputs, progress: Progress) -> tuple[Points, Demand]:
    layer = inputs.layer("DEMAND")
    weight_field = inputs.field("WEIGHT_FIELD", layer) or "+".join(inputs.several_fields("HAZARD_FIELDS", layer))
    hints = [] if weight_field else doubts.hint_fields(layer.fields.names())
    fields = [*inputs.fields_of("DEMAND", layer), *hints]
    points = read_points(layer, inputs.field("DEMAND_ID_FIELD", layer), fields, progress)
    weight, load = _weights(inputs, points), inputs.amounts("LOAD_FIELD", points)
    points = replace(
        points,
        weights=Weights(weight, "calls" if _counts_calls(points, weight_field, weight) else weight_field or None),
    )
    if not weight_field:
        _note_blank_weight(inputs, points, progress)
    inputs.assumed |= {"points": len(weight), "weight": float(weight.sum())}
    return points, Demand(layer.name, points.ids, weight, weight if load is None else load, points.describe)


def _counts_calls(points: Points, weight_field: str, weight: Floats) -> bool:
    """A demand grid's weight is its number of records, where those were not weighted."""
    records = (
        points.layer.find_field("records") if weight_field == "weight" and points.layer.find_field("cell_id") else None
    )
    return records is not None and np.array_equal(
        points.layer.cells([records], SILENT).try_numbers(records).values, weight
    )


def _note_blank_weight(inputs: Inputs, points: Points, progress: Progress) -> None:
    text = tr("No weight field was chosen, so points were counted, and not people.")
    inputs.small_print.append(text)
    if likely := likely_weight(points.layer.fields.names()):
        offer = tr("'{layer}' has a field '{field}'. To count that, set WEIGHT_FIELD to it.")
        progress.warn(f"{text} {offer.format(layer=points.layer.name, field=likely)}")
    else:
        progress.info(text)
    remedy = tr("Run 'Demand grid' on it first, which can count each call once.")
    doubts.doubt_unit_rows(points, np.ones(len(points.ids), dtype=bool), [], None, progress, remedy)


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


def read_sites(inputs: Inputs, demand: Points, progress: Progress) -> Points:
    layer = inputs.optional_layer("SITES") or demand.layer
    id_field = inputs.field("SITE_ID_FIELD", layer)
    if layer is demand.layer:
        progress.info(tr("No sites were given, so every demand point is a site."))
        id_field = id_field or demand.table.id_field
    return read_points(layer, id_field, inputs.fields_of("SITES", layer), progress)


def _sites(inputs: Inputs, points: Points) -> Sites:
    required, cost = inputs.field("REQUIRED_FIELD", points.layer), inputs.amounts("COST_FIELD", points)
    return Sites(
        points.layer.name,
        points.ids,
        required=points.table.flags(required) if required else np.zeros(len(points.ids), dtype=bool),
        cost=np.ones(len(points.ids)) if cost is None else cost,
        capacity=inputs.amounts("CAPACITY_FIELD", points),
    )
