"""Replies kept on disk, so that a rerun spends no quota twice."""

from __future__ import annotations

import hashlib
import json
import time
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...file_locks import replace_file

FORMAT = 2
KEEP_DAYS = 7


class ReplyStore:
    """One file for each request. A file that cannot be read, or fails its checksum, counts as absent."""

    def __init__(self, folder: Path, reuse: bool = True) -> None:
        self._folder, self._reuse = folder, reuse
        for file in folder.glob("*.json"):
            with suppress(OSError):
                if time.time() - file.stat().st_mtime > KEEP_DAYS * 86_400:
                    file.unlink()

    def get(self, request: Any) -> Any:
        if self._reuse:
            with suppress(OSError, ValueError, KeyError, TypeError):
                stored = json.loads(self._file(request).read_text("utf-8"))
                if stored["version"] == FORMAT and stored["checksum"] == _digest([request, stored["reply"]]):
                    return stored["reply"]
        return None

    def put(self, request: Any, reply: Any) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        # Renamed into place, so that another run never reads half a file.
        draft = self._folder / f"draft-{uuid.uuid4().hex}.json"
        stored = {"version": FORMAT, "checksum": _digest([request, reply]), "reply": reply}
        draft.write_text(json.dumps(stored), "utf-8")
        replace_file(draft, self._file(request))

    def _file(self, request: Any) -> Path:
        # The format is part of the name, so that an older plugin in the same profile never opens this file.
        return self._folder / f"{FORMAT}-{_digest(request)}.json"


def _digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()
