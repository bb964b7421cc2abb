"""A small map, written in each of OpenStreetMap's forms."""

import json
import zlib
from dataclasses import dataclass, field
from xml.sax.saxutils import quoteattr

import numpy as np

from support.roads import lonlat


@dataclass
class Map:
    nodes: dict  # id: metres east and north
    ways: dict  # id: nodes and tags
    node_tags: dict = field(default_factory=dict)
    relations: dict = field(default_factory=dict)  # id: members as (type, id, role), and tags

    def place(self, node):
        return np.round(lonlat(self.nodes[node]), 7).tolist()

    def xml(self, geometry=False):
        """With `geometry`, as Overpass's `out geom`, which gives places in the ways."""

        def tagged(kind, key, more, inside, tags):
            inside += "".join(f"<tag k={quoteattr(k)} v={quoteattr(v)}/>" for k, v in tags.items())
            return f'<{kind} id="{key}"{more}>{inside}</{kind}>\n'

        def at(node):
            return ' lon="{}" lat="{}"'.format(*self.place(node))

        text = '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n'
        for node in self.node_tags if geometry else self.nodes:
            text += tagged("node", node, at(node), "", self.node_tags.get(node, {}))
        for way, (refs, tags) in self.ways.items():
            text += tagged("way", way, "", "".join(f'<nd ref="{n}"{at(n) if geometry else ""}/>' for n in refs), tags)
        for key, (members, tags) in self.relations.items():
            inside = "".join('<member type="{}" ref="{}" role="{}"/>'.format(*member) for member in members)
            text += tagged("relation", key, "", inside, tags)
        return text + "</osm>\n"

    def json(self):
        elements = [{"type": "way", "id": way, "nodes": refs, "tags": tags} for way, (refs, tags) in self.ways.items()]
        for node in self.nodes:
            lon, lat = self.place(node)
            elements.append({"type": "node", "id": node, "lon": lon, "lat": lat, "tags": self.node_tags.get(node, {})})
        for key, (members, tags) in self.relations.items():
            listed = [dict(zip(("type", "ref", "role"), member, strict=True)) for member in members]
            elements.append({"type": "relation", "id": key, "members": listed, "tags": tags})
        return json.dumps({"version": 0.6, "elements": elements})

    def pbf(self):
        words = {"": 0}

        def indices(texts):
            return [words.setdefault(text, len(words)) for text in texts]

        def tagged(key, tags):
            return _field(1, key % 2**64) + _packed(2, indices(tags)) + _packed(3, indices(tags.values()))

        lon, lat = np.round(np.array([self.place(node) for node in self.nodes]).T * 1e7).astype(int).tolist()
        pairs = [
            index
            for node in self.nodes
            for index in [*indices(word for tag in self.node_tags.get(node, {}).items() for word in tag), 0]
        ]
        dense = _field(2, _deltas(1, list(self.nodes)) + _deltas(8, lat) + _deltas(9, lon) + _packed(10, pairs))
        ways = b"".join(_field(3, tagged(way, tags) + _deltas(8, refs)) for way, (refs, tags) in self.ways.items())
        relations = b""
        for key, (members, tags) in self.relations.items():
            kinds, refs, roles = zip(*members, strict=True)
            kinds = [["node", "way", "relation"].index(kind) for kind in kinds]
            relations += _field(
                4, tagged(key, tags) + _packed(8, indices(roles)) + _deltas(9, refs) + _packed(10, kinds)
            )
        strings = _field(1, b"".join(_field(1, word.encode()) for word in words))
        header = _blob(b"OSMHeader", _field(4, b"OsmSchema-V0.6") + _field(4, b"DenseNodes"))
        return header + b"".join(_blob(b"OSMData", strings + _field(2, own)) for own in (dense, ways, relations))


def restriction(rule, source, via, target, **tags):
    """`via` is a node, or a list of ways."""
    between = [("way", way, "via") for way in via] if isinstance(via, list) else [("node", via, "via")]
    members = [("way", source, "from"), *between, ("way", target, "to")]
    return members, {"type": "restriction", **({"restriction": rule} if rule else {}), **tags}


def _varint(value):
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + _varint(value >> 7)


def _field(number, value):
    if isinstance(value, int):
        return _varint(number << 3) + _varint(value)
    return _varint(number << 3 | 2) + _varint(len(value)) + value


def _packed(number, values):
    return _field(number, b"".join(map(_varint, values)))


def _deltas(number, values):
    return _packed(number, [2 * step if step >= 0 else -2 * step - 1 for step in np.diff([0, *values]).tolist()])


def _blob(kind, content):
    blob = _field(2, len(content)) + _field(3, zlib.compress(content))
    header = _field(1, kind) + _field(3, len(blob))
    return len(header).to_bytes(4, "big") + header + blob
