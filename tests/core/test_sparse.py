import numpy as np
from scipy.sparse.csgraph import dijkstra

from response_planner.core.sparse import compressed


def test_a_graph_built_from_64_bit_indices_can_be_searched():
    graph = compressed(([2.0, 3.0], np.array([[0, 1], [1, 2]], dtype=np.int64)), shape=(3, 3))
    assert (graph.indices.dtype, graph.indptr.dtype) == (np.int32, np.int32)
    assert dijkstra(graph, indices=0).tolist() == [0, 2, 5]


def test_a_column_beyond_32_bits_keeps_its_index():
    assert compressed(([1.0], ([0], [2**31 + 5])), shape=(1, 2**32)).indices.tolist() == [2**31 + 5]
