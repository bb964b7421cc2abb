"""Run a whole study through qgis_process, from an OpenStreetMap file to a GeoPackage, a project and a map."""

from __future__ import annotations

import argparse
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .headless import QgisProcess
from .install import copy_plugin
from .package import ROOT
from .study_map import save_project_and_map

_OTHER_FILES = ("study.qgz", "map.png", "report.html", "substitution.png", "substitution.html")
_OSM_CREDIT = "Roads © OpenStreetMap contributors (ODbL)."


@dataclass(frozen=True)
class City:
    name: str
    credit: str
    osm: Path
    demand: str  # a layer, or a CSV with lon and lat, with a field `population`
    minutes: float
    stations: int
    candidates: str | None = None  # with a field `name`
    today: str | None = None
    hospitals: str | None = None
    isochrone_minutes: float = 7
    threshold: float = 50


def cities(data: Path) -> dict[str, City]:
    town, auckland = ROOT / "resources" / "demo", f"{data}/auckland/auckland.gpkg|layername="
    return {
        "demo": City(
            "Demo town",
            "All data is generated.",
            town / "town.osm",
            f"{town}/population.geojson",
            minutes=5,
            stations=4,
            candidates=f"{town}/candidates.geojson",
            today=f"{town}/stations.geojson",
            hospitals=f"{town}/hospitals.geojson",
            isochrone_minutes=4,
        ),
        "auckland": City(
            "Auckland",
            f"{_OSM_CREDIT} Stations and 2013 census: CC BY 3.0 NZ, through JEMSS.",
            data / "auckland" / "auckland_roads.osm.gz",
            f"{auckland}demand",
            minutes=8,
            stations=14,
            candidates=f"{auckland}candidates",
            today=f"{auckland}stations",
            hospitals=f"{auckland}hospitals",
            # No station overlaps half of another.
            threshold=25,
        ),
        "porto-alegre": City(
            "Porto Alegre",
            f"{_OSM_CREDIT} Population: Ipea's r5r sample.",
            data / "porto_alegre" / "poa.osm.pbf",
            f"{data}/porto_alegre/poa_hexgrid.csv",
            minutes=5,
            stations=4,
        ),
    }


class Steps:
    """Runs algorithms that write into one GeoPackage, and prints what each says."""

    def __init__(self, qgis: QgisProcess, package: Path) -> None:
        self._qgis, self._package = qgis, package

    def layer(self, table: str) -> str:
        return f"{self._package}|layername={table}"

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        started = time.monotonic()
        results = self._qgis.run(algorithm, **{key: value for key, value in parameters.items() if value is not None})
        print(f"\n{algorithm} ({time.monotonic() - started:.1f} s)")
        for kind, mark in (("info", ""), ("warning", "Warning: ")):
            for line in results["log"].get(kind, []):
                print(f"  {mark}{line}", flush=True)
        return results


def run_study(city: City, qgis: QgisProcess, folder: Path) -> None:
    package = folder / "study.gpkg"
    folder.mkdir(parents=True, exist_ok=True)
    for old in (package, *(folder / name for name in _OTHER_FILES)):
        old.unlink(missing_ok=True)
    steps = Steps(qgis, package)
    steps.run("importosm", INPUT=city.osm, OUTPUT=steps.layer("roads"))
    shared = {
        "DEMAND": city.demand,
        "WEIGHT_FIELD": "population",
        "NETWORK": steps.layer("roads"),
        "MAX_MINUTES": city.minutes,
    }
    comparison = ""
    if city.today:
        outputs = {"OUTPUT_SITES": steps.layer("stations_today"), "OUTPUT_DEMAND": steps.layer("demand_today")}
        today = steps.run("evaluate", **shared, SITES=city.today, SITE_ID_FIELD="name", **outputs)
        comparison = f" (today: {today['COVERED_SHARE']:.1%})"
        study_substitution(city, steps, folder / "substitution.html")
    plan = steps.run(
        "maxcover",
        **shared,
        SITES=city.candidates,
        SITE_ID_FIELD="name" if city.candidates else None,
        FACILITIES=city.stations,
        OUTPUT_SITES=steps.layer("stations"),
        OUTPUT_DEMAND=steps.layer("demand"),
        OUTPUT_LINES=steps.layer("assignments"),
        REPORT=folder / "report.html",
    )
    headline = (
        f"{city.name}: {plan['SITE_COUNT']} stations reach {plan['COVERED_SHARE']:.1%} of the people "
        f"within {city.minutes:g} minutes{comparison}"
    )
    save_project_and_map(package, headline, city.credit)
    print(
        f"\n{headline}. Status: {plan['STATUS']}.\nIn {folder}: {', '.join(sorted(f.name for f in folder.iterdir()))}"
    )


def study_substitution(city: City, steps: Steps, report: Path) -> None:
    """Which of today's stations stand in for each other, and the relocation rules that follow."""
    roads = steps.layer("roads")
    sites = {"SITES": city.today, "SITE_ID_FIELD": "name"}
    steps.run("isochrones", **sites, NETWORK=roads, MINUTES=city.isochrone_minutes, OUTPUT=steps.layer("isochrones"))
    steps.run(
        "substitution",
        ISOCHRONES=steps.layer("isochrones"),
        DEMAND=city.demand,
        WEIGHT_FIELD="population",
        OUTPUT_PAIRS=steps.layer("pairs"),
        OUTPUT_BASES=steps.layer("bases"),
        OUTPUT_ZONES=steps.layer("zones"),
        REPORT=report,
    )
    steps.run(
        "scenarios",
        PAIRS=steps.layer("pairs"),
        BASES=steps.layer("bases"),
        THRESHOLD=city.threshold,
        HOSPITALS=city.hospitals,
        HOSPITAL_ID_FIELD="name",
        NETWORK=roads,
        OUTPUT=steps.layer("scenarios"),
        OUTPUT_MOVES=steps.layer("scenario_hospitals"),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("city", choices=cities(Path()))
    parser.add_argument("folder", type=Path, help="where the results go")
    parser.add_argument("--data", type=Path, default=Path(), help="the reference data, for the real cities")
    arguments = parser.parse_args()
    city = cities(arguments.data.resolve())[arguments.city]
    if not city.osm.is_file():
        sys.exit(f"{city.osm} is missing. Set DATA to the folder of reference data (see docs/development.md).")
    with tempfile.TemporaryDirectory() as configuration:
        qgis = QgisProcess(Path(configuration))
        copy_plugin(qgis.profile)
        try:
            qgis.enable()
            run_study(city, qgis, arguments.folder.resolve())
        except RuntimeError as failure:
            sys.exit(str(failure))


if __name__ == "__main__":
    main()
