"""A generated call log gives the figures that follow from its values, however it is spelled and laid out."""

import csv
import io
from collections import Counter
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from support.layers import TEMPORARY, Run, column, rows, shapes
from support.workbooks import xlsx

DAY = timedelta(days=1)
UNITS = ["007", "1.10", "1.1", "Peñón", 'Engine "A", north']


def serial(moment):
    return (moment - datetime(1899, 12, 30)) / DAY


def sexagesimal(degrees, hemispheres):
    minutes, seconds = divmod(round(abs(degrees) * 3600, 2), 60)
    return f"{minutes // 60:.0f}°{minutes % 60:02.0f}'{seconds:05.2f}\"{hemispheres[degrees < 0]}"


MOMENTS = [
    lambda at: at.isoformat(),
    lambda at: f"{at:%d/%m/%Y %H:%M}",
    lambda at: f"{at:%m/%d/%y %I:%M:%S %p}",
    lambda at: f"{at:%d.%m.%Y %H%M}",
    lambda at: f"{at:%a, %d %b %Y %H:%M:%S} CET",
    lambda at: f"{at:%Y-%m-%d %H:%M:%S}-05:00",
    lambda at: str(int(at.replace(tzinfo=timezone.utc).timestamp())),
    lambda at: f"{serial(at):.8f}",
]
DURATIONS = [
    lambda seconds: f"{seconds // 60}:{seconds % 60:02}",
    lambda seconds: f"00:{seconds // 60:02}:{seconds % 60:02}",
    lambda seconds: f"{seconds // 60} min {seconds % 60} s",
    lambda seconds: seconds / 60,
]
FLAGS = [("0", "1"), ("False", "True"), ("no", "sí"), ("", "x"), ("N", "Y")]
PLACES = [
    lambda x, y: {"lon": x, "lat": y},
    lambda x, y: {"Latitud": y, "Longitud": x},
    lambda x, y: {"X": x, "Y": y},
    lambda x, y: {"Location": f"({y:.4f}, {x:.4f})"},
    lambda x, y: {"WKT": f"POINT ({x} {y})"},
    lambda x, y: {"long": sexagesimal(x, "EW"), "lat": sexagesimal(y, "NS")},
]


def generated_calls(rng):
    return [
        {
            # The first shows whether the day or the month comes first.
            "at": datetime(2025, 3, 14) + timedelta(minutes=int(rng.integers(1440 * (90 if k else 1)))),
            "unit": UNITS[rng.integers(len(UNITS))],
            "seconds": int(rng.integers(90, 900)),
            "injured": k < 2 or bool(rng.integers(2)),
            "km": 12.5 if k < 2 else int(rng.integers(1, 150)) / 10,
            "place": (round(rng.uniform(-3.8, -3.6), 4), round(rng.uniform(40.3, 40.5), 4)),
        }
        for k in range(rng.integers(5, 40))
    ]


def spelled(calls, rng, folder):
    def pick(options):
        return options[rng.integers(len(options))]

    workbook = rng.random() < 0.25
    moment, duration, flags, place = map(pick, (MOMENTS, DURATIONS, FLAGS, PLACES))
    if workbook:
        moment, duration = (lambda at: (serial(at), 14)), (lambda seconds: (seconds / 86_400, "mm:ss"))
    records = [
        {"time": moment(call["at"]), "unit": call["unit"], "response": duration(call["seconds"]), "km": call["km"]}
        | {"injured": flags[call["injured"]], **place(*call["place"])}
        for call in calls
    ]
    names = rng.permutation(list(records[0])).tolist()
    table = [names, *([record[name] for name in names] for record in records)]
    if rng.random() < 0.4:
        noted = rng.integers(1, len(table), 2)
        table = [[*row, "check" if k in noted else None] for k, row in enumerate(table)]
    if rng.random() < 0.4:
        table.insert(rng.integers(2, len(table)), pick([[], table[0]]))
    total = [pick(["Total", "All calls", "Suma total"]), *[None] * (len(names) - 1)]
    if names[0] != "km":
        total[names.index("km")] = round(sum(call["km"] for call in calls), 1)
    table = pick([[], [["Calls of 2025"]], [["Report", "March"], []]]) + table
    table += pick([[], [total] * (names[0] != "km"), [[], ["Source: the dispatch centre"]]])
    if workbook:
        return xlsx(folder / "log.xlsx", calls=table)
    mark, text = pick(".,"), io.StringIO()
    writer = csv.writer(
        text,
        delimiter=pick(",;\t|"),
        lineterminator=pick(["\n", "\r\n"]),
        quoting=pick([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    )
    writer.writerows(
        [repr(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in table
    )
    (folder / "log.csv").write_bytes(text.getvalue().encode(pick(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
    loaded = QgsVectorLayer(str(folder / "log.csv"), "log")
    return loaded if loaded.isValid() and rng.random() < 0.3 else str(folder / "log.csv")


@pytest.mark.parametrize("seed", range(40))
def test_every_spelling_gives_the_same(tmp_path, seed):
    rng = np.random.default_rng(seed)
    calls = generated_calls(rng)
    log = spelled(calls, rng, tmp_path)

    picked = [call for call in calls if call["injured"] and call["km"] > 2]
    options = {"RESPONSE_FIELD": "response", "MAX_MINUTES": 1, "FILTER": "injured AND km > 2 AND time > '2025-03-13'"}
    run = Run("responsestats", CALLS=log, **options, OUTPUT=TEMPORARY, OUTPUT_LATE=TEMPORARY)
    assert column(run["OUTPUT"], "mean")[0] == pytest.approx(np.mean([call["seconds"] for call in picked]) / 60)
    assert column(run["OUTPUT_LATE"], "unit") == [call["unit"] for call in picked]
    places = [(point.x, point.y) for point in shapes(run["OUTPUT_LATE"])]
    assert places == [pytest.approx(call["place"], abs=2e-6) for call in picked]

    counts = rows(Run("demandprofile", CALLS=log, DATE_FIELD="time", OUTPUT_COUNTS=TEMPORARY)["OUTPUT_COUNTS"])
    hours = {int(row["value"]): row["calls"] for row in counts if row["by"] == "hour" and row["calls"]}
    assert hours == Counter(call["at"].hour for call in calls)
