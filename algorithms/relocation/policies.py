"""Relocation policies, with whatever they need taken from the user's tables or else worked out."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.location.coverage import Coverage
from ...core.progress import Progress
from ...core.relocation.fleet import Policy
from ...core.relocation.overlap_by_cover import overlaps_of
from ...core.relocation.policies import ByCover, ByScenarios, ByTable, PolicyKind, Static
from ...core.relocation.scenarios import Scenario, derive_scenarios, suggested_threshold, targets_of, usual_move
from ...core.search import Limits, Search
from ...core.tables.values import as_id
from ...core.text import number, percent, tr
from ..inputs.layer import Layer
from ..inputs.places.ids import listed_in, rows_in
from .service import Service

_TABLE_SECONDS = 120


def read_policy(
    kind: PolicyKind, service: Service, coverage: Coverage, measured_busy: Callable[[], float], progress: Progress
) -> Policy:
    """`measured_busy` is called only if the policy needs it."""
    inputs = service.inputs
    max_move = inputs.number_or("MAX_MOVE", math.inf)

    def busy_share() -> float:
        return inputs.number("BUSY_SHARE") if inputs.given("BUSY_SHARE") else measured_busy()

    if kind is PolicyKind.STATIC:
        return Static()
    if kind is PolicyKind.SCENARIOS:
        return _scenarios(service, coverage, progress)
    if kind is PolicyKind.COMPLIANCE:
        layer = inputs.optional_layer("TABLE")
        table = (
            _read_table(layer, service, progress) if layer else _derive_table(service, coverage, busy_share(), progress)
        )
        return ByTable(table, max_move)
    return ByCover(
        coverage,
        busy_share() if kind is PolicyKind.EXPECTED else None,
        max_move,
        inputs.number_or("HALVING_MINUTES", math.inf),
    )


def _scenarios(service: Service, coverage: Coverage, progress: Progress) -> ByScenarios:
    inputs, bases = service.inputs, service.points
    population: Floats | None = inputs.amounts("POPULATION_FIELD", bases)
    if population is None:
        population = coverage.by_site @ coverage.weight
    layer, moves = inputs.optional_layer("SCENARIOS"), inputs.optional_layer("MOVES")
    if layer is None:
        scenarios = derive_scenarios(population, *overlaps_of(coverage), inputs.number("THRESHOLD"))
        ranks = [float(rank) for rank in range(1, len(scenarios) + 1)]
    else:
        scenarios, ranks = _read_scenarios(layer, service, progress)
    if not scenarios:
        text = tr("There is no scenario, so that policy is the same as the static one.")
        if layer is None and (suggested := suggested_threshold(population, *overlaps_of(coverage))):
            text += " " + tr("Set THRESHOLD to {percent} to get some.").format(percent=number(suggested))
        progress.warn(text)
    hospitals = _read_moves(moves, service, ranks, progress) if moves else None
    if hospitals is not None and not any(hospitals):
        progress.warn(tr("MOVES lists no hospital, so no vehicle is relocated from one. Clear it to go by the drive."))
    by_drive = service.hospitals is not None and hospitals is None
    usual = usual_move(service.from_hospital[:, targets_of(scenarios)]) if by_drive else math.inf
    max_move = inputs.number_or("MAX_MOVE", usual)
    progress.info(tr("Scenarios: {count}.").format(count=len(scenarios)))
    if math.isfinite(max_move):
        progress.info(tr("They relocate for up to {minutes} minutes.").format(minutes=number(max_move)))
    return ByScenarios(scenarios, population.tolist(), max_move, _home_hospitals(service), hospitals)


def _read_scenarios(layer: Layer, service: Service, progress: Progress) -> tuple[list[Scenario], list[float]]:
    rank, vacant, target = layer.required_fields("rank", "vacant", "target")
    table = layer.read([rank, vacant, target], progress, may_be_empty=True)
    ranks, targets = table.amounts(rank), rows_in(table, target, service.points)
    table.texts(vacant)
    order = np.argsort(ranks, kind="stable").tolist()
    scenarios = [Scenario(tuple(listed_in(table, vacant, row, service.points)), int(targets[row])) for row in order]
    return scenarios, ranks[order].tolist()


def _read_moves(layer: Layer, service: Service, ranks: list[float], progress: Progress) -> list[frozenset[int]]:
    if service.hospitals is None or not service.inputs.given("SCENARIOS"):
        raise InputError(tr("MOVES needs the SCENARIOS and the HOSPITALS that it refers to. Give both, or clear it."))
    rank, hospital = layer.required_fields("rank", "hospital")
    table = layer.read([rank, hospital], progress, may_be_empty=True)
    listed, hospitals = table.amounts(rank), rows_in(table, hospital, service.hospitals)
    if (stray := ~np.isin(listed, ranks)).any():
        raise table.error(rank, stray, tr("no scenario has this rank. Correct or remove the row."))
    return [frozenset(hospitals[listed == own].tolist()) for own in ranks]


def _home_hospitals(service: Service) -> dict[int, int]:
    inputs, bases = service.inputs, service.points
    field = inputs.field("HOME_HOSPITAL_FIELD", bases.layer) or bases.layer.find_field("hospital")
    if field is None or service.hospitals is None:
        return {}
    leave_field = inputs.field("LEAVE_HOME_FIELD", bases.layer) or bases.layer.find_field("leave_home")
    may_leave = bases.table.flags(leave_field) if leave_field else np.zeros(len(bases.ids), dtype=bool)
    rows = [row for row, value in enumerate(bases.table.columns[field]) if as_id(value) and not may_leave[row]]
    return dict(zip(rows, rows_in(bases.table.only(rows), field, service.hospitals).tolist(), strict=True))


def _read_table(layer: Layer, service: Service, progress: Progress) -> list[list[int]]:
    level_field, site_field = layer.required_fields("available", "site_id")
    count_field = layer.find_field("vehicles")
    table = layer.read([level_field, site_field, count_field], progress)
    level, fleet_size = table.counts(level_field), sum(service.vehicles)
    wanted = np.zeros((fleet_size + 1, len(service.vehicles)), dtype=np.int64)
    counts = table.counts(count_field) if count_field else np.ones(len(table), dtype=np.int64)
    used = level <= fleet_size
    np.add.at(wanted, (level[used], rows_in(table, site_field, service.points)[used]), counts[used])
    if len(wrong := np.flatnonzero(wanted.sum(axis=1) != np.arange(fleet_size + 1))):
        text = tr(
            "Layer '{layer}' places {count} vehicles when {level} are available. Every level up to {most} must add up."
        )
        raise InputError(text.format(layer=layer.name, count=wanted[wrong[0]].sum(), level=wrong[0], most=fleet_size))
    if (over := wanted.max(axis=0) > service.capacity).any():
        text = tr(
            "'{layer}' puts more vehicles at some bases than they hold, so it cannot be kept to: {points}. Set "
            "CAPACITY_FIELD."
        )
        progress.warn(text.format(layer=layer.name, points=service.points.describe(over)))
    return wanted[1:].tolist()


def _derive_table(service: Service, coverage: Coverage, busy_share: float, progress: Progress) -> list[list[int]]:
    from ...core.relocation.compliance import TableRules, compliance_table

    room = np.array(service.capacity)
    rules = TableRules(sum(service.vehicles), busy_share, service.inputs.integer("MAX_MOVES"), room, room < 0)
    table = compliance_table(coverage, rules, Search.begin(Limits(_TABLE_SECONDS), progress))
    if table.status != "optimal":
        text = tr(
            "The compliance table is within {gap} of the best. For a better one, run 'Compliance table' and give it "
            "in TABLE."
        )
        progress.warn(text.format(gap=percent(table.gap or 0)))
    return table.vehicles.tolist()
