import numpy as np
from qgis.analysis import (
    QgsGraphAnalyzer,
    QgsGraphBuilder,
    QgsNetworkDistanceStrategy,
    QgsNetworkStrategy,
    QgsVectorLayerDirector,
)
from qgis.core import QgsCoordinateTransformContext, QgsDistanceArea, QgsFeatureRequest, QgsVectorLayer
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from response_planner.core.progress import SILENT
from response_planner.core.travel.network import Access, Network
from response_planner.core.travel.roads import Roads
from response_planner.core.travel.router import RoadTimes
from response_planner.core.travel.times import blocks
from support.layers import TEMPORARY, Run, column
from support.measure import measured


def test_auckland_beside_plain_dijkstra(data):
    arcs = list(QgsVectorLayer(f"{data}/auckland/auckland_arcs.gpkg").getFeatures())
    xy = np.array([(point.x(), point.y()) for arc in arcs for point in arc.geometry().asPolyline()])
    minutes, ones = np.array([arc["minutes"] for arc in arcs]), np.ones(len(arcs), dtype=int)
    network = Network(Roads(xy, xy, 2 * ones, np.arange(len(arcs)), ones, minutes, ones, ones == 0))

    nodes, ends = np.unique(xy, axis=0, return_inverse=True)
    quickest = {}
    for (tail, head), time in zip(ends.reshape(-1, 2).tolist(), minutes, strict=True):
        quickest[tail, head] = min(time, quickest.get((tail, head), np.inf))
    graph = sparse.csr_matrix((list(quickest.values()), tuple(zip(*quickest, strict=True))), shape=(len(nodes),) * 2)
    rng = np.random.default_rng(0)
    origins, destinations = rng.choice(len(nodes), 309), rng.choice(len(nodes), 14_481)

    def ours():
        start = network.place(nodes[origins], Access(speed=0), leaving=True)
        end = network.place(nodes[destinations], Access(speed=0), leaving=False)
        return np.vstack([rows for _, rows in blocks(RoadTimes(network, start, end), SILENT)])

    plain, router = measured(lambda: dijkstra(graph, indices=origins)[:, destinations]), measured(ours)
    np.testing.assert_allclose(router.result, plain.result, atol=1e-6)
    print(
        f"\nAuckland, 309 x 14,481 times: {plain.seconds / router.seconds:.1f}x plain Dijkstra ({router.seconds:.2f} s)"
    )


def test_auckland_beside_qgis_network_analysis(auckland_study):
    """From layers to a matrix, in the way that QNEAT3 uses the library."""
    roads, sites, cells = (QgsVectorLayer(auckland_study[name]) for name in ("NETWORK", "SITES", "DEMAND"))
    cells = cells.materialize(QgsFeatureRequest().setFilterExpression("fid % 15 = 1"))

    class ByMinutes(QgsNetworkStrategy):
        def cost(self, distance, feature):
            return feature["minutes"] * distance / max(metres.measureLength(feature.geometry()), 1e-9)

        def requiredAttributes(self):
            return [roads.fields().lookupField("minutes")]

    metres = QgsDistanceArea()
    metres.setEllipsoid("WGS84")
    metres.setSourceCrs(roads.crs(), QgsCoordinateTransformContext())

    def theirs(strategy):
        director = QgsVectorLayerDirector(roads, -1, "", "", "", QgsVectorLayerDirector.Direction.DirectionForward)
        director.addStrategy(strategy)
        builder = QgsGraphBuilder(roads.crs())
        tied = director.makeGraph(
            builder, [f.geometry().asPoint() for layer in (sites, cells) for f in layer.getFeatures()]
        )
        graph = builder.takeGraph()
        vertices = [graph.findVertex(point) for point in tied]
        return np.array(
            [np.take(QgsGraphAnalyzer.dijkstra(graph, start, 0)[1], vertices[309:]) for start in vertices[:309]]
        )

    options = {name: auckland_study[name] for name in ("MINUTES_FIELD", "DEFAULT_DIRECTION", "ACCESS_SPEED")}
    ends = {"ORIGINS": sites, "DESTINATIONS": cells, "NETWORK": roads, "SNAP_LIMIT": 1e5}
    ours = measured(lambda: Run("traveltimes", **ends, **options, OUTPUT=TEMPORARY))
    # Timed with its own compiled strategy, as one in Python would slow it unfairly; that one is for the answers.
    library = measured(lambda: theirs(QgsNetworkDistanceStrategy()))
    found = np.array(column(ours.result["OUTPUT"], "minutes"), dtype=float).reshape(309, -1)
    apart = np.abs(found - theirs(ByMinutes()))
    print(
        f"\nAuckland, 309 x {found.shape[1]} from layers: {library.seconds / ours.seconds:.1f}x QGIS's library ", end=""
    )
    print(
        f"({ours.seconds:.1f} s); the median pair differs by {np.median(apart):.2f} min, "
        f"95% by under {np.quantile(apart, 0.95):.2f}"
    )
    assert np.median(apart) < 0.2
