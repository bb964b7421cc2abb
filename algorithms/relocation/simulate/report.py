"""A simulation's report."""

from __future__ import annotations

from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.arrays import Bools, Floats
from ....core.relocation.results import known_mean
from ....core.text import number, percent, tr
from ...host.crs import wgs84
from ...inputs.places.names import site_names
from ...outputs.outputs import Outputs
from ...reports import maps
from ...reports.page import write_report
from ...reports.sections import Section, one_decimal
from ..policy_parameters import policy_names
from . import wording
from .experiment import Experiment
from .replay import Replay
from .report_replay import replay_sections


def write_simulation_report(experiment: Experiment, replay: Replay | None, outputs: Outputs) -> None:
    results, names = experiment.results, policy_names()
    figures = [
        (number(len(experiment.counted)), tr("calls")),
        (number(len(experiment.log.replications)), tr("replications")),
    ]
    figures.append((number(len(experiment.service.fleet)), tr("vehicles")))
    columns = [
        tr("Policy"),
        tr("Late"),
        tr("Unserved"),
        tr("Mean minutes"),
        tr("90% within"),
        tr("Above the best (%)"),
        tr("Covered"),
        tr("Relocations"),
        tr("Their minutes"),
    ]
    rows = [
        [
            *(names[kind], percent(result.late.mean()), number(result.unserved), one_decimal(result.mean)),
            *(one_decimal(result.percentile(90)), one_decimal(known_mean(result.rpd)), percent(result.covered_share)),
            *(number(result.relocations), number(result.relocation_minutes, 0)),
        ]
        for kind, result in results.items()
    ]
    text = tr(
        "Late includes unserved; the mean does not. Above the best is how much longer a response is than the quickest "
        "of any policy for that call. Covered is the demand in reach of a vehicle at a base, averaged over time."
    )
    sections = [*_map(experiment), *([] if replay is None else replay_sections(replay))]
    sections += [Section(tr("Policies"), text, columns=columns, rows=rows), *_differences(experiment)]
    if experiment.recommendation:
        sections.append(Section(tr("What recommended chose"), experiment.recommendation))
    outputs.settings.small_print.insert(0, wording.rules(experiment.trial))
    sections.append(Section(tr("Calls reached by each minute"), draw=partial(_draw_curves, experiment)))
    busy = [
        [name, *(percent(result.utilisation[k]) for result in results.values())]
        for k, (name, _) in enumerate(experiment.service.fleet)
    ]
    sections.append(
        Section(
            tr("Time that each vehicle is busy"), columns=[tr("Vehicle"), *(names[kind] for kind in results)], rows=busy
        )
    )
    answer = (
        wording.answer(experiment)
        if replay is None
        else f"{replay.said()} {wording.answer(experiment) * (len(results) > 1)}"
    )
    write_report(outputs, answer.strip() or wording.answer(experiment), figures, sections)


def _differences(experiment: Experiment) -> list[Section]:
    rows = [
        [
            policy_names()[kind],
            *(
                say(change)
                for change in (result.late_change, result.mean_change)
                for say in (wording.interval, wording.verdict)
            ),
        ]
        for kind, result in experiment.results.items()
        if result.late_change is not None and result.mean_change is not None
    ]
    text = tr(
        "The difference on the same calls, with its 95% confidence interval over the replications. Below 0 is better."
    )
    columns = [tr("Policy"), tr("Late calls (points)"), "", tr("Mean (minutes)"), ""]
    return [Section(tr("Against the static policy"), text, columns=columns, rows=rows, text_columns=5)] if rows else []


def _map(experiment: Experiment) -> list[Section]:
    bases, kind, network = experiment.service.points, experiment.best, experiment.service.travel.network
    result, staffed = experiment.results[kind], np.array(experiment.service.vehicles) > 0
    if not all(points.layer.crs.isValid() for points in (bases, experiment.log.points)):
        return []
    calls, places = experiment.log.points.xy_in(wgs84())[experiment.counted], bases.xy_in(wgs84())
    if maps.MapFrame.around(calls, places) is None:
        return []
    frame, names = maps.MapFrame.around_most(np.unique(calls, axis=0), places), site_names(bases)

    def draw(axes: Axes) -> None:
        if network is not None:
            frame.roads(axes, network.segments.frame.to_lonlat(network.segments.xy)[network.segments.ends])
        _mark_calls(frame, axes, calls, result.late)
        frame.mark(axes, places[~staffed], tr("Spare post"), color=palette.REQUIRED, marker="s", s=8, **maps.OUTLINED)
        frame.mark(axes, places[staffed], tr("Base"), **maps.STAR)
        frame.label(places[staffed], [names[base] for base in np.flatnonzero(staffed)])
        frame.finish(axes)

    heading = tr("Late calls under '{policy}'").format(policy=policy_names()[kind])
    return [Section(heading, draw=draw, height=frame.height, lead=True)]


def _mark_calls(frame: maps.MapFrame, axes: Axes, calls: Floats, late: Bools) -> None:
    """Where calls share places, one late call would hide all that were in time."""
    places, place, counts = np.unique(calls, axis=0, return_inverse=True, return_counts=True)
    if 2 * len(places) > len(calls):
        frame.mark(axes, calls[~late], tr("In time"), color=palette.TIME_COLOURS[1])
        frame.mark(axes, calls[late], tr("Late"), color=palette.UNCOVERED, marker="D", alpha=0.6)
        return
    share, sizes = np.bincount(place.ravel(), late) / counts, frame.sizes(counts.astype(float))
    for low, high, label, colour in (
        (-1, 0.1, tr("Up to 10% late"), palette.TIME_COLOURS[1]),
        (0.1, 0.5, tr("10 to 50% late"), palette.PALE_ORANGE),
        (0.5, 1, tr("Mostly late"), palette.UNCOVERED),
    ):
        own = (share > low) & (share <= high)
        frame.mark(axes, places[own], label, color=colour, s=sizes[own], marker="D" if low == 0.5 else "o")


def _draw_curves(experiment: Experiment, axes: Axes) -> None:
    standard = experiment.service.inputs.number("MAX_MINUTES")
    minutes = np.linspace(0, 3 * max(standard, 1), 400)
    for kind, result in experiment.results.items():
        reached = 100 * np.searchsorted(np.sort(result.response), minutes, "right") / len(result.response)
        axes.plot(
            minutes,
            reached,
            ("-", "--", "-.", "-", ":", "-")[kind],
            color=(palette.INK, *palette.SERIES)[kind],
            label=policy_names()[kind],
        )
    axes.axvline(standard, color=palette.UNCOVERED, linewidth=1)
    axes.set(xlabel=tr("Response (minutes)"), ylabel=tr("Calls reached (%)"), xlim=(0, minutes[-1]), ylim=(0, 102))
    axes.legend(frameon=False, loc="lower right")
    axes.grid(alpha=0.25)
