"""Making layers, running algorithms and reading what they wrote."""

import numpy as np
import shapely
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from response_planner.algorithms.host import compat
from support.roads import METRES_PER_DEGREE, lonlat

_TYPES = {str: "string", int: "long", float: "double", bool: "boolean"}


def layer(name, kind="None", shapes=None, /, crs="EPSG:4326", **columns):
    """A memory layer. Each field takes the type of its first value that is not None."""
    columns = {
        key: np.asarray(values).tolist() if isinstance(values, np.ndarray | range) else values
        for key, values in columns.items()
    }
    types = {key: type(next((value for value in values if value is not None), 0.0)) for key, values in columns.items()}
    made = QgsVectorLayer(
        f"{kind}?crs={crs}" + "".join(f"&field={k}:{_TYPES[t]}" for k, t in types.items()), name, "memory"
    )
    features = []
    for row in range(len(next(iter(columns.values())) if shapes is None else shapes)):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes([values[row] for values in columns.values()])
        if shapes is not None and shapes[row]:
            features[-1].setGeometry(QgsGeometry.fromWkt(shapes[row]))
    assert not features or made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def wkt(places):
    """Coordinates in metres near the equator, as degrees."""
    return ", ".join(f"{x!r} {y!r}" for x, y in lonlat(places).tolist())


def points(name, places, /, **columns):
    return layer(name, "Point", [place and f"POINT({wkt([place])})" for place in places], **columns)


def lines(name, paths, /, **columns):
    return layer(name, "LineString", [path and f"LINESTRING({wkt(path)})" for path in paths], **columns)


def boxes(name, corners, /, **columns):
    """Rectangles from west, south, east and north."""
    rings = [box and [box[:2], (box[2], box[1]), box[2:], (box[0], box[3]), box[:2]] for box in corners]
    return layer(name, "Polygon", [ring and f"POLYGON(({wkt(ring)}))" for ring in rings], **columns)


def raster(path, values, no_data=-9):
    """Cells of 2 km by 1 km, eastwards from 0, 0."""
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), len(values), 1, 1, gdal.GDT_Float64)
    width, height = (2000, 1000) / METRES_PER_DEGREE
    dataset.SetGeoTransform((0, width, 0, height, 0, -height))
    dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    dataset.GetRasterBand(1).SetNoDataValue(no_data)
    dataset.GetRasterBand(1).WriteRaster(0, 0, len(values), 1, np.array(values, dtype=float).tobytes())
    return str(path)


def shapes(source):
    return [shapely.from_wkb(bytes(f.geometry().asWkb())) if f.hasGeometry() else None for f in source.getFeatures()]


def reprojected(source, crs):
    return Run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs, OUTPUT=TEMPORARY)["OUTPUT"]


def rows(source):
    names = source.fields().names()
    return [dict(zip(names, map(compat.plain, feature.attributes()), strict=True)) for feature in source.getFeatures()]


def column(source, name):
    return [row[name] for row in rows(source)]


class Feedback(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings = [], []
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.lines.append(text)


class Run(dict):
    """An algorithm's results, with output layers loaded."""

    def __init__(self, name, feedback=None, **parameters):
        self.context, self.feedback = QgsProcessingContext(), feedback or Feedback()
        self.context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(
            name if ":" in name else f"responseplanner:{name}"
        )
        results, succeeded = algorithm.run(parameters, self.context, self.feedback, {}, False)
        assert succeeded
        super().__init__(results)
        for key, value in results.items():
            if key.startswith("OUTPUT") and value and name != "createstudy":
                taken = self.context.takeResultLayer(value)
                self[key] = taken or QgsProcessingUtils.mapLayerFromString(value, self.context)

    @property
    def log(self):
        return "\n".join(self.feedback.lines)


def times(table):
    return {(row["from_id"], row["to_id"]): row["minutes"] for row in rows(table)}


TEMPORARY = "TEMPORARY_OUTPUT"
PLAN_LAYERS = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_DEMAND", "OUTPUT_LINES"), TEMPORARY)
