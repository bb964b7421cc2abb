"""Road times kept on disk, under a digest of all that they rest on. Any of the files may be deleted at any time."""

from __future__ import annotations

import hashlib
import os
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints, row_blocks
from ..progress import Progress
from ..text import tr
from .router import RoadTimes
from .times import Travel

FORMAT = 1
MOST_BYTES = 1_500_000_000
# Fewer are routed in a moment.
_FEW_ORIGINS = 50
_MOST_PAIRS = 100_000_000
_ABANDONED_SECONDS = 86_400


@dataclass(frozen=True)
class KeptTimes:
    travel: RoadTimes
    table: Floats  # a row has an origin's own grounds, and then its minutes
    row: Ints  # by origin; negative where it is not in the table

    @property
    def shape(self) -> tuple[int, int]:
        return self.travel.shape

    @property
    def cells_per_origin(self) -> int:
        return self.travel.cells_per_origin

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        rows, known = np.empty((len(origins), self.shape[1])), self.row[origins] >= 0
        rows[known] = self.table[self.row[origins[known]], -self.shape[1] :]
        if not known.all():
            rows[~known] = self.travel.minutes(origins[~known], limit)
        return rows


def kept(travel: RoadTimes, folder: Path, progress: Progress) -> Travel:
    if travel.shape[0] <= _FEW_ORIGINS or travel.shape[0] * travel.shape[1] > _MOST_PAIRS:
        return travel
    shared, own = travel.grounds()
    stem = f"{FORMAT}-{_digest(shared)}"
    found = filter(None, (_open(path, travel, own) for path in folder.glob(f"{stem}-*.npy")))
    best = max(found, key=lambda times: np.count_nonzero(times.row >= 0), default=None)
    if best is not None and np.count_nonzero(best.row < 0) <= _FEW_ORIGINS:
        progress.info(tr("Travel times were kept from an earlier run, as nothing that they rest on has changed."))
        return best
    progress.status(tr("Working out travel times, which are kept for the next run"))
    path = folder / f"{stem}-{_digest([own])}.npy"
    try:
        _write(path, best or travel, own, progress)
    except OSError as error:
        progress.info(tr("Travel times could not be kept: {reason}.").format(reason=error.strerror))
    return _open(path, travel, own) or travel


def _digest(arrays: Iterable[Floats | Ints]) -> str:
    digest = hashlib.sha256()
    for array in arrays:
        digest.update(repr(array.shape).encode() + array.tobytes())
    return digest.hexdigest()[:32]


def _open(path: Path, travel: RoadTimes, own: Floats) -> KeptTimes | None:
    """None for a file that is gone, cut short, or not what routing now gives."""
    try:
        table = np.load(path, mmap_mode="r")
    except (OSError, ValueError, EOFError):
        return None
    if table.shape[1:] != (own.shape[1] + travel.shape[1],):
        return None
    rows = {grounds.tobytes(): row for row, grounds in enumerate(np.array(table[:, : own.shape[1]]))}
    times = KeptTimes(travel, table, np.array([rows.get(grounds.tobytes(), -1) for grounds in own]))
    sample = np.flatnonzero(times.row >= 0)[-1:]
    if not len(sample) or not np.array_equal(times.minutes(sample), travel.minutes(sample)):
        return None
    with suppress(OSError):
        os.utime(path)
    return times


def _write(path: Path, travel: Travel, own: Floats, progress: Progress) -> None:
    count, width = len(own), own.shape[1] + travel.shape[1]
    path.parent.mkdir(parents=True, exist_ok=True)
    _make_room(path.parent, 8 * count * width)
    draft = path.with_name(f"{uuid.uuid4().hex}.part")
    try:
        # Not through a memory map, which ends the process when the disk is full.
        with draft.open("wb") as file:
            np.lib.format.write_array_header_1_0(
                file, {"descr": "<f8", "fortran_order": False, "shape": (count, width)}
            )
            for block in row_blocks(count, travel.cells_per_origin):
                progress.step(block.start / count)
                file.write(np.hstack((own[block], travel.minutes(np.arange(count)[block]))).astype("<f8").tobytes())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _make_room(folder: Path, size: int) -> None:
    """Those that were used longest ago go first."""
    files = sorted(((path.stat(), path) for path in folder.iterdir()), key=lambda file: -file[0].st_mtime)
    for status, path in files:
        size += status.st_size
        abandoned = path.suffix == ".part" and status.st_mtime < time.time() - _ABANDONED_SECONDS
        if abandoned or (path.suffix == ".npy" and size > MOST_BYTES):
            with suppress(OSError):
                path.unlink()
