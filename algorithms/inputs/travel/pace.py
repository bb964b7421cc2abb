"""From routed minutes to response minutes: by DELAY alone, or by a CALIBRATION."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Floats
from ....core.calibration.forecast import Forecast
from ....core.calibration.record import STRAIGHT, Record, RecordError, TravelUsed
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.values import as_id
from ....core.text import number, percent, tr
from ....core.travel.times import Faster, Later, Travel
from ...host.basis import Basis, travel_name
from ..inputs import Inputs
from ..layer import Layer


@dataclass(frozen=True)
class Pace:
    delay: float = 0.0  # DELAY, unless the calibration already holds it
    record: Record | None = None
    stand_ins: bool = True  # whether a farther station can answer for the nearest

    @property
    def factor(self) -> float:
        return 1.0 if self.record is None else self.record.calibration.factor

    @property
    def lead(self) -> float:
        """The response to a call at the station's own door."""
        return self.delay + (0.0 if self.record is None else self.record.calibration.fixed)

    @property
    def forecast(self) -> Forecast | None:
        if self.record is None:
            return None
        fit = self.record.calibration
        return fit.for_plans(self.delay) if self.stand_ins else fit.for_calls({}, self.delay)[1]

    def driving(self, travel: Travel) -> Travel:
        """Responses, less `lead`."""
        return travel if self.record is None else Faster(travel, np.full(travel.shape[0], 1 / self.factor))

    def responding(self, travel: Travel) -> Travel:
        return Later(self.driving(travel), self.lead) if self.lead else self.driving(travel)

    def after_delay(self, routed: Floats) -> Floats:
        """A typical response, less the delay."""
        return routed if self.record is None else self.record.calibration.typical(routed)

    def routed(self, response: float) -> float:
        return (response - self.lead) / self.factor

    def other_journeys(self, routed: Floats) -> Floats:
        """To a hospital or a base. The log says nothing of these, so they are never quicker than routed."""
        return routed * self.factor if self.factor > 1 else routed


def read_pace(inputs: Inputs, travel: TravelUsed, progress: Progress) -> Pace:
    """Also notes, for the headline, the report and the layers, what the minutes rest on."""
    pace = _read_pace(inputs, travel, progress)
    if travel.kind == STRAIGHT and inputs.basis is not None:
        inputs.basis = replace(
            inputs.basis, headline=f"{inputs.basis.headline} {tr('Travel is in straight lines, not by road.')}"
        )
    fitted = {"delay": pace.delay, "fixed": pace.lead - pace.delay, "factor": pace.factor}
    inputs.assumed |= {"travel": travel.kind, **travel.measures, **fitted}
    return pace


def _read_pace(inputs: Inputs, travel: TravelUsed, progress: Progress) -> Pace:
    delay = inputs.number("DELAY") if inputs.algorithm.parameterDefinition("DELAY") else 0.0
    layer = inputs.optional_layer("CALIBRATION")
    if layer is None:
        inputs.basis = _unchecked(delay, travel)
        return Pace(delay)
    record = _read_record(layer, progress)
    if record.whole_response and delay:
        text = tr("DELAY is not added, as the calibration '{layer}' measured the whole response, that delay included.")
        chosen = delay != inputs.algorithm.parameterDefinition("DELAY").defaultValue()
        (progress.warn if chosen else progress.info)(text.format(layer=layer.name))
        inputs.used.pop("DELAY")
        delay = 0.0
    if delay and _standard(inputs) == record.check.standard:
        text = tr(
            "The calibration '{layer}' was checked on {minutes} minutes of driving alone, but here those minutes must "
            "also hold a DELAY of {delay}. For the same standard, set DELAY to 0 or MAX_MINUTES to {total}."
        )
        minutes = {"minutes": record.check.standard, "delay": delay, "total": record.check.standard + delay}
        progress.warn(text.format(layer=layer.name, **{key: number(value) for key, value in minutes.items()}))
    _warn_of_other_travel(record.travel, travel, layer.name, progress)
    inputs.basis = _calibrated(record, delay)
    return Pace(delay, record)


def _standard(inputs: Inputs) -> float | None:
    definition = inputs.algorithm.parameterDefinition("MAX_MINUTES")
    return None if definition is None else inputs.number_or("MAX_MINUTES", definition.defaultValue() or math.inf)


