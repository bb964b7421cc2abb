import csv
import html
import math
from collections import defaultdict
from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.exports import START, TIMES, export, save, written
from support.layers import TEMPORARY, Feedback, Run, column, layer, lines, points, rows

TABLES = dict.fromkeys(("OUTPUT", "OUTPUT_TARGETS", "OUTPUT_UNITS", "OUTPUT_AREAS", "OUTPUT_CALLS"), TEMPORARY)
SPANS = {"handling": (0, 1), "turnout": (1, 2), "travel": (2, 3), "attendance": (1, 3), "total": (0, 3)}


def performance(calls, **options):
    return Run("performance", CALLS=calls, **{**TABLES, **options})


def figures(run):
    return {(row["by"], row["group"], row["arrival"], row["interval"]): row for row in rows(run["OUTPUT"])}


def as_layer(columns, spelling="%Y-%m-%d %H:%M:%S"):
    return layer("log", **{k: written(own, spelling) if k in TIMES else own.tolist() for k, own in columns.items()})


def small_log(*records, names=("incident", "unit", "received", "dispatched", "enroute", "arrived", "cleared"), **more):
    """Each record has a call, a unit, and times as seconds after ten in the morning."""
    calls, units, *times = zip(*records, strict=True)
    texts = [written(np.array(own, dtype=float) + 36_000) for own in times]
    return layer("log", **dict(zip(names, (calls, units, *texts), strict=False)), **more)


@pytest.fixture(scope="module")
def columns():
    return export(700, days=3)


@pytest.fixture(scope="module")
def by_call(columns):
    """Each call's rows, in the order of arrival."""
    calls = defaultdict(list)
    for k, cells in enumerate(zip(*(own.tolist() for own in columns.values()), strict=True)):
        row = dict(zip(columns, cells, strict=True), row=k)
        row |= {name: (row[TIMES[end]] - row[TIMES[start]]) / 60 for name, (start, end) in SPANS.items()}
        calls[row["Call Number"]].append(row)
    return [sorted(own, key=lambda row: np.nan_to_num(row["total"], nan=math.inf)) for own in calls.values()]


