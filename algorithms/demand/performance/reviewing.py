"""Everything that a log's fields allow to be said of the service."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.demand.performance.figures import Figures, Groups, Sample
from ....core.demand.performance.limits import Lateness, Target, Verdict, by_call, judge, lateness, limits
from ....core.demand.performance.timeline import Arrival, Interval
from ....core.progress import Progress
from ....core.text import tr
from ...inputs.inputs import Inputs
from ...inputs.travel.backdrop import read_backdrop
from .clock import DAY
from .doubts import doubt_records, doubt_targets
from .places import Places, read_places
from .reading import Log, read_log, starts_at_dispatch
from .standard import Standard, read_standard, targets_of
from .workload import Workload, measure_workload

Measure = tuple[Arrival, Interval]


@dataclass(frozen=True)
class Review:
    log: Log
    places: Places
    roads: Floats
    standard: Standard
    targets: list[Target]
    verdicts: list[Verdict]
    lateness: Lateness | None
    groups: dict[str, Groups]  # by row
    figures: dict[str, dict[Measure, Figures]]  # for each of the groupings; only the measures that have records
    workload: Workload

    def minutes(self, arrival: Arrival, interval: Interval) -> Floats:
        """By call."""
        timeline = self.log.timeline
        return by_call(timeline, timeline.rows(arrival), timeline.minutes.get(interval))


def review_log(inputs: Inputs, progress: Progress) -> Review:
    standard = read_standard(inputs, progress)
    log = read_log(inputs, progress.part(0, 0.65))
    progress.status(tr("Measuring the calls"))
    doubt_records(log, progress)
    places = read_places(inputs, log, progress.part(0.65, 0.7))
    placed = places.lonlat[np.isfinite(places.lonlat[:, 0])]
    drawn = inputs.given("REPORT") and len(placed)
    roads = read_backdrop(inputs, placed, progress.part(0.7, 0.75)) if drawn else np.zeros((0, 2, 2))
    timeline, targets = log.timeline, targets_of(standard, log, inputs, progress)
    verdicts = [judge(timeline, target) for target in targets]
    doubt_targets(standard, verdicts, log, progress)
    allowed = [*targets, Target(Interval.HANDLING, Arrival.SENT, 0, 1)] if starts_at_dispatch(log) else targets
    groups = _groups(log, places)
    figures: dict[str, dict[Measure, Figures]] = {by: {} for by in groups}
    for done, arrival in enumerate(Arrival):
        rows, limit = timeline.rows(arrival), limits(allowed, arrival, len(log.rows))
        for interval in (Interval.HANDLING,) if arrival is Arrival.SENT else Interval:
            progress.step(0.75 + 0.2 * done / len(Arrival))
            if interval in timeline.minutes and len(
                (sample := Sample(rows, timeline.minutes[interval], limit[interval])).rows
            ):
                for by, own in groups.items():
                    figures[by][arrival, interval] = sample.by(own)
    late = lateness(timeline, limits(allowed, Arrival.FIRST, len(log.rows)))
    workload = measure_workload(inputs, log, places, progress)
    return Review(log, places, roads, standard, targets, verdicts, late, groups, figures, workload)


def _groups(log: Log, places: Places) -> dict[str, Groups]:
    groups = {
        "all": Groups(["all"], np.zeros(len(log.rows), dtype=np.int64)),
        "type": log.labels.get("type"),
        "priority": log.labels.get("priority"),
        "station": places.station,
        "area": places.area,
        "unit": log.labels.get("unit"),
    }
    known = ~np.isnan(log.wall)
    wall = log.wall[known].astype(np.int64)

    def calendar(names: list[str], values: Ints) -> Groups:
        index = np.full(len(known), len(names))
        index[known] = values
        return Groups([*names, ""], index[log.timeline.call])

    if log.clock.has_hours and known.any():
        groups["hour"] = calendar(list(map(str, range(24))), wall % DAY // 3600)
    if log.clock.has_dates and known.any():
        # 1 January 1970 was a Thursday.
        groups["weekday"] = calendar(list(map(str, range(1, 8))), (wall // DAY + 3) % 7)
        months, month = np.unique(wall.astype("datetime64[s]").astype("datetime64[M]"), return_inverse=True)
        groups["month"] = calendar(list(map(str, months)), month)
    return {by: own for by, own in groups.items() if own is not None}
