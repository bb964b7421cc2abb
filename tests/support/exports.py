"""A generated dispatch export, with a row for each unit."""

import csv
from datetime import datetime, timedelta

import numpy as np

HEADER = ["Call Number", "Unit ID", "Unit Type", "Call Type", "Priority", "Station Area", "lon", "lat"]
TIMES = ["Received DtTm", "Dispatch DtTm", "Enroute DtTm", "On Scene DtTm", "Available DtTm"]
START = datetime(2025, 1, 1)


def export(rows, days, side=3, seed=0):
    """Columns by name, with times as seconds from START and NaN where a unit never came. Stations stand on a square."""
    rng = np.random.default_rng(seed)
    call = np.repeat(np.arange(rows), rng.choice([1, 2, 3, 5], rows, p=[0.35, 0.35, 0.2, 0.1]))[:rows]
    calls, place = call[-1] + 1, np.arange(rows) - np.searchsorted(call, call)
    xy = rng.uniform(0, side, (calls, 2))[call]
    area = side * xy[:, 0].astype(int) + xy[:, 1].astype(int)
    station = (area + place // 2 + (rng.random(calls) < 0.2)[call]) % side**2 + 1
    steps = [np.sort(rng.integers(0, days * 86_400, calls))[call]]
    steps += [rng.lognormal(np.log(usual), 0.5, rows).astype(int) + 1 for usual in (55, 50, 190, 1200)]
    times = np.cumsum(steps, axis=0).astype(float)
    times[3, rng.random(rows) < 0.1] = np.nan
    engine = place % 2 == 0
    columns = [
        call + 1000,
        np.char.add(np.where(engine, "E", "T"), station.astype(str)),
        np.where(engine, "Engine", "Truck"),
        rng.choice(["Medical", "Structure fire", "Alarm"], calls, p=[0.6, 0.15, 0.25])[call],
        rng.integers(1, 3, calls)[call],
        area + 1,
        *(xy / 50 + (10, 50)).round(6).T,
    ]
    return dict(zip(HEADER + TIMES, [*columns, *times], strict=True))


def written(seconds, spelling="%m/%d/%Y %I:%M:%S %p"):
    return [
        "" if np.isnan(value) else (START + timedelta(seconds=value)).strftime(spelling) for value in seconds.tolist()
    ]


def save(columns, path):
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(columns)
        for start in range(0, len(next(iter(columns.values()))), 50_000):
            block = {name: column[start : start + 50_000] for name, column in columns.items()}
            cells = (written(own) if name in TIMES else list(own) for name, own in block.items())
            writer.writerows(zip(*cells, strict=True))
    return str(path)
