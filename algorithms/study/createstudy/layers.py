"""A study's tables."""

from __future__ import annotations

import json
from collections.abc import Iterator

from qgis.core import QgsField

from ....core.progress import Progress
from ....core.text import tr
from ...host import basis, compat
from ...host.crs import wgs84
from ...host.study_tables import LAYERS, OPTION_FIELDS, OPTIONS, SETTINGS
from ...inputs import study_items
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.study_file import FORMAT
from ...outputs.outputs import Look, Outputs, Row
from ..tables import study_tables
from .checking import Checked
from .earlier import ReplacedStudy, options_to_carry_over

# What a GeoPackage calls its own two columns.
_RESERVED = ("fid", "geom")
# No figure depends on these, so their rows may be deleted.
_CAPTIONS = ("TITLE", "CREDIT")


def write_study(inputs: Inputs, checked: Checked, path: str, replaced: ReplacedStudy, progress: Progress) -> None:
    progress.status(tr("Writing the study"))
    layers = {name: inputs.layer(name) for name in LAYERS if inputs.given(name)}
    tables = {LAYERS[name]: layer for name, layer in layers.items()}
    replaced.warn_of_leftovers(list(tables), progress)
    if (options := options_to_carry_over(inputs, progress)) is not None:
        tables[OPTIONS] = options
    if set_aside := replaced.options_to_set_aside(inputs, OPTIONS in tables, progress):
        tables[set_aside[0]] = set_aside[1]
    emptied = [OPTIONS] if set_aside and OPTIONS not in tables else []
    with study_tables(inputs, path, [SETTINGS, *tables, *emptied], tr("Study file"), progress) as outputs:
        renamed = {
            table: _copy(layer, table, outputs, progress.part(k / len(tables), (k + 1) / len(tables)))
            for k, (table, layer) in enumerate(tables.items())
        }
        for table in emptied:
            fields = dict.fromkeys((*OPTION_FIELDS, basis.FIELD), str)
            outputs.layer(table, fields, (compat.WkbType.Point, wgs84()), [], Look(table))
        settings = {**dict(_settings(inputs, layers, renamed)), "DELAY": repr(checked.pace.delay)}
        contents = " ".join(name for name in study_items.PARAMETERS if name in settings and name not in _CAPTIONS)
        rows = {"format": str(FORMAT), **settings, study_items.CONTENTS: contents}
        outputs.table(SETTINGS, {"item": str, "value": str}, rows.items(), Look(SETTINGS))


def _settings(
    inputs: Inputs, layers: dict[str, Layer], renamed: dict[str, dict[str, str]]
) -> Iterator[tuple[str, str]]:
    for name in study_items.PARAMETERS:
        kind = inputs.algorithm.parameterDefinition(name).type()
        if name in layers:
            habits = layers[name].habits
            yield name, LAYERS[name]
            remarks = {
                "name": inputs.used[name],
                "semicolons": int(habits.semicolons),
                "decimal": int(habits.decimal),
                "rights": " ".join(layers[name].rights),
                "fields": json.dumps(
                    [renamed[LAYERS[name]].get(field, field) for field in layers[name].fields.names()],
                    ensure_ascii=False,
                ),
            }
            yield from ((f"{name}.{key}", str(value)) for key, value in remarks.items() if value)
        elif kind == "field" and (parent := inputs.parent_of(name)) in layers:
            if field := inputs.field(name, layers[parent]):
                yield name, renamed[LAYERS[parent]].get(field, field)
        elif kind == "number":
            yield name, repr(inputs.number(name))
        elif kind == "enum":
            yield name, str(inputs.choice(name))
        elif kind == "boolean":
            yield name, str(inputs.flag(name)).lower()
        elif kind == "string" and inputs.given(name):
            yield name, inputs.text(name)


def _copy(layer: Layer, table: str, outputs: Outputs, progress: Progress) -> dict[str, str]:
    """Features keep their ids, which name them wherever no id field is chosen. Returns the fields that were renamed."""
    own = layer.find_field("fid")
    read = layer.read([own], progress.part(0, 0.2), may_be_empty=True)
    is_key = own is not None and own.lower() == "fid" and read.columns[own] == read.fids
    fields, renamed = [QgsField(field) for field in layer.fields], {}
    taken = {name.lower() for name in layer.fields.names()}
    for field in fields:
        # QGIS would round to it, though a GeoPackage has no such limit.
        field.setPrecision(0)
        if (old := field.name()).lower() in _RESERVED and not (is_key and old == own):
            renamed[old] = next(name for k in range(1, len(taken) + 1) if (name := f"{old}_{k}").lower() not in taken)
            field.setName(renamed[old])
            text = tr("Field '{old}' of '{layer}' is kept as '{new}', because the output needs that name.")
            progress.info(text.format(old=old, layer=layer.name, new=renamed[old]))
    # Features that are not saved yet have negative ids.
    numbered, wanted = not is_key and min(read.fids, default=0) >= 0, set(read.fids)

    def rows() -> Iterator[Row]:
        for feature in layer.features(progress.part(0.2, 1)):
            if feature.id() in wanted:
                yield feature.geometry(), [feature.id()] * numbered + feature.attributes()

    outputs.features(
        table, [compat.new_field("fid", int)] * numbered + fields, (layer.wkb_type, layer.crs), rows(), Look(table)
    )
    return renamed
