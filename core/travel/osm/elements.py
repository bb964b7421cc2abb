"""The elements of a file that bear on driving, each once."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import Floats, Ints, run_starts
from ..osm_tags import Tags, is_ferry

NO_NODE = -(2**62)
# The version of whatever an editor marked as deleted, so that no other copy brings it back.
DELETED = 2**31 - 1

Member = tuple[str, int, str]  # type, id and role


@dataclass(frozen=True)
class Element:
    tags: Tags
    nodes: Sequence[int] = ()
    members: Sequence[Member] = ()
    version: int = 0


def is_road(tags: Tags) -> bool:
    return "highway" in tags or is_ferry(tags)


def is_restriction(tags: Tags) -> bool:
    return tags.get("type", "").startswith("restriction")


OBSTACLE_KEYS = ("barrier", "maxwidth", "maxwidth:physical", "maxheight", "maxheight:physical", "impassable")


@dataclass
class Elements:
    """Downloads repeat elements, in any order and not always in full. The newest version counts."""

    ways: dict[int, Element] = field(default_factory=dict)
    relations: dict[int, Element] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)  # what the server said went wrong
    _obstacles: dict[int, Element] = field(default_factory=dict)
    _node_keys: array[int] = field(default_factory=lambda: array("q"))  # id and version
    _node_places: array[float] = field(default_factory=lambda: array("d"))
    _unnamed: dict[tuple[float, float], int] = field(default_factory=dict)

    def add_place(self, node: int, lon: float, lat: float, version: int = 0) -> None:
        self._node_keys.extend((node, version))
        self._node_places.extend((lon, lat))

    def add_places(self, nodes: Ints, lonlat: Floats) -> None:
        self._node_keys.frombytes(np.column_stack((nodes, np.zeros_like(nodes))).tobytes())
        self._node_places.frombytes(lonlat.tobytes())

    def add_vertex(self, node: int | None, lon: float, lat: float) -> int:
        """A place that a way itself gives. Those without an id are one node where they coincide."""
        if node is None:
            node = self._unnamed.setdefault((lon, lat), NO_NODE + 1 + len(self._unnamed))
        self.add_place(node, lon, lat, -1)
        return node

    def add(self, kind: str, key: int, element: Element) -> None:
        # Ids end up in arrays of 64 bits. This raises OverflowError for one that does not fit.
        array("q", (key, *element.nodes))
        if kind == "node":
            if element.version == DELETED:
                self.add_place(key, np.nan, np.nan, DELETED)
            elif not element.tags.keys().isdisjoint(OBSTACLE_KEYS):
                _keep_newest(self._obstacles, key, element)
            return
        wanted, kept = (is_road, self.ways) if kind == "way" else (is_restriction, self.relations)
        if element.tags and not wanted(element.tags):
            # Only enough to outrank an older version that was a road.
            element = Element(_OTHER, version=element.version)
        _keep_newest(kept, key, element)

    def roads(self) -> dict[int, Element]:
        return {key: way for key, way in self.ways.items() if way.version != DELETED and is_road(way.tags)}

    def restrictions(self) -> dict[int, Element]:
        return {key: own for key, own in self.relations.items() if own.version != DELETED and is_restriction(own.tags)}

    def deleted_count(self) -> int:
        return sum(own.version == DELETED for kept in (self.ways, self.relations) for own in kept.values())

    def nodes(self, wanted: Ints) -> tuple[Floats, dict[int, Tags]]:
        """Where these nodes lie, NaN for those that the file lacks, and the tags of those that may be in the way."""
        key, version = np.frombuffer(self._node_keys, dtype=np.int64).reshape(-1, 2).T
        if not len(key):
            return np.full((len(wanted), 2), np.nan), {}
        order = np.lexsort((version, key))[::-1]
        newest = order[run_starts(key[order])][::-1]

        def rows_of(nodes: Ints) -> Ints:
            return newest[np.searchsorted(key[newest], nodes).clip(0, len(newest) - 1)]

        rows = rows_of(wanted)
        lonlat = np.frombuffer(self._node_places).reshape(-1, 2)[rows]
        lonlat[(key[rows] != wanted) | ~(np.abs(lonlat) <= (180, 90)).all(axis=1)] = np.nan
        versions = version[rows_of(np.array(list(self._obstacles), dtype=np.int64))]
        current = zip(self._obstacles.items(), versions.tolist(), strict=True)
        return lonlat, {node: own.tags for (node, own), latest in current if own.version >= latest or not own.version}


_OTHER = {"": ""}


def _keep_newest(kept: dict[int, Element], key: int, new: Element) -> None:
    old = kept.get(key)
    if old is None or new.version == DELETED:
        kept[key] = new
    elif old.version != DELETED and not 0 < new.version < old.version:
        outdated = 0 < old.version < new.version
        kept[key] = replace(
            new,
            tags=new.tags if outdated else new.tags or old.tags,
            nodes=new.nodes or old.nodes,
            members=new.members or old.members,
            version=max(new.version, old.version),
        )
