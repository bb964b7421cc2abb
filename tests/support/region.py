"""A generated region: a grid of roads with homes and sites, as GeoPackages."""

import numpy as np
from osgeo import gdal

_BLOCK = 150  # metres


def region(folder, side=648, homes=100_000, sites=1000):
    rng, edge = np.random.default_rng(0), (side - 1) * _BLOCK
    x, y = (_BLOCK * own.ravel() for own in np.meshgrid(np.arange(side), np.arange(side - 1)))
    ends = np.vstack((np.column_stack((x, y, x, y + _BLOCK)), np.column_stack((y, x, y + _BLOCK, x))))
    roads = np.column_stack((ends + [400_000, 4_400_000] * 2, rng.choice([30, 50, 70], len(ends))))

    def places(count):
        return np.column_stack(
            (rng.uniform(0, edge, (count, 2)) + np.array([400_000, 4_400_000]), rng.integers(1, 99, count))
        )

    def written(name, table, row, heading):
        text, path = folder / f"{name}.csv", str(folder / f"{name}.gpkg")
        np.savetxt(text, table, row, header=heading, comments="")
        source = gdal.OpenEx(str(text), open_options=["AUTODETECT_TYPE=YES", "KEEP_GEOM_COLUMNS=NO"])
        kind = "LINESTRING" if name == "roads" else "POINT"
        gdal.VectorTranslate(path, source, options=f"-a_srs EPSG:32630 -nlt {kind} -lco SPATIAL_INDEX=NO")
        return path

    return {
        "NETWORK": written("roads", roads, '"LINESTRING(%d %d,%d %d)",%d', "WKT,speed"),
        "DEMAND": written("homes", places(homes), '"POINT(%.1f %.1f)",%d', "WKT,people"),
        "SITES": written("sites", places(sites), '"POINT(%.1f %.1f)",%d', "WKT,size"),
        "SPEED_FIELD": "speed",
        "WEIGHT_FIELD": "people",
    }
