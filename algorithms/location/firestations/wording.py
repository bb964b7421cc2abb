"""The answer in words, where the standard is not one plain number of minutes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.location.fire.problem import FireRules
from ....core.location.plan import Outcome, Plan
from ....core.text import number, percent, tr
from ...inputs.inputs import Inputs
from ...reports.summary import Wording, stations_reach


def fire_wording(fire: FireRules, plan: Plan, outcome: Outcome) -> Wording | None:
    standards, cautious = np.unique(fire.standard), bool(np.any(fire.caution != 1))
    if not fire.is_timed or (len(standards) == 1 and not cautious):
        return None
    within = tr("within each cell's own standard")
    if len(standards) == 1:
        within = tr("within {minutes} minutes").format(minutes=number(standards[0]))
    if cautious:
        within = tr("{within}, as reliably as asked").format(within=within)
    sentence = tr("{stations} {share} of the demand {within}.").format(
        stations=stations_reach(plan), share=percent(outcome.covered_share), within=within
    )
    return Wording(sentence, within, tr("Misses its standard"))


def note_reliability(fire: FireRules, inputs: Inputs) -> None:
    """Among the report's assumptions, since its maps and curves show the shorter, usual minutes."""
    if inputs.basis is None or not np.any(fire.caution != 1):
        return
    shares = dict.fromkeys(percent(1 / float(pick(fire.caution))) for pick in (np.max, np.min))
    text = tr(
        "The reliability that was asked for does allow for bad luck, with an assumed variation of {variation} "
        "(TRAVEL_CV): a cell's usual response must be within {share} of its standard."
    ).format(variation=number(inputs.number("TRAVEL_CV")), share=" – ".join(shares))
    inputs.basis = replace(inputs.basis, assumptions=[*inputs.basis.assumptions, text])
