"""Run a whole study through qgis_process, from an OpenStreetMap file to a GeoPackage, a project and a map."""

from __future__ import annotations

import argparse
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .headless import QgisProcess
from .install import copy_plugin
from .package import ROOT
from .study_calibrated import calibrated_plan, study_san_francisco
from .study_map import save_project_and_map
from .study_route import follow_route
from .study_steps import Steps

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
    log: dict[str, str] | None = None  # the call log's parameters of `calibrate`
    in_spanish: tuple[str, str] | None = None  # its name and credit, where the route is followed in Spanish too

    def setup(self) -> dict[str, Any]:
        """The parameters of `createstudy`."""
        people = {"DEMAND": self.demand, "WEIGHT_FIELD": "population"}
        places = {"EXISTING": self.today, "EXISTING_ID_FIELD": "name", "HOSPITALS": self.hospitals, "OSM": self.osm}
        return {"TITLE": self.name, "CREDIT": self.credit, "MAX_MINUTES": self.minutes, **people, **places}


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
            log={"CALLS": f"{town}/call_log.csv", "RESPONSE_FIELD": "response", "UNIT_FIELD": "unit"},
            in_spanish=("Ciudad de ejemplo", "Todos los datos son generados."),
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


def run_study(city: City, steps: Steps) -> str:
    folder = steps.folder
    route = f"{follow_route(steps, city.setup(), 'en')}\n" if city.today else ""
    steps.run("importosm", INPUT=city.osm, OUTPUT=steps.layer("roads"))
    shared = {
        "DEMAND": city.demand,
        "WEIGHT_FIELD": "population",
        "NETWORK": steps.layer("roads"),
        "MAX_MINUTES": city.minutes,
    }
    comparison = ""
    if city.today:
        outputs: dict[str, Any] = {
            "OUTPUT_SITES": steps.layer("stations_today"),
            "OUTPUT_DEMAND": steps.layer("demand_today"),
        }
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
    answer = f"{headline}, driving only. Status: {plan['STATUS']}"
    if city.log:
        outputs = {
            "OUTPUT_SITES": steps.layer("calibrated_stations"),
            "OUTPUT_DEMAND": steps.layer("calibrated_demand"),
            "REPORT": folder / "calibrated_plan.html",
        }
        stations = {"SITES": city.today, "SITE_ID_FIELD": "name"}
        calibrated = calibrated_plan(
            steps, city.log, stations, shared, outputs, SITES=city.candidates, SITE_ID_FIELD="name"
        )
        answer += f".\nCalibrated to its log, {calibrated}"
    save_project_and_map(steps.package, city.name, f"{headline}, driving only.", city.credit)
    return route + answer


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
    parser.add_argument("city", choices=[*cities(Path()), "san-francisco"])
    parser.add_argument("folder", type=Path, help="where the results go")
    parser.add_argument("--data", type=Path, default=Path(), help="the reference data, for the real cities")
    arguments = parser.parse_args()
    data, folder = arguments.data.resolve(), arguments.folder.resolve()
    city = cities(data).get(arguments.city)
    source = city.osm if city else data / "san_francisco_fire"
    if not source.exists():
        sys.exit(f"{source} is missing. Set DATA to the folder of reference data (see docs/development.md).")
    with tempfile.TemporaryDirectory() as configuration:
        qgis = QgisProcess(Path(configuration))
        copy_plugin(qgis.profile)
        try:
            qgis.enable()
            steps = Steps(qgis, folder)
            answer = run_study(city, steps) if city else study_san_francisco(steps, source)
            if city and city.in_spanish:
                qgis.speak("es")
                setup = city.setup() | dict(zip(("TITLE", "CREDIT"), city.in_spanish, strict=True))
                answer = f"{follow_route(Steps(qgis, folder / 'es'), setup, 'es')}\n{answer}"
        except RuntimeError as failure:
            sys.exit(str(failure))
    print(f"\n{answer}.\nIn {folder}: {', '.join(sorted(file.name for file in folder.iterdir()))}")


if __name__ == "__main__":
    main()