@pytest.fixture(scope="module")
def whole(columns, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    return performance(
        save(columns, folder / "log.csv"), DATE_ORDER=2, STAFF=3, OUTPUT_STANDARD=str(folder / "standard.csv")
    )


def test_every_figure_agrees_with_plain_loops(whole, by_call):
    expected = defaultdict(list)
    for own in by_call:
        came = [row for row in own if not math.isnan(row["total"])]
        places = {"every": own, "first": came[:1], "second": came[1:2], "force": came[2:3]}
        places["sent"] = [min(own, key=lambda row: (row["handling"], row["row"]))]
        for arrival, row in ((arrival, row) for arrival, chosen in places.items() for row in chosen):
            when = START + timedelta(seconds=row["Received DtTm"])
            groups = {"all": "all", "type": row["Call Type"], "priority": row["Priority"], "unit": row["Unit ID"]}
            groups |= {"station": row["Unit ID"][1:], "area": row["Station Area"], "hour": when.hour}
            groups |= {"weekday": when.isoweekday(), "month": f"{when:%Y-%m}"}
            for interval in ["handling"] if arrival == "sent" else SPANS:
                for by, group in groups.items() if not math.isnan(row[interval]) else ():
                    expected[by, str(group), arrival, interval].append(row[interval])
    found = figures(whole)
    assert found.keys() == expected.keys()
    for key, own in expected.items():
        assert (found[key]["records"], found[key]["few"]) == (len(own), len(own) < 30)
        assert [found[key][name] for name in ("mean", "p50", "p90")] == pytest.approx(
            [np.mean(own), *np.percentile(own, (50, 90))]
        )
    for kind, limit in (("Medical", 1), ("Alarm", 80 / 60)):
        key = ("type", kind, "every", "turnout")
        assert found[key]["in_time"] == sum(minutes <= limit for minutes in expected[key])


def test_targets_count_only_their_own_calls_and_units(whole, by_call):
    came = [[row for row in own if not math.isnan(row["total"])] for own in by_call if own[0]["Call Type"] != "Medical"]
    engines = [[row for row in own if row["Unit Type"] == "Engine"] for own in came]
    companies = [[row for row in own if row["Unit Type"] in ("Engine", "Truck")] for own in came]
    first = [own[0]["travel"] for own in engines if own]
    second = [own[1]["travel"] for own in companies if len(own) > 1]
    targets = rows(whole["OUTPUT_TARGETS"])
    for target, own, limit in ((targets[3], first, 4), (targets[4], second, 6)):
        share = np.mean(np.array(own) <= limit)
        assert (target["records"], target["within_pct"], target["met"]) == (
            len(own),
            pytest.approx(100 * share),
            share >= 0.9,
        )
    assert (targets[6]["records"], targets[6]["met"], whole["TARGET_COUNT"]) == (0, None, 8)


def test_late_calls_and_workload_agree_with_plain_loops(whole, by_call):
    spans = [(own[0]["Received DtTm"], max(row["Available DtTm"] for row in own)) for own in by_call]
    for k, (call, (first, *_)) in enumerate(zip(rows(whole["OUTPUT_CALLS"]), by_call, strict=True)):
        limits = {"handling": 64, "turnout": 60 if first["Call Type"] == "Medical" else 80, "travel": 240}
        over = {name: round(60 * first[name], 6) - limit for name, limit in limits.items()}
        late = None if math.isnan(first["total"]) else sum(over.values()) > 0
        assert (call["call_id"], call["late"]) == (str(first["Call Number"]), late)
        assert over[call["cause"]] == max(over.values()) if late else call["cause"] is None
        assert call["own_first"] == (None if late is None else first["Unit ID"][1:] == str(first["Station Area"]))
        assert call["open_calls"] == sum(end > spans[k][0] for _, end in spans[:k])
    busy = defaultdict(set)
    for row in (row for own in by_call for row in own):
        busy[row["Unit ID"]] |= set(range(int(row["Dispatch DtTm"]), min(3 * 86_400, int(row["Available DtTm"]))))
    uhu = {row["unit"]: row["uhu"] for row in rows(whole["OUTPUT_UNITS"])}
    assert uhu == pytest.approx({unit: len(seconds) / (3 * 86_400) for unit, seconds in busy.items()})
    areas = rows(whole["OUTPUT_AREAS"])
    assert [(row["area"], row["station"]) for row in areas] == [(str(k), str(k)) for k in range(1, 10)]
    own_first = sum(row["reached"] * row["own_pct"] / 100 for row in areas)
    assert own_first / whole["REACHED_COUNT"] == pytest.approx(whole["RELIABILITY"])


def test_the_standard_can_be_written_out_and_given_back(whole, columns):
    path = whole["OUTPUT_STANDARD"].source().split("|")[0]
    again = performance(as_layer(columns), STAFF=3, STANDARD=path)
    assert rows(again["OUTPUT_TARGETS"]) == rows(whole["OUTPUT_TARGETS"])


def test_times_of_day_take_their_date_from_another_field(whole, columns):
    dates = np.array(written(columns[TIMES[0]], "%Y-%m-%d"))
    run = performance(as_layer({**columns, "Date": dates}, "%H:%M:%S"), STAFF=3)
    assert "DATE_FIELD = 'Date'" in run.log
    assert (figures(run), rows(run["OUTPUT_UNITS"])) == (figures(whole), rows(whole["OUTPUT_UNITS"]))
    undated = performance(as_layer(columns, "%H:%M:%S"), STAFF=3)
    assert figures(undated) == {key: row for key, row in figures(whole).items() if key[0] not in ("weekday", "month")}
    assert undated["CONCURRENT_SHARE"] is None


def test_offsets_are_applied_and_hours_are_local():
    times = {"received": ["2026-03-29T01:58:10+01:00"], "arrived": ["2026-03-29T03:04:40+02:00"]}
    run = performance(layer("log", **times), MAX_MINUTES=8)
    assert figures(run)["hour", "1", "first", "total"]["p90"] == 6.5


@pytest.mark.parametrize(
    "names",
    [
        "CAD_INCIDENT_ID UNIT INCIDENT_DATETIME FIRST_ASSIGNMENT_DATETIME FIRST_ACTIVATION_DATETIME "
        "FIRST_ON_SCENE_DATETIME INCIDENT_CLOSE_DATETIME",
        "IncidentNumber Resource_Code DateTimeOfCall DateAndTimeMobilised DateAndTimeMobile DateAndTimeArrived Clear",
        "inc_no apparatus_id psaptime disp_time enroutetime arrivaltime in_service_time",
        "Aviso Unidad Hora_de_recepción Hora_activación Hora_salida Hora_llegada Hora_fin",
    ],
)
def test_usual_names_are_found_and_told(names):
    records = ("7", "E1", 0, 31, 92, 300, 900), ("7", "E2", 0, 31, 99, 330, 1831)
    decoys = {"Hospital Arrival": ["01/01/2025 11:00:00 AM"] * 2, "Alarm": ["first", "first"]}
    run = performance(small_log(*records, names=names.split(), **decoys))
    assert all(f"= '{name}'" in run.log for name in names.split())
    (call,) = rows(run["OUTPUT_CALLS"])
    assert [60 * call[name] for name in (*SPANS, "second_min")] == pytest.approx([31, 61, 208, 269, 300, 330])
    assert column(run["OUTPUT_UNITS"], "busy_hours")[1] == 0.5


def test_a_total_time_alone_is_enough():
    log = layer("log", call=["1", "1", "2", "3", "4"], took=["9:00", "7:30", "8:30", "0:00", "soon"])
    run = performance(log, RESPONSE_FIELD="took", MAX_MINUTES=8)
    assert (run["CALL_COUNT"], run["TIMED_COUNT"], run["LATE_SHARE"], run["TARGET_COUNT"]) == (4, 2, 0.5, 1)
    assert column(run["OUTPUT_CALLS"], "cause") == [None, "unknown", None, None]
    assert "such as 'soon'" in run.log
    assert "too few to rely on" in run.log


def test_a_clock_that_starts_at_dispatch_allows_no_handling():
    log = small_log(("1", "E1", 0, 100, 160, 450))
    run = performance(log, START_FIELD="dispatched", END_FIELD="arrived")
    (call,) = rows(run["OUTPUT_CALLS"])
    assert (60 * call["total"], 60 * call["limit_min"], call["cause"]) == (
        pytest.approx(350),
        pytest.approx(320),
        "travel",
    )
    assert performance(log, START_FIELD="received", END_FIELD="arrived", FIND_FIELDS=False)["P90_MINUTES"] == 7.5


def test_bad_rows_are_counted_and_spoil_nothing_else():
    good = [(str(k), "E1", 4000 * k, 4000 * k + 31, 4000 * k + 92, 4000 * k + 300, 4000 * k + 931) for k in range(9)]
    year = 365 * 86_400
    log = small_log(
        *good,
        good[0],
        ("1", "E2", 4000, 4031, 4031, -50 * year, 3000),
        ("99", "E1", *(10 * year + second for second in good[0][2:])),
    )
    run = performance(log)
    assert (run["CALL_COUNT"], run["TIMED_COUNT"], run["P90_MINUTES"]) == (9, 9, 5)
    assert [(row["sent"], row["busy_hours"]) for row in rows(run["OUTPUT_UNITS"])] == [(9, 2.25), (1, None)]
    for words in (
        "repeat another's",
        "far from all the rest",
        "available before they began",
        "Turnout, left out: 1 of",
    ):
        assert words in run.log


def test_missing_ends_and_missing_seconds_are_told():
    def warnings(*records):
        return " ".join(performance(small_log(*records), MAX_MINUTES=8).feedback.warnings)

    assert not warnings(("1", "E1", 7, 67, 92, 300, 900))
    assert "50.0% of the rows" in warnings(("1", "E1", 7, 67, 92, 300, 900), ("1", "E2", 7, 67, 92, 310, np.nan))
    assert warnings(*((str(k), "E1", 60, 67, 92, 301, 900) for k in range(30))).endswith("a minute out: received.")


def test_the_force_is_complete_with_the_staff_that_the_call_needs():
    records = [(call, f"E{k}", 0, 31, 92, 200 + 60 * k, 900) for call in "12" for k in range(4)]
    log = small_log(*records, crew=[4, 4, 3, 4] * 2, need=[11] * 4 + [None] * 4)
    for options, expected in (({"NEED_FIELD": "need"}, [320, None]), ({}, [380, 380]), ({"STAFF": 16}, [None, None])):
        found = column(performance(log, STAFF_FIELD="crew", **options)["OUTPUT_CALLS"], "force_min")
        assert [minutes and round(60 * minutes) for minutes in found] == expected


def test_a_table_gives_units_their_stations_and_hours():
    records = ("1", "Medic 9", 0, 0, 9, 99, 7200), ("2", "E9", 50, 60, 99, 199, 3660)
    units = layer("units", unit=["Medic 9", "E9"], station=["North", "South"], hours=[8, None])
    run = performance(small_log(*records, district=["North"] * 2), UNITS=units, DUTY_HOURS=10)
    assert [(row["station"], row["uhu"]) for row in rows(run["OUTPUT_UNITS"])] == [("South", 0.1), ("North", 0.25)]
    assert (run["RELIABILITY"], run["CONCURRENT_SHARE"]) == (0.5, 0.5)


def test_an_area_is_not_a_station_for_having_its_number(columns, whole, tmp_path):
    report = tmp_path / "report.html"
    run = performance(as_layer({**columns, "Station Area": columns["Station Area"] % 9 + 3}), REPORT=str(report))
    assert run["RELIABILITY"] == whole["RELIABILITY"]
    assert "most often came first" in report.read_text()


def test_without_areas_the_nearest_station_makes_them(columns, whole):
    corners = [(10 + (k // 3 + 0.5) / 50, 50 + (k % 3 + 0.5) / 50) for k in range(9)]
    sites = layer(
        "sites", name=[f"Station {k}" for k in range(1, 10)], lon=[x for x, _ in corners], lat=[y for _, y in corners]
    )
    run = performance(as_layer({k: own for k, own in columns.items() if k != "Station Area"}), SITES=sites)
    assert column(run["OUTPUT_AREAS"], "calls") == column(whole["OUTPUT_AREAS"], "calls")
    assert run["RELIABILITY"] == whole["RELIABILITY"]


def test_roaming_units_are_tied_to_no_station():
    columns = export(3000, days=9, side=4)
    roaming = columns["Unit Type"] == "Truck"
    columns["Unit ID"][roaming] = [f"M{k}" for k in np.random.default_rng(1).integers(1, 17, roaming.sum())]
    stations = {row["unit"]: row["station"] for row in rows(performance(as_layer(columns))["OUTPUT_UNITS"])}
    assert stations == {f"{kind}{k}": str(k) if kind == "E" else None for kind in "EM" for k in range(1, 17)}


@pytest.mark.parametrize(
    ("preset", "expected"),
    [
        (1, [(7, "1", False), (15, "1", True), (18, "2", True), (40, "2", True), (120, "3", None), (180, "4", None)]),
        (2, [(6, None, False), (10, None, True), (8, None, None), (12, None, True)]),
        (3, [(15, "1|A0|A1", True)]),
    ],
)
def test_presets(preset, expected):
    log = small_log(("1", "A", 0, 31, 92, 500), ("2", "B", 0, 400, 430, 999), priority=["Cat 1", "Cat 2"])
    targets = rows(performance(log, STANDARD=preset)["OUTPUT_TARGETS"])
    assert [(row["seconds"] / 60, row["priority"], row["met"]) for row in targets] == expected


def test_nfpa_1710_judges_medical_calls_by_any_responder_and_fires_by_their_companies():
    """Travel takes 3, 7 and 9 minutes to the medical call, and 2, 3, 5 and 8 to the fire."""
    units = [("1", "Truck", 3), ("1", "Medic", 7), ("1", "Engine", 9)]
    units += [("2", "Chief", 2), ("2", "Engine", 3), ("2", "Ladder", 5), ("2", "Engine", 8)]
    log = small_log(
        *((call, f"U{k}", 0, 31, 92, 92 + 60 * minutes) for k, (call, _, minutes) in enumerate(units)),
        type=["Medical"] * 3 + ["Fire"] * 4,
        unit_type=[kind for _, kind, _ in units],
    )
    targets = [row for row in rows(performance(log)["OUTPUT_TARGETS"]) if row["interval"] == "travel"]
    found = [
        (row["arrival"], row["seconds"], row["minutes"], row["met"]) for row in targets if row["arrival"] != "force"
    ]
    assert found == [("first", 240, 3, 1), ("second", 360, 5, 1), ("first", 240, 3, 1), ("first", 480, 7, 1)]


def test_a_missing_kind_of_unit_is_named_only_if_its_target_has_calls():
    for kind, warned in (("Fire", False), ("Medical", True)):
        run = performance(small_log(("1", "E1", 0, 31, 92, 300), type=[kind], unit_type=["Engine"]))
        assert ("No kind of unit is named like" in run.log) == warned


def test_each_preset_has_a_version_and_claims_nothing(root):
    for path in (paths := list((root / "resources" / "standards").glob("*.csv"))):
        table = list(csv.DictReader(path.read_text("utf-8").splitlines()))
        assert {row["version"] for row in table} == {"1"}
        assert "secondary sources" in table[0]["note"]
        assert "certifies nothing" in table[0]["note"]
    assert len(paths) == 4


def test_a_target_on_the_total_is_not_taken_for_a_sum_of_the_rows_above(tmp_path):
    (path := tmp_path / "ours.csv").write_text(
        "interval;seconds;share\nhandling;60;90%\ntravel;240;0,9\nTotal;300;90\n"
    )
    targets = rows(performance(small_log(("1", "E1", 0, 31, 92, 310)), STANDARD_TABLE=str(path))["OUTPUT_TARGETS"])
    assert [(row["share"], row["met"]) for row in targets] == [("0.9", 1), ("0.9", 1), ("0.9", 0)]


def test_types_match_by_the_start_of_a_word():
    kinds = ["Medical aid", "EMS-call", "Non-medical", "Alarm systems"]
    run = performance(small_log(*((str(k), "E1", 0, 31, 92, 500) for k in range(4)), type=kinds))
    assert [round(60 * limit) for limit in column(run["OUTPUT_CALLS"], "limit_min")] == [364, 364, 384, 384]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": [2]}, "field 'version', feature 1: .* only version 1"),
        ({"interval": ["drive"]}, "'drive' is not one of: handling, turnout"),
        ({"share": ["most"]}, "field 'share', feature 1: 'most'"),
        ({"share": [120]}, "field 'share'"),
        ({"minutes": [0]}, "one limit above 0"),
        ({"seconds": [60]}, "one limit above 0"),
    ],
)
def test_a_faulty_standard_is_refused(change, message):
    table = layer("ours", **{"interval": ["total"], "minutes": [8], "share": ["90%"], **change})
    with pytest.raises(QgsProcessingException, match=message):
        performance(small_log(("1", "E1", 0, 31, 92, 500)), STANDARD=table)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"FIND_FIELDS": False}, "No interval can be measured in 'log'. Set RECEIVED_FIELD"),
        ({"FIND_FIELDS": False, "START_FIELD": "arrived", "END_FIELD": "received"}, "in the right fields"),
        ({"START_FIELD": "dispatched", "RECEIVED_FIELD": "received"}, "either RECEIVED_FIELD or START_FIELD"),
        ({"ARRIVAL_FIELD": "unit"}, "field 'unit', feature 1 .*'E1' is not a date"),
    ],
)
def test_fields_that_give_nothing_are_refused(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        performance(small_log(("1", "E1", 0, 31, 92, 500)), **options)


def test_the_report_shows_counts_and_keeps_text_as_text(tmp_path):
    odd = "<script>$x^{$ {a}"
    times = {"received": written(np.array([0.0, 50, 99])), "arrived": written(np.array([300.0, 700, 999]))}
    log = points("log", [(0, 0), (900, 500), None], type=[odd] * 3, unit=[odd] * 3, **times)
    options = {"NETWORK": lines("roads", [[(0, 0), (900, 0), (900, 500)]]), "TITLE": odd, "MAX_MINUTES": 8}
    performance(log, **options, REPORT=str(tmp_path / "report.html"))
    page = (tmp_path / "report.html").read_text()
    assert "<script>" not in page
    assert f'<h1 dir="auto">{html.escape(odd)}' in page
    for words in ("\u00a0† <small>33.3% of 3", "too few to tell", 'alt="Where calls were late"', "lie far out: 1."):
        assert words in page


def test_a_cancelled_run_leaves_nothing(columns, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        performance(as_layer(columns), feedback=Feedback(cancel_at=50), OUTPUT=str(tmp_path / "figures.csv"))
    assert not list(tmp_path.iterdir())


def test_san_francisco_untouched(data):
    log = f"{data}/san_francisco_fire/calls_2017.csv"
    run = performance(log, MAX_MINUTES=8)
    assert (run["CALL_COUNT"], run["REACHED_COUNT"], run["TIMED_COUNT"]) == (3560, 3429, 3361)
    assert (run["P50_MINUTES"], run["P90_MINUTES"]) == pytest.approx((6.583, 17.35), abs=5e-4)
    assert run["LATE_SHARE"] == pytest.approx(0.3639, abs=5e-5)
    stations = {row["unit"]: row["station"] for row in rows(run["OUTPUT_UNITS"])}
    assert [stations[unit] for unit in ("E39", "T05", "AM02", "55")] == ["39", "5", None, None]

    engines = figures(performance(log, FILTER=""""Unit Type" = 'ENGINE' AND "Final Priority" = 3"""))
    found = [engines["all", "all", "every", interval] for interval in ("handling", "turnout", "travel")]
    assert [(row["records"], round(60 * row["p90"], 1)) for row in found] == [(2262, 230), (2091, 132), (1798, 261.3)]


def test_san_franciscos_urgent_engine_trips(data, tmp_path):
    folder = data / "san_francisco_fire"
    stations, log = (
        list(csv.DictReader((folder / name).read_text().splitlines())) for name in ("stations.csv", "calls_2017.csv")
    )
    listed = {f"E{int(row['station']):02}" for row in stations}

    def is_trip(row):
        times = [
            datetime.strptime(row[k], "%m/%d/%Y %I:%M:%S %p") for k in ("Response DtTm", "On Scene DtTm") if row[k]
        ]
        return len(times) == 2 and 20 <= (times[1] - times[0]).total_seconds() <= 1200

    trips = [
        r
        for r in log
        if r["Unit ID"] in listed and (r["Unit Type"], r["Final Priority"]) == ("ENGINE", "3") and is_trip(r)
    ]
    run = performance(layer("trips", **{name: [row[name] for row in trips] for name in log[0]}))
    travel = figures(run)["all", "all", "every", "travel"]
    assert (travel["judged"], round(travel["within_pct"], 2)) == (1772, 86.96)


def test_san_jose_untouched(data):
    folder = data / "san_jose"
    run = performance(str(folder / "incidents_2015_01.csv"), SITES=str(folder / "stations.csv"))
    with (folder / "incidents_2015_01.csv").open() as stream:
        moved = sum(bool(row["Dispatched_Time"] and row["Unit_On_The_Way_Time"]) for row in csv.DictReader(stream))
    assert (run["CALL_COUNT"], figures(run)["all", "all", "every", "turnout"]["records"]) == (8058, moved)
    assert "whole minutes" in run.log
    assert "118 of 8,058" in run.log
