"""The calls to be simulated, with their durations and the drives to and from each."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.calibration.fitted import PERIOD, PRIORITY, Calibration, Trait, period_of
from ....core.demand.calls import exponential, streams
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.fleet import ON_SCENE
from ....core.relocation.simulation import Calls, calls_ending
from ....core.text import listing, number, tr
from ...inputs.inputs import Inputs
from ...inputs.places.points import Points
from ..service import Service
from .log import Logged, read_log

MOST_CALL_BASE_PAIRS = 100_000_000
_USUAL_SCENE_MINUTES = (15, 30)
# Of the calls. Priorities too rare to get a factor of their own may make up the rest.
_KNOWN_PRIORITIES = 0.9


@dataclass(frozen=True)
class CallLog:
    """By replication, and within each by time."""

    points: Points
    calls: Calls
    replications: dict[str, slice]
    origin: datetime | None  # of minute 0, where the log has dates
    typical: Floats  # `from_base` before it was scattered


def read_calls(service: Service, progress: Progress) -> CallLog:
    inputs = service.inputs
    log = read_log(inputs, progress.part(0, 0.3))
    points = log.points
    if len(points.ids) * len(service.vehicles) > MOST_CALL_BASE_PAIRS:
        text = tr(
            "The calls of '{layer}' and the bases make over {most} pairs. Simulate a shorter period, or fewer "
            "replications."
        )
        raise InputError(text.format(layer=points.layer.name, most=number(MOST_CALL_BASE_PAIRS)))

    scene, transported, handover = _durations(inputs, log, progress)
    typical, hospital, transport, to_base = _drives(service, points, transported, progress.part(0.3, 1))
    from_base = _scattered(service, log, typical, progress)
    target = _targets(inputs, points, log.priority_field, log.priority)
    calls = Calls(
        log.minute, log.priority, target, scene, hospital, transport, handover * transported, from_base, to_base
    )
    return CallLog(points, calls, log.replications, log.origin, typical)


def _uniform(inputs: Inputs, log: Logged, count: int, purpose: int) -> Floats:
    """Rows of draws for each call. By replication, so that it does not matter which others are in the same run."""
    seed = inputs.integer("SEED")
    return np.hstack(
        [
            [own.random(rows.stop - rows.start) for own in streams(count, seed, zlib.crc32(name.encode()), purpose)]
            for name, rows in log.replications.items()
        ]
    )


def _scattered(service: Service, log: Logged, typical: Floats, progress: Progress) -> Floats:
    """One draw for each call, whichever base answers it, so that every policy has the same luck."""
    if (record := service.travel.pace.record) is None:
        return typical
    multiplier, forecast = record.calibration.for_calls(_traits(log, record.calibration, progress))
    luck = _uniform(service.inputs, log, 1, purpose=2).T
    drawn = forecast.outcome(typical * np.reshape(multiplier, (-1, 1)), luck)
    # Rounded as the log would, with a trace of the order left so that the nearest is still sent.
    return np.round(drawn / forecast.step) * forecast.step + 1e-11 * typical if forecast.step else drawn


def _traits(log: Logged, calibration: Calibration, progress: Progress) -> dict[str, Trait]:
    traits: dict[str, Trait] = {} if log.origin is None else {PERIOD: period_of(log.minute / 60)}
    factors = calibration.adjustments.get(PRIORITY)
    if factors and log.priority_word is not None:
        listed = listing([f"'{word}' × {number(factor)}" for word, factor in factors.items()])
        if np.isin(log.priority_word, list(factors)).mean() >= _KNOWN_PRIORITIES:
            traits[PRIORITY] = log.priority_word
            progress.info(tr("The calibration's factors by priority: {factors}.").format(factors=listed))
        else:
            text = tr(
                "The calibration has factors for other priorities ({factors}) than field '{field}' holds, so every "
                "call is timed as the calibration's whole log was. Word the priorities alike to use them."
            )
            progress.warn(text.format(factors=listed, field=log.priority_field))
    return traits


def _durations(inputs: Inputs, log: Logged, progress: Progress) -> tuple[Floats, Bools, Floats]:
    uniform = _uniform(inputs, log, 3, purpose=1)
    if log.scene is not None:
        known = np.sort(log.scene[~np.isnan(log.scene)])
        scene = np.where(np.isnan(log.scene), known[(uniform[0] * len(known)).astype(int)], log.scene)
    else:
        shortest, longest = _USUAL_SCENE_MINUTES
        progress.info(
            tr("There is no field of time on scene, so it is drawn between {low} and {high} minutes.").format(
                low=shortest, high=longest
            )
        )
        scene = shortest + (longest - shortest) * uniform[0]
    transported = uniform[1] < inputs.number("TRANSPORT_SHARE") if log.transported is None else log.transported
    mean = inputs.number("HANDOVER")
    return (
        scene,
        transported,
        exponential(uniform[2], mean) if inputs.flag("VARY_HANDOVER") else np.full(len(scene), mean),
    )


def _targets(inputs: Inputs, points: Points, field: str | None, priority: Ints) -> Floats:
    if not inputs.given("TARGETS"):
        return np.full(len(priority), inputs.number("MAX_MINUTES"))
    targets = np.array(inputs.numbers_as_typed("TARGETS"))
    if (wrong := (priority < 1) | (priority > len(targets))).any():
        problem = tr("TARGETS has minutes only for the priorities 1 to {count}. Add one, or renumber them.")
        raise points.table.error(field, wrong, problem.format(count=len(targets)))
    return targets[priority - 1]


def _drives(
    service: Service, points: Points, transported: Bools, progress: Progress
) -> tuple[Floats, Ints, Floats, Floats]:
    travel, hospitals, count = service.travel, service.hospitals, len(points.ids)
    if hospitals is None and transported.any():
        raise InputError(
            tr("Patients are taken to hospital, but there are no HOSPITALS. Give them, or set TRANSPORT_SHARE to 0.")
        )
    places = points
    zone_field = service.inputs.field("CALL_ZONE_FIELD", points.layer) or points.layer.find_field("demand_id")
    if travel.matrix is not None and zone_field:
        places = replace(points, ids=points.table.texts(zone_field), table=replace(points.table, id_field=zone_field))
    from_base = travel.to_calls(service.points, places, progress.part(0, 0.4)).copy()
    to_hospital = np.zeros((count, 0))
    if hospitals is not None and transported.any():
        to_hospital = np.full((count, len(hospitals.ids)), np.inf)
        to_hospital[transported] = travel.table(
            places.only(np.flatnonzero(transported).tolist()), hospitals, progress.part(0.4, 0.7), sparse=True
        )
    hospital, transport = calls_ending(to_hospital, transported)

    to_base, ends_there = np.zeros(from_base.shape), hospital == ON_SCENE
    if hospitals is not None and transported.any():
        to_base[transported] = service.from_hospital[hospital[transported]]
        stranding = np.isinf(to_base) & np.isfinite(from_base) & np.isfinite(transport)[:, None]
        for call, base in np.argwhere(stranding)[:1]:
            text = tr(
                "There is no route from hospital '{hospital}' to base '{base}'. Check the roads near both, or add it "
                "to the matrix."
            )
            raise InputError(text.format(hospital=hospitals.ids[hospital[call]], base=service.points.ids[base]))
    if ends_there.any():
        to_base[ends_there] = travel.table(
            places.only(np.flatnonzero(ends_there).tolist()), service.points, progress.part(0.7, 1), sparse=True
        )
    # No vehicle is sent where it could not come back from.
    from_base[np.isinf(to_base) | np.isinf(transport)[:, None]] = np.inf
    if (cut_off := np.isinf(from_base).all(axis=1)).any():
        progress.warn(
            tr("Calls with no route there or back, which count as unserved: {points}.").format(
                points=points.describe(cut_off)
            )
        )
    return from_base, hospital, transport, to_base
