"""Generate the demo town in resources/demo: python -m tools.make_town

It lies in the open Atlantic, so that nobody takes it for a real place. A river with three
bridges divides it, a motorway passes over its streets, and its centre has one-way streets.
"""

from __future__ import annotations

import json
import math
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from .package import ROOT

FOLDER = ROOT / "resources" / "demo"
COLUMNS, ROWS, BLOCK = 29, 21, 320.0
RIVER_EAST_OF = 15
BRIDGE_ROWS = (2, 10, 18)
# x and y in blocks, radius in blocks, people in a cell at the middle.
NEIGHBOURHOODS = ((12, 10, 4.0, 260), (21, 13, 3.0, 190), (5, 4, 2.5, 150), (4, 16, 2.2, 110), (24, 3, 2.0, 120))
STATIONS = {"Central": (12, 10), "Market": (10, 12), "Bridge": (17, 10), "Mill": (8, 6)}
HOSPITALS = {"General": (13, 8), "East Clinic": (22, 14)}

Corner = tuple[int, int]


def lonlat(x: float, y: float) -> list[float]:
    """From blocks east and north. The whole grid is bent a little."""
    east = BLOCK * (x + 0.7 * math.sin(y / 3.5) + 0.6 * min(1.0, max(0.0, x - RIVER_EAST_OF)))
    north = BLOCK * (y + 0.5 * math.sin(x / 4.5))
    return [round(-33 + east / 85_394, 6), round(40 + north / 111_035, 6)]


def people(x: float, y: float) -> float:
    return sum(peak * math.exp(-((x - cx) ** 2 + (y - cy) ** 2) / (2 * r**2)) for cx, cy, r, peak in NEIGHBOURHOODS)


def lot(x: float, y: float) -> dict[str, int]:
    """Land is dear and small where many live."""
    return {"cost": round(300 + 2 * people(x, y)), "capacity": int(round(20_000 - 25 * people(x, y), -2))}


def street_tags(a: Corner, b: Corner, rng: np.random.Generator) -> dict[str, str] | None:
    eastward = a[1] == b[1]
    if eastward and a[0] == RIVER_EAST_OF:
        if a[1] in BRIDGE_ROWS:
            return {"highway": "primary", "bridge": "yes", "layer": "1"}
        return {"highway": "footway", "bridge": "yes"} if a[1] == 14 else None
    if eastward and a[1] in BRIDGE_ROWS:
        return {"highway": "primary", "maxspeed": "50"}
    if not eastward and a[0] % 8 == 4:
        return {"highway": "secondary"}
    if min(people(*a), people(*b)) < 14 or rng.random() < 0.12:
        return None
    if not eastward and 9 <= a[0] <= 14 and 8 <= a[1] <= 11:
        return {"highway": "residential", "oneway": "yes" if a[0] % 2 else "-1"}
    return {"highway": "residential"}


def write_osm(rng: np.random.Generator) -> None:
    ways: list[tuple[list[Any], dict[str, str]]] = []
    for x in range(COLUMNS):
        for y in range(ROWS):
            for end in ((x + 1, y), (x, y + 1)):
                if end[0] < COLUMNS and end[1] < ROWS and (tags := street_tags((x, y), end, rng)):
                    name = f"Street {y + 1}" if end[1] == y else f"Avenue {x + 1}"
                    ways.append(([(x, y), end], {**tags, "name": name}))
    for carriageway in ([(4, 2), (6.4, 5.6), (6.4, 14.6), (4, 18)], [(4, 18), (6.3, 14.5), (6.3, 5.7), (4, 2)]):
        ways.append((carriageway, {"highway": "motorway", "bridge": "yes", "layer": "1", "maxspeed": "90"}))

    node_ids = {place: k + 1 for k, place in enumerate(dict.fromkeys(place for places, _ in ways for place in places))}
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6" generator="Response Planner demo town">']
    lines += ['<node id="{}" lon="{}" lat="{}"/>'.format(node, *lonlat(*place)) for place, node in node_ids.items()]
    for way, (places, tags) in enumerate(ways, 1):
        parts = [f'<nd ref="{node_ids[place]}"/>' for place in places] + [
            f'<tag k="{k}" v="{v}"/>' for k, v in tags.items()
        ]
        lines.append(f'<way id="{way}">{"".join(parts)}</way>')
    (FOLDER / "town.osm").write_text("\n".join([*lines, "</osm>", ""]), encoding="utf-8")


def write_points(name: str, points: list[tuple[tuple[float, float], dict[str, Any]]]) -> None:
    features = ",\n".join(
        json.dumps(
            {"type": "Feature", "properties": fields, "geometry": {"type": "Point", "coordinates": lonlat(*place)}}
        )
        for place, fields in points
    )
    (FOLDER / f"{name}.geojson").write_text(
        f'{{"type": "FeatureCollection", "features": [\n{features}\n]}}\n', encoding="utf-8"
    )


def write_call_log(rng: np.random.Generator, homes: list[tuple[tuple[float, float], int]]) -> None:
    """A year of calls: more by day, some from the bars at night, and now and then served from afar."""
    weight, rows = np.array([count for _, count in homes]), []
    for _ in range(1200):
        hour = rng.normal(14, 5.5) % 24
        when = datetime(2025, 1, 1) + timedelta(days=int(rng.integers(365)), hours=hour)
        at_the_bars = hour > 20 and rng.random() < 0.4
        place = rng.normal((11, 11) if at_the_bars else homes[rng.choice(len(homes), p=weight / weight.sum())][0], 0.3)
        nearest = sorted(STATIONS, key=lambda name: math.dist(STATIONS[name], place))
        unit = nearest[int(rng.random() < 0.2)]
        seconds = round(rng.gamma(6, 20) + 32 * np.abs(place - STATIONS[unit]).sum())
        kind = (
            "injury" if at_the_bars else rng.choice(["illness", "fall", "injury", "transfer"], p=[0.5, 0.25, 0.15, 0.1])
        )
        rows.append(
            "{:%Y-%m-%d %H:%M},{},{},{}:{:02},{},{}".format(when, kind, unit, *divmod(seconds, 60), *lonlat(*place))
        )
    (FOLDER / "call_log.csv").write_text(
        "\n".join(["time,type,unit,response,lon,lat", *sorted(rows), ""]), encoding="utf-8"
    )


def main() -> None:
    rng = np.random.default_rng(7)
    write_osm(rng)
    cells = [(x + 0.5, y + 0.5) for x in range(COLUMNS - 1) for y in range(ROWS - 1) if x != RIVER_EAST_OF]
    counts = [(cell, int(rng.poisson(people(*cell)))) for cell in cells if people(*cell) >= 14]
    write_points("population", [(cell, {"cell": k, "population": n}) for k, (cell, n) in enumerate(counts, 1)])
    lots = [(x, y) for x in range(2, COLUMNS, 3) for y in range(2, ROWS, 4) if people(x, y) >= 20]
    free = {f"Lot {k}": at for k, at in enumerate((at for at in lots if at not in STATIONS.values()), 1)}
    sites = {**STATIONS, **free}
    write_points(
        "candidates",
        [(at, {"name": name, "existing": int(name in STATIONS), **lot(*at)}) for name, at in sites.items()],
    )
    write_points("stations", [(at, {"name": name}) for name, at in STATIONS.items()])
    write_points("hospitals", [(at, {"name": name}) for name, at in HOSPITALS.items()])
    write_call_log(rng, counts)


if __name__ == "__main__":
    main()
