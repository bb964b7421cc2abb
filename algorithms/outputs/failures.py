"""The message for a failed write, with its cause and remedy."""

from __future__ import annotations

import errno
import re
import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsField

from ...core.errors import PlannerError
from ...core.file_locks import is_lock
from ...core.text import number, tr

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_NOT_ALLOWED = (errno.EACCES, errno.EPERM, errno.EROFS)
# GDAL and SQLite give only a text, which they never translate.
_NO_ROOM_TEXT = re.compile(r"no space left|disk is full|not enough space|quota exceeded|file too large", re.IGNORECASE)
_LOCKED_TEXT = re.compile(r"database (table )?is locked|used by another process", re.IGNORECASE)
_NOT_ALLOWED_TEXT = re.compile(r"permission denied|readonly database|read-only file system", re.IGNORECASE)
_LEAST_FREE_BYTES = 65_536


class RefusedDataError(OSError):
    """A writer refused a field or a feature. `advice` names it and says what to do."""

    def __init__(self, reason: str, advice: str) -> None:
        super().__init__(reason)
        self.advice = advice


def write_failure(subject: str, error: Exception | str, file: Path | None = None) -> PlannerError:
    """The error to show when `subject`, an output's label or a quoted path, could not be written to `file`."""
    reason = " ".join(str(getattr(error, "strerror", None) or error).split()).rstrip(". ")
    code = getattr(error, "errno", None)
    if (isinstance(error, OSError) and is_lock(error)) or _LOCKED_TEXT.search(reason):
        text = tr(
            "{output} could not be written, because '{path}' is open in another program or is being edited in QGIS. "
            "Close it there and run again, or choose another file."
        )
    elif code in _NOT_ALLOWED or _NOT_ALLOWED_TEXT.search(reason):
        text = tr(
            "{output} could not be written, because permission was refused ({reason}). Check that the file is not "
            "read-only, or choose a folder that you can write to."
        )
    elif (
        code in _NO_ROOM
        or _NO_ROOM_TEXT.search(reason)
        or (code is None and file is not None and _is_full(file.parent))
    ):
        text = tr(
            "{output} could not be written, because the disk has no room for it ({reason}). Free some space, or "
            "choose another disk."
        )
    elif code == errno.EIO or "disk I/O error" in reason:
        text = tr(
            "{output} could not be written, because the disk reported an error ({reason}). Check that it is "
            "connected and has room, or choose another disk."
        )
    elif isinstance(error, RefusedDataError):
        text = tr("{output} could not be written ({reason}). {advice}")
    else:
        text = tr("{output} could not be written ({reason}). Choose another file or format.")
    path = getattr(error, "filename", None) or file or subject
    return PlannerError(text.format(output=subject, reason=reason, path=path, advice=getattr(error, "advice", "")))


def refused_fields(reason: str, fields: Sequence[QgsField]) -> OSError:
    """The error for a layer that could not be created, naming the field that the writer's `reason` mentions."""
    names = [field.name() for field in fields]
    blamed = [name for name in names if re.search(rf"(field|column name:)\W+{re.escape(name)}(?!\w)", reason)]
    if not blamed:
        return OSError(reason)
    advice = tr("This format cannot hold the field '{field}'. Rename or remove it in the input, or use another format.")
    return RefusedDataError(reason, advice.format(field=max(blamed, key=len)))


def refused_feature(reason: str, row: int, fields: Sequence[QgsField], values: Sequence[Any]) -> OSError:
    """The error for a feature that a writer refused. Rows are counted from 1."""
    for field, value in zip(fields, values, strict=False):
        try:
            field.convertCompatible(value)
        except ValueError:
            advice = tr(
                "In row {row}, the value '{value}' does not fit the field '{field}'. Correct the value, or change the "
                "field's type or length."
            )
            return RefusedDataError(reason, advice.format(row=number(row), value=str(value)[:60], field=field.name()))
    if "CREATE TABLE" in reason:
        # GDAL creates a GeoPackage's table only when its first row arrives.
        return refused_fields(reason.rpartition("failed: ")[2], fields)
    advice = tr("The format refused row {row}. Check that feature's geometry and values, or choose another format.")
    return RefusedDataError(reason, advice.format(row=number(row)))


def _is_full(folder: Path) -> bool:
    with suppress(OSError):
        return shutil.disk_usage(folder).free < _LEAST_FREE_BYTES
    return False
