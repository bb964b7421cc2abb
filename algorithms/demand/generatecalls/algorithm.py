"""Calls to simulate with."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ....core.arrays import Floats
from ....core.demand.calls import Design, generate
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import number, tr
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import parameters
from ...inputs.inputs import Inputs
from ...outputs.geometry import point_geometry
from ...outputs.outputs import Look, Outputs, Row

MOST_CALLS = 10_000_000
_FIELDS = {"call_id": str, "replica": int, "minute": float, "scene": float, "priority": int, "demand_id": str}


class GenerateCalls(Algorithm):
    ID = "generatecalls"
    MANUAL = "simulation"
    GROUP = "demand"
    NEEDS = dependencies.OVERLAY
    TAGS = "poisson,random,synthetic,replications,simulation"

    def displayName(self) -> str:
        return tr("Generate calls")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes up calls in proportion to population or past demand, for 'Simulate the fleet'."),
            tr(
                "Give a number of calls, or a rate for calls that come at random as real ones do. Each replication is "
                "another draw of the same period; with twenty or more, the simulation can tell real differences from "
                "luck."
            ),
            tr("The same seed gives the same calls. Replications use the seed, the next number, and so on."),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            *parameters.demand(optional=True),
            *parameters.population_raster(),
            define.number(
                "COUNT", tr("Number of calls"), tr("In each replication."), between=(1, MOST_CALLS), whole=True
            ),
            define.number("RATE", tr("Or calls an hour"), tr("On average over a day."), between=(1e-6, 1e6)),
            define.number("DURATION", tr("Duration (minutes)"), tr("A day is 1440."), 360, between=(1, 6e6)),
            define.number(
                "REPLICATIONS", tr("Replications"), tr("Of the whole period."), 1, between=(1, 1e5), whole=True
            ),
            parameters.seed(tr("To split a job over several runs, start each where the last one's replications end.")),
            *define.advanced(
                define.layer(
                    "PROFILE",
                    tr("Hourly profile"),
                    tr("A table of hour (0 to 23) and factor. Only their ratios count."),
                    optional=True,
                ),
                define.number(
                    "START_HOUR", tr("Hour of the start"), tr("For the profile."), 0, between=(0, 23), whole=True
                ),
                define.number("SCENE_MIN", tr("Least minutes on scene"), tr("They are drawn evenly."), 15),
                define.number("SCENE_MAX", tr("Most minutes on scene"), tr("They are drawn evenly."), 30),
                define.number("SCENE_MEAN", tr("Or mean minutes on scene"), tr("They are then drawn exponentially.")),
                define.text(
                    "PRIORITY_SHARES",
                    tr("Shares of priority 1, 2, …"),
                    tr("Such as 57, 24.5, 18.5. By default all are 1."),
                ),
            ),
            define.main_sink(tr("Generated calls"), compat.ANY_GEOMETRY),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from .sources import read_call_source

        design = _design(inputs, progress.part(0, 0))
        seeds = range(inputs.integer("SEED"), inputs.integer("SEED") + inputs.integer("REPLICATIONS"))
        if (design.count or design.per_hour * design.minutes / 60) * len(seeds) > MOST_CALLS:
            raise InputError(
                tr("That is over {most} calls. Use fewer REPLICATIONS in each run.").format(most=number(MOST_CALLS))
            )
        source = read_call_source(inputs, progress.part(0, 0.2))

        def rows() -> Iterator[Row]:
            total = 0
            for done, seed in enumerate(seeds):
                calls = generate(design, source.weight, source.scatter, seed)
                for k, (minute, scene, priority) in enumerate(
                    zip(calls.minute.tolist(), calls.scene.tolist(), calls.priority.tolist(), strict=True)
                ):
                    progress.step(0.2 + 0.8 * (done + k / len(calls.minute)) / len(seeds))
                    zone = source.ids[calls.zone[k]] if source.ids else None
                    yield point_geometry(calls.xy[k]), (f"{seed}-{k + 1}", seed, minute, scene, priority, zone)
                total += len(calls.minute)
            progress.info(
                tr("Calls generated: {count}, with the seeds {first} to {last}.").format(
                    count=number(total), first=seeds[0], last=seeds[-1]
                )
            )

        outputs.layer("OUTPUT", _FIELDS, source.shape, rows(), Look(tr("Generated calls")))


def _design(inputs: Inputs, progress: Progress) -> Design:
    if inputs.given("COUNT") == inputs.given("RATE"):
        raise InputError(tr("Give either the number of calls (COUNT) or the calls an hour (RATE)."))
    scene, minutes = (inputs.number("SCENE_MIN"), inputs.number("SCENE_MAX")), inputs.number("DURATION")
    if scene[0] > scene[1]:
        raise InputError(tr("SCENE_MIN is above SCENE_MAX. Swap them."))
    profile = np.roll(_profile(inputs, progress), -inputs.integer("START_HOUR"))
    if not profile[: math.ceil(minutes / 60)].any():
        raise InputError(tr("The hourly profile is 0 for the whole period. Change START_HOUR or DURATION."))
    return Design(
        minutes=minutes,
        count=inputs.integer("COUNT") if inputs.given("COUNT") else None,
        per_hour=inputs.number_or("RATE", 0),
        profile=profile.tolist(),
        scene=scene,
        scene_mean=inputs.number("SCENE_MEAN") if inputs.given("SCENE_MEAN") else None,
        priorities=inputs.numbers_as_typed("PRIORITY_SHARES") if inputs.given("PRIORITY_SHARES") else [1.0],
    )


def _profile(inputs: Inputs, progress: Progress) -> Floats:
    layer = inputs.optional_layer("PROFILE")
    if layer is None:
        return np.ones(24)
    hour_field, factor_field = layer.required_fields("hour", "factor")
    table = layer.read([hour_field, factor_field], progress)
    hours = table.counts(hour_field)
    if sorted(hours.tolist()) != list(range(24)):
        raise InputError(tr("Layer '{layer}' needs one row for each hour from 0 to 23.").format(layer=layer.name))
    return table.weights(factor_field)[np.argsort(hours)]
