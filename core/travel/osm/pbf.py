"""OpenStreetMap's PBF format: compressed blocks of Protocol Buffers.

The numbers of the fields are those of the format's fileformat.proto and osmformat.proto.
"""

from __future__ import annotations

import lzma
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import accumulate, chain, takewhile
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...text import tr
from ...varints import varint
from .elements import OBSTACLE_KEYS, Element, Elements, is_restriction, is_road
from .text_forms import UnreadableError

Read = Callable[[int], bytes]
Message = dict[int, Any]

_LARGEST_BLOCK = 64 << 20
_UNDERSTOOD = {b"OsmSchema-V0.6", b"DenseNodes", b"LocationsOnWays"}
_MEMBER_TYPES = ("node", "way", "relation")


@dataclass(frozen=True)
class _Block:
    strings: list[bytes]
    groups: list[bytes]
    nanodegrees: int
    offset: tuple[int, int]

    def text(self, index: int) -> str:
        return str(self.strings[index], "utf-8", "replace")

    def tags(self, message: Message) -> dict[str, str]:
        pairs = zip(_few(message.get(2, b"")), _few(message.get(3, b"")), strict=True)
        return {self.text(key): self.text(value) for key, value in pairs}

    def lonlat(self, lon: Ints, lat: Ints) -> Floats:
        return (np.column_stack((lon, lat)) * self.nanodegrees + self.offset) / 1e9

    def indices(self, *words: str) -> set[int]:
        wanted = {word.encode() for word in words}
        return {index for index, word in enumerate(self.strings) if word in wanted}


def read_ways_and_relations(read: Read, elements: Elements) -> None:
    for block in _blocks(read):
        road_keys = block.indices("highway", "route")
        for number, content in chain.from_iterable(map(_fields, block.groups)):
            if number == 3 and road_keys:
                way = dict(_fields(content))
                if not road_keys.isdisjoint(_few(way.get(2, b""))) and is_road(tags := block.tags(way)):
                    nodes = list(accumulate(map(_signed, _few(way.get(8, b"")))))
                    elements.add("way", _int64(way[1]), Element(tags, nodes))
                    if 9 in way:
                        elements.add_places(
                            np.array(nodes, dtype=np.int64), block.lonlat(_deltas(way[10]), _deltas(way[9]))
                        )
            elif number == 4 and is_restriction(tags := block.tags(relation := dict(_fields(content)))):
                roles, refs, types = (_few(relation.get(field, b"")) for field in (8, 9, 10))
                kinds, keys = (_MEMBER_TYPES[kind] for kind in types), accumulate(map(_signed, refs))
                members = list(zip(kinds, keys, map(block.text, roles), strict=True))
                elements.add("relation", _int64(relation[1]), Element(tags, members=members))


def read_nodes(read: Read, elements: Elements) -> None:
    """A second pass, so that the nodes of buildings and the like are never held."""
    wanted = np.unique(np.fromiter(chain.from_iterable(way.nodes for way in elements.ways.values()), dtype=np.int64))
    for block in _blocks(read) if len(wanted) else ():
        # A group holds one kind of element.
        groups = (takewhile(lambda field: field[0] <= 2, _fields(group)) for group in block.groups)
        for number, content in chain.from_iterable(groups):
            message = dict(_fields(content))
            if number == 2:
                _read_dense(block, message, wanted, elements)
            else:
                key, lat, lon = (_signed(message[field]) for field in (1, 8, 9))
                elements.add_place(key, *block.lonlat(np.array([lon]), np.array([lat]))[0])
                elements.add("node", key, Element(block.tags(message)))


