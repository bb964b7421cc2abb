import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist, pdist

from support.layers import TEMPORARY, Run, boxes, column, lines, lonlat, points


def roads():
    """High Street runs east, with a lane, a drive, a motorway and a bridge leaving it to the north."""
    paths = [[(x, 0) for x in range(0, 5001, 1000)], *([(x, 0), (x, 2000)] for x in (1000, 2000, 3000, 4000))]
    return lines(
        "roads",
        paths,
        name=["High Street", "Mill Lane", "Drive", "M1", "Bridge"],
        highway=["primary", "residential", "service", "motorway", "primary"],
        bridge=["no", "no", "no", "no", "yes"],
    )


def made(**options):
    run = Run("candidates", **{"NETWORK": roads(), "OUTPUT": TEMPORARY, **options})
    degrees = np.array([tuple(feature.geometry().asPoint()) for feature in run["OUTPUT"].getFeatures()])
    origin, step = lonlat([(0, 0), (1000, 1000)])
    return run["OUTPUT"], 1000 * (degrees - origin) / (step - origin)


@pytest.mark.parametrize("spacing", [150, 500])
def test_sites_are_apart_and_leave_no_suitable_road_out(spacing):
    sites, xy = made(SPACING=spacing)
    assert set(column(sites, "street")) == {"High Street", "Mill Lane"}
    assert pdist(xy).min() >= spacing - 1
    along = [*((x, 0) for x in range(0, 5001, 10)), *((1000, y) for y in range(0, 2001, 10))]
    assert cdist(along, xy).min(axis=1).max() <= 1.11 * spacing
    assert len(set(column(sites, "name"))) == len(set(column(sites, "site_id"))) == len(xy)


def test_a_site_is_named_by_its_street_and_the_next():
    sites, xy = made(SPACING=150)
    names = column(sites, "name")
    assert names[cdist([(800, 0)], xy).argmin()].startswith("High Street near Mill Lane")
    assert names[cdist([(1000, 2000)], xy).argmin()].startswith("Mill Lane (")


def test_demand_and_allowed_land_narrow_the_sites():
    homes = points("homes", [(0, 0), (5000, 0)], people=[0, 9])
    assert made(DEMAND=homes, WEIGHT_FIELD="people", SPACING=100)[1][:, 0].min() == pytest.approx(4000, abs=110)
    xy = made(ALLOWED=boxes("plots", [(1020, 1000, 1200, 1500)]), SPACING=100)[1]
    assert len(xy) >= 4
    assert ((np.abs(xy - (1000, 1250)) <= (1, 280)).all(axis=1)).all()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (lambda: {"DEMAND": points("homes", [(0, 9000)])}, "within 1,000 m of 'homes'"),
        (lambda: {"ALLOWED": boxes("plots", [(0, 500, 100, 600)])}, "in or beside 'plots'"),
        (lambda: {"NETWORK": lines("m", [[(0, 0), (900, 0)]], highway=["motorway"])}, "has only motorways"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        made(**options())
