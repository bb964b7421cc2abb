"""The layers that a study makes for itself: roads from a file, demand from a raster, and candidate sites."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsVectorLayer

from ....core.errors import InputError
from ....core.progress import CancelOnly, Progress
from ....core.text import tr
from ...host import compat
from ...host.crs import wgs84
from ...inputs.choices import read_today
from ...inputs.inputs import Inputs
from ...inputs.places.names import site_names
from ...outputs.geometry import point_geometry
from ...outputs.outputs import Outputs

_CELL_METRES, _MOST_CELLS = 250, 25_000
_SPACING_METRES, _MOST_PAIRS = 500, 60_000_000


def make_missing(inputs: Inputs, progress: Progress) -> None:
    """They are temporary layers, and take their places among the parameters."""
    if inputs.given("DEMAND") == inputs.given("POPULATION_RASTER"):
        raise InputError(tr("Give either a layer (DEMAND) or a raster (POPULATION_RASTER), and not both."))
    if inputs.given("OSM") and inputs.given("NETWORK"):
        raise InputError(tr("Give either NETWORK or OSM, and not both."))
    inputs.parameters = dict(inputs.parameters)
    if inputs.given("OSM"):
        roads = _run("importosm", inputs, progress.part(0, 0.5), INPUT=inputs.parameters["OSM"])
        inputs.parameters["NETWORK"] = roads
    if inputs.given("POPULATION_RASTER"):
        grid = _grid(inputs, progress.part(0.5, 0.6))
        inputs.parameters |= {"DEMAND": grid, "DEMAND_ID_FIELD": "cell_id", "WEIGHT_FIELD": "population"}
    if inputs.given("NETWORK") and not inputs.given("SITES") and not inputs.given("MATRIX"):
        sites = _candidates(inputs, progress.part(0.6, 1))
        _add_stations(sites, inputs, progress.part(1, 1))
        inputs.parameters |= {"SITES": sites, "SITE_ID_FIELD": "site_id"}


def _run(name: str, inputs: Inputs, progress: Progress, **more: Any) -> QgsVectorLayer:
    """Another algorithm, on those of our inputs that it has too."""
    step = inputs.for_algorithm(name, {})
    algorithm = step.algorithm
    names = [definition.name() for definition in algorithm.parameterDefinitions() if not definition.isDestination()]
    shared = {key: inputs.parameters[key] for key in names if key != "STUDY" and inputs.given(key)}
    step.parameters = {**shared, **more, "OUTPUT": "memory:"}
    with Outputs(step, [], progress) as outputs:
        algorithm.execute(step, outputs, progress)
        outputs.publish()
    layer = inputs.context.temporaryLayerStore().mapLayer(outputs.results["OUTPUT"])
    layer.setName(algorithm.parameterDefinition("OUTPUT").description())
    return layer


def _grid(inputs: Inputs, progress: Progress) -> QgsVectorLayer:
    size = inputs.number_or("CELL_SIZE", _CELL_METRES)
    grid = _run("demandgrid", inputs, progress, CELL_SIZE=size, WEIGHT_FIELD=None)
    while grid.featureCount() > _MOST_CELLS and not inputs.given("CELL_SIZE"):
        size = _coarser(size, grid.featureCount() / _MOST_CELLS)
        progress.info(tr("That is too many cells, so they are made {metres} m wide.").format(metres=size))
        grid = _run("demandgrid", inputs, progress, CELL_SIZE=size, WEIGHT_FIELD=None)
    grid.dataProvider().renameAttributes({grid.fields().indexOf("weight"): "population"})
    grid.updateFields()
    return grid


def _candidates(inputs: Inputs, progress: Progress) -> QgsVectorLayer:
    spacing, points = (
        inputs.number_or("SPACING", _SPACING_METRES),
        len(inputs.layer("DEMAND").cells([], progress.part(0, 0))),
    )
    sites = _run("candidates", inputs, progress, SPACING=spacing)
    while sites.featureCount() * points > _MOST_PAIRS and not inputs.given("SPACING"):
        spacing = _coarser(spacing, sites.featureCount() * points / _MOST_PAIRS)
        progress.info(tr("That is too many sites, so they are made {metres} m apart.").format(metres=spacing))
        sites = _run("candidates", inputs, progress, SPACING=spacing)
    return sites


def _coarser(metres: float, excess: float) -> int:
    return 50 * math.ceil(1.1 * metres * math.sqrt(excess) / 50)


def _add_stations(sites: QgsVectorLayer, inputs: Inputs, progress: Progress) -> None:
    """So that a model which chooses afresh may keep one, and REQUIRED_FIELD can ask it to."""
    today, provider = read_today(inputs, Progress(CancelOnly(progress.listener))), sites.dataProvider()
    provider.addAttributes([compat.new_field("existing", int)])
    sites.updateFields()
    made = {feature.id(): feature["site_id"] for feature in provider.getFeatures()}
    provider.changeAttributeValues({fid: {sites.fields().indexOf("existing"): 0} for fid in made})
    provider.changeAttributeValues({fid: {0: f"new-{own}"} for fid, own in made.items() if own in today.ids})
    places = zip(today.xy_in(sites.crs()), np.round(today.xy_in(wgs84()), 7).tolist(), strict=True)
    for own, name, (xy, lonlat) in zip(today.ids, site_names(today), places, strict=True):
        if (geometry := point_geometry(xy)) is not None:
            feature = QgsFeature(sites.fields())
            feature.setGeometry(geometry)
            feature.setAttributes([own, name, None, *lonlat, 1])
            provider.addFeature(feature)
