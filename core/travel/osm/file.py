"""A file of OpenStreetMap data, known by its content and not by its name.

GDAL's driver gives neither the nodes of a way nor the members of a relation, and osmium would have to be installed.
"""

from __future__ import annotations

import bz2
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from pathlib import Path
from typing import IO, Any

from ...errors import InputError
from ...progress import Progress
from ...text import tr
from . import pbf
from .elements import Elements
from .text_forms import UnreadableError, read_json, read_xml

_CHUNK = 1 << 20
_PACKED: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_DAMAGE = (
    *(EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile),
    *(ValueError, LookupError, TypeError, OverflowError, RuntimeError),
)


def read_elements(path: Path, progress: Progress) -> Elements:
    if not path.is_file():
        raise InputError(
            tr("The file '{path}' does not exist. Choose an .osm, .osm.gz or .pbf file.").format(path=path)
        )
    try:
        return _read(path, progress)
    except UnreadableError as error:
        reason = str(error)
    except OSError as error:
        reason = error.strerror or tr("it is cut short or damaged")
    except _DAMAGE:
        reason = tr("it is cut short or damaged")
    text = tr("'{path}' cannot be read in full: {reason}. Download it again, as .osm, .osm.gz or .pbf.")
    raise InputError(text.format(path=path.name, reason=reason))


def _read(path: Path, progress: Progress) -> Elements:
    elements = Elements()
    with _opened(path, progress) as read:
        if not (start := read(1024)):
            raise UnreadableError(tr("it is empty"))
        if b"OSMHeader" not in start[:32]:
            # Without its marks and zero bytes, UTF-16 begins as UTF-8 does.
            first = start.translate(None, b"\x00\xef\xbb\xbf\xfe\xff").lstrip()[:1]
            chunks = chain([start.lstrip()], iter(lambda: read(_CHUNK), b""))
            if first == b"{":
                read_json(chunks, elements)
            else:
                # PowerShell saves a download as UTF-16, and leaves its declaration as it was.
                read_xml(chunks, elements, "UTF-16" if start[:2] in (b"\xff\xfe", b"\xfe\xff") else None)
            return elements
    with _opened(path, progress.part(0, 0.7)) as read:
        pbf.read_ways_and_relations(read, elements)
    with _opened(path, progress.part(0.7, 1)) as read:
        pbf.read_nodes(read, elements)
    return elements


@contextmanager
def _opened(path: Path, progress: Progress) -> Iterator[pbf.Read]:
    with ExitStack() as stack:
        raw = stack.enter_context(path.open("rb"))
        stream: IO[bytes] = raw
        start, size = raw.peek(8), max(1, path.stat().st_size)
        if start.startswith(b"PK"):
            archive = stack.enter_context(zipfile.ZipFile(raw))
            stream = stack.enter_context(archive.open(_only_map_in(archive)))
        elif unpack := next((unpack for mark, unpack in _PACKED.items() if start.startswith(mark)), None):
            stream = stack.enter_context(unpack(raw))

        def read(count: int) -> bytes:
            content = stream.read(count)
            progress.step(raw.tell() / size)
            return content

        yield read


def _only_map_in(archive: zipfile.ZipFile) -> str:
    names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
    for endings in ((".osm", ".pbf"), (".xml", ".json")):
        if len(maps := [name for name in names if name.lower().endswith(endings)]) == 1:
            return maps[0]
        if maps or any(name.lower().endswith(".shp") for name in names):
            break
    raise UnreadableError(
        tr("the archive does not hold exactly one OpenStreetMap file (a shapefile of roads needs no import)")
    )
