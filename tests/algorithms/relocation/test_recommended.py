"""The recommended policy and the size of the fleet, on generated towns."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, column, layer, points, rows
from support.towns import generated_service

pytestmark = pytest.mark.usefixtures("quick_tuning")


@pytest.mark.parametrize(("seed", "load"), [(1, 0.1), (2, 0.35), (3, 0.6), (4, 0.8)])
def test_it_is_never_clearly_worse_than_static(seed, load):
    run = Run("simulate", **generated_service(seed, load, 3000), POLICIES=[0, 5], OUTPUT_SUMMARY=TEMPORARY)
    _, row = rows(run["OUTPUT_SUMMARY"])
    assert (row["policy"], row["late_test"] != "worse") == ("recommended", True)
    assert ("stays static" in run["RECOMMENDATION"]) == (row["relocs"] == 0)


def village(**calls):
    """Everyone lives beside the post that has no vehicle."""
    people = points("people", [(10_000, 0)])
    design = {"RATE": 1, "DURATION": 3000, "REPLICATIONS": 6, "SCENE_MEAN": 20, **calls}
    return {
        "BASES": points("bases", [(0, 0), (10_000, 0)], name=["Far", "Near"], vehicles=[2, 0], room=[9, 9]),
        "CALLS": Run("generatecalls", DEMAND=people, **design, OUTPUT=TEMPORARY)["OUTPUT"],
        "BASE_ID_FIELD": "name",
        "CAPACITY_FIELD": "room",
        "DEMAND": people,
        "SPEED": 60,
        "MAX_MINUTES": 4,
        "DELAY": 0,
        "TRANSPORT_SHARE": 0,
        "DISPATCH": 1,
    }


def test_a_clear_gain_is_taken_and_has_a_negative_difference(tmp_path):
    report = tmp_path / "r.html"
    run = Run("simulate", **village(), POLICIES=[0, 5], OUTPUT_SUMMARY=TEMPORARY, REPORT=str(report))
    static, row = rows(run["OUTPUT_SUMMARY"])
    assert row["d_late_lo"] < row["d_late"] < row["d_late_hi"] < -50
    assert (row["d_late"], row["late_test"]) == (pytest.approx(row["late_pct"] - static["late_pct"], abs=2), "better")
    assert "chose to relocate" in run["RECOMMENDATION"]
    assert "chose to relocate" in report.read_text("utf-8")


def test_it_needs_no_more_of_a_matrix_than_the_simulation_does():
    pairs = [("Far", "1", 10.0), ("Near", "1", 1.0), ("1", "Far", 10.0), ("1", "Near", 1.0), ("Far", "Near", 9.0)]
    start, end, minutes = zip(*pairs, strict=True)
    given = village() | {"MATRIX": layer("times", origin_id=start, destination_id=end, minutes=minutes)}
    static, row = rows(Run("simulate", **given, POLICIES=[0, 5], OUTPUT_SUMMARY=TEMPORARY)["OUTPUT_SUMMARY"])
    assert row["late_pct"] < 20 < 80 < static["late_pct"]


def test_with_nothing_to_gain_it_stays_static():
    given = village() | {
        "BASES": points("bases", [(10_000, 0), (0, 0)], name=["Near", "Far"], vehicles=[2, 0], room=[9, 9])
    }
    assert "stays static" in Run("simulate", **given, POLICIES=[5])["RECOMMENDATION"]


def test_it_is_not_tuned_on_the_places_of_the_calls_that_it_is_scored_on():
    elsewhere = village()
    elsewhere["CALLS"] = Run(
        "generatecalls",
        DEMAND=points("other", [(0, 0)]),
        RATE=1,
        DURATION=3000,
        REPLICATIONS=6,
        SCENE_MEAN=20,
        OUTPUT=TEMPORARY,
    )["OUTPUT"]
    assert (
        Run("simulate", **elsewhere, POLICIES=[5])["RECOMMENDATION"]
        == Run("simulate", **village(), POLICIES=[5])["RECOMMENDATION"]
    )


def test_replications_split_by_seed_can_be_merged():
    def runs(**calls):
        given = generated_service(5, 0.5, 150, **calls) | {"BUSY_SHARE": 0.2, "HALVING_MINUTES": 10, "DISPATCH": 2}
        found = rows(Run("simulate", **given, POLICIES=[0, 5], MOVE_IDLE=True, OUTPUT_RUNS=TEMPORARY)["OUTPUT_RUNS"])
        return {(row["policy"], row["replica"]): row for row in found}

    whole = runs(SEED=1, REPLICATIONS=4)
    assert len(whole) == 8
    assert whole == runs(SEED=1, REPLICATIONS=2) | runs(SEED=3, REPLICATIONS=2)


def test_the_fewest_vehicles_are_those_of_erlangs_formula(tmp_path):
    """At a load of 2, four vehicles lose 9.5% of the calls, five 3.7% and six 1.2%."""
    outputs = {"OUTPUT_TABLE": TEMPORARY, "OUTPUT_SITES": TEMPORARY, "REPORT": str(tmp_path / "r.html")}
    run = Run("fleetsize", **village(RATE=6, DURATION=6000), MIN_SHARE=0.94, POLICIES=[0], **outputs)
    assert (run["VEHICLES"], column(run["OUTPUT_SITES"], "vehicles")) == (5, [0, 5])
    late = {row["vehicles"]: row["late_pct"] for row in rows(run["OUTPUT_TABLE"])}
    assert [late[count] for count in (3, 4, 5, 6)] == pytest.approx([21.1, 9.5, 3.7, 1.2], abs=1.6)
    assert run["VEHICLES_SAVED"] is None


def test_its_bases_give_the_same_share_in_simulate():
    town = generated_service(6, 0.3, 800)
    run = Run("fleetsize", **town, MIN_SHARE=0.6, POLICIES=[0, 3], OUTPUT_TABLE=TEMPORARY, OUTPUT_SITES=TEMPORARY)
    table = rows(run["OUTPUT_TABLE"])
    fewest = {
        kind: min(row["vehicles"] for row in table if row["meets"] and row["policy"] == kind)
        for kind in ("static", "expected")
    }
    assert (run["VEHICLES"], run["VEHICLES_SAVED"]) == (min(fewest.values()), fewest["static"] - fewest["expected"])
    again = town | {"BASES": run["OUTPUT_SITES"], "POLICIES": [0, 3]}
    late = column(Run("simulate", **again, OUTPUT_SUMMARY=TEMPORARY)["OUTPUT_SUMMARY"], "late_pct")
    assert np.isclose(late, 100 * (1 - run["SHARE_IN_TIME"])).any()
    assert sum(column(run["OUTPUT_SITES"], "vehicles")) == run["VEHICLES"]


def test_a_target_that_no_fleet_meets_is_refused_with_the_most_possible():
    given = village() | {"BASES": points("bases", [(0, 0)], name=["Far"], room=[9]), "DISPATCH": 0}
    with pytest.raises(QgsProcessingException, match=r"only 0\.0% of the calls are in time.*add bases"):
        Run("fleetsize", **given)


def test_advise_can_use_it():
    given = {key: value for key, value in village().items() if key not in ("CALLS", "TRANSPORT_SHARE")}
    given |= {"HOSPITALS": points("hospitals", [(4000, 0)], name=["General"]), "HOSPITAL_ID_FIELD": "name"}
    given["BASES"] = points(
        "bases", [(0, 0), (10_000, 0)], name=["Far", "Near"], vehicles=[2, 0], room=[9, 9], now=[1, 0]
    )
    given |= {"PRESENT_FIELD": "now", "HOME": "Far", "AT_HOSPITAL": "General", "POLICY": 5}
    run = Run("advise", **given, RATE=1, OUTPUT=TEMPORARY)
    assert column(run["OUTPUT"], "base_id")[0] == "Near"
    assert "chose to relocate" in run.log
    assert "a guess" not in run.log
    assert "a guess from the size of the fleet" in Run("advise", **given, OUTPUT=TEMPORARY).log


def test_part_time_shifts_are_kept_and_the_fleet_can_be_simulated_again(tmp_path):
    town = generated_service(6, 0.3, 800)
    shifts = layer("shifts", base_id=[1, 2, 2], from_hour=["20:30", "0", "8"], to_hour=[4, 24, 16], vehicles=[1, 1, 2])
    outputs = {"OUTPUT_SITES": TEMPORARY, "OUTPUT_SHIFTS": TEMPORARY}
    run = Run("fleetsize", **town, SHIFTS=shifts, MIN_SHARE=0.6, POLICIES=[0], **outputs)
    assert "beside the 3 on part-time shifts" in run.log
    again = Run("simulate", **town, SHIFTS=run["OUTPUT_SHIFTS"], POLICIES=[0], OUTPUT_SUMMARY=TEMPORARY)
    assert column(again["OUTPUT_SUMMARY"], "late_pct") == [pytest.approx(100 * (1 - run["SHARE_IN_TIME"]))]


def fire_service():
    units = layer("units", unit=["E1", "L1", "E2"], station=["Far", "Near", "Far"], type=["Engine", "Ladder", "Engine"])
    return village(RATE=6, DURATION=6000) | {"UNITS": units, "POLICIES": [0], "NEEDS": "1 engine"}


def test_one_type_is_counted_and_the_others_stay():
    """Only engines are called, so Erlang's five are needed whatever the ladder does."""
    run = Run("fleetsize", **fire_service(), MIN_SHARE=0.94, OUTPUT_UNITS=TEMPORARY)
    found = [(row["unit"], row["station"], row["type"]) for row in rows(run["OUTPUT_UNITS"])]
    assert found == [*((f"Near/{k}", "Near", "engine") for k in range(1, 6)), ("L1", "Near", "ladder")]
    assert "of the type 'engine'. Units of other types, which stay as they are: 1." in run.log
    anyone = Run("fleetsize", **fire_service() | {"NEEDS": "1"}, MIN_SHARE=0.94)
    assert (run["VEHICLES"], anyone["VEHICLES"]) == (5, 4)


