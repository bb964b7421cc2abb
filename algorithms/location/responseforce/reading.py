"""The stations' crews, and the staff that each point needs."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.errors import InputError
from ....core.progress import SILENT, Progress
from ....core.text import number, tr
from ...inputs.choices import Choices, read_choices
from ...inputs.inputs import Inputs
from ...inputs.places.names import site_names
from ...inputs.places.points import Points
from ...inputs.study import read_case

_MOST_STAFF = 10_000


@dataclass(frozen=True)
class Force(Choices):
    staff: Ints  # by site
    need: Ints  # by demand point


def read_force(inputs: Inputs, progress: Progress) -> Force:
    if not inputs.given("STAFF") and not inputs.given("NEED_FIELD"):
        raise InputError(tr("Say how many make a whole force: set STAFF, or NEED_FIELD."))
    adding = inputs.integer("ADD") > 0
    choices = (
        read_choices(inputs, adding, progress) if inputs.given("EXISTING") else _one_layer(inputs, adding, progress)
    )
    staff, need = _staff(inputs, choices, progress), _need(inputs, choices.demand)
    most = staff[choices.existing].sum() + np.sort(staff[~choices.existing])[::-1][: inputs.integer("ADD")].sum()
    if (beyond := need > most).any():
        text = tr(
            "Demand that needs more than the {staff} staff of all the stations together: {points}. Check STAFF_FIELD."
        )
        progress.warn(text.format(staff=number(most), points=choices.demand.describe(beyond)))
    return Force(**vars(choices), staff=staff, need=need)


def _one_layer(inputs: Inputs, adding: bool, progress: Progress) -> Choices:
    if not inputs.given("SITES") and not adding:
        raise InputError(tr("There are no stations to measure. Set EXISTING."))
    case = read_case(inputs, progress, choosing=adding)
    required = case.study.sites.required
    if adding and not required.any():
        progress.warn(
            tr("No station is marked as today's, so the plan starts from none. Set EXISTING or REQUIRED_FIELD.")
        )
    existing = required if adding or inputs.given("REQUIRED_FIELD") else np.ones(len(required), dtype=bool)
    return Choices(case.study, existing, case.demand, [case.sites], site_names(case.sites), case.source, case.pace)


def _staff(inputs: Inputs, choices: Choices, progress: Progress) -> Ints:
    field = inputs.field("STAFF_FIELD", choices.places[0].layer)
    if field is None:
        inputs.small_print.append(tr("No staff field was chosen, so each station counts 1."))
        progress.info(inputs.small_print[-1])
    staff = (
        np.concatenate([_crews(own, field) for own in choices.places])
        if field
        else np.where(choices.existing, 1.0, np.nan)
    )
    first = choices.places[0]
    if (unknown := (np.isnan(staff) & choices.existing)[: len(first.ids)]).any():
        raise first.table.error(field, unknown, tr("the staff is empty. Enter a number, 0 if there is none."))
    if np.isnan(staff).any():
        known = staff[choices.existing & (staff > 0)].astype(np.int64)
        crew = inputs.number_or("NEW_STAFF", int(np.bincount(known, minlength=2)[1:].argmax()) + 1)
        if field and inputs.integer("ADD"):
            inputs.small_print.append(tr("A new station is taken to have {staff} staff.").format(staff=number(crew)))
            progress.info(inputs.small_print[-1])
        staff = np.nan_to_num(staff, nan=crew)
    return staff.astype(np.int64)


def _crews(points: Points, name: str) -> Floats:
    """NaN where the layer does not say."""
    if (field := points.layer.find_field(name)) is None:
        return np.full(len(points.ids), np.nan)
    table = points.layer.read([field], SILENT)
    row_of = {fid: row for row, fid in enumerate(table.fids)}
    return _people(replace(points, table=table.only([row_of[fid] for fid in points.table.fids])), field)


def _people(points: Points, field: str) -> Floats:
    if (many := points.table.counts(field, 0) > _MOST_STAFF).any():
        raise points.table.error(field, many, tr("that is too many to be staff. Correct it, or choose another field."))
    return points.table.numbers(field)


def _need(inputs: Inputs, demand: Points) -> Ints:
    field, usual = inputs.field("NEED_FIELD", demand.layer), inputs.number_or("STAFF", np.nan)
    need = _people(demand, field) if field else np.full(len(demand.ids), np.nan)
    if np.isnan(need).any() and np.isnan(usual):
        raise demand.table.error(
            field, np.isnan(need), tr("the need is empty. Enter it, or set STAFF for such points.")
        )
    return np.nan_to_num(need, nan=usual).astype(np.int64)
