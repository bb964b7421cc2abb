"""Table files that are past the size limit, found without opening them as layers.

These formats do not say how many rows they have, and QGIS or our reader would take minutes and gigabytes to find out.
A count here is never too high by more than a title, and what it misses is caught as the rows are read.
"""

from __future__ import annotations

import codecs
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

import numpy as np
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsProviderRegistry, QgsVectorLayer

from ...core.tables.sheets import TEXT_SUFFIXES
from ...core.text import number, tr
from ..host.settings import Settings
from . import layer as layers

_CHUNK = 1 << 22
_SEPARATORS = b",;\t|"
# No table with a row for each pair has so many columns.
_WIDE_FROM = 100
_LEAST_BYTES_A_CELL = 15  # in a workbook's XML


def oversize(settings: Settings) -> str:
    """What is wrong with the first file that is too large, if any is."""
    for definition in settings.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() == "source" and settings.given(name) and (path := _whole_file(settings, name)):
            may_be_wide = name == "MATRIX" and not settings.given("MATRIX_COST_FIELD")
            # A damaged file is for its reader to explain.
            with suppress(OSError, EOFError, zipfile.BadZipFile, zlib.error, NotImplementedError, RuntimeError):
                if _is_too_large(path, may_be_wide):
                    return too_many_pairs(path.stem) if name == "MATRIX" else layers.too_many_features(path.stem)
    return ""


def too_many_pairs(name: str) -> str:
    text = tr("The matrix '{layer}' has over {most} rows or pairs. Cut it at a longest time, or use a coarser grid.")
    return text.format(layer=name, most=number(layers.MOST_FEATURES))


def _whole_file(settings: Settings, name: str) -> Path | None:
    """None where a filter or a selection may leave few enough rows."""
    value = settings.parameters[name]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""):
            return None
        value = value.source.staticValue()
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, settings.context, False) or value
    if isinstance(value, QgsVectorLayer):
        if value.subsetString():
            return None
        value = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source()).get("path")
    if not isinstance(value, str) or "|subset=" in value:
        return None
    return Path(value.partition("|")[0])


def _is_too_large(path: Path, may_be_wide: bool) -> bool:
    if path.suffix.lower() == ".xlsx":
        return may_be_wide and _workbook_pairs(path) > layers.MOST_FEATURES
    rows, pairs_a_row = -1, 0
    with _text_file(path) as file:
        for chunk in _chunks(file):
            pairs_a_row = pairs_a_row or (_pairs_a_row(chunk) if may_be_wide else 1)
            rows += _filled_rows(chunk)
            if rows * pairs_a_row > layers.MOST_FEATURES:
                return True
    return False


@contextmanager
def _text_file(path: Path) -> Iterator[IO[bytes] | gzip.GzipFile]:
    """Empty for a file of another kind, or one too small to matter."""
    name = path.name.lower()
    if name.endswith(TEXT_SUFFIXES) and path.stat().st_size > layers.MOST_FEATURES:
        with path.open("rb") as plain:
            yield plain
    elif name.endswith(".gz") and name[:-3].endswith(TEXT_SUFFIXES):
        with gzip.open(path) as packed:
            yield packed
    elif name.endswith(".zip"):
        with zipfile.ZipFile(path) as archive:
            members = archive.namelist()
            yield archive.open(members[0]) if len(members) == 1 and members[0].endswith(TEXT_SUFFIXES) else io.BytesIO()
    else:
        yield io.BytesIO()


def _chunks(file: IO[bytes] | gzip.GzipFile) -> Iterator[bytes]:
    """Whole rows, without what stands in quotes."""
    chunk, rest, quoted = file.read(_CHUNK), b"", False
    wide_letters = chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    decoder = codecs.getincrementaldecoder("utf-16")("replace")
    while chunk:
        if wide_letters:
            chunk = decoder.decode(chunk).encode("ascii", "replace")
        if quoted or b'"' in chunk:
            letters = np.frombuffer(chunk, dtype=np.uint8)
            inside = np.logical_xor.accumulate(letters == ord('"')) ^ quoted
            chunk, quoted = letters[~inside].tobytes(), bool(inside[-1]) if len(inside) else quoted
        rows, end, rest = (rest[-_CHUNK:] + chunk.replace(b"\r", b"\n")).rpartition(b"\n")
        if end:
            yield rows + end
        chunk = file.read(_CHUNK)
    yield rest + b"\n"


def _filled_rows(chunk: bytes) -> int:
    ends = np.frombuffer(chunk.translate(None, _SEPARATORS + b" \0"), dtype=np.uint8) == ord("\n")
    return int(np.count_nonzero(ends[1:] & ~ends[:-1]))


def _pairs_a_row(chunk: bytes) -> int:
    first = [row.rstrip(_SEPARATORS) for row in chunk.split(b"\n", 20)[:20]]
    # Decimal commas between semicolons are no separators.
    counts = (max(row.count(mark) for row in first) for mark in b";\t|,")
    return next((count for count in counts if count >= _WIDE_FROM), 1)


def _workbook_pairs(path: Path) -> int:
    """In its smallest sheet. A stated size can take in cells that are only formatted, so the XML's length caps it."""
    sizes = []
    with zipfile.ZipFile(path) as book:
        for sheet in book.infolist():
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", sheet.filename):
                with book.open(sheet) as xml:
                    stated = re.search(rb'<dimension ref="[A-Z]+\d+:([A-Z]+)(\d+)"', xml.read(4096))
                if stated is None:
                    return 0
                columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(stated[1])))
                pairs = (columns - 1) * (int(stated[2]) - 1) * (columns > _WIDE_FROM)
                sizes.append(min(pairs, sheet.file_size // _LEAST_BYTES_A_CELL))
    return min(sizes, default=0)
