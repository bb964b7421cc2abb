"""The points whose load is more than the open sites in their reach can take, however it is shared out."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, connected_components, maximum_flow

from ...arrays import Bools, Floats
from ...sparse import compressed
from ..coverage import Coverage
from ..recheck import TOLERANCE

# SciPy's flows are whole numbers of 32 bits.
_UNITS = 2**30


def room_needed(load: float) -> float:
    """The least capacity that can take a load, given that the solver may overfill a site very slightly.

    A rule that asked for more would give a bound that such a plan beats.
    """
    return load * (1 - TOLERANCE)


def overloads(reach: Bools, load: Floats, capacity: Floats, open_sites: Bools) -> list[tuple[Floats, float]]:
    """Rules that every plan meets and these sites break (Hall 1935): what each site could take of a load."""
    if not load.any():
        return []
    merged, group = Coverage.grouped(reach[:, open_sites], load)
    (groups, sites), scale = merged.matrix.shape, _UNITS / load.sum()
    point, site = merged.matrix.nonzero()
    source, sink = groups + sites, groups + sites + 1
    room = np.ceil(capacity[open_sites].clip(None, load.sum()) * scale)
    tails = np.concatenate((np.full(groups, source), point, groups + np.arange(sites)))
    heads = np.concatenate((np.arange(groups), groups + site, np.full(sites, sink)))
    amounts = np.concatenate((np.floor(merged.weight * scale), np.full(len(point), _UNITS), room)).astype(np.int32)
    graph = compressed((amounts, (tails, heads)), shape=(sink + 1, sink + 1))
    left = (graph - compressed(maximum_flow(graph, source, sink).flow)) > 0
    jammed = np.isin(np.arange(groups), breadth_first_order(left, source, return_predecessors=False))
    # Parts that share no site are overloaded each by itself.
    links = compressed(merged.matrix.multiply(jammed[:, None]))
    links.eliminate_zeros()
    part, rules = connected_components(compressed(sparse.bmat([[None, links], [links.T, None]])))[1][:groups], []
    for own in np.unique(part[jammed]).tolist():
        stuck = (jammed & (part == own))[group]
        takes, needed = np.minimum(capacity, load[stuck] @ reach[stuck]), room_needed(float(load[stuck].sum()))
        # The solver would not notice a rule that these sites break by less, and would offer them again.
        if takes[open_sites].sum() < needed * (1 - TOLERANCE):
            rules.append((takes, needed))
    return rules
