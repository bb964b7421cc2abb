"""A line layer as a road network."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import astuple, dataclass

import numpy as np

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import listing, number, tr
from ....core.travel import imported
from ....core.travel.bans import TurnBan
from ....core.travel.faults import Fault, Faults
from ....core.travel.network import Network
from ....core.travel.osm_tags import MOTORWAYS, NEVER_DRIVEN, PATHS
from ....core.travel.roads import Frame, Roads
from ...host import compat
from ...host.crs import reproject, wgs84
from ..inputs import Inputs
from ..layer import Layer, as_wkb
from .closures import log_closures, read_closures
from .road_directions import read_directions
from .road_faults import check_network, report
from .road_levels import level_fields, read_levels, read_structures
from .road_lines import read_vertices
from .road_times import read_minutes, read_speeds

_USUAL_DIRECTION_FIELDS = ("oneway", "one_way", "dir_travel", "trafdir")


@dataclass(frozen=True)
class _Fields:
    minutes: str | None
    back_minutes: str | None
    speed: str | None
    direction: str | None
    road_class: str | None  # OpenStreetMap's
    structure: str | None
    bridge: str | None
    tunnel: str | None
    way: str | None
    bans: str | None
    version: str | None


def read_network(inputs: Inputs, layer: Layer, progress: Progress) -> Network:
    return read_roads(inputs, layer, progress)[0]


def read_roads(
    inputs: Inputs, layer: Layer, progress: Progress, wanted: Sequence[str | None] = ()
) -> tuple[Network, Table]:
    """The table has a row for each of the network's lines, and also holds the `wanted` fields."""
    if layer.geometry_type != compat.LINE_GEOMETRY:
        raise InputError(
            tr("Layer '{layer}' does not hold lines. Set {parameter} to a layer of roads.").format(
                layer=layer.name, parameter=inputs.label("NETWORK")
            )
        )
    progress.status(tr("Reading the roads"))
    roads, table = _read_lines(inputs, layer, wanted, progress.part(0, 0.7))
    closures = read_closures(inputs, layer, progress.part(0.7, 0.7))
    network = Network(
        roads,
        inputs.number("TOLERANCE"),
        inputs.number("SPEED"),
        progress.part(0.7, 0.9),
        join_all_crossings=inputs.given("JOIN_CROSSINGS") and inputs.flag("JOIN_CROSSINGS"),
        closures=closures.parts if closures else (),
    )
    check_network(inputs, network, table, progress.part(0.9, 1))
    _log_bans(inputs, roads, network, table, progress)
    inputs.assumed["shut"] = int(network.shut.sum())
    if closures:
        log_closures(inputs, closures, network, table, progress)
    return network, table


def _is_imported(layer: Layer) -> bool:
    return all(layer.find_field(name) for name in imported.ROUTING_FIELDS)


def _fields(inputs: Inputs, layer: Layer) -> _Fields:
    def ours(name: str) -> str | None:
        return layer.find_field(name) if _is_imported(layer) else None

    ignore_bans = inputs.given("IGNORE_TURN_BANS") and inputs.flag("IGNORE_TURN_BANS")
    return _Fields(
        minutes=inputs.field("MINUTES_FIELD", layer),
        back_minutes=inputs.field("BACK_MINUTES_FIELD", layer),
        speed=inputs.field("SPEED_FIELD", layer) or ours("speed_kmh"),
        direction=inputs.field("DIRECTION_FIELD", layer) or ours("direction"),
        road_class=ours("highway") or layer.find_field("fclass", "highway"),
        structure=layer.find_field("structure"),
        bridge=layer.find_field("bridge"),
        tunnel=layer.find_field("tunnel"),
        way=layer.find_field("osm_id"),
        bans=None if ignore_bans else layer.find_field("turn_bans"),
        version=layer.find_field("rp_format"),
    )


def _read_lines(inputs: Inputs, layer: Layer, wanted: Sequence[str | None], progress: Progress) -> tuple[Roads, Table]:
    fields, levels = _fields(inputs, layer), level_fields(inputs, layer)
    table = layer.read([*astuple(fields), *(levels or ()), *wanted], progress, as_wkb)
    if fields.version and (newer := table.numbers(fields.version) > imported.FORMAT).any():
        problem = tr("a newer version of Response Planner imported these roads. Upgrade it, or import them again.")
        raise table.error(fields.version, newer, problem)
    _log_fields(inputs, layer, fields, progress)
    if fields.road_class and not _is_imported(layer):
        table = _drivable(table, fields.road_class, progress)

    vertices = read_vertices(inputs, layer, table, progress)
    km = vertices.kilometres(len(table)) if fields.minutes or fields.back_minutes else np.zeros(len(table))
    minutes, back_minutes = read_minutes(table, fields.minutes, fields.back_minutes, km, progress)
    motorway = np.zeros(len(table), dtype=bool)
    if fields.road_class and not inputs.flag("SNAP_TO_MOTORWAYS"):
        motorway = np.array([kind in MOTORWAYS for kind in table.columns[fields.road_class]])
    way = [as_id(cell) for cell in table.columns[fields.way]] if fields.way else [""] * len(table)
    roads = Roads(
        **vars(vertices),
        speed=read_speeds(inputs, layer, table, fields.speed, np.isnan(minutes) | np.isnan(back_minutes), progress),
        minutes=minutes,
        back_minutes=back_minutes,
        direction=read_directions(inputs, table, fields.direction, progress),
        motorway=motorway,
        frame=Frame(lambda xy: reproject(xy, layer.crs, wgs84(), layer.transform_context), layer.crs.isGeographic()),
        end_levels=read_levels(inputs, table, levels, progress),
        structure=read_structures(table, fields.structure, fields.bridge, fields.tunnel, progress),
        noded=np.array(way) != "",
        way=way,
        bans=_bans(table, fields),
    )
    return roads, table


