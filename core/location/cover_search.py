"""Two aids to covering every row once: dropping what others imply, and a search for a cover without the solver."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools
from ..search import Search


def unimplied(rows: Bools, search: Search) -> Bools:
    """The rows that hold no other row's ones. Of equal rows, the first."""
    order = np.argsort(rows.sum(axis=1), kind="stable")
    kept, lean = np.zeros(len(rows), dtype=bool), np.zeros((0, rows.shape[1]), dtype=np.float32)
    for start in range(0, len(rows), 512):
        search.progress.check()
        own = order[start : start + 512]
        own = own[((~rows[own]).astype(np.float32) @ lean.T).all(axis=1)]
        block = rows[own].astype(np.float32)
        own = own[~np.tril((1 - block) @ block.T == 0, -1).any(axis=1)]
        kept[own], lean = True, np.vstack((lean, rows[own].astype(np.float32)))
    return kept


def essentials(covers: Bools, required: Bools, search: Search) -> tuple[Bools, Bools]:
    """The rows and sites that decide whether so many sites, with the required ones, can cover every row."""
    rows, sites = ~covers[:, required].any(axis=1), ~required
    while rows.any():
        size = rows.sum() + sites.sum()
        rows[rows] = unimplied(covers[rows][:, sites], search)
        # A site is needless if another misses only rows that it misses too.
        sites[sites] = unimplied(~covers[rows][:, sites].T, search)
        if rows.sum() + sites.sum() > 0.95 * size:
            break
    return rows, sites


def cover_by_swaps(covers: Bools, start: Bools, steps: int, search: Search) -> Bools | None:
    """As many sites as `start` has. Rows that stay uncovered weigh more and more (Zhang et al. 2020)."""
    rng, by_site, sites = np.random.default_rng(0), covers.T.astype(np.float32), np.flatnonzero(start)
    weight, rests_until = np.ones(len(covers), dtype=np.float32), np.zeros(len(start), dtype=np.int64)
    counts: NDArray[np.float32] = by_site[sites].sum(axis=0)
    for step in range(steps):
        if not len(missed := np.flatnonzero(counts == 0)):
            return np.isin(np.arange(len(start)), sites)
        if step % 64 == 0 and search.expired():
            return None
        entering = np.flatnonzero(covers[missed[rng.integers(len(missed))]])
        alone = by_site[sites] * (weight * (counts == 1))
        offered = by_site[entering]
        gain = (offered[:, missed] @ weight[missed])[:, None] + offered @ alone.T - alone.sum(axis=1)
        gain -= 1e9 * ((rests_until[entering] > step)[:, None] | (rests_until[sites] > step))
        best = np.flatnonzero(gain.ravel() == gain.max())
        choice, place = divmod(int(best[rng.integers(len(best))]), len(sites))
        counts += by_site[entering[choice]] - by_site[sites[place]]
        rests_until[[entering[choice], sites[place]]] = step + 2
        sites[place] = entering[choice]
        weight[counts == 0] += 1
    return None
