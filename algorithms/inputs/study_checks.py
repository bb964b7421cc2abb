"""Checking a study as it opens, because users may edit its tables and a lost row or field would change the figures."""

from __future__ import annotations

import difflib
import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ...core.errors import InputError
from ...core.text import listing, tr
from ...core.travel import imported
from ..host.study_tables import LAYERS, OPTION_FIELDS, OPTIONS, SETTINGS
from . import study_items

_LIKELY_MISSPELLING = 0.8


def check_settings_and_fields(name: str, rows: Sequence[tuple[str, str]], tables: Mapping[str, list[str]]) -> list[str]:
    """Raise InputError for whatever would give wrong figures, and return warnings about the rest.

    `name` is the file's, `rows` are the items and values of its settings, and `tables` has the fields of each table.
    """
    settings = dict(rows)
    problems, warnings = _check_items(rows)
    for role in LAYERS:
        if (table := settings.get(role)) and table not in tables:
            text = tr("The study '{name}' has lost its table '{table}'. Make it again, or ask for another copy.")
            raise InputError(text.format(name=name, table=table))
        if table == LAYERS[role] and (lost := _lost_fields(role, settings, tables[table])):
            chosen = [value for item, value in rows if item.endswith("_FIELD") and _layer_of(item) == role]
            is_vital = not set(lost).isdisjoint([*chosen, *imported.ROUTING_FIELDS * (role == "NETWORK")])
            (problems if is_vital else warnings).append(_no_field(table, lost, is_vital))
    if OPTIONS in tables and (lost := _absent(OPTION_FIELDS, tables[OPTIONS])):
        problems.append(_no_field(OPTIONS, lost, True))
    if problems:
        raise InputError("\n".join([tr("The study '{name}' cannot be used as it is.").format(name=name), *problems]))
    return warnings


def _check_items(rows: Sequence[tuple[str, str]]) -> tuple[list[str], list[str]]:
    settings, known = dict(rows), study_items.known()
    problems, warnings, misspelt = [], [], set()
    for item, count in Counter(item for item, _ in rows).items():
        if count > 1:
            text = tr("Table '{table}' has {count} rows for the item {item}. Delete all but one.")
            problems.append(text.format(table=SETTINGS, count=count, item=item))
        if item in known:
            continue
        if (meant := _probably_meant(item, known)) is None:
            text = tr("Table '{table}' has an unknown item '{item}', which is not used. Correct it or delete its row.")
            warnings.append(text.format(table=SETTINGS, item=item))
            continue
        if meant in settings:
            text = tr("Table '{table}' has both {meant} and an unknown item '{item}'. Keep only {meant}.")
        else:
            text = tr("Table '{table}' has an unknown item '{item}'. If you mean {meant}, spell it exactly so.")
        problems.append(text.format(table=SETTINGS, item=item, meant=meant))
        misspelt.add(meant)
    described = [role for role in LAYERS if f"{role}.name" in settings]
    expected = dict.fromkeys((*study_items.REQUIRED, *settings.get(study_items.CONTENTS, "").split(), *described))
    if missing := [item for item in expected if item not in misspelt and item not in settings]:
        text = tr("Table '{table}' has lost these items: {items}. Add each with its value, or make the study again.")
        problems.append(text.format(table=SETTINGS, items=listing(missing, 20)))
    return [*problems, *_bad_values(settings)], warnings


def _bad_values(settings: Mapping[str, str]) -> Iterator[str]:
    for item, value in settings.items():
        if item in study_items.REQUIRED and not value:
            yield tr("In table '{table}', the item {item} is empty. Enter its value.").format(table=SETTINGS, item=item)
        elif item in study_items.NUMBERS:
            try:
                float(value)
            except ValueError:
                text = tr(
                    "In table '{table}', {item} must be a number such as 2.5, with no unit or comma, not '{value}'."
                )
                yield text.format(table=SETTINGS, item=item, value=value)


def _layer_of(item: str) -> str:
    """The layer from which an item such as WEIGHT_FIELD chooses a field."""
    return study_items.FIELDS.get(item, "MATRIX" if item.startswith("MATRIX") else "NETWORK")


def _probably_meant(item: str, known: list[str]) -> str | None:
    by_capitals = {name.upper(): name for name in known}
    found = difflib.get_close_matches(item.strip().upper(), by_capitals, 1, _LIKELY_MISSPELLING)
    return by_capitals[found[0]] if found else None


def _lost_fields(role: str, settings: Mapping[str, str], fields: list[str]) -> list[str]:
    try:
        return _absent([str(field) for field in json.loads(settings[f"{role}.fields"])], fields)
    except (KeyError, ValueError, TypeError):
        # Version 0.2.0 did not record the fields, but those of imported roads are known.
        lost = _absent(imported.expected_fields(fields), fields) if role == "NETWORK" else []
        chosen = {"speed_kmh": "SPEED_FIELD", "direction": "DIRECTION_FIELD"}
        return [field for field in lost if not settings.get(chosen.get(field, ""))]


def _absent(expected: Sequence[str], fields: list[str]) -> list[str]:
    present = {field.casefold() for field in fields}
    return [field for field in expected if field.casefold() not in present]


def _no_field(table: str, lost: list[str], is_vital: bool) -> str:
    if is_vital:
        text = tr(
            "Table '{table}' has lost these fields: {fields}. Give them their names back, or make the study again."
        )
    else:
        text = tr(
            "Table '{table}' has lost these fields since the study was made: {fields}. If the figures depend on one, "
            "give it its name back."
        )
    return text.format(table=table, fields=listing(lost, 20))
