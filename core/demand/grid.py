"""Adding weight up on squares or hexagons. Totals are kept."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats, Ints, run_starts
from ..errors import InputError
from ..progress import Progress
from ..shapes import Shapes
from ..text import number, tr
from .cells import Cells

MOST_CELLS = 5_000_000
_ROW_HEIGHT = math.sqrt(3) / 2
_SPLIT_POINTS = 2_000_000


@dataclass(frozen=True)
class Grid:
    """A cell is a column and a row. `size` is the distance between neighbouring centres."""

    size: float
    hexagons: bool = False

    @property
    def area(self) -> float:
        return self.size**2 * (_ROW_HEIGHT if self.hexagons else 1)

    def centres(self, cells: Ints) -> Floats:
        if not self.hexagons:
            return (cells + 0.5) * self.size
        return np.column_stack((cells[:, 0] + cells[:, 1] % 2 / 2, cells[:, 1] * _ROW_HEIGHT)) * self.size

    def cells_of(self, xy: Floats) -> Ints:
        if not self.hexagons:
            return np.floor(xy / self.size).astype(np.int64)
        below = np.floor(xy[:, 1] / (self.size * _ROW_HEIGHT))
        lower, upper = (
            np.column_stack((np.floor(xy[:, 0] / self.size - row % 2 / 2 + 0.5), row)).astype(np.int64)
            for row in (below, below + 1)
        )
        nearer = ((xy - self.centres(lower)) ** 2).sum(axis=1) <= ((xy - self.centres(upper)) ** 2).sum(axis=1)
        return np.where(nearer[:, None], lower, upper)

    def outlines(self, cells: Ints) -> Shapes:
        sides = 6 if self.hexagons else 4
        angle = np.pi / sides * (1 + 2 * np.arange(sides))
        corners = np.column_stack((np.cos(angle), np.sin(angle))) * self.size / 2 / math.cos(math.pi / sides)
        return shapely.polygons(self.centres(cells)[:, None] + corners)

    def cells_over(self, bounds: Floats) -> Ints:
        low, high = (
            self.cells_of(bounds.reshape(2, 2)) + np.array([[-1], [2]]) * self.hexagons + [[0], [not self.hexagons]]
        )
        refuse_too_many(float(np.prod((high - low).astype(float))), self)
        return np.indices(tuple(high - low)).reshape(2, -1).T + low


@dataclass(frozen=True)
class Binned:
    cells: Ints
    weight: Floats
    records: Floats

    @staticmethod
    def of(cells: Ints, weight: Floats, records: Floats) -> Binned:
        """Adds up the entries of each cell."""
        if not len(cells):
            return Binned(cells, weight, records)
        order = np.lexsort(cells.T)
        first = np.flatnonzero(run_starts(*cells[order].T))
        return Binned(
            cells[order[first]], np.add.reduceat(weight[order], first), np.add.reduceat(records[order], first)
        )

    @staticmethod
    def joined(parts: Iterable[Binned], grid: Grid) -> Binned:
        held = [Binned(np.zeros((0, 2), dtype=np.int64), np.zeros(0), np.zeros(0))]

        def merged() -> Binned:
            return Binned.of(
                *(np.concatenate([getattr(part, name) for part in held]) for name in ("cells", "weight", "records"))
            )

        waiting = 0
        for part in parts:
            held.append(part)
            if (waiting := waiting + len(part.weight)) > MOST_CELLS // 2:
                held, waiting = [merged()], 0
                refuse_too_many(len(held[0].weight), grid)
        return merged()


def refuse_too_many(count: float, grid: Grid) -> None:
    if count > MOST_CELLS:
        text = tr("Cells of {size} m would number over {most}. Use a coarser grid: raise CELL_SIZE.")
        raise InputError(text.format(size=number(grid.size), most=number(MOST_CELLS)))


def bin_points(grid: Grid, xy: Floats, weight: Floats) -> Binned:
    return Binned.of(grid.cells_of(xy), weight, np.ones(len(weight)))


def bin_polygons(grid: Grid, polygons: Shapes, weight: Floats, progress: Progress) -> Binned:
    """Each polygon's weight is shared out by area."""
    refuse_too_many(shapely.area(polygons).sum() / grid.area, grid)
    parts, owner = shapely.get_parts(polygons, return_index=True)
    density = (weight / shapely.area(polygons))[owner]

    def shared_out(k: int) -> Binned:
        progress.step(k / len(parts))
        cells = grid.cells_over(shapely.bounds(parts[k]))
        shapely.prepare(parts[k])
        outlines = grid.outlines(cells)
        area = np.where(shapely.contains_properly(parts[k], outlines), grid.area, 0.0)
        edge = (area == 0) & shapely.intersects(parts[k], outlines)
        area[edge] = shapely.area(shapely.intersection(outlines[edge], parts[k]))
        # An edge that runs along the grid leaves slivers.
        real = area > 1e-7 * area.max()
        return Binned(cells[real], density[k] * parts[k].area * area[real] / area[real].sum(), np.ones(real.sum()))

    return Binned.joined(map(shared_out, np.flatnonzero(shapely.area(parts) > 0).tolist()), grid)


def raster_points(grid: Grid, cells: Cells) -> Iterable[tuple[Floats, Floats]]:
    """A raster's cells as points, each an eighth of a grid cell wide or less."""
    if not len(cells.people):
        return
    width = np.linalg.norm([cells.across, cells.down], axis=2).max()
    refuse_too_many(len(cells.people) * width**2 / grid.area / 4, grid)
    side = math.ceil(8 * width / grid.size)
    step = max(1, _SPLIT_POINTS // side**2)
    for start in range(0, len(cells.people), step):
        yield cells.split(np.arange(start, min(len(cells.people), start + step)), side)
