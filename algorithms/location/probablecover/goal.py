"""What the goal means, and when it is not what the planner may think."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....core import palette
from ....core.location.credit import Credit, CreditGoal
from ....core.progress import Progress
from ....core.text import number, tr
from ...inputs.travel.pace import Pace
from ...reports.sections import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def warn_of_goal(credit: Credit, pace: Pace, progress: Progress) -> None:
    if credit.long_standard is not None and credit.goal is not CreditGoal.GRADUAL:
        progress.warn(tr("LONG_MINUTES is not used, as GOAL is not gradual cover."))
    if credit.goal is CreditGoal.SURVIVAL:
        if not pace.delay and not (pace.record is not None and pace.record.whole_response):
            progress.warn(
                tr(
                    "The survival curve is for the whole response, but these minutes are driving only, so survival "
                    "is overstated. Put call handling and turnout in DELAY."
                )
            )
    elif credit.is_plain_cover and credit.goal is CreditGoal.GRADUAL:
        progress.warn(tr("LONG_MINUTES equals the standard, so this is plain maximal cover."))
    elif credit.is_plain_cover and pace.record is not None:
        progress.warn(tr("The calibration has no scatter, so this is plain maximal cover."))
    elif credit.is_plain_cover:
        progress.warn(
            tr(
                "Without a calibration every chance is 1 or 0, so this is plain maximal cover. Run 'Calibrate travel' "
                "(calibrate) on your call log, and give its table as CALIBRATION."
            )
        )


def goal_section(credit: Credit, progress: Progress) -> Section:
    """Its text is logged too."""
    if credit.goal is CreditGoal.SURVIVAL:
        text = tr(
            "A point's credit is the survival of cardiac arrest by a published curve (De Maio et al. 2003), on the "
            "whole response time. It is for comparing plans, and predicts neither survival in your area nor the "
            "outcome of other calls. The standard plays no part in it."
        )
    elif credit.fade:
        text = tr("A response earns full credit up to {minutes} minutes, falling evenly to none at {long}.")
    else:
        text = tr("A point's credit is its chance of a response within {minutes} minutes.")
    text = text.format(minutes=number(credit.standard), long=number(credit.standard + credit.fade))
    progress.info(text)
    if credit.forecast.scatter.log_spread:
        text += " " + tr("It is averaged over the scatter of the calibration.")

    def draw(axes: Axes) -> None:
        delay = credit.forecast.delay
        end = 20 if credit.goal is CreditGoal.SURVIVAL else 1.5 * credit.standard + credit.fade
        minutes = np.linspace(delay, max(end, delay + 1), 400)
        axes.plot(minutes, 100 * credit.mean(minutes), color=palette.TIME_COLOURS[3])
        if credit.standard <= minutes[-1]:
            axes.axvline(credit.standard, color=palette.UNCOVERED, linestyle="--", label=tr("Standard"))
            axes.legend(frameon=False, loc="upper right")
        axes.set(xlabel=tr("Typical response (minutes)"), ylabel=tr("Credit (%)"), xlim=(0, None), ylim=(0, None))
        axes.grid(alpha=0.25)

    return Section(tr("What a response is worth"), text, draw, height=2.6)
