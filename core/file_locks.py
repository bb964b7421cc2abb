"""Working with files on Windows, where an open file can be neither renamed, replaced nor deleted.

Virus scanners and sync clients open new files for a moment, so an operation that meets a lock is tried again.
"""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

RETRY_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
_ACCESS_DENIED, _SHARING_VIOLATION, _LOCK_VIOLATION = 5, 32, 33


def retry_if_locked(operation: Callable[[], T]) -> T:
    """Run a file operation, and repeat it for a second or two while a lock may be what refuses it."""
    for seconds in RETRY_SECONDS:
        try:
            return operation()
        except PermissionError as error:
            # Windows reports some locks as "access denied", and Python's `open` gives no Windows code at all.
            if not (os.name == "nt" or is_lock(error) or getattr(error, "winerror", None) == _ACCESS_DENIED):
                raise
        time.sleep(seconds)
    return operation()


def replace_file(source: Path, target: Path) -> None:
    """Rename a file over another, waiting for a brief lock on either."""
    try:
        retry_if_locked(lambda: os.replace(source, target))
    except PermissionError:
        # A locked target is reported as "access denied". This raises the more exact error.
        check_unlocked(target)
        raise


def is_lock(error: BaseException) -> bool:
    """Whether the error says that a file is open elsewhere."""
    return getattr(error, "winerror", None) in (_SHARING_VIOLATION, _LOCK_VIOLATION)


def check_unlocked(path: Path) -> None:
    """Raise the system's error if the file is open in a way that prevents renaming it, in this program or another."""
    try:
        os.rename(path, path)
    except OSError as error:
        if is_lock(error):
            raise


def is_locked(path: Path) -> bool:
    try:
        check_unlocked(path)
    except OSError:
        return True
    return False
