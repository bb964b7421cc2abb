"""A line layer as a road network."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Bools, Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import number, percent, tr
from ....core.travel.connectivity import Connectivity
from ....core.travel.direction import Direction
from ....core.travel.network import Network
from ....core.travel.osm_tags import MOTORWAYS
from ....core.travel.roads import Frame, Roads
from ...host import compat
from ...host.crs import reproject, straight_2d, wgs84
from ..inputs import Inputs
from ..layer import Layer
from ..places.coordinates import on_earth

# The fields by which the output of importosm is known.
_IMPORTED = ("speed_kmh", "direction")
_DIRECTION_WORDS = {
    **dict.fromkeys(("both", "b", "no", "n", "false", "0"), Direction.BOTH),
    **dict.fromkeys(("forward", "f", "ft", "yes", "y", "true", "1"), Direction.FORWARD),
    **dict.fromkeys(("backward", "t", "tf", "reverse", "-1"), Direction.BACKWARD),
}
_WKB_LINE = b"\x01\x02\x00\x00\x00"
_WKB_LINES = b"\x01\x05\x00\x00\x00"


def read_network(inputs: Inputs, layer: Layer, progress: Progress) -> Network:
    if layer.geometry_type != compat.LINE_GEOMETRY:
        raise InputError(
            tr("Layer '{layer}' does not hold lines. Set {parameter} to a layer of roads.").format(
                layer=layer.name, parameter=inputs.label("NETWORK")
            )
        )
    progress.status(tr("Reading the roads"))
    roads = _read_roads(inputs, layer, progress.part(0, 0.7))
    network = Network(roads, inputs.number("TOLERANCE"), inputs.number("SPEED"), progress.part(0.7, 1))
    _warn_if_disconnected(network.connectivity, layer, progress)
    return network


def _read_roads(inputs: Inputs, layer: Layer, progress: Progress) -> Roads:
    minutes_field, speed_field, direction_field = (
        inputs.field(name, layer) for name in ("MINUTES_FIELD", "SPEED_FIELD", "DIRECTION_FIELD")
    )
    class_field = None
    if all(layer.find_field(name) for name in _IMPORTED):
        class_field = None if inputs.flag("SNAP_TO_MOTORWAYS") else layer.find_field("highway")
        speed_field = speed_field or layer.find_field("speed_kmh")
        direction_field = direction_field or layer.find_field("direction")
    table = layer.read([minutes_field, speed_field, direction_field, class_field], progress, _parts)
    progress.info(
        tr("Travel: over the roads of '{layer}', with {time} and {direction}.").format(
            layer=layer.name,
            time=tr("minutes from '{field}'").format(field=minutes_field)
            if minutes_field
            else tr("speeds from '{field}'").format(field=speed_field)
            if speed_field
            else tr("every road at {speed} km/h").format(speed=number(inputs.number("SPEED"))),
            direction=tr("directions from '{field}'").format(field=direction_field)
            if direction_field
            else tr("the default direction on every road"),
        )
    )

    part_line = np.repeat(np.arange(len(table)), [len(parts) for parts in table.shapes])
    parts = [part for parts in table.shapes for part in parts]
    part_size = np.array([len(part) // 16 for part in parts], dtype=np.int64)
    xy = np.frombuffer(b"".join(parts), dtype="<f8").reshape(-1, 2)
    if not parts:
        raise InputError(tr("No feature of '{layer}' has a line. Choose another road layer.").format(layer=layer.name))
    _note(table, np.bincount(part_line, minlength=len(table)) == 0, tr("Roads left out for having no line"), progress)
    vertex_line = np.repeat(part_line, part_size)
    lonlat = on_earth(
        layer, xy, lambda lost, problem: table.error(None, np.unique(vertex_line[lost]).tolist(), problem)
    )

    minutes = _minutes(table, minutes_field, progress)
    return Roads(
        xy=xy,
        lonlat=lonlat,
        part_size=part_size,
        part_line=part_line,
        speed=_speeds(table, speed_field, np.isnan(minutes), inputs.number("SPEED"), progress),
        minutes=minutes,
        direction=_directions(table, direction_field, inputs),
        motorway=np.array([kind in MOTORWAYS for kind in table.columns[class_field]])
        if class_field
        else np.zeros(len(table), dtype=bool),
        frame=Frame(lambda xy: reproject(xy, layer.crs, wgs84(), layer.transform_context), layer.crs.isGeographic()),
    )


def _parts(geometry: QgsGeometry) -> list[bytes]:
    """Each part's x and y values, cut straight from the WKB: far quicker than asking for vertices."""
    wkb = bytes(geometry.asWkb())
    if wkb.startswith(_WKB_LINE):
        return [wkb[9:]] if len(wkb) >= 9 + 32 else []
    if not wkb.startswith(_WKB_LINES):
        if geometry.isEmpty() or geometry.type() != compat.LINE_GEOMETRY:
            return []
        lines = straight_2d(geometry)
        lines.convertToMultiType()
        wkb = bytes(lines.asWkb())
    parts, start = [], 9
    while start < len(wkb):
        end = start + 9 + 16 * struct.unpack_from("<I", wkb, start + 5)[0]
        parts.append(wkb[start + 9 : end])
        start = end
    return [part for part in parts if len(part) >= 32]


