"""What became of everything in the file."""

from __future__ import annotations

from collections.abc import Collection

from ....core.progress import Progress
from ....core.text import listing, number, tr
from ....core.travel.osm.elements import Elements
from ....core.travel.osm.lines import Account, Line


def _counted(ids: Collection[int]) -> str:
    return tr("{count} (OSM id {ids})").format(count=number(len(ids)), ids=listing(sorted(ids), 5))


def remark_of(elements: Elements, name: str) -> str:
    """Empty unless the server reported a failure."""
    if not (remarks := [" ".join(remark.split()) for remark in elements.remarks if remark.strip()]):
        return ""
    return tr(
        "'{path}' is probably incomplete, as the server wrote in it: “{remark}” Download it again, with a smaller "
        "area or a longer timeout."
    ).format(path=name, remark=" ".join(remarks)[:300])


def log_left_out(elements: Elements, account: Account, progress: Progress) -> None:
    if account.other_classes:
        classes = [f"{name} ({number(count)})" for name, count in account.other_classes.most_common()]
        text = tr("Ways left out because their class is not in the speed table: {classes}.")
        progress.info(text.format(classes=listing(classes, 20)))
    if deleted := elements.deleted_count():
        progress.info(tr("Ways and relations left out as deleted in an editor: {count}.").format(count=number(deleted)))
    for ids, text in (
        (account.closed, tr("Ways left out because they are private or closed to vehicles: {count}.")),
        (account.impassable, tr("Ways left out as impassable, disused or being built: {count}.")),
        (account.too_small, tr("Ways left out as too narrow or low for VEHICLE_WIDTH and VEHICLE_HEIGHT: {count}.")),
        (account.other_ferries, tr("Ferries left out, as they take no vehicles or USE_FERRIES is off: {count}.")),
    ):
        if ids:
            progress.info(text.format(count=_counted(ids)))
    for ids, text in (
        (account.cut, tr("Ways cut where their nodes are missing from the file: {count}.")),
        (account.lost, tr("Ways left out because their nodes are missing from the file: {count}.")),
    ):
        if ids:
            advice = tr("That is usual at the edge of an extract. If routes need them, download a larger area.")
            progress.warn(f"{text.format(count=_counted(ids))} {advice}")


def log_imported(lines: list[Line], account: Account, progress: Progress) -> None:
    count, posted = len({line.way for line in lines}) - len(account.ferries), len(account.posted)
    progress.info(
        tr(
            "Roads imported: {count}. With a posted limit: {posted}. At their class's speed: {rest}, "
            "of which {unreadable} have a maxspeed that is not a number."
        ).format(
            count=number(count),
            posted=number(posted),
            rest=number(count - posted),
            unreadable=number(len(account.unreadable_limit)),
        )
    )
    turns = account.restrictions
    progress.info(tr("Turn restrictions imported: {count}.").format(count=number(len(turns.read))))
    notes: list[tuple[Collection[int], str]] = [
        (turns.exempt, tr("Turn restrictions left out, as they bind other vehicles or only at times: {count}.")),
        (turns.off_the_roads, tr("Turn restrictions left out, as one of their ways was not imported: {count}.")),
        (turns.malformed, tr("Turn restrictions left out, as their members make no clear turn: {count}.")),
        (account.barriers, tr("Barriers that stop a vehicle, each now a short closed line: {count}.")),
        (account.emergency_paths, tr("Paths kept because they are open to emergency vehicles: {count}.")),
        (account.ferries, tr("Ferries imported, with no time for waiting: {count}.")),
        (account.conditional, tr("Ways whose rules for certain times or weather were not applied: {count}.")),
    ]
    for ids, text in notes:
        if ids:
            progress.info(text.format(count=_counted(ids)))
    if account.untimed_ferries:
        text = tr("Ferries at an assumed speed, as their duration is not known: {count}. Correct their speed_kmh.")
        progress.warn(text.format(count=_counted(account.untimed_ferries)))
    if account.long_bans:
        text = tr("Turn restrictions left out, as they run over too many ways to store: {count}.")
        progress.warn(text.format(count=number(account.long_bans)))