def _log_fields(inputs: Inputs, layer: Layer, fields: _Fields, progress: Progress) -> None:
    if fields.minutes or fields.back_minutes:
        time = tr("minutes from '{field}'").format(
            field="', '".join(filter(None, (fields.minutes, fields.back_minutes)))
        )
    elif fields.speed:
        time = tr("speeds from '{field}'").format(field=fields.speed)
    else:
        time = tr("every road at {speed} km/h").format(speed=number(inputs.number("SPEED")))
    direction = tr("the default direction on every road")
    if fields.direction:
        direction = tr("directions from '{field}'").format(field=fields.direction)
    text = tr("Travel: over the roads of '{layer}', with {time} and {direction}.")
    progress.info(text.format(layer=layer.name, time=time, direction=direction))
    lost = [name for name in imported.ROUTING_FIELDS if not layer.find_field(name)]
    has_both = fields.direction and (fields.speed or fields.minutes)
    if lost and imported.expected_fields(layer.fields.names()) and not has_both:
        text = tr(
            "'{layer}' was imported from OpenStreetMap but has lost its field '{field}', so its speeds and one-way "
            "streets may be ignored. Give the field its name back, or set SPEED_FIELD and DIRECTION_FIELD."
        )
        progress.warn(text.format(layer=layer.name, field=lost[0]))
    unused = layer.find_field(*_USUAL_DIRECTION_FIELDS)
    if unused and not (fields.direction or fields.back_minutes or inputs.choice("DEFAULT_DIRECTION")):
        text = tr("Every road is driven both ways, though '{layer}' has a field '{field}'. Name it in DIRECTION_FIELD.")
        progress.warn(text.format(layer=layer.name, field=unused))


def _drivable(table: Table, field: str, progress: Progress) -> Table:
    """Geofabrik's shapefiles, and other layers straight from OpenStreetMap, hold every footpath too."""
    classes = [as_id(cell).lower() for cell in table.columns[field]]
    others = Counter(
        kind for kind in classes if kind in PATHS or kind in NEVER_DRIVEN or kind.startswith("track_grade")
    )
    if not others:
        return table
    text = tr(
        "Lines of '{layer}' left out, as their class in '{field}' is not for driving: {classes}. To drive on one, "
        "change its class."
    ).format(
        layer=table.name,
        field=field,
        classes=listing([f"{name} ({number(count)})" for name, count in others.most_common()], 20),
    )
    if others.total() == len(table):
        raise InputError(text)
    progress.info(text)
    return table.only([row for row, kind in enumerate(classes) if kind not in others])


def _bans(table: Table, fields: _Fields) -> list[TurnBan]:
    if fields.bans is None:
        return []
    problem = tr("'{value}' is not a turn ban such as 'no 12:f 34:b'. Correct it, or set IGNORE_TURN_BANS.")
    table = table.only([row for row, cell in enumerate(table.columns[fields.bans]) if cell])
    read = table.converted(fields.bans, lambda cell: TurnBan.all_in(as_id(cell)), problem)
    bans = list(dict.fromkeys(ban for own in read for ban in own))
    if bans and fields.way is None:
        text = tr("The turn bans of '{layer}' need its field osm_id. Import the roads again, or set IGNORE_TURN_BANS.")
        raise InputError(text.format(layer=table.name))
    return bans


def _log_bans(inputs: Inputs, roads: Roads, network: Network, table: Table, progress: Progress) -> None:
    if not roads.bans:
        return
    lost = network.unshut.lost_bans
    progress.info(tr("Turn bans in force: {count}.").format(count=number(len(roads.bans) - len(lost))))
    if lost:
        line_of = {way: line for line, way in enumerate(roads.way)}
        place, last = np.full((len(table) + 1, 2), np.nan), np.cumsum(roads.part_size) - 1
        place[roads.part_line] = (roads.lonlat[last] + roads.lonlat[last - 1]) / 2
        lines = [next((line_of[way] for way, _ in ban.legs if way in line_of), -1) for ban in lost]
        faults = Faults(
            Fault.LOST_BAN, table.name, [table.fids[line] if line >= 0 else -1 for line in lines], place[lines]
        )
        text = tr("Turn bans not applied, as their roads were clipped away or no longer meet: {count}.")
        all_there = any(all(way in line_of for way, _ in ban.legs) for ban in lost)
        report(inputs, faults, text.format(count=number(len(lost))), progress, serious=all_there)
