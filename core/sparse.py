"""Sparse arrays that behave alike in every supported version of SciPy."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import csr_array


def compressed(source: Any, shape: tuple[int, ...] | None = None) -> csr_array:
    """A compressed sparse row array of anything that `csr_array` accepts, with 32-bit indices where they fit.

    From SciPy 1.11 an array keeps 64-bit indices, which take more memory and which some graph searches refuse.
    """
    array = csr_array(source, shape=shape)
    if max(array.nnz, *array.shape) <= np.iinfo(np.int32).max:
        array.indices = array.indices.astype(np.int32, copy=False)
        array.indptr = array.indptr.astype(np.int32, copy=False)
    return array
