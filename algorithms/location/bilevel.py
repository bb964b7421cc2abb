"""Bases and vehicles, with the planner and the dispatcher deciding on two levels."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ...core.errors import InputError
from ...core.location.plan import Outcome, Plan
from ...core.location.recheck import recheck
from ...core.progress import Progress
from ...core.text import number, percent, tr
from ...core.travel.times import Faster
from ..host import compat, define
from ..inputs import parameters
from ..inputs.inputs import Inputs
from ..outputs.outputs import Look, Outputs
from ..reports.sections import Section
from ..reports.summary import Wording, stations_reach
from .base import LocationAlgorithm

if TYPE_CHECKING:
    from ...core.location.bilevel.problem import Vehicle
    from ..inputs.study import Case


class Bilevel(LocationAlgorithm):
    ID = "bilevel"
    MANUAL = "bilevel"
    TAGS = "benders,leader,follower,vehicles,motorcycle,warehouse"

    def displayName(self) -> str:
        return tr("Bases and vehicles (two levels)")

    def short_name(self) -> str:
        return tr("two levels")

    def own_help(self) -> list[str]:
        return [
            tr(
                "Finds the cheapest bases that serve a share of every zone's calls in time, and the vehicles each "
                "needs."
            ),
            tr(
                "You choose the bases and pay for them, but dispatchers will send the quickest vehicle that has room, "
                "whatever it costs you. The plan allows for that. A zone's calls may be split between bases."
            ),
            tr(
                "The weight is each zone's calls, in the same period as the capacities and the calls a vehicle can "
                "take."
            ),
        ]

    def own_definitions(self) -> list[QgsProcessingParameterDefinition]:
        return [
            parameters.facilities(tr("Most bases to open")),
            parameters.standard(),
            define.field("COST_FIELD", tr("Site cost field"), tr("Without it, every site costs 1."), "SITES"),
            define.field(
                "CAPACITY_FIELD", tr("Site capacity field"), tr("The most calls that a base can take."), "SITES"
            ),
            define.number(
                "CALLS_PER_VEHICLE",
                tr("Calls that one vehicle can take"),
                tr("Without it, vehicles is NULL."),
                between=(1e-6, 1e12),
            ),
            parameters.skip_unreachable(),
            *define.advanced(
                define.layer(
                    "VEHICLE_TYPES",
                    tr("Types of vehicle"),
                    tr("A table of type, calls and cost. The plan then also pays for whole vehicles."),
                    optional=True,
                ),
                define.number(
                    "MIN_SHARE",
                    tr("Share of each zone's calls to serve (0 to 1)"),
                    tr("Within the standard."),
                    0.95,
                    between=(0.0001, 1),
                ),
                define.number("MINUTE_COST", tr("Cost of a minute of response"), tr("For each call."), 0),
                define.field(
                    "CALL_COST_FIELD", tr("Cost per call field"), tr("What a call costs from this base."), "SITES"
                ),
                define.field(
                    "SPEED_FACTOR_FIELD",
                    tr("Speed factor field"),
                    tr(
                        "1.3 for a base whose vehicles, such as motorcycles, drive 30% faster. The delay stays the "
                        "same."
                    ),
                    "SITES",
                ),
                define.choice(
                    "METHOD",
                    tr("Method"),
                    tr("Both give the same answer. Try the other if one is slow."),
                    [tr("Benders decomposition"), tr("Single level")],
                ),
            ),
        ]

    def own_sinks(self) -> list[QgsProcessingParameterDefinition]:
        return [define.sink("OUTPUT_SHARES", tr("Share of each zone by base"), compat.ANY_TABLE)]

    def solve(self, case: Case, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...core.location.bilevel.audit import SharesAudit
        from ...core.location.bilevel.bases import Method, ServiceCosts, bases_on_two_levels
        from ..inputs.places.names import site_names
        from ..plans.layers import Extras, write_plan

        case = _with_speed_factors(case, inputs)
        study, per_vehicle = case.study, inputs.number_or("CALLS_PER_VEHICLE", np.nan)
        types = _vehicle_types(inputs, progress.part(0, 0))
        plan = bases_on_two_levels(
            study,
            inputs.number("MAX_MINUTES"),
            inputs.integer("FACILITIES"),
            share=inputs.number("MIN_SHARE"),
            costs=ServiceCosts(inputs.number("MINUTE_COST"), inputs.amounts("CALL_COST_FIELD", case.sites), types),
            method=Method(inputs.choice("METHOD")),
            skip_unreachable=inputs.flag("SKIP_UNREACHABLE"),
            limits=inputs.limits(),
            progress=progress.part(0, 0.85),
        )
        outcome, audit = recheck(plan, study, progress.part(0.85, 0.9)), cast(SharesAudit, plan.audit)
        shares, times, weight = audit.shares, study.response_table(progress.part(0.9, 0.9)), study.demand.weight
        rows = [
            (
                case.demand.ids[i],
                case.sites.ids[j],
                float(shares[i, j]),
                float(weight[i] * shares[i, j]),
                float(times[i, j]),
            )
            for i, j in np.argwhere(shares)
        ]
        fields = {"demand_id": str, "site_id": str, "share": float, "load": float, "minutes": float}
        outputs.table("OUTPUT_SHARES", fields, rows, Look(tr("Share of each zone by base")))

        # A load of exactly two vehicles must not become three through the solver's rounding.
        vehicles = [None if np.isnan(need) else int(np.ceil(need - 1e-6)) for need in outcome.load / per_vehicle]
        names, columns = site_names(case.sites), dict[str, Any]()
        kinds = [str(count) for count in vehicles]
        if types:
            vehicles = audit.vehicles.sum(axis=1).tolist()
            kinds = [
                " + ".join(f"{n} {own.name}" for own, n in zip(types, row, strict=True) if n) for row in audit.vehicles
            ]
            columns["fleet"] = (str, kinds)
        fleet = [
            (names[j], number(outcome.load[j]), kinds[j]) for j in np.flatnonzero(plan.open) if vehicles[j] is not None
        ]
        sections = (
            [Section(tr("Vehicles"), columns=[tr("Base"), tr("Calls"), tr("Vehicles")], rows=fleet)] if fleet else []
        )
        write_plan(
            case,
            plan,
            outcome,
            outputs,
            progress.part(0.9, 1),
            Extras({"vehicles": (int, vehicles), **columns}, sections=sections, wording=_wording(case, plan, outcome)),
        )


def _wording(case: Case, plan: Plan, outcome: Outcome) -> Wording | None:
    """A share that is asked for would read as all that the bases can reach."""
    if outcome.part == 1:
        return None
    weight, minutes = case.study.demand.weight, number(plan.rules.standard)
    sentence = tr(
        "{stations} {share} of the demand within {minutes} minutes, and the plan provides for {part} of those calls "
        "(MIN_SHARE)."
    ).format(
        stations=stations_reach(plan),
        share=percent(weight[outcome.cover_count > 0].sum() / weight.sum()),
        minutes=minutes,
        part=percent(outcome.part),
    )
    return Wording(sentence, tr("of calls provided for, within {minutes} minutes").format(minutes=minutes))


def _vehicle_types(inputs: Inputs, progress: Progress) -> list[Vehicle]:
    from ...core.location.bilevel.problem import Vehicle

    if (layer := inputs.optional_layer("VEHICLE_TYPES")) is None:
        return []
    if inputs.given("CALLS_PER_VEHICLE"):
        raise InputError(tr("Both VEHICLE_TYPES and CALLS_PER_VEHICLE are set. Clear one."))
    name, calls, cost = layer.required_fields("type", "calls", "cost")
    table = replace(layer.read([name, calls, cost], progress), id_field=name)
    if not (each := table.amounts(calls)).all():
        raise table.error(calls, each == 0, tr("a vehicle must be able to take some calls. Correct it."))
    return list(map(Vehicle, table.ids(), each.tolist(), table.amounts(cost).tolist()))


def _with_speed_factors(case: Case, inputs: Inputs) -> Case:
    factor = inputs.amounts("SPEED_FACTOR_FIELD", case.sites)
    if factor is None:
        return case
    if not factor.all():
        field = inputs.field("SPEED_FACTOR_FIELD", case.sites.layer)
        raise case.sites.table.error(field, factor == 0, tr("the factor is 0. Enter 1 for the usual speed."))
    return replace(case, study=replace(case.study, travel=Faster(case.study.travel, factor)))