def test_a_fleet_with_types_and_shifts_can_be_simulated_again():
    given = fire_service() | {"NEEDS": "1 ladder"}
    shifts = layer("shifts", base_id=["Far"], from_hour=[8], to_hour=[16], vehicles=[1], type=["engine"])
    outputs = {"OUTPUT_UNITS": TEMPORARY, "OUTPUT_SHIFTS": TEMPORARY}
    run = Run("fleetsize", **given, SHIFTS=shifts, UNIT_TYPE="Ladder", MIN_SHARE=0.85, **outputs)
    assert column(run["OUTPUT_UNITS"], "unit") == ["E1", "E2", "L1", "Near/2", "Near/3", "Near/4"]
    given |= {"UNITS": run["OUTPUT_UNITS"], "SHIFTS": run["OUTPUT_SHIFTS"]}
    again = Run("simulate", **given, OUTPUT_SUMMARY=TEMPORARY)
    assert column(again["OUTPUT_SUMMARY"], "late_pct") == [pytest.approx(100 * (1 - run["SHARE_IN_TIME"]))]
    assert "4.3 vehicles are on duty" in again.log


def test_a_type_that_no_unit_has_is_refused():
    with pytest.raises(QgsProcessingException, match="'boat' is not a type in UNITS, which has: engine"):
        Run("fleetsize", **fire_service(), UNIT_TYPE="boat")


def test_too_few_calls_for_a_fleet_are_pointed_out_and_its_interval_stays_possible():
    run = Run("fleetsize", **village(RATE=6, DURATION=300, REPLICATIONS=2), POLICIES=[0], OUTPUT_TABLE=TEMPORARY)
    assert "too few calls to be sure" in " ".join(run.feedback.warnings)
    table = rows(run["OUTPUT_TABLE"])
    assert all(0 <= row["late_lo"] <= row["late_pct"] <= row["late_hi"] <= 100 for row in table)
    assert any(row["late_lo"] == 0 < row["late_pct"] for row in table)


def test_one_setting_alone_is_said_to_be_unused():
    assert "only if you give both" in Run("simulate", **village(), POLICIES=[5], BUSY_SHARE=0.3).log
