"""Reading a study as later runs will, so that its faults show now. That also works out the times to keep."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.errors import InputError
from ....core.location.recheck import measure
from ....core.progress import Progress
from ....core.text import number, tr
from ...inputs.choices import read_choices
from ...inputs.inputs import Inputs
from ...inputs.places.areas import read_areas
from ...inputs.places.points import read_points
from ...inputs.travel.pace import Pace
from ...plans.standing import Standing


@dataclass(frozen=True)
class Checked:
    today: Standing
    pace: Pace
    candidates: int


def check_study(inputs: Inputs, progress: Progress) -> Checked:
    if layer := inputs.optional_layer("HOSPITALS"):
        read_points(layer, inputs.field("HOSPITAL_ID_FIELD", layer), [], progress.part(0, 0))
    choices, standard = read_choices(inputs, inputs.given("SITES"), progress), inputs.number("MAX_MINUTES")
    if standard <= choices.pace.delay:
        text = tr("The delay of {delay} minutes takes the whole standard. Lower DELAY, or raise MAX_MINUTES.")
        raise InputError(text.format(delay=number(choices.pace.delay)))
    if not (inputs.given("NETWORK") or inputs.given("MATRIX")):
        progress.warn(tr("This study has no roads, so its travel is in straight lines. Set NETWORK or OSM if you can."))
    read_areas(inputs, choices.demand, progress.part(1, 1))
    outcome = measure(choices.study, choices.existing, standard, None, progress.part(1, 1))
    if not outcome.served.any():
        raise InputError(tr("No site has a route to any demand. Check the layers' CRS and the roads, or the matrix."))
    return Checked(
        Standing.of(outcome, choices.demand, choices.pace, standard), choices.pace, int((~choices.existing).sum())
    )
