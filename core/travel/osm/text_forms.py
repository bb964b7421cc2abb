"""OpenStreetMap as XML or JSON, from the main site, Overpass or an editor."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from itertools import zip_longest
from typing import Any
from xml.parsers import expat

from ...text import tr
from .elements import DELETED, NO_NODE, Element, Elements, Member

_KINDS = ("node", "way", "relation")


class UnreadableError(Exception):
    """Its text is the reason, for the planner."""


def other_format() -> UnreadableError:
    return UnreadableError(tr("it is not OpenStreetMap XML, JSON or PBF"))


def read_xml(chunks: Iterable[bytes], elements: Elements, encoding: str | None) -> None:
    """`encoding` overrides the one that the file declares."""
    parser = expat.ParserCreate(encoding)
    reader = _XmlReader(elements, parser)
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.EntityDeclHandler = reader.entity
    try:
        for chunk in chunks:
            parser.Parse(chunk, False)
        parser.Parse(b"", True)
    except (expat.ExpatError, ValueError, KeyError, OverflowError) as error:
        if not reader.begun:
            raise other_format() from None
        text = tr("it is cut short, damaged or not in UTF-8 at line {line}")
        raise UnreadableError(text.format(line=parser.CurrentLineNumber)) from error


class _XmlReader:
    def __init__(self, elements: Elements, parser: expat.XMLParserType) -> None:
        self.begun = False
        self._elements, self._parser = elements, parser
        self._deleting = False
        self._remark: list[str] | None = None
        self._kind, self._key, self._version = "", 0, 0
        self._tags: dict[str, str] = {}
        self._nodes: list[int] = []
        self._members: list[Member] = []

    def start(self, name: str, values: dict[str, str]) -> None:
        if not self.begun:
            if name not in ("osm", "osmChange"):
                raise other_format()
            self.begun = True
        elif name == "nd":
            if self._kind == "way":
                self._nodes.append(_vertex(self._elements, values.get("ref"), values))
        elif name == "tag":
            self._tags[values["k"]] = values.get("v", "")
        elif name in _KINDS:
            self._kind, self._key = name, int(values["id"])
            self._version = DELETED if self._deleting else _version(values)
            self._tags, self._nodes, self._members = {}, [], []
            if name == "node" and "lat" in values and self._version != DELETED:
                self._elements.add_place(self._key, float(values["lon"]), float(values["lat"]), self._version)
        elif name == "member":
            self._members.append(_member(values))
        elif name == "delete":
            self._deleting = True
        elif name in ("remark", "error"):
            self._remark = []
            self._parser.CharacterDataHandler = self._remark.append

    def end(self, name: str) -> None:
        if name == self._kind:
            if name != "node" or self._tags or self._version == DELETED:
                self._elements.add(name, self._key, Element(self._tags, self._nodes, self._members, self._version))
            self._kind, self._tags, self._members = "", {}, []
        elif name == "delete":
            self._deleting = False
        elif self._remark is not None:
            self._elements.remarks.append("".join(self._remark))
            self._remark = self._parser.CharacterDataHandler = None

    def entity(self, *_: object) -> None:
        raise other_format()


def read_json(chunks: Iterable[bytes], elements: Elements) -> None:
    try:
        document = json.loads(b"".join(chunks))
        if "elements" not in document:
            raise other_format()
        elements.remarks += [str(document["remark"])] if "remark" in document else []
        for values in document["elements"]:
            if values.get("type") in _KINDS:
                _add_json(values, elements)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError) as error:
        raise UnreadableError(tr("it is cut short or damaged")) from error


def _add_json(values: Mapping[str, Any], elements: Elements) -> None:
    kind, key, version = values["type"], int(values["id"]), _version(values)
    if kind == "node" and "lat" in values and version != DELETED:
        elements.add_place(key, float(values["lon"]), float(values["lat"]), version)
    vertices = zip_longest(values.get("nodes", ()), values.get("geometry", ())) if kind == "way" else ()
    nodes = [_vertex(elements, node, place or {}) for node, place in vertices]
    tags = {name: str(value) for name, value in values.get("tags", {}).items() if value is not None}
    elements.add(kind, key, Element(tags, nodes, [_member(own) for own in values.get("members", ())], version))


def _version(values: Mapping[str, Any]) -> int:
    if values.get("action") == "delete" or values.get("visible") in ("false", False):
        return DELETED
    # An editor keeps the old number on what it has changed.
    return int(values.get("version") or 0) + (values.get("action") == "modify")


def _vertex(elements: Elements, ref: str | int | None, place: Mapping[str, Any]) -> int:
    node = None if ref is None else int(ref)
    if "lat" in place:
        return elements.add_vertex(node, float(place["lon"]), float(place["lat"]))
    return NO_NODE if node is None else node


def _member(values: Mapping[str, Any]) -> Member:
    return values["type"], int(values["ref"]), values.get("role", "")
