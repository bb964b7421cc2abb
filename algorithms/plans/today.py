"""Any plan made from a study, set against that study's stations."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.location.plan import Plan
from ...core.location.recheck import measure
from ...core.location.study import Demand, Sites, Study
from ...core.progress import CancelOnly, Progress
from ...core.text import listing, tr
from ..host.crs import wgs84
from ..inputs.choices import at_stations, read_today
from ..inputs.places.names import site_names, spoken
from ..inputs.places.points import Points
from ..inputs.study import Case
from ..inputs.travel.pace import Pace
from ..inputs.travel.source import TravelSource
from .standing import Standing

_MOST_NAMED = 5


def standing_of(
    stations: Points,
    points: Points,
    demand: Demand,
    source: TravelSource,
    pace: Pace,
    standard: float,
    progress: Progress,
) -> Standing:
    """With all of `stations` open."""
    count = len(stations.ids)
    sites = Sites(stations.layer.name, stations.ids, np.zeros(count, dtype=bool), np.ones(count))
    study = Study(demand, sites, pace.driving(source.between(stations, points, progress)), pace.lead)
    return Standing.of(measure(study, np.ones(count, dtype=bool), standard, None, progress), points, pace, standard)


@dataclass(frozen=True)
class Shift:
    """The stations of two plans together."""

    lonlat: Floats
    names: list[str]
    before: Bools
    after: Bools

    @staticmethod
    def between(old: Points, new: Points) -> Shift:
        """By place or, where there is none, by id."""
        if np.isfinite(old.xy).all() and np.isfinite(new.xy).all():
            stays, added = at_stations(old, new), ~at_stations(new, old)
        else:
            stays, added = np.isin(old.ids, new.ids), ~np.isin(new.ids, old.ids)
        names = [*site_names(old), *(name for name, own in zip(site_names(new), added, strict=True) if own)]
        before = np.arange(len(names)) < len(old.ids)
        return Shift(
            np.vstack((old.xy_in(wgs84()), new.xy_in(wgs84())[added])), names, before, np.append(stays, added[added])
        )

    @property
    def opens(self) -> list[str]:
        return [self.names[site] for site in np.flatnonzero(~self.before)]

    @property
    def closes(self) -> list[str]:
        return [self.names[site] for site in np.flatnonzero(~self.after)]

    def said(self) -> str:
        return said_of(self.opens, self.closes)


def said_of(opens: list[str], closes: list[str]) -> str:
    texts = ((tr("It opens {names}."), opens), (tr("It closes {names}."), closes))
    return " ".join(text.format(names=listing(list(map(spoken, names)), _MOST_NAMED)) for text, names in texts if names)


@dataclass(frozen=True)
class AgainstToday:
    today: Standing
    planned: Standing
    shift: Shift

    @staticmethod
    def of(case: Case, plan: Plan, progress: Progress) -> AgainstToday | None:
        """None where the plan is not each point at its nearest station, or there is no today to measure."""
        inputs, quiet = case.source.inputs, Progress(CancelOnly(progress.listener))
        study, by_nearest = inputs.study, plan.assigned is None and case.study.sites.capacity is None
        if study is None or not by_nearest or inputs.given("SPEED_FACTOR_FIELD"):
            return None
        roles = {name: study.role_of(inputs.parameters.get(name), inputs.context) for name in ("SITES", "MATRIX")}
        if roles["SITES"] == "EXISTING" or (case.source.matrix is not None and roles["MATRIX"] is None):
            return None
        given = {"EXISTING": inputs.study_layers["EXISTING"], "EXISTING_ID_FIELD": study.value("EXISTING_ID_FIELD")}
        stations = read_today(inputs.for_algorithm("changes", given), quiet)
        standard = plan.rules.standard if math.isfinite(plan.rules.standard) else study.number("MAX_MINUTES")
        return AgainstToday(
            standing_of(stations, case.demand, case.study.demand, case.source, case.pace, standard, quiet),
            Standing.of(measure(case.study, plan.open, standard, None, quiet), case.demand, case.pace, standard),
            Shift.between(stations, case.sites.only(np.flatnonzero(plan.open).tolist())),
        )

    def said(self) -> str:
        return f"{self.planned.against(self.today)} {self.shift.said()}".strip()
