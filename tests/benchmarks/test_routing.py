import numpy as np
from qgis.core import QgsVectorLayer
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from response_planner.core.progress import SILENT
from response_planner.core.travel.network import Access, Network
from response_planner.core.travel.roads import Roads
from response_planner.core.travel.router import RoadTimes
from response_planner.core.travel.times import blocks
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
