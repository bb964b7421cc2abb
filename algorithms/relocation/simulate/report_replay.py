"""The part of a report that sets a replay beside the record."""

from __future__ import annotations

from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ....core import palette
from ....core.text import number, percent, tr
from ...reports.sections import Section, one_decimal
from .replay import Replay, Responses, Workloads


def replay_sections(replay: Replay) -> list[Section]:
    sections = []
    if own := replay.responses:
        rows = [
            [
                label,
                percent(own.share(minutes)),
                *(one_decimal(float(np.quantile(minutes, level, method="higher"))) for level in (0.5, 0.9)),
            ]
            for label, minutes in ((tr("Recorded"), own.recorded), (tr("Simulated"), own.simulated))
        ]
        columns = ["", tr("In time"), tr("Median minutes"), tr("90% within")]
        text = tr("This is a check only if the calibration was fitted on other days than these.")
        sections.append(
            Section(tr("The replay beside the record"), text, partial(_draw_responses, own), columns=columns, rows=rows)
        )
    if work := replay.workloads:
        rows = [
            [name, number(a), number(b)] for name, a, b in zip(work.names, work.recorded, work.simulated, strict=True)
        ]
        columns = [tr("Unit") if work.by_unit else tr("Base"), tr("Recorded"), tr("Simulated")]
        draw = partial(_draw_workloads, work)
        sections.append(
            Section(tr("Recorded and simulated calls"), draw=draw, columns=columns, rows=rows, style="dense")
        )
    return sections


def _draw_responses(own: Responses, axes: Axes) -> None:
    minutes = np.linspace(0, 3 * max(1.0, float(np.median(own.target))), 300)
    for times, label, colour in (
        (own.recorded, tr("Recorded"), palette.INK),
        (own.simulated, tr("Simulated"), palette.SERIES[0]),
    ):
        axes.plot(
            minutes, 100 * np.searchsorted(np.sort(times), minutes, "right") / len(times), color=colour, label=label
        )
    axes.set(xlabel=tr("Response (minutes)"), ylabel=tr("Calls reached (%)"), xlim=(0, minutes[-1]), ylim=(0, 102))
    axes.legend(frameon=False, loc="lower right")
    axes.grid(alpha=0.25)


def _draw_workloads(work: Workloads, axes: Axes) -> None:
    most = 1.05 * max(1, float(work.recorded.max()), float(work.simulated.max()))
    axes.plot([0, most], [0, most], color=palette.ROAD, linewidth=1)
    axes.scatter(work.recorded, work.simulated, color=palette.SERIES[0], s=18, zorder=3)
    axes.set(xlabel=tr("Recorded"), ylabel=tr("Simulated"), xlim=(0, most), ylim=(0, most))
