"""Whether a staged file is whole. Several of GDAL's writers say nothing when the disk fills."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from osgeo import gdal

from ....core.file_locks import retry_if_locked
from ....core.gdal_calls import gdal_failures_as, gdal_options
from ....core.text import number, tr

# The formats that give back every row that they were given.
_COUNTABLE = (".gpkg", ".sqlite", ".shp", ".dbf", ".csv", ".xlsx", ".ods", ".fgb", ".tab", ".gml", ".kml")
_COUNTABLE_JSON = (".geojson", ".json", ".geojsonl", ".geojsons")
_FIRST_ROW_IS_HEADER = {"OGR_XLSX_HEADERS": "FORCE", "OGR_ODS_HEADERS": "FORCE"}
_PROBE = bytes(8192)


def settle(folder: Path) -> None:
    """Force the files onto the disk. Raises OSError if one could not have grown any further."""
    for file in folder.rglob("*"):
        if file.is_file() and not file.name.endswith("-shm"):
            with _open_for_update(file) as stream:
                size = stream.seek(0, os.SEEK_END)
                try:
                    # The first write may be cut short without an error. The second cannot.
                    stream.write(_PROBE)
                    stream.write(_PROBE)
                finally:
                    stream.truncate(size)
                os.fsync(stream.fileno())


def count_rows(path: Path) -> int | None:
    """None for a format that cannot be read back. Raises OSError for a damaged file."""
    if path.suffix.lower() not in _COUNTABLE + _COUNTABLE_JSON:
        return None
    with _opened(path) as dataset:
        layer = dataset.GetLayer(0)
        count = 0 if layer is None else int(layer.GetFeatureCount())
        if count and path.suffix.lower() in (".shp", ".dbf"):
            # Its header holds the count, whatever became of the rest.
            layer.GetFeature(count - 1)
        elif count and path.suffix.lower() == ".fgb":
            # So does this one's, and its rows pass through a second file.
            count = sum(1 for _ in layer)
    return count


def check_rows(path: Path, expected: int) -> None:
    # Some formats cannot be opened when they are empty.
    found = count_rows(path) if expected else None
    if found is not None and found != expected:
        text = tr("{found} of {expected} rows could be read back")
        raise OSError(text.format(found=number(found), expected=number(expected)))


def table_names(path: Path) -> list[str]:
    """Empty for a file that cannot be read."""
    with suppress(OSError), _opened(path) as dataset:
        return [dataset.GetLayer(k).GetName() for k in range(dataset.GetLayerCount())]
    return []


def _open_for_update(file: Path) -> BinaryIO:
    return retry_if_locked(lambda: file.open("r+b", buffering=0))


@contextmanager
def _opened(path: Path) -> Iterator[gdal.Dataset]:
    suffix = path.suffix.lower()
    options = {".csv": ["HEADERS=YES"], ".gml": ["WRITE_GFS=NO"]}.get(suffix, [])
    with gdal_failures_as(OSError), gdal_options(**_FIRST_ROW_IS_HEADER):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=options)
        if dataset is None:
            raise OSError(tr("it cannot be read back"))
        yield dataset
