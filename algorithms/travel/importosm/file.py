"""The ways of an OpenStreetMap file, through GDAL."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ....core.travel.osm_tags import KEYS
from ....core.travel.osm_ways import Place, Way

# GDAL's words for a file of another format.
_UNRECOGNISED = "not recognized as"
# Our own configuration, so that an edited osmconf.ini cannot hide a tag, and a closed road stays a line.
_CONFIGURATION = """closed_ways_are_polygons=area
report_all_nodes={all_nodes}
[points]
osm_id=yes
other_tags=no
[lines]
osm_id=yes
all_tags=yes
attributes=highway
[multipolygons]
[multilinestrings]
[other_relations]
"""
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"', re.DOTALL)
_ESCAPE = re.compile(r"\\(.)")


@dataclass(frozen=True)
class OsmFile:
    path: Path

    def highways(self, progress: Progress) -> Iterator[Way]:
        with self._opened("lines") as dataset:
            dataset.GetLayerByName("lines").SetAttributeFilter("highway IS NOT NULL")
            for feature in _features(dataset, progress):
                found = _TAG.findall(feature.GetFieldAsString("all_tags"))
                tags = {key: _ESCAPE.sub(r"\1", value) for key, value in found if key in KEYS}
                yield Way(feature.GetFieldAsString("osm_id"), tags, feature.GetGeometryRef().GetPoints())

    def nodes_at(self, places: set[Place], progress: Progress) -> list[Place]:
        """The place of every node that lies at one of `places`."""
        wanted = ogr.Geometry(ogr.wkbMultiPoint)
        for place in places:
            point = ogr.Geometry(ogr.wkbPoint)
            point.AddPoint_2D(*place)
            wanted.AddGeometry(point)
        with self._opened("points") as dataset:
            dataset.GetLayerByName("points").SetSpatialFilter(wanted.Buffer(2e-8, 1))
            found = [feature.GetGeometryRef().GetPoint_2D() for feature in _features(dataset, progress)]
        return [(round(x, 7), round(y, 7)) for x, y in found]

    @contextmanager
    def _opened(self, layer: str) -> Iterator[gdal.Dataset]:
        if not self.path.is_file():
            raise InputError(
                tr("The file '{path}' does not exist. Choose an .osm, .osm.gz or .pbf file.").format(path=self.path)
            )
        configuration = f"/vsimem/{uuid.uuid4().hex}.ini"
        gdal.FileFromMemBuffer(configuration, _CONFIGURATION.format(all_nodes="yes" if layer == "points" else "no"))
        failures: list[str] = []
        gdal.PushErrorHandler(lambda kind, _, text: failures.append(text) if kind >= gdal.CE_Failure else None)
        try:
            dataset = gdal.OpenEx(
                ("/vsigzip/" if self.path.suffix.lower() == ".gz" else "") + str(self.path),
                gdal.OF_VECTOR,
                allowed_drivers=["OSM"],
                # With custom indexing, a file whose ids are out of order loses most of its ways.
                open_options=[f"CONFIG_FILE={configuration}", "USE_CUSTOM_INDEXING=NO"],
            )
            if dataset is None:
                raise RuntimeError(_UNRECOGNISED)
            dataset.ExecuteSQL(f"SET interest_layers = {layer}")
            yield dataset
        except RuntimeError as failure:
            failures.append(str(failure))
        finally:
            gdal.PopErrorHandler()
            gdal.Unlink(configuration)
        if failures:
            if _UNRECOGNISED in failures[0]:
                failures[0] = tr("it is not OpenStreetMap XML or PBF")
            raise InputError(
                tr("'{path}' cannot be read in full: {reason}. Download it again, as .osm, .osm.gz or .pbf.").format(
                    path=self.path.name, reason=re.sub(r"\s+", " ", failures[0]).rstrip(". ")
                )
            )


def _features(dataset: gdal.Dataset, progress: Progress) -> Iterator[ogr.Feature]:
    def carry_on(*_: object) -> bool:
        return not progress.listener.cancelled()

    while True:
        feature, _, share = dataset.GetNextFeature(include_layer=True, include_pct=True, callback=carry_on)
        progress.step(max(share, 0.0))
        if feature is None:
            return
        yield feature