def routed_ranges(pace: Pace, ranges: list[float], inputs: Inputs, progress: Progress) -> list[float]:
    """The routed minutes that isochrones of these fitted ones reach."""
    if pace.routed(ranges[0]) <= 0:
        text = tr(
            "By the calibration, even the shortest trip typically takes {fixed} minutes. Raise {parameter} above that."
        )
        raise InputError(text.format(fixed=number(pace.lead), parameter=inputs.label("MINUTES")))
    if pace.record is not None:
        progress.info(tr("These are typical minutes: at an isochrone's edge, about half of the trips are in time."))
    return [pace.routed(minutes) for minutes in ranges]


def _read_record(layer: Layer, progress: Progress) -> Record:
    try:
        fields = [layer.find_field(name) for name in ("item", "key", "value")]
        if None in fields:
            return Record.of([])
        item, key, value = map(str, fields)
        table = layer.read(fields, progress.part(0, 0))
        items, keys = ([as_id(cell).lower() for cell in table.columns[field]] for field in (item, key))
        return Record.of(list(zip(items, keys, table.numbers(value).tolist(), strict=True)))
    except RecordError as problem:
        text = tr(
            "Layer '{layer}' cannot be used as CALIBRATION: {problem}. Choose the table from 'calibrate', or run "
            "that again."
        )
        raise InputError(text.format(layer=layer.name, problem=problem)) from None


def _warn_of_other_travel(fitted: TravelUsed, now: TravelUsed, name: str, progress: Progress) -> None:
    labels = {
        "road_km": tr("km of road, each direction counted"),
        "road_kmh": tr("km/h on those roads"),
        "access_kmh": tr("km/h between a point and its road"),
        "speed_kmh": tr("km/h"),
    }
    if fitted.kind != now.kind:
        changes = [(travel_name(fitted.kind), travel_name(now.kind))]
    else:
        changes = [
            (f"{number(fitted.measures[key])} {labels[key]}", number(now.measures[key]))
            for key in fitted.differences(now)
        ]
    for then, present in changes:
        text = tr(
            "The calibration '{layer}' was fitted on other roads or speeds: {then}, where this run has {now}. Its "
            "minutes may be far out. Use the same travel settings, or calibrate again with these."
        )
        progress.warn(text.format(layer=name, then=then, now=present))


def _unchecked(delay: float, travel: TravelUsed) -> Basis:
    if delay:
        headline = tr("These minutes are with a {minutes}-minute delay, and not checked against a log.")
    else:
        headline = tr("These minutes are driving only, and not checked against a log.")
    assumptions = [
        tr("Journeys are timed by {kind}, with no allowance for traffic or bad luck.").format(
            kind=travel_name(travel.kind)
        ),
        tr(
            "Real journeys vary, so a log usually shows fewer calls in time than this. Run 'Calibrate travel' on "
            "yours, and give its table as CALIBRATION."
        ),
    ]
    return Basis(headline.format(minutes=number(delay)), assumptions)


def _calibrated(record: Record, delay: float) -> Basis:
    fit, check = record.calibration, record.check
    if record.whole_response:
        headline = tr("These minutes are whole responses, fitted to {count} recorded ones.")
    elif delay:
        headline = tr("These minutes are fitted to {count} recorded trips, with a {minutes}-minute delay added.")
    else:
        headline = tr("These minutes are driving only, fitted to {count} recorded trips.")
    assumptions = [
        tr(
            "A typical trip takes {fixed} minutes plus {factor} times the routed ones, and trips scatter around that "
            "as they did in the log."
        ).format(fixed=number(fit.fixed), factor=number(fit.factor)),
        tr(
            "On trips kept out of the fit, that predicted {predicted} within {minutes} minutes, and the log has "
            "{recorded}."
        ).format(
            predicted=percent(check.predicted_share),
            minutes=number(check.standard),
            recorded=percent(check.recorded_share),
        ),
        tr("The log says little of trips over {minutes} routed minutes.").format(minutes=number(record.farthest, 1)),
    ]
    if record.nearest_share is None:
        assumptions.append(tr("The log did not say which station responded, so what a new one brings is less sure."))
    else:
        text = tr(
            "In the log, {share} of the trips came from the nearest station. Where a plan has others in reach, its "
            "chances allow for the rest, as if stations stayed as busy as they were."
        )
        assumptions.append(text.format(share=percent(record.nearest_share)))
    if fit.step:
        text = tr("The log is rounded to {minutes} minutes, and shares in time are as it would record them.")
        assumptions.append(text.format(minutes=number(fit.step)))
    headline = headline.format(count=number(record.trips), minutes=number(delay))
    return Basis(f"{headline} {check.caveat()}".strip(), assumptions)
