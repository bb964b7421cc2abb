"""An emulation of Windows' rule that an open file can be neither renamed, replaced nor deleted."""

import errno
import os
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

DESCRIPTORS = Path("/proc/self/fd")
ACCESS_DENIED, SHARING_VIOLATION = 5, 32
needs_emulation = pytest.mark.skipif(
    not DESCRIPTORS.is_dir(), reason="Emulating Windows' file locks needs /proc, which this system lacks"
)


def open_files(folder):
    """The files that this process has open at or under a path."""
    found = set()
    for descriptor in DESCRIPTORS.iterdir():
        with suppress(OSError):
            found.add(Path(os.readlink(descriptor)))
    return sorted(path for path in found if path.is_relative_to(folder) and path.is_file())


def _refuse_if_open(path, dir_fd, code, names):
    path = Path(os.fsdecode(path)) if dir_fd is None else DESCRIPTORS / str(dir_fd) / os.fsdecode(path)
    if open_files(path.parent.resolve() / path.name):
        error = PermissionError(errno.EACCES, "Access is denied", names[0], None, *names[1:])
        error.winerror = code
        raise error


def _renaming(rename):
    def guarded(source, target, *, src_dir_fd=None, dst_dir_fd=None):
        # Windows reports an open source and an open target with different codes.
        _refuse_if_open(source, src_dir_fd, SHARING_VIOLATION, (source, target))
        _refuse_if_open(target, dst_dir_fd, ACCESS_DENIED, (source, target))
        rename(source, target, src_dir_fd=src_dir_fd, dst_dir_fd=dst_dir_fd)

    return guarded


def _deleting(delete):
    def guarded(path, *, dir_fd=None):
        _refuse_if_open(path, dir_fd, SHARING_VIOLATION, (path,))
        delete(path, dir_fd=dir_fd)

    return guarded


@contextmanager
def windows_file_locks():
    """Apply the rule to `os`, and so to `pathlib` and `shutil.rmtree`. Without /proc this does nothing."""
    with pytest.MonkeyPatch.context() as patch:
        if DESCRIPTORS.is_dir():
            for name, guard in {
                "rename": _renaming,
                "replace": _renaming,
                "unlink": _deleting,
                "remove": _deleting,
            }.items():
                patch.setattr(os, name, guard(getattr(os, name)))
        yield
