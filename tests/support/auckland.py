"""Auckland's ambulance service, for the benchmarks."""

from support.layers import TEMPORARY, Run, rows

# Auckland's load in JEMSS.
REAL_CALLS = {"RATE": 280 / 24, "SCENE_MEAN": 12, "PRIORITY_SHARES": "57, 24.5, 18.5"}
REAL_SERVICE = {"DELAY": 50 / 60, "HANDOVER": 12, "VARY_HANDOVER": True, "TRANSPORT_SHARE": 0.8, "QUEUE": True}
REAL_SERVICE |= {"TARGETS": "8, 8, 20", "MAX_MINUTES": 8, "VEHICLES_FIELD": "vehicles"}


def auckland_service(data):
    """What makes calls, and the parameters of the service."""
    city = f"{data}/auckland/auckland.gpkg|layername="
    demand = {"DEMAND": city + "demand", "WEIGHT_FIELD": "population"}
    roads = {
        "NETWORK": f"{data}/auckland/auckland_arcs.gpkg",
        "MINUTES_FIELD": "minutes",
        "DEFAULT_DIRECTION": 1,
        "ACCESS_SPEED": 0,
    }
    service = {"BASES": city + "stations", "BASE_ID_FIELD": "name", "HOSPITALS": city + "hospitals", **demand, **roads}
    return lambda **design: Run("generatecalls", **demand, **design, OUTPUT=TEMPORARY)["OUTPUT"], service


def show(label, run):
    print(f"\n{label}")
    summary = rows(run["OUTPUT_SUMMARY"])
    for row in summary:
        change = ""
        if row["late_test"] == "untested":
            change = f"{row['d_late']:+.2f}, untested"
        elif row["late_test"]:
            change = f"{row['d_late']:+.2f} ({row['d_late_lo']:+.2f} to {row['d_late_hi']:+.2f}) {row['late_test']}, "
            change += f"{row['late'] / summary[0]['late'] - 1:+.1%}"
        print(
            f"  {row['policy']:11} late {row['late_pct']:5.2f}%, unserved {row['unserved']}, mean "
            f"{row['mean_min']:.2f}, RPD {row['rpd']:.1f}, busy {row['busy_pct']:.0f}%, "
            f"{row['relocs'] / row['calls']:.2f} relocations a call; {change}"
        )
    assert len({row["calls"] for row in summary}) == 1
