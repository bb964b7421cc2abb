"""The stations of each plan."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.values import as_id
from ....core.text import listing, tr
from ...host import basis
from ...host.study_tables import OPTIONS
from ...inputs.choices import read_today
from ...inputs.inputs import Inputs
from ...inputs.places.names import told_apart
from ...inputs.places.points import Points, read_points
from ...inputs.snapshots import VectorSnapshot


@dataclass(frozen=True)
class Named:
    name: str
    stations: Points
    made_on: object = None  # its cell of basis.FIELD


def read_plans(inputs: Inputs, progress: Progress) -> list[Named]:
    plans = [Named(tr("Today"), read_today(inputs, progress))] if inputs.given("EXISTING") else []
    for source in _sources(inputs):
        plans += _plans_in(source, inputs, progress)
    if len(plans) < 2:
        raise InputError(
            tr("There is nothing to compare. Choose two layers of stations in PLANS, or one and EXISTING.")
        )
    names = told_apart([plan.name for plan in plans], [str(k) for k in range(1, len(plans) + 1)])
    inputs.used["PLANS"] = "; ".join(names)
    return [replace(plan, name=name) for plan, name in zip(plans, names, strict=True)]


def _sources(inputs: Inputs) -> list[VectorSnapshot]:
    if inputs.given("PLANS") and inputs.parameters["PLANS"]:
        return list(inputs.parameters["PLANS"])
    return [inputs.study_layers[OPTIONS]] if OPTIONS in inputs.study_layers else []


def _plans_in(source: VectorSnapshot, inputs: Inputs, progress: Progress) -> Iterator[Named]:
    """A field named option divides a layer into several."""
    one = copy(inputs)
    one.parameters, one.used = {**inputs.parameters, "EXISTING": source}, {}
    try:
        layer = one.layer("EXISTING")
    except InputError as error:
        raise InputError(str(error).replace("EXISTING", "PLANS")) from None
    wanted = inputs.text("SITE_ID_FIELD")
    id_field, option, made_on = (layer.find_field(name) for name in (wanted or "site_id", "option", basis.FIELD))
    if wanted and id_field is None:
        text = tr("Layer '{layer}' has no field '{field}'. Set {parameter} to one of: {fields}.")
        words = {"parameter": inputs.label("SITE_ID_FIELD"), "fields": listing(layer.fields.names(), 30)}
        raise InputError(text.format(layer=layer.name, field=wanted, **words))
    if layer.find_field("n_cover"):
        raise InputError(
            tr("Layer '{layer}' holds a plan's demand. Choose its stations instead.").format(layer=layer.name)
        )
    points = read_points(layer, id_field, [option, made_on], progress, unique=option is None)
    groups = list(map(as_id, points.table.columns[option])) if option else [""] * len(points.ids)
    for name in dict.fromkeys(groups):
        stations = points.only([row for row, group in enumerate(groups) if group == name])
        if source is inputs.study_layers.get(OPTIONS) and not inputs.given("MATRIX") and np.isnan(stations.xy).any():
            text = tr(
                "The option '{option}' is left out, because a station of it has no place on the map ({features}). "
                "Draw its point in table '{table}', or remove the option."
            )
            features = stations.table.features(np.flatnonzero(np.isnan(stations.xy).any(axis=1)).tolist())
            progress.warn(text.format(option=name, features=features, table=OPTIONS))
            continue
        if len(set(zip(stations.ids, map(bytes, stations.xy), strict=True))) < len(stations.ids):
            text = tr(
                "Plan '{plan}' of '{layer}' lists a station more than once. Check that two plans do not share its name."
            )
            progress.warn(text.format(plan=name, layer=layer.name))
        yield Named(name or layer.name, stations, stations.table.columns[made_on][0] if made_on else None)
