"""A hidden folder beside a destination, in which its replacement is made.

It is on the destination's own disk, so that a finished file takes its place by a rename. One file is swapped
in a single step. A dataset of several, such as a shapefile, cannot be: the file that it is opened by leaves first
and arrives last, so a mixture of old and new is never readable, and the next run undoes a swap that was cut short.
"""

from __future__ import annotations

import os
import secrets
import shutil
import zlib
from contextlib import suppress
from functools import partial
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ....core.file_locks import check_unlocked, replace_file, retry_if_locked
from .places import parts_of


class Workspace:
    def __init__(self, target: Path) -> None:
        self.target = target
        self._missing_folders = [folder for folder in target.parents if not folder.exists()]
        home = next(folder for folder in target.parents if folder.exists())
        # A checksum, since the name itself could make the path too long for Windows.
        prefix = f".unfinished-{zlib.crc32(os.fsencode(target.name)):08x}-"
        for abandoned in home.glob(f"{prefix}*"):
            _clear_away(abandoned, target.parent)
        # On Windows, files from a folder of `tempfile` would stay unreadable to the user's colleagues.
        self.root = home / f"{prefix}{secrets.token_hex(4)}"
        self.root.mkdir()
        self._lock = _lock_in(self.root)
        self._lock.tryLock(0)
        self.new = self.root / "new" / target.name
        try:
            self.new.parent.mkdir()
            (self.root / "old").mkdir()
        except OSError:
            self.remove()
            raise

    @staticmethod
    def may_replace(file: Path) -> bool:
        # Only Windows locks an open file. Elsewhere, closing it here would drop SQLite's locks on it.
        if os.name != "nt":
            return os.access(file, os.W_OK)
        with suppress(OSError), retry_if_locked(lambda: file.open("r+b")):
            return True
        return False

    def copy_target(self) -> None:
        for part in parts_of(self.target):
            shutil.copy2(part, self.new.with_name(part.name))

    def swap(self) -> None:
        folder, old = self.target.parent, self.root / "old"
        openers = parts_of(self.new)[:2]
        arriving = [*(file for file in self.new.parent.iterdir() if file not in openers), *reversed(openers)]
        leaving = parts_of(self.target)
        leaving += [same for file in arriving if (same := folder / file.name).exists() and same not in leaving]
        for file in leaving:
            retry_if_locked(partial(check_unlocked, file))
            with suppress(OSError):
                shutil.copymode(file, self.new.with_name(file.name))
        folder.mkdir(parents=True, exist_ok=True)
        (self.root / "arriving").write_text("\n".join(file.name for file in arriving), "utf-8")
        in_steps = len(parts_of(self.target)) > 1
        for file in leaving:
            if in_steps or not self.new.with_name(file.name).exists():
                replace_file(file, old / file.name)
            else:
                _keep_copy(file, old / file.name)
        for file in arriving:
            replace_file(file, folder / file.name)

    def undo(self) -> None:
        _undo(self.root, self.target.parent)
        for folder in self._missing_folders:
            with suppress(OSError):
                folder.rmdir()

    def remove(self) -> None:
        self._lock.unlock()
        _remove(self.root)

    def abandon(self) -> None:
        """For when it holds earlier files that could not be put back."""
        self._lock.unlock()


def _keep_copy(file: Path, copy: Path) -> None:
    try:
        os.link(file, copy)
    except OSError:
        draft = copy.parent.with_name("copying")
        shutil.copy2(file, draft)
        replace_file(draft, copy)


def _remove(root: Path) -> None:
    try:
        retry_if_locked(lambda: shutil.rmtree(root))
    except OSError:
        shutil.rmtree(root, ignore_errors=True)


def _lock_in(root: Path) -> QLockFile:
    lock = QLockFile(str(root / "lock"))
    # Stale only once its process has gone, however long the run.
    lock.setStaleLockTime(0)
    return lock


def _arriving(root: Path) -> list[str]:
    return (root / "arriving").read_text("utf-8").splitlines() if (root / "arriving").exists() else []


def _undo(root: Path, folder: Path) -> None:
    for name in reversed(_arriving(root)):
        if not (root / "new" / name).exists():
            with suppress(FileNotFoundError):
                replace_file(folder / name, root / "new" / name)
    for file in sorted((root / "old").iterdir(), key=lambda file: file.suffix.lower() in (".shp", ".dbf", ".tab")):
        # A file that is still in its place was only copied, and may be locked.
        if not (folder / file.name).exists():
            replace_file(file, folder / file.name)
    retry_if_locked(lambda: (root / "arriving").unlink(missing_ok=True))


def _clear_away(root: Path, folder: Path) -> None:
    """What a killed run left. The folder of a run that is still going is locked."""
    lock = _lock_in(root)
    if not (root / "old").is_dir() or not lock.tryLock(0):
        return
    try:
        last = _arriving(root)[-1:]
        if last and (root / "new" / last[0]).exists() and not (folder / last[0]).exists():
            _undo(root, folder)
    finally:
        lock.unlock()
    _remove(root)
