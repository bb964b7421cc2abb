"""How a service works, from the parameters of a simulation."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from ...core.errors import InputError
from ...core.location.coverage import Coverage
from ...core.progress import Progress
from ...core.relocation.fleet import Bases
from ...core.relocation.operation import Dispatch, Operation
from ...core.relocation.trials import CrewLimits, Trial
from ...core.tables.values import as_id
from ...core.text import tr
from ..inputs.inputs import Inputs
from .crews import read_hours
from .service import Service


def read_trial(
    service: Service, bases: Bases, coverage: Coverage, origin: datetime | None, progress: Progress
) -> Trial:
    """`origin` is the midnight at minute 0. An algorithm may lack any of these parameters but DISPATCH."""
    inputs, pace = service.inputs, service.travel.pace
    routine = inputs.number_or("ROUTINE_FACTOR", 1)
    if routine == 1 and inputs.given("ROUTINE_PRIORITY"):
        progress.warn(tr("ROUTINE_PRIORITY changes nothing while ROUTINE_FACTOR is 1. Set that too."))
    operation = Operation(
        service.crews.units,
        service.by_kind(bases),
        Dispatch(inputs.choice("DISPATCH")),
        pace.delay,
        inputs.flag("QUEUE") if inputs.algorithm.parameterDefinition("QUEUE") else True,
        # Nobody drives faster without sirens, so a share of the speed can be told from a multiple of the time.
        max(routine, 1 / routine),
        _speeds(inputs, progress),
        60 * inputs.number_or("START_HOUR", 0) if origin is None else 1440.0 * origin.weekday(),
        pace.lead - pace.delay,
        pace.factor,
        max(1.0, pace.factor),
        shared_bays=service.given_capacity is not None,
    )
    moving = inputs.given("MOVE_IDLE") and inputs.flag("MOVE_IDLE")
    limits = CrewLimits(inputs.integer("CREW_MOVES"), inputs.number("CREW_MINUTES")) if moving else None
    return Trial(operation, coverage, inputs.number_or("WARM_UP", 0), limits)


def _speeds(inputs: Inputs, progress: Progress) -> list[float]:
    if (layer := inputs.optional_layer("SPEED_PROFILE")) is None:
        return [1.0] * 24
    hour_field, factor_field = layer.required_fields("hour", "factor")
    table = layer.read([hour_field, factor_field], progress)
    hours = np.array(read_hours(table, hour_field)) % 24
    if all(as_id(cell).endswith("%") for cell in table.columns[factor_field]):
        problem = tr("'{value}' is not a percentage. Correct it.")
        factors = np.array(table.converted(factor_field, lambda cell: float(as_id(cell)[:-1]) / 100, problem))
    else:
        factors = table.amounts(factor_field)
    if sorted(hours.tolist()) != list(range(24)):
        raise InputError(tr("Layer '{layer}' needs one row for each hour from 0 to 23.").format(layer=layer.name))
    if (wrong := ~((factors >= 0.05) & (factors <= 5))).any():
        problem = tr("the factor must be from 0.05 to 5 times the usual speed. Write 0.8 for a fifth slower.")
        raise table.error(factor_field, wrong, problem)
    return list(factors[np.argsort(hours)].tolist())
