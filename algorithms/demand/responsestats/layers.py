"""Response statistics as tables, a layer and a report."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from ....core import palette
from ....core.demand.responses import PERCENTILES, Contrast, Described, anova, contrasts
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ...outputs import styles
from ...outputs.outputs import Look, Outputs
from ...reports.sections import Section, one_decimal
from .measuring import Performance

_FIELDS = {"unit": str, "calls": int, **dict.fromkeys(("per_hour", "mean", "sd", "cv", "min", "max"), float)}
_FIELDS |= {**{f"p{level}": float for level in PERCENTILES}, "late": int, "late_pct": float}
_SIGNIFICANT = 0.05
_MOST_SHOWN = 60


def write_responses(result: Performance, outputs: Outputs, progress: Progress) -> None:
    names, units = list(result.units), list(result.units.values())
    outputs.table(
        "OUTPUT",
        _FIELDS,
        [[name, *_row(unit, result.hours)] for name, unit in result.units.items()],
        Look(tr("Response by unit")),
    )
    columns: dict[str, Any] = {
        "cause": (str, result.cause),
        "could_base": (str, result.could),
        "own_base": (int, result.own_base),
    }
    outputs.copy(
        "OUTPUT_LATE",
        result.incidents.points,
        columns,
        Look(tr("Late calls"), styles.late_calls),
        progress.part(0, 0.7),
        result.late,
    )
    pairs, (_, chance) = contrasts(units), anova(units)
    rows = [
        (names[pair.unit], names[pair.other], pair.difference, pair.p_value, int(pair.p_value < _SIGNIFICANT))
        for pair in pairs
    ]
    fields = {"unit": str, "other": str, "difference": float, "p_value": float, "differ": int}
    outputs.table("OUTPUT_PAIRS", fields, rows, Look(tr("Differences between units")))
    count = len(result.overall.minutes)
    outputs.results.update(
        CALL_COUNT=count, LATE_SHARE=result.overall.late / count, P_VALUE=None if math.isnan(chance) else chance
    )
    if outputs.wanted("REPORT"):
        _report(result, pairs, chance, outputs)
    progress.info(f"{_answer(result, outputs)} {_comparison(chance)}")


def _row(unit: Described, hours: float) -> list[Any]:
    count, extremes = len(unit.minutes), (float(unit.minutes.min()), float(unit.minutes.max()))
    spread = (unit.sd, unit.sd / unit.mean if unit.mean else None)
    return [
        count,
        count / float(hours),
        unit.mean,
        *spread,
        *extremes,
        *unit.percentiles,
        unit.late,
        100 * unit.late / count,
    ]


def _answer(result: Performance, outputs: Outputs) -> str:
    count = len(result.overall.minutes)
    text = tr("{share} of {count} calls took over {minutes} minutes.").format(
        share=percent(result.overall.late / count),
        count=number(count),
        minutes=number(outputs.inputs.number("MAX_MINUTES")),
    )
    if not any(result.cause):
        return text
    causes = tr("A base could have reached {operational} of them in time, and none could reach {strategic}.")
    operational, strategic = (number(result.cause.count(cause)) for cause in ("operational", "strategic"))
    return f"{text} {causes.format(operational=operational, strategic=strategic)}"


def _comparison(chance: float) -> str:
    if math.isnan(chance):
        return tr("There are no units to compare.")
    if chance < _SIGNIFICANT:
        text = tr(
            "The units' means differ by more than chance (analysis of variance, p = {p}). Their districts may be the "
            "cause."
        )
    else:
        text = tr("The differences between the units' means are within the noise (analysis of variance, p = {p}).")
    return text.format(p=number(chance, 3))


def _report(result: Performance, pairs: list[Contrast], chance: float, outputs: Outputs) -> None:
    from ...reports.page import write_report

    names, overall = list(result.units), result.overall
    figures = [(number(len(overall.minutes)), tr("calls")), (one_decimal(overall.mean), tr("mean minutes"))]
    figures.append((one_decimal(overall.percentiles[3]), tr("minutes for 90%")))
    busiest = dict(sorted(result.units.items(), key=lambda item: -len(item[1].minutes))[:_MOST_SHOWN])
    boxes = partial(
        _boxes, dict(sorted(busiest.items(), key=lambda item: -item[1].mean)), outputs.inputs.number("MAX_MINUTES")
    )
    rows = [
        [
            name,
            number(len(unit.minutes)),
            *map(one_decimal, (unit.mean, unit.sd, *unit.percentiles[1:4:2])),
            percent(unit.late / len(unit.minutes)),
        ]
        for name, unit in result.units.items()
    ]
    differing = sorted((pair for pair in pairs if pair.p_value < _SIGNIFICANT), key=lambda pair: -abs(pair.difference))[
        :20
    ]
    sections = [
        Section(
            tr("Responses"),
            tr("A box holds the middle half of a unit's calls. The triangle is the mean."),
            boxes,
            1.2 + 0.3 * len(busiest),
        ),
        Section(
            tr("Units"),
            columns=[tr("Unit"), tr("Calls"), tr("Mean"), tr("Deviation"), tr("Median"), tr("90% within"), tr("Late")],
            rows=rows,
        ),
        Section(
            tr("Do the units differ?"),
            _comparison(chance),
            columns=[tr("Unit"), tr("Compared with"), tr("Minutes slower")],
            rows=[(names[pair.unit], names[pair.other], one_decimal(pair.difference)) for pair in differing],
            text_columns=2,
        ),
    ]
    write_report(outputs, _answer(result, outputs), figures, sections)


def _boxes(units: dict[str, Described], standard: float, axes: Any) -> None:
    from matplotlib.cbook import boxplot_stats

    from ...reports.charts import literal

    boxes = boxplot_stats([unit.minutes for unit in units.values()], labels=[literal(name) for name in units])
    style = {"flierprops": {"markersize": 2, "alpha": 0.4}, "medianprops": {"color": palette.TIME_COLOURS[3]}}
    axes.bxp(
        boxes, vert=False, showmeans=True, meanprops={"markerfacecolor": palette.INK, "markeredgewidth": 0}, **style
    )
    axes.axvline(standard, color=palette.UNCOVERED, linewidth=1)
    axes.set(xlabel=tr("Response (minutes)"), xlim=(0, None))
