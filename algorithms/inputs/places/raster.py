"""A raster of people, as cells on an equal-area map."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from osgeo import gdal

from ....core.arrays import Bools, Floats, row_blocks
from ....core.demand.cells import Cells
from ....core.errors import InputError
from ....core.gdal_calls import gdal_failures_as, open_dataset
from ....core.progress import Progress
from ....core.sentinels import find_sentinels, marked, spelled
from ....core.text import number, tr
from ...host.crs import reproject, wgs84
from ..inputs import Inputs
from ..layer import Layer
from ..snapshots import raster_snapshot
from .frames import FlatMap

# Square metres that a value is counted over, by RASTER_UNIT. None: the cell, whatever its size.
_UNIT_AREA = (None, 1e6, 1e4)
_MOST_CELLS = 20_000_000
_ABSURD_PEOPLE = 1e9

_Window = tuple[int, int, int, int]  # left, top, width and height, in cells


class PopulationRaster:
    def __init__(self, inputs: Inputs, parameter: str = "POPULATION_RASTER") -> None:
        layer = raster_snapshot(inputs, parameter)
        if layer is None:
            raise InputError(inputs.algorithm.invalidRasterError(inputs.parameters, parameter))
        self.name = inputs.used[parameter] = layer.name
        self._dataset: gdal.Dataset = open_dataset(layer.path, gdal.OF_RASTER) if layer.path else None
        if self._dataset is None:
            raise InputError(
                tr("Raster '{layer}' cannot be read as numbers. Save it as a GeoTIFF.").format(layer=self.name)
            )
        if not layer.crs.isValid():
            raise InputError(
                tr("Raster '{layer}' has no CRS. Set it with 'Assign projection'.").format(layer=self.name)
            )
        band = inputs.integer("RASTER_BAND")
        if band > self._dataset.RasterCount:
            raise InputError(
                tr("Raster '{layer}' has no band {band}. Lower RASTER_BAND.").format(layer=self.name, band=band)
            )
        self._band = self._dataset.GetRasterBand(band)
        self._no_data = layer.no_data[band]
        self.crs, self._context = layer.crs, inputs.context.transformContext()
        self._unit_area = _UNIT_AREA[inputs.choice("RASTER_UNIT")]
        self._size = np.array([self._dataset.RasterXSize, self._dataset.RasterYSize])

    def centre(self) -> Floats:
        return self._lonlat(self._size[None] / 2)

    def all_cells(self, frame: FlatMap, progress: Progress) -> Cells:
        blocks, count = [], 0
        for block in self.cells(frame, progress):
            blocks.append((block.centre, block.across, block.down, block.people))
            if (count := count + len(block.people)) > _MOST_CELLS:
                text = tr(
                    "Raster '{layer}' has over {most} cells with people. Clip it to your area, or make it coarser."
                )
                raise InputError(text.format(layer=self.name, most=number(_MOST_CELLS)))
        if not count:
            raise InputError(tr("Raster '{layer}' holds nobody. Check RASTER_BAND.").format(layer=self.name))
        return Cells(*map(np.concatenate, zip(*blocks, strict=True)))

    def holds(self, lonlat: Floats) -> Bools:
        pixels = self._pixels(lonlat)
        return ((pixels >= -0.01) & (pixels <= self._size + 0.01)).all(axis=1)

    def cells(self, frame: FlatMap, progress: Progress, around: Floats | None = None) -> Iterator[Cells]:
        """The cells with people, in blocks: all of them, or those in the box `around` some places."""
        low, high = np.zeros(2, dtype=int), self._size
        if around is not None and np.isfinite(pixels := self._pixels(around)).all():
            low, high = (
                np.clip(edge, 0, self._size).astype(int) for edge in (pixels.min(axis=0) - 1, pixels.max(axis=0) + 2)
            )
        width, height = (high - low).tolist()
        windows = [
            (int(low[0]), int(low[1]) + block.start, width, block.stop - block.start)
            for block in row_blocks(height if width else 0, 8 * width)
        ]
        sentinels, total = self._sentinels(windows, progress), 0.0
        for done, window in enumerate(windows):
            progress.step(done / len(windows))
            values = self._people(window, sentinels)
            row, column = np.nonzero(values)
            pixel = np.column_stack((column, row)) + window[:2] + 0.5
            west, east, north, south = (
                frame.flat(self._lonlat(pixel + shift)) for shift in ((-0.5, 0), (0.5, 0), (0, -0.5), (0, 0.5))
            )
            across, down = east - west, south - north
            area = np.abs(across[:, 0] * down[:, 1] - across[:, 1] * down[:, 0])
            people = values[row, column] * (area / self._unit_area if self._unit_area else 1)
            total += people.sum()
            yield Cells((north + south) / 2, across, down, people)
        progress.info(
            tr(
                "The part of '{layer}' that was read holds {people} people. If that is far off, check RASTER_UNIT."
            ).format(layer=self.name, people=number(total, 0))
        )

    def _sentinels(self, windows: list[_Window], progress: Progress) -> dict[float, int]:
        """The stored values that mean no data, although the file does not say so."""

        def blocks() -> Iterator[Floats]:
            for window in windows:
                progress.check()
                yield self._stored(*window)

        absurd = _ABSURD_PEOPLE / abs(self._band.GetScale() or 1)
        found = find_sentinels(blocks(), absurd, round_from=absurd / 1000)
        # A negative value beside a declared code is a fault, and one that an offset lifts above 0 is real.
        declared = self._band.GetNoDataValue() is not None
        certain = {
            value: count
            for value, count in found.certain.items()
            if value > 0 or (self._scaled(np.array(value)) < 0 and (not declared or value <= -_ABSURD_PEOPLE))
        }
        if certain:
            text = tr(
                "In raster '{layer}', {values} cannot be a number of people like the others, and is taken to mean no "
                "data (cells: {count}). To confirm that, say so under the layer's Transparency."
            )
            progress.warn(text.format(layer=self.name, **spelled(certain)))
        if found.doubtful:
            text = tr(
                "In raster '{layer}', {values} is counted as people (cells: {count}), but looks like a code for no "
                "data. If it is one, say so under the layer's Transparency."
            )
            progress.warn(text.format(layer=self.name, **spelled(found.doubtful)))
        return certain

    def _stored(self, left: int, top: int, width: int, height: int) -> Floats:
        """As the file holds them, and NaN where it or the layer says that there is no data."""
        damaged = InputError(tr("Raster '{layer}' is damaged. Download or save it again.").format(layer=self.name))
        with gdal_failures_as(lambda _: damaged):
            raw = self._band.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float64)
            mask = self._band.GetMaskBand().ReadRaster(left, top, width, height, buf_type=gdal.GDT_Byte)
        if raw is None or mask is None:
            raise damaged
        values = np.frombuffer(raw, dtype=float).reshape(height, width)
        known = np.isfinite(values) & (np.frombuffer(mask, dtype=np.uint8).reshape(height, width) > 0)
        for least, most in self._no_data:
            known &= ~((values >= least) & (values <= most))
        return np.where(known, values, np.nan)

    def _scaled(self, stored: Floats) -> Floats:
        return stored * float(self._band.GetScale() or 1) + float(self._band.GetOffset() or 0)

    def _people(self, window: _Window, sentinels: dict[float, int]) -> Floats:
        """0 where there is no data."""
        (left, top), stored = window[:2], self._stored(*window)
        values = np.nan_to_num(self._scaled(np.where(marked(stored, sentinels), np.nan, stored)))
        if (values < 0).any():
            row, column = np.argwhere(values < 0)[0]
            raise InputError(
                tr(
                    "Raster '{layer}', row {row}, column {column}: the value {value:g} is negative. "
                    "If it means no data, say so under the layer's Transparency."
                ).format(layer=self.name, row=top + row, column=left + column, value=values[row, column])
            )
        return values

    def _lonlat(self, pixels: Floats) -> Floats:
        to_map = np.reshape(self._dataset.GetGeoTransform(), (2, 3))
        return reproject(to_map[:, 0] + pixels @ to_map[:, 1:].T, self.crs, wgs84(), self._context)

    def _pixels(self, lonlat: Floats) -> Floats:
        to_map = np.reshape(self._dataset.GetGeoTransform(), (2, 3))
        return (reproject(lonlat, wgs84(), self.crs, self._context) - to_map[:, 0]) @ np.linalg.inv(to_map[:, 1:]).T


def layer_or_raster(inputs: Inputs) -> Layer | PopulationRaster:
    """Whichever of DEMAND and POPULATION_RASTER was given."""
    if inputs.given("DEMAND") == inputs.given("POPULATION_RASTER"):
        raise InputError(tr("Give either a layer (DEMAND) or a raster (POPULATION_RASTER), and not both."))
    return inputs.layer("DEMAND") if inputs.given("DEMAND") else PopulationRaster(inputs)
