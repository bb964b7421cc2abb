"""The Python interface that docs/python.md lists, and its shape as plain data."""

import dataclasses
import importlib
import inspect
import math
import re
from enum import Enum, IntEnum

# By module of `core`. A class is held with its constructor and fields, and the further members that follow it.
# One that only has members here is never built by a script, so its constructor is internal.
PUBLIC = {
    "errors": "PlannerError InputError ImpossibleError NoPlanInTimeError RecheckError CancelledError",
    "progress": (
        "Progress SILENT Listener Listener.cancelled Listener.advance Listener.status Listener.info Listener.warn"
    ),
    "search": "Limits Search.begin",
    "travel.table": "TimeTable TimeTable.of TimeTable.minutes",
    "travel.straight": "StraightLines StraightLines.minutes",
    "travel.times": "Faster Faster.minutes",
    "travel.direction": "Direction",
    "travel.roads": "Roads Frame",
    "travel.network": "Network Network.place Access",
    "travel.router": "RoadTimes RoadTimes.minutes",
    "location.study": "Demand Sites Study",
    "location.evaluate": "evaluate",
    "location.setcover": "set_cover",
    "location.maxcover": "maximal_cover",
    "location.probablecover": "probable_cover",
    "location.credit": "CreditGoal",
    "calibration.forecast": "Forecast",
    "calibration.scatter": "Scatter.of",
    "location.pmedian": "p_median",
    "location.pcenter": "p_center",
    "location.expectedcover": "expected_cover",
    "location.doublestandard": "double_standard",
    "location.biobjective": "time_against_coverage Choice sweep SweepRow",
    "location.fire.problem": "FireRules Criterion Category caution_for",
    "location.fire.stations": "fire_stations",
    "location.bilevel.bases": "bases_on_two_levels ServiceCosts Method",
    "location.plan": "Plan Plan.status Plan.gap Rules Goal UNASSIGNED",
    "location.recheck": "recheck Outcome Outcome.served",
    "location.vehicles": "FleetAudit.placed",
    "location.credit_audit": "CreditAudit.credit",
    "location.fire.audit": "FireAudit.category",
    "location.bilevel.audit": "SharesAudit.shares",
    "location.highway.road": "Highway RoadType Arcs",
    "location.highway.exact": "cover_exactly",
    "location.highway.sequential": "cover_in_sequence",
    "location.highway.service": (
        "HighwayPlan HighwayPlan.status HighwayPlan.gap recheck_highway service_of Service Service.covered_share "
        "Service.mean_minutes Service.worst_minutes"
    ),
    "location.coverage": "coverage_of Coverage.of",
    "relocation.compliance": (
        "compliance_table TableRules ComplianceTable ComplianceTable.status ComplianceTable.gap recheck_table"
    ),
    "relocation.scenarios": "derive_scenarios Scenario",
    "relocation.fleet": "Bases Fleet Fleet.options Freed Decision Reason Policy.choose ON_SCENE",
    "relocation.policies": "Static ByScenarios ByCover ByTable PolicyKind",
    "relocation.simulation": (
        "simulate Calls calls_ending UNSERVED Log Log.served Log.response Log.left Log.arrived Log.departed Log.freed "
        "Log.idle"
    ),
    "relocation.results": "compare Result Result.mean Result.unserved Result.percentile Difference",
    "relocation.advice": "advise Destination",
}
NAMES = [f"{module}:{name}" for module, names in PUBLIC.items() for name in names.split()]


def listed(page):
    """The page's tables: a module, then `name`, `name(arguments)`, `Enum{members}`, or `.member` of the last class."""
    found = {}
    for module, cell in re.findall(r"^\| `([\w.]+)` \| ([^|]+) \|", page, re.MULTILINE):
        owner = ""
        for name, inside in re.findall(r"`([\w.]+)(?:[({](.*?)[)}])?`", cell):
            owner = owner if name.startswith(".") else name.split(".")[0]
            found[f"{module}:{owner * name.startswith('.')}{name}"] = re.findall(r"(?:^|, )(\w+)", inside)
    return found


def promised(page):
    """Describe the interface, without the arguments, fields and members that the page leaves out as internal."""
    shapes = {path: describe(path) for path in NAMES}
    for path, words in listed(page).items():
        for key in shapes[path].keys() & {"positional", "keyword", "fields", "defaults", "members"}:
            whole = shapes[path][key]
            kept = [word for word in whole if word in words]
            shapes[path][key] = {word: whole[word] for word in kept} if isinstance(whole, dict) else kept
    return shapes


def describe(path):
    module, name = path.split(":")
    owner = importlib.import_module(f"response_planner.core.{module}")
    *parents, last = name.split(".")
    for parent in parents:
        owner = getattr(owner, parent)
    if dataclasses.is_dataclass(owner) and last in {field.name for field in dataclasses.fields(owner)}:
        return {"kind": "attribute"}
    return describe_object(getattr(owner, last))


def describe_object(found):
    if inspect.isclass(found) and issubclass(found, Exception):
        return {"kind": "error", "bases": [base.__name__ for base in found.__mro__[1:-2]]}
    if inspect.isclass(found) and issubclass(found, Enum):
        return {"kind": "enum", "members": {m.name: m.value if isinstance(m, IntEnum) else None for m in found}}
    if not callable(found):
        return {"kind": "attribute"} if hasattr(found, "__get__") else {"kind": "constant", "value": _plain(found)}
    parameters = [p for p in inspect.signature(found).parameters.values() if p.name != "self"]
    named = [p for p in parameters if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    defaults = {p.name: p.default for p in named if p.default is not p.empty}
    fields = list(getattr(found, "_fields", ()))
    if dataclasses.is_dataclass(found):
        fields = [field.name for field in dataclasses.fields(found)]
        made = (field for field in dataclasses.fields(found) if field.default_factory is not dataclasses.MISSING)
        defaults |= {field.name: field.default_factory() for field in made}
    return {
        "kind": "call",
        "positional": [p.name for p in named if p.kind is p.POSITIONAL_OR_KEYWORD],
        "keyword": [p.name for p in named if p.kind is p.KEYWORD_ONLY],
        "defaults": {name: _plain(value) for name, value in defaults.items()},
        **({"fields": fields} if fields else {}),
    }


def _plain(value):
    if isinstance(value, Enum):
        return value.name
    if dataclasses.is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    if isinstance(value, tuple | dict):
        return repr(value)
    if value is None or isinstance(value, int | float | str):
        return value
    return getattr(value, "__name__", type(value).__name__)