def _read_dense(block: _Block, dense: Message, wanted: Ints, elements: Elements) -> None:
    nodes, lat, lon = (_deltas(dense.get(field, b"")) for field in (1, 8, 9))
    kept = wanted[np.searchsorted(wanted, nodes).clip(0, len(wanted) - 1)] == nodes
    elements.add_places(nodes[kept], block.lonlat(lon[kept], lat[kept]))
    if not (obstacle_keys := block.indices(*OBSTACLE_KEYS)):
        return
    # Keys and values take turns, and a key of 0 ends a node.
    words, row, tags = iter(_many(dense.get(10, b"")).tolist()), 0, {}
    for key in words:
        if key:
            tags[key] = next(words, 0)
            continue
        if tags and kept[row] and not obstacle_keys.isdisjoint(tags):
            elements.add("node", int(nodes[row]), Element({block.text(k): block.text(v) for k, v in tags.items()}))
        row, tags = row + 1, {}
    if tags or row not in (0, len(nodes)):
        raise ValueError("The tags do not match the nodes")


def _blocks(read: Read) -> Iterator[_Block]:
    while size := read(4):
        header = dict(_fields(_exactly(read, int.from_bytes(size, "big"))))
        content = _unpacked(dict(_fields(_exactly(read, header[3]))))
        fields = list(_fields(content))
        if header[1] == b"OSMHeader":
            if needed := {value for number, value in fields if number == 4} - _UNDERSTOOD:
                text = tr("it holds history or another extension ({names})")
                raise UnreadableError(text.format(names=b", ".join(sorted(needed)).decode("utf-8", "replace")))
        elif header[1] == b"OSMData":
            values = dict(fields)
            yield _Block(
                [word for _, word in _fields(values[1])],
                [group for number, group in fields if number == 2],
                values.get(17, 100),
                (_int64(values.get(20, 0)), _int64(values.get(19, 0))),
            )


def _exactly(read: Read, size: int) -> bytes:
    if not 0 < size <= _LARGEST_BLOCK or len(content := read(size)) < size:
        raise EOFError
    return content


def _unpacked(blob: Message) -> bytes:
    if 1 in blob:
        return bytes(memoryview(blob[1]))
    if 3 not in blob and 4 not in blob:
        raise UnreadableError(tr("its blocks are compressed with LZ4 or Zstandard, not the usual zlib"))
    unpacker = zlib.decompressobj() if 3 in blob else lzma.LZMADecompressor()
    content = unpacker.decompress(blob.get(3) or blob[4], _LARGEST_BLOCK)
    if not unpacker.eof:
        raise EOFError
    return content


def _fields(message: bytes) -> Iterator[tuple[int, Any]]:
    """Each field's number, and its integer or its bytes."""
    at, size = 0, len(message)
    while at < size:
        key, at = varint(message, at)
        if key & 7 == 0:
            value, at = varint(message, at)
            yield key >> 3, value
            continue
        length, at = varint(message, at) if key & 7 == 2 else ({1: 8, 5: 4}[key & 7], at)
        if at + length > size:
            raise EOFError
        yield key >> 3, message[at : at + length]
        at += length


def _few(packed: bytes) -> list[int]:
    values, value, shift = [], 0, 0
    for byte in packed:
        if byte > 127:
            value, shift = value | (byte & 127) << shift, shift + 7
        else:
            values.append(value | byte << shift)
            value = shift = 0
    return values


def _many(packed: bytes) -> Ints:
    """As `_few`, and quicker for thousands."""
    if not packed:
        return np.zeros(0, dtype=np.int64)
    digits = np.frombuffer(packed, dtype=np.uint8).astype(np.int64)
    begins = np.concatenate(([True], digits[:-1] < 128))
    starts = np.flatnonzero(begins)
    return np.add.reduceat((digits & 127) << 7 * (np.arange(len(digits)) - starts[np.cumsum(begins) - 1]), starts)


def _deltas(packed: bytes) -> Ints:
    values = _many(packed)
    return np.cumsum((values >> 1) ^ -(values & 1))


def _signed(value: int) -> int:
    return (value >> 1) ^ -(value & 1)


def _int64(value: int) -> int:
    return value - (value >> 63 << 64)
