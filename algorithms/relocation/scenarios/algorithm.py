"""When should a freed vehicle go to another base?"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, ClassVar

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterDefinition

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.scenarios import (
    Scenario,
    by_cover_lost,
    derive_scenarios,
    says_nothing,
    suggested_threshold,
    targets_of,
    usual_move,
)
from ....core.text import listing, number, tr
from ....core.travel.times import cutoff
from ...base import Algorithm
from ...host import compat, define, dependencies
from ...inputs import from_study, parameters
from ...inputs.inputs import Inputs
from ...inputs.places.points import Points, read_points
from ...inputs.travel import travel_parameters
from ...outputs.outputs import Look, Outputs
from .overlaps import read_overlaps

if TYPE_CHECKING:
    from ...inputs.travel.source import TravelSource

_MOST_RANKED = 4  # rules for each base
_MOVE_FIELDS = {"rank": int, "target": str, "hospital": str, "minutes": float}


class Scenarios(Algorithm):
    ID = "scenarios"
    MANUAL = "substitution"
    GROUP = "relocation"
    NEEDS = dependencies.ROUTING
    TAGS = "move-up,redeployment,rules,substitution"
    FROM_STUDY: ClassVar[from_study.Roles] = {"MINUTES": "DRIVING_MINUTES", "BASES": None, "BASE_ID_FIELD": None}

    def displayName(self) -> str:
        return tr("Relocation scenarios")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Turns the overlaps between bases into ranked rules: when these bases are all vacant, staff this one."),
            tr(
                "A base's substitutes are those that overlap enough of its isochrone. A major base is at risk when its "
                "substitutes are all vacant; any other, when it is vacant too. The target is the most populous of the "
                "vacant bases, and only the first rule that holds counts."
            ),
            tr(
                "With hospitals, a second table says from which of them a freed vehicle is near enough to go. "
                "Both tables are plain, and meant to be edited with what your dispatchers know."
            ),
        ]

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        found = tr("Not needed for the bases from the substitution analysis.")
        return [
            define.layer("PAIRS", tr("Overlapping pairs"), tr("With base_id, other_id and area_pct or pop_pct.")),
            define.layer("BASES", tr("Bases"), tr("With the population of each base's isochrone.")),
            define.field("BASE_ID_FIELD", tr("Base id field"), found, "BASES"),
            define.field("POPULATION_FIELD", tr("Population field"), found, "BASES"),
            define.choice(
                "MEASURE",
                tr("Measure overlap by"),
                tr("The published study had only area."),
                [tr("Population where known"), tr("Area")],
            ),
            parameters.threshold(),
            define.optional(
                define.choice(
                    "RANKING",
                    tr("Rank the rules"),
                    tr("By the cover lost, every base and overlapping pair gets a rule, whatever the threshold."),
                    [tr("As published"), tr("By the cover lost")],
                )
            ),
            *define.advanced(
                *parameters.demand(optional=True),
                define.number(
                    "MINUTES",
                    tr("Driving minutes"),
                    tr("Those of the isochrones. With the demand, for the cover lost."),
                ),
                define.number(
                    "MAJOR_POPULATION", tr("Least population of a major base"), tr("By default the mean of all bases.")
                ),
            ),
            *parameters.hospitals(optional=True),
            define.number(
                "MAX_MOVE",
                tr("Longest drive from a hospital to a target (minutes)"),
                tr("By default the mean of those drives, rounded up."),
            ),
            *travel_parameters.network(),
            *travel_parameters.matrix(),
            travel_parameters.calibration(),
            define.main_sink(tr("Scenarios"), compat.ANY_TABLE),
            define.sink("OUTPUT_MOVES", tr("Hospitals for each scenario"), compat.ANY_TABLE),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("SCENARIO_COUNT", tr("Number of scenarios")),
            QgsProcessingOutputNumber("SUGGESTED_THRESHOLD", tr("A threshold that gives telling scenarios (%)")),
            QgsProcessingOutputNumber("MOVE_MINUTES", tr("Longest drive allowed (minutes)")),
        ]

    def execute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...inputs.travel.source import read_travel
        from .losses import read_losses

        layer = inputs.layer("BASES")
        population_field = inputs.field("POPULATION_FIELD", layer) or layer.find_field("population")
        if population_field is None:
            raise inputs.needs_field("POPULATION_FIELD", layer)
        id_field = inputs.field("BASE_ID_FIELD", layer) or layer.find_field("base_id")
        bases = read_points(layer, id_field, [population_field], progress.part(0, 0.1))
        bases.refuse_separator()
        if np.isnan(bases.table.numbers(population_field)).all():
            problem = tr(
                "Field '{field}' of '{layer}' is empty. Run substitution with a population, or choose area_km2."
            )
            raise InputError(problem.format(field=population_field, layer=layer.name))
        population = bases.table.amounts(population_field)
        overlaps = read_overlaps(inputs.layer("PAIRS"), bases, inputs.choice("MEASURE") == 0, progress.part(0.1, 0.2))
        major = inputs.number_or("MAJOR_POPULATION", float(population.mean()))
        travel = cache(lambda: read_travel(inputs, progress.part(0.2, 0.7)))
        lost, suggested = (
            read_losses(inputs, bases, travel, progress.part(0.7, 0.8)),
            suggested_threshold(population, *overlaps, major),
        )
        if not inputs.choice("RANKING"):
            scenarios = derive_scenarios(population, *overlaps, inputs.number("THRESHOLD"), major)
            _doubt(scenarios, bases, float(overlaps[2].max(initial=0)), suggested, progress)
        elif lost is None:
            raise InputError(
                tr("The cover lost needs DEMAND and MINUTES, or bases from a substitution analysis with people.")
            )
        else:
            base, other = (own[overlaps[2] > 0] for own in overlaps[:2])
            scenarios = by_cover_lost(lost, len(bases.ids), base, other, _MOST_RANKED * len(bases.ids))
        moves, limit = _moves(inputs, bases, scenarios, travel, progress.part(0.8, 0.9))

        ids, rows = bases.ids, []
        for rank, scenario in enumerate(scenarios, 1):
            vacant, target = [ids[base] for base in scenario.vacant], ids[scenario.target]
            rows.append(
                (
                    rank,
                    ";".join(vacant),
                    target,
                    ids[scenario.protects or 0],
                    lost and lost(tuple(sorted(scenario.vacant))),
                    int(says_nothing(scenario)),
                )
            )
            progress.info(
                tr("{rank}. With {vacant} vacant, staff {target}.").format(
                    rank=rank, vacant=", ".join(vacant), target=target
                )
            )
        outputs.table(
            "OUTPUT",
            {"rank": int, "vacant": str, "target": str, "protects": str, "lost": float, "trivial": int},
            rows,
            Look(tr("Scenarios")),
        )
        outputs.table("OUTPUT_MOVES", _MOVE_FIELDS, moves, Look(tr("Hospitals for each scenario")))
        outputs.results.update(SCENARIO_COUNT=len(scenarios), MOVE_MINUTES=limit, SUGGESTED_THRESHOLD=suggested)


def _doubt(
    scenarios: Sequence[Scenario], bases: Points, largest: float, suggested: float | None, progress: Progress
) -> None:
    trivial = [bases.ids[scenario.target] for scenario in scenarios if says_nothing(scenario)]
    remedy = tr("Set RANKING to the cover lost, which needs no threshold.")
    if suggested is not None:
        remedy = tr("Set THRESHOLD to {percent}, or RANKING to the cover lost.").format(percent=number(suggested))
    if not scenarios:
        text = tr("There is no scenario, as the largest overlap is {percent}%.").format(percent=number(largest, 1))
        progress.warn(f"{text} {remedy}")
    elif trivial:
        text = tr("Rules that say nothing, as they only staff the one base that is vacant: {names}.").format(
            names=listing(trivial)
        )
        progress.warn(text if len(trivial) < len(scenarios) else f"{text} {remedy}")


def _moves(
    inputs: Inputs, bases: Points, scenarios: Sequence[Scenario], travel: Callable[[], TravelSource], progress: Progress
) -> tuple[list[tuple[int, str, str, float]], float | None]:
    """The hospitals that qualify for each scenario, and the limit that decided it."""
    layer = inputs.optional_layer("HOSPITALS")
    if layer is None:
        progress.info(tr("No hospitals were given, so the table of hospitals is empty."))
    if layer is None or not scenarios:
        return [], None
    hospitals = read_points(layer, inputs.field("HOSPITAL_ID_FIELD", layer), [], progress.part(0, 0.1))
    targets = targets_of(scenarios)
    minutes = travel().table(hospitals, bases.only(targets), progress.part(0.9, 1))
    limit = inputs.number_or("MAX_MOVE", usual_move(minutes))
    progress.info(tr("A hospital qualifies when the target is within {minutes} minutes.").format(minutes=number(limit)))
    moves = []
    for rank, scenario in enumerate(scenarios, 1):
        drives, target = minutes[:, targets.index(scenario.target)], bases.ids[scenario.target]
        near = [k for k in np.argsort(drives, kind="stable") if drives[k] <= cutoff(limit)]
        moves += [(rank, target, hospitals.ids[k], float(drives[k])) for k in near]
        if not near:
            progress.warn(
                tr("No hospital is near enough to {target}, of scenario {rank}. Raise MAX_MOVE to use it.").format(
                    target=target, rank=rank
                )
            )
    return moves, limit
