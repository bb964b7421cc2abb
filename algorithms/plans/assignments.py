"""A plan's demand points with their stations, and the lines between them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Floats
from ...core.location.plan import Outcome
from ...core.location.study import Study
from ...core.progress import Progress
from ...core.text import tr
from ..host import basis, compat
from ..inputs.places.points import Points
from ..outputs.geometry import line_geometry
from ..outputs.outputs import Look, Outputs, Row
from . import styles


@dataclass(frozen=True)
class Assignments:
    study: Study
    demand: Points
    sites_in: Callable[[QgsCoordinateReferenceSystem], Floats]
    outcome: Outcome

    def write(
        self,
        standard: float,
        more_columns: Mapping[str, Any],
        outputs: Outputs,
        progress: Progress,
        look: Look | None = None,
    ) -> None:
        model, outcome = outputs.settings.algorithm.short_name(), self.outcome
        by_time = partial(styles.response_times, standard=standard, worst=outcome.worst_minutes or 0.0)
        columns: dict[str, Any] = {
            "demand_id": (str, self.demand.ids),
            "site_id": (str, [None if site < 0 else self.study.sites.ids[site] for site in outcome.site.tolist()]),
            "minutes": (float, outcome.minutes),
            "covered": (int, outcome.covered.astype(int)),
            "n_cover": (int, outcome.cover_count),
            **more_columns,
            basis.FIELD: (str, [basis.encode(outputs.settings.assumed, standard)] * len(self.demand.ids)),
        }
        look = look or Look(tr("Demand by response time ({model})").format(model=model), by_time, 2)
        outputs.copy("OUTPUT_DEMAND", self.demand, columns, look, progress.part(0, 0.55))
        outputs.layer(
            "OUTPUT_LINES",
            {"demand_id": str, "site_id": str, "minutes": float, "covered": int, "weight": float},
            (compat.WkbType.LineString, self.demand.layer.crs),
            self._lines(progress.part(0.55, 1)),
            Look(tr("Assignments ({model})").format(model=model), by_time, 1),
        )

    def _lines(self, progress: Progress) -> Iterator[Row]:
        demand, outcome = self.demand, self.outcome
        served = np.flatnonzero(outcome.served)
        ends = np.stack((self.sites_in(demand.layer.crs)[outcome.site], demand.xy), axis=-1)
        drawn = np.isfinite(ends).all(axis=(1, 2))
        if not drawn[served].all():
            text = tr("Assignments written without a line, as the point or its site has no geometry: {points}.")
            progress.warn(text.format(points=demand.describe(outcome.served & ~drawn)))
        for count, point in enumerate(served.tolist()):
            if count % 1024 == 0:
                progress.step(count / len(served))
            yield (
                line_geometry(ends[point].T),
                (
                    demand.ids[point],
                    self.study.sites.ids[outcome.site[point]],
                    float(outcome.minutes[point]),
                    int(outcome.covered[point]),
                    float(self.study.demand.weight[point]),
                ),
            )
