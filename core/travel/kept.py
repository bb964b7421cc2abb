"""The cache of road times on disk. Any of its files may be deleted at any time.

A file's name holds a digest of everything that its times depend on. The file has a header with the format's version,
a row of float64 values for each origin, and a checksum. The checksum also covers the name, so that a file cannot stand
in for another.
"""

from __future__ import annotations

import hashlib
import os
import time
import uuid
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints, row_blocks
from ..file_locks import replace_file
from ..progress import Progress
from ..text import tr
from .router import RoadTimes
from .times import Travel

FORMAT = 2
MOST_BYTES = 1_500_000_000
_HEADER = f"response-planner-travel-times {FORMAT}\n".encode()
_CHECKSUM_BYTES = 4
_READ_BYTES = 1 << 22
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
    best = _fullest(folder.glob(f"{stem}-*.times"), travel, own, progress)
    if best is not None and np.count_nonzero(best.row < 0) <= _FEW_ORIGINS:
        progress.info(tr("Travel times were kept from an earlier run, as nothing that they rest on has changed."))
        return best
    progress.status(tr("Working out travel times, which are kept for the next run"))
    path = folder / f"{stem}-{_digest([own])}.times"
    try:
        _write(path, best or travel, own, progress)
    except OSError as error:
        progress.info(tr("Travel times could not be kept: {reason}.").format(reason=error.strerror))
    return _fullest([path], travel, own, progress) or travel


def _digest(arrays: Iterable[Floats | Ints]) -> str:
    digest = hashlib.sha256()
    for array in arrays:
        digest.update(repr(array.shape).encode() + array.tobytes())
    return digest.hexdigest()[:32]


def _fullest(paths: Iterable[Path], travel: RoadTimes, own: Floats, progress: Progress) -> KeptTimes | None:
    """The times of the intact file that holds most of these origins. A damaged file is deleted."""
    # Only the counts are held, because Windows cannot delete a file that is mapped.
    counts = {path: _origins_in(_mapped(path, travel, own)) for path in paths}
    for path in sorted(counts, key=lambda path: -counts[path]):
        if counts[path] == 0:
            continue
        with suppress(OSError):
            if not _is_intact(path, progress):
                progress.info(tr("A file in the cache of travel times was damaged, so it is not used."))
                path.unlink()
            elif (times := _mapped(path, travel, own)) is not None and _agrees_with_routing(times):
                with suppress(OSError):
                    os.utime(path)
                return times
    return None


def _mapped(path: Path, travel: RoadTimes, own: Floats) -> KeptTimes | None:
    """A file's rows, not yet checked. None if the file is gone, or its length is not a whole number of rows."""
    width = own.shape[1] + travel.shape[1]
    try:
        count, rest = divmod(path.stat().st_size - len(_HEADER) - _CHECKSUM_BYTES, 8 * width)
        if count < 1 or rest:
            return None
        table = np.memmap(path, "<f8", "r", len(_HEADER), (count, width))
    except (OSError, ValueError):
        return None
    rows = {grounds.tobytes(): row for row, grounds in enumerate(np.array(table[:, : own.shape[1]]))}
    return KeptTimes(travel, table, np.array([rows.get(grounds.tobytes(), -1) for grounds in own]))


def _origins_in(times: KeptTimes | None) -> int:
    """How many of the wanted origins a file holds, or -1 if it cannot be read."""
    return -1 if times is None else int(np.count_nonzero(times.row >= 0))


def _is_intact(path: Path, progress: Progress) -> bool:
    end, checksum = path.stat().st_size - _CHECKSUM_BYTES, _first_checksum(path)
    with path.open("rb") as file:
        if file.read(len(_HEADER)) != _HEADER:
            return False
        for start in range(len(_HEADER), end, _READ_BYTES):
            progress.check()
            checksum = zlib.crc32(file.read(min(_READ_BYTES, end - start)), checksum)
        return file.read() == checksum.to_bytes(_CHECKSUM_BYTES, "little")


def _first_checksum(path: Path) -> int:
    return zlib.crc32(os.fsencode(path.name))


def _agrees_with_routing(times: KeptTimes) -> bool:
    """Route one origin again, in case another version of the plugin or of SciPy wrote the file."""
    sample = np.flatnonzero(times.row >= 0)[-1:]
    return np.array_equal(times.minutes(sample), times.travel.minutes(sample))


def _write(path: Path, travel: Travel, own: Floats, progress: Progress) -> None:
    count, width = len(own), own.shape[1] + travel.shape[1]
    path.parent.mkdir(parents=True, exist_ok=True)
    _make_room(path.parent, 8 * count * width)
    draft = path.with_name(f"{uuid.uuid4().hex}.part")
    try:
        # Not through a memory map, which ends the process when the disk is full.
        with draft.open("wb") as file:
            file.write(_HEADER)
            checksum = _first_checksum(path)
            for block in row_blocks(count, travel.cells_per_origin):
                progress.step(block.start / count)
                rows = np.hstack((own[block], travel.minutes(np.arange(count)[block]))).astype("<f8").tobytes()
                checksum = zlib.crc32(rows, checksum)
                file.write(rows)
            file.write(checksum.to_bytes(_CHECKSUM_BYTES, "little"))
        replace_file(draft, path)
    finally:
        draft.unlink(missing_ok=True)


def _make_room(folder: Path, size: int) -> None:
    """Delete the files that were used longest ago, including the .npy files of format 1."""
    files = sorted(((path.stat(), path) for path in folder.iterdir()), key=lambda file: -file[0].st_mtime)
    for status, path in files:
        size += status.st_size
        abandoned = path.suffix == ".part" and status.st_mtime < time.time() - _ABANDONED_SECONDS
        if abandoned or (path.suffix in (".times", ".npy") and size > MOST_BYTES):
            with suppress(OSError):
                path.unlink()