def _minutes(table: Table, field: str | None, progress: Progress) -> Floats:
    if field is None:
        return np.full(len(table), np.nan)
    minutes = table.numbers(field, durations=True)
    unusable = ~np.isfinite(minutes) | (minutes < 0)
    _note(table, unusable, tr("Roads timed by speed, as '{field}' is NULL or negative").format(field=field), progress)
    _note(table, minutes == 0, tr("Roads that take no time, as '{field}' is 0").format(field=field), progress)
    return np.where(unusable, np.nan, minutes)


def _speeds(table: Table, field: str | None, needed: Bools, default: float, progress: Progress) -> Floats:
    if field is None:
        return np.full(len(table), default)
    speed = table.numbers(field)
    unusable = ~np.isfinite(speed) | (speed <= 0)
    what = tr("Roads given the default speed of {speed} km/h, as '{field}' is NULL, zero or negative")
    _note(table, unusable & needed, what.format(speed=number(default), field=field), progress)
    return np.where(unusable, default, speed)


def _directions(table: Table, field: str | None, inputs: Inputs) -> Ints:
    default = Direction(inputs.choice("DEFAULT_DIRECTION"))
    if field is None:
        return np.full(len(table), default)
    own = {inputs.text(f"VALUE_{direction.name}").strip().lower(): direction for direction in Direction}
    words = {**_DIRECTION_WORDS, **own, "": default}

    def direction_of(value: Any) -> Direction:
        if (word := as_id(value).lower()) not in words:
            raise ValueError(word)
        return words[word]

    problem = tr(
        "'{value}' is not a known direction. Use forward, backward or both, or give your own codes in "
        "VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH."
    )
    return np.array(table.converted(field, direction_of, problem))


def _note(table: Table, rows: Bools, what: str, progress: Progress) -> None:
    if rows.any():
        progress.warn(
            tr("{what}: {count} of {total} in '{layer}' ({features}).").format(
                what=what,
                count=number(rows.sum()),
                total=number(len(rows)),
                layer=table.name,
                features=table.features(rows),
            )
        )


def _warn_if_disconnected(roads: Connectivity, layer: Layer, progress: Progress) -> None:
    if roads.largest_share < 0.85:
        progress.warn(
            tr(
                "The roads of '{layer}' are disconnected: they fall into {pieces} pieces, and the largest holds only "
                "{share} of their length. Lines join only where they share a vertex. If ends stop short of each "
                "other, set TOLERANCE to a few metres. If streets cross without a vertex, run 'Split with lines' on "
                "the layer with itself, leaving bridges out. Real islands need no mending."
            ).format(layer=layer.name, pieces=number(roads.pieces), share=percent(roads.largest_share))
        )
    elif roads.round_trip_share < 0.7:
        progress.warn(
            tr(
                "One-way rules leave the roads of '{layer}' disconnected: only {share} of their length can be driven "
                "to and back from. Check DIRECTION_FIELD and DEFAULT_DIRECTION, and which way the lines were drawn."
            ).format(layer=layer.name, share=percent(roads.round_trip_share))
        )
