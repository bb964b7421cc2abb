"""Finding a log's fields by the names that dispatch systems give them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ....core.progress import Progress
from ....core.tables.kinds import Kind, column_kind
from ....core.tables.values import as_id, is_missing
from ....core.text import tr
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.logs.doubts import names_a_call, words_of

# Words that add nothing to the name of a timestamp.
_FILLER = re.compile(
    r"date|time|datetime|timestamp|stamp|dt|tm|dttm|ts|utc|local|and|of|the|at|first|1st|primary|unit|apparatus|"
    r"vehicle|resource|call|incident|event|cad|fecha|hora|de|del|la|al|el|unidad|aviso|llamada"
)
# Each is tried in turn on a name without its fillers and gaps, so the likeliest comes first.
_TIMES = {
    "DISPATCH_FIELD": r"dispatch(ed)? disp assign(ed|ment)? mobili[sz](ed|ation) "
    r"(notified|allocat(ed|ion)|toned|paged) (despacho|asignacion|activacion)",
    "ENROUTE_FIELD": r"en?route (onway|responding|mobile|rolling|departed) (salida|enruta|encamino) "
    r"(respon(se|ded)|activation)",
    "ARRIVAL_FIELD": r"(arriv(al|ed?))?(on)?scene(arrival)? (\w{2,4})?arriv(al|ed?) llegada(lugar|escena)?",
    "AVAILABLE_FIELD": r"avail(able)? (back)?inservice (last\w{0,4})?clear(ed)? closed? "
    r"(disponible|libre|fin|cierre|finalizacion)",
    "RECEIVED_FIELD": r"(rec(ei|ie)ved?|rcvd|recd) (psap|phonepickup|pickup|answered) (creat(ed?|ion)|reported|opened) "
    r"(\w{2,4})?alarm (recepcion|entrada) (entry|entered|start) (?:)",
}
_LABELS = {
    "UNIT_FIELD": r"(unit|apparatus|appliance|vehicle|resource)(id|name|code|number|no)? (radioname|(unit)?callsign) "
    r"(first|onscene|primary|responding)+unit(id)? (id)?(unidad|vehiculo|recurso)",
    "UNIT_TYPE_FIELD": r"(unit|apparatus|appliance|vehicle|resource)(type|kind|class) "
    r"tipo(de)?(unidad|vehiculo|recurso)",
    "TYPE_FIELD": r"(final)?(call|incident|event)(type|nature)(desc|description)? (type|nature|problem)(code|desc)? "
    r"(final)?(call|incident|event)(group|category|classification) (initial)(call|incident|event)type "
    r"tipo((de)?(aviso|llamada|incidente))?",
    "PRIORITY_FIELD": r"final(call)?priority (call|incident|event|response)?priority(code|level|number)? "
    r"(initial|original)priority prioridad",
    "AREA_FIELD": r"((incident)?station(area|ground|district|zone)|firstdue(area|station|district)?) "
    r"(response|fire|incident)?(area|district|zone) (battalion|borough|neighbou?rhood) (zona|distrito)",
    "BASE_FIELD": r"(responding|unit|home|deployedfrom)(station|base)(id|name|no|number)? "
    r"(station|base|estacion|parque)(id|name|no|number)?",
}
_RESPONSE = r"(total)?response(time)?(in)?(min(ute)?s?|sec(ond)?s?|s)? (tiempo(de)?)?respuesta"
# A parameter is not looked for where one of these does its job.
_RIVALS = {
    "RECEIVED_FIELD": ("START_FIELD", "TIME_FIELD"),
    "ARRIVAL_FIELD": ("END_FIELD",),
    "BASE_FIELD": ("UNITS",),
}


def find_fields(inputs: Inputs, layer: Layer, progress: Progress) -> None:
    """Fills in the parameters that were left out, as if they had been given."""
    if not inputs.flag("FIND_FIELDS"):
        return
    taken, found = set(inputs.fields_of("CALLS", layer)), {}
    sample = {name: [cell for cell in cells if not is_missing(cell)] for name, cells in layer.sample().items()}

    def take(parameter: str, names: Sequence[str], fits: Callable[[str], bool] = bool) -> None:
        if not any(map(inputs.given, (parameter, *_RIVALS.get(parameter, ())))):
            # Unlike the rest, the start of the clock may well be the dispatch too.
            shared = inputs.field("START_FIELD", layer) if parameter == "DISPATCH_FIELD" else None
            if name := next((name for name in names if (name not in taken or name == shared) and fits(name)), None):
                found[parameter] = name
                taken.add(name)
                inputs.parameters = {**inputs.parameters, parameter: name}

    def named(patterns: str, without_fillers: bool = False) -> list[str]:
        words = {name: words_of(name).split("_") for name in sample}
        bare = {
            name: "".join(w for w in own if not (without_fillers and _FILLER.fullmatch(w)))
            for name, own in words.items()
        }
        if without_fillers:
            bare = {name: re.sub("^(date)?time|(date)?time(stamp)?$", "", text) for name, text in bare.items()}
        return [name for pattern in patterns.split() for name in bare if re.fullmatch(pattern, bare[name])]

    take("INCIDENT_FIELD", [name for name in sample if names_a_call(name)], lambda name: _numbers_calls(sample[name]))
    for parameter, patterns in _TIMES.items():
        # A response of 7:32 is how long it took, and not when the unit set out.
        take(parameter, named(patterns, True), lambda name: _holds_times(sample[name], name in named(_RESPONSE)))
    for parameter, patterns in _LABELS.items():
        take(parameter, named(patterns))
    ends = [any(map(inputs.given, names)) for names in (("RECEIVED_FIELD", "START_FIELD"), ("ARRIVAL_FIELD",))]
    if not (all(ends) or inputs.given("END_FIELD")):
        take("RESPONSE_FIELD", named(_RESPONSE), lambda name: _kind(sample[name]) in (Kind.NUMBER, Kind.CLOCK))
    times = [inputs.field(name, layer) for name in (*_TIMES, "START_FIELD", "END_FIELD")]
    if not any(_kind(sample[name]) is Kind.DATE for name in times if name):
        take("DATE_FIELD", named("(?:) alarm", True), lambda name: _kind(sample[name]) is Kind.DATE)
    if found:
        text = tr("Fields found by their names: {fields}. Set a parameter to choose another.")
        progress.info(text.format(fields=", ".join(f"{parameter} = '{name}'" for parameter, name in found.items())))


def _kind(cells: list[object]) -> Kind:
    return column_kind(cells) if cells else Kind.TEXT


def _numbers_calls(cells: list[object]) -> bool:
    """A field named Incident or Alarm may as well hold a kind or a level."""
    ids = [as_id(cell) for cell in cells]
    with_digits = sum(any(map(str.isdecimal, text)) for text in ids)
    return 2 * with_digits > len(ids) and 15 * len(set(ids)) >= len(ids) and (len(ids) < 20 or len(set(ids)) > 5)


def _holds_times(cells: list[object], may_be_duration: bool) -> bool:
    texts, kind = [as_id(cell) for cell in cells], _kind(cells)
    if kind is Kind.NUMBER:
        # Seconds since 1970, digits run together, or a spreadsheet's days.
        return all(re.fullmatch(r"\d{10,14}|[2-5]\d{4}[.,]\d+", text) for text in texts[:3])
    if kind is Kind.DATE:
        return any(re.search(r"\d[:h]\d\d|[ T]\d\d\.?\d\d", text) and "00:00:00" not in text for text in texts)
    return kind is Kind.TIME or (kind is Kind.CLOCK and not may_be_duration)
