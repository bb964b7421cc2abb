"""Finding what is amiss in a network or in how points join it. Each fault goes to the log and to OUTPUT_FAULTS."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Bools, Floats, Ints, least_per_group
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.text import number, percent, tr
from ....core.travel.connectivity import ISLAND_GAP_METRES
from ....core.travel.faults import Fault, Faults
from ....core.travel.gaps import TOUCH_METRES, loose_crossings, loose_ends
from ....core.travel.network import Network, Placed
from ..inputs import Inputs
from ..places.points import Points

_FAR_METRES = 500.0
# With more than this share of the points far from a road, or of the lines crossing, it is no longer the odd one.
_MANY = 0.1


def report(inputs: Inputs, faults: Faults, text: str, progress: Progress, serious: bool = True) -> None:
    inputs.road_faults.append(faults)
    if not inputs.given("OUTPUT_FAULTS") and np.isfinite(faults.lonlat).any():
        text = f"{text} {tr('OUTPUT_FAULTS shows them on the map.')}"
    (progress.warn if serious else progress.info)(text)


def counted(table: Table, rows: Bools, what: str) -> str:
    return tr("{what}: {count} of {total} in '{layer}' ({features}).").format(
        what=what, count=number(rows.sum()), total=number(len(rows)), layer=table.name, features=table.features(rows)
    )


def check_network(inputs: Inputs, network: Network, table: Table, progress: Progress) -> None:
    _check_pieces(inputs, network, table, progress)
    segments = network.unshut

    def found(kind: Fault, lines: Ints, segment: Ints, share: Floats, metres: Floats | None) -> tuple[Faults, str]:
        """`lines` has a row for each place, with the line at fault first."""
        x, y = segments.xy_at(segment[:1], share[:1])[0].round(6 if segments.frame.in_degrees else 1) + 0.0
        where = tr("{count} in '{layer}' ({features}; the first at {x:.10g}, {y:.10g})").format(
            count=number(len(lines)),
            layer=table.name,
            features=table.features(np.unique(lines).tolist()),
            x=x,
            y=y,
        )
        fids = [table.fids[row] for row in lines[:, 0].tolist()]
        return Faults(kind, table.name, fids, network.lonlat_at(segment, share), metres), where

    ends = loose_ends(segments, network.ground_index, TOUCH_METRES, unless_joined=True)
    if len(ends.node):
        rows = least_per_group(ends.near.metres, ends.node)
        rows = rows[np.argsort(ends.line[rows], kind="stable")]
        near = ends.near.only(rows)
        faults, where = found(Fault.LOOSE_END, ends.line[rows, None], near.segment, near.share, near.metres)
        text = tr(
            "Line ends that touch another line without a shared vertex, and so do not join it: {where}. "
            "Set TOLERANCE to 1 to join them."
        )
        report(inputs, faults, text.format(where=where), progress)
    progress.check()

    crossings = loose_crossings(segments)
    overshoot = tr(
        "Lines that cross another without a shared vertex and end just beyond it: {where}. "
        "Set TOLERANCE to 1 to join them."
    )
    through = tr(
        "Lines that cross without a shared vertex, and so do not join: {where}. That is right for a bridge. "
        "If they are junctions, set JOIN_CROSSINGS."
    )
    for chosen, text in ((crossings.overshoot, overshoot), (~crossings.overshoot, through)):
        if chosen.any():
            segment, share = crossings.segment[chosen, 0], crossings.share[chosen, 0]
            faults, where = found(Fault.CROSSING, segments.line[crossings.segment[chosen]], segment, share, None)
            many = int(chosen.sum()) > _MANY * len(table)
            report(inputs, faults, text.format(where=where), progress, serious=many or text is overshoot)


def _check_pieces(inputs: Inputs, network: Network, table: Table, progress: Progress) -> None:
    roads, segments = network.connectivity, network.unshut
    if roads.pieces > 1:
        drawn = np.flatnonzero(segments.drawn & segments.open)
        metres = np.bincount(roads.piece[drawn], segments.metres[drawn])
        longest = drawn[least_per_group(-segments.metres[drawn], roads.piece[drawn])]
        longest = longest[roads.piece[longest] != metres.argmax()]
        fids = [table.fids[row] for row in segments.line[longest].tolist()]
        lonlat = network.lonlat_at(longest, np.full(len(longest), 0.5))
        broken = tr(
            "The roads of '{layer}' are disconnected: they fall into {pieces} pieces, and the largest holds only "
            "{share} of their length. Lines join only where they share a vertex. If ends stop short of each "
            "other, set TOLERANCE to a few metres. If streets cross without a vertex, set JOIN_CROSSINGS. "
            "Real islands need no mending."
        )
        whole = tr("The roads of '{layer}' fall into {pieces} pieces, and the largest holds {share} of their length.")
        text = (broken if roads.largest_share < 0.85 else whole).format(
            layer=table.name, pieces=number(roads.pieces), share=percent(roads.largest_share)
        )
        faults = Faults(Fault.SEPARATE_PIECE, table.name, fids, lonlat, metres[roads.piece[longest]])
        report(inputs, faults, text, progress, serious=roads.largest_share < 0.85)
    if roads.largest_share >= 0.85 and roads.round_trip_share < 0.7:
        progress.warn(
            tr(
                "One-way rules leave the roads of '{layer}' disconnected: only {share} of their length can be driven "
                "to and back from. Check DIRECTION_FIELD and DEFAULT_DIRECTION, and which way the lines were drawn."
            ).format(layer=table.name, share=percent(roads.round_trip_share))
        )


def check_points(
    inputs: Inputs, network: Network, points: Points, placed: Placed, progress: Progress, leaving: bool
) -> None:
    spots = placed.spots

    def say(kind: Fault, rows: Bools, text: str, metres: float, serious: bool = True) -> None:
        if rows.any():
            fids = np.array(points.table.fids)[rows].tolist()
            faults = Faults(kind, points.layer.name, fids, points.lonlat()[rows], spots.metres[rows])
            report(inputs, faults, text.format(points=points.describe(rows), limit=number(metres)), progress, serious)

    text = tr(
        "Points not snapped, and so unreachable, as no road is within {limit} m: {points}. "
        "If that is wrong, check the layer's CRS or raise SNAP_LIMIT."
    )
    say(Fault.NO_ROAD, ~spots.found, text, inputs.number("SNAP_LIMIT"))
    text = tr("Points whose road is shut by CLOSURES, and so unreachable: {points}.")
    say(Fault.IN_CLOSURE, network.shut_in(spots), text, 0)

    far = spots.found & (spots.metres > _FAR_METRES)
    if far.any():
        text = tr(
            "Points more than {limit} m from their road, which are timed in a straight line to it at "
            "ACCESS_SPEED: {points}."
        )
        serious = bool(far.mean() > _MANY or network.beyond(placed.space[far], _FAR_METRES).any())
        if serious:
            text += " " + tr("The roads cover only part of the area. Use roads that reach them, or lower SNAP_LIMIT.")
        say(Fault.FAR_FROM_ROAD, far, text, _FAR_METRES, serious)
    if (on_island := spots.found & network.connectivity.island[spots.segment]).any():
        text = tr(
            "Points on roads that lie over {limit} m from the rest, as an island's do, and are reached only from "
            "there: {points}. If there is a bridge, ferry or road to them, draw it."
        )
        progress.warn(text.format(limit=number(ISLAND_GAP_METRES), points=points.describe(on_island)))
    if leaving:
        text = tr("Points on a one-way road that leads nowhere: {points}. Check its direction, or draw the way out.")
        say(Fault.NO_WAY_OUT, spots.found & ~network.connectivity.can_leave[spots.segment], text, 0)
    if placed.passed_over.any():
        if leaving:
            text = tr("Points that start from a farther road, as their nearest is cut off or a motorway: {points}.")
        else:
            text = tr("Points reached from a farther road, as their nearest is cut off or a motorway: {points}.")
        progress.info(text.format(points=points.describe(placed.passed_over)))
