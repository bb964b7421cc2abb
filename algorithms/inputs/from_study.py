"""STUDY fills every input that a run leaves out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFile

from ...core.text import tr
from ..host import compat, define
from ..host.settings import Settings
from . import study_items
from .study_file import StudyFile

# A parameter, and the study's item that fills it. An algorithm lists only where it differs from this.
Roles = Mapping[str, str | None]
TODAYS_SITES: Roles = {"SITES": "EXISTING", "SITE_ID_FIELD": "EXISTING_ID_FIELD"}
_RENAMED = {
    "BASES": "EXISTING",
    "BASE_ID_FIELD": "EXISTING_ID_FIELD",
    "ORIGINS": "SITES",
    "ORIGIN_ID_FIELD": "SITE_ID_FIELD",
    "DESTINATIONS": "DEMAND",
    "DESTINATION_ID_FIELD": "DEMAND_ID_FIELD",
    "ZONES": "AREAS",
    "ZONE_ID_FIELD": "AREA_ID_FIELD",
}
# Giving one of the latter says that the study's is not wanted.
_UNLESS = {
    "MATRIX": ("NETWORK", "CLOSURES"),
    "CLOSURES": ("MATRIX", "OSM"),
    "NETWORK": ("OSM",),
    "DEMAND": ("POPULATION_RASTER",),
    "WEIGHT_FIELD": ("HAZARD_FIELDS",),
    "ZONES": ("ZONE_FIELD",),
}
# Like fields, these describe one layer and no other.
_DESCRIBES = dict.fromkeys(("VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH", "VALUE_CLOSED"), "NETWORK")
_DESCRIBES |= {"DEFAULT_DIRECTION": "NETWORK", "SPEED_UNIT": "NETWORK", "MATRIX_UNIT": "MATRIX"}


def parameter() -> QgsProcessingParameterDefinition:
    definition = QgsProcessingParameterFile("STUDY", tr("Study"), extension="gpkg", optional=True)
    if not compat.DIALOGS_ASK_FOR_VALUES:
        # Only Processing's dialogs import this.
        definition.setMetadata({"widget_wrapper": {"class": f"{__name__.rsplit('.', 3)[0]}.ui.study_input.Wrapper"}})
    hint = tr("The file from 'Set up a study'. It fills every input that you leave out.")
    return define.explained(definition, hint)


def roles_of(definitions: list[QgsProcessingParameterDefinition], own: Roles) -> dict[str, str]:
    roles = {**{name: name for name in study_items.PARAMETERS}, **_RENAMED, **own}
    return {d.name(): role for d in definitions if (role := roles.get(d.name()))}


def typed(text: str, definition: QgsProcessingParameterDefinition) -> Any:
    """Text that is no number stays, for the parameter's own check to name."""
    if definition.type() == "boolean":
        return {"true": True, "false": False}.get(text, text)
    try:
        return float(text) if definition.type() == "number" else int(text) if definition.type() == "enum" else text
    except ValueError:
        return text


@dataclass(frozen=True)
class Filled:
    parameters: dict[str, Any]
    overridden: list[str]  # given, and other than the study's
    replaced_defaults: list[str]  # handed over by a form, where the study has another value
    cleared: list[str]  # blank in a form that shows the study's other values, and filled all the same


def fill(settings: Settings, study: StudyFile, roles: Mapping[str, str]) -> Filled:
    definitions = {name: settings.algorithm.parameterDefinition(name) for name in roles}
    values = {name: typed(text, definitions[name]) for name, role in roles.items() if (text := study.value(role))}
    given = {name for name in roles if settings.given(name)}
    own_layers = {name for name in given if study.role_of(settings.parameters[name], settings.context) == roles[name]}
    defaults, shows_study = set(), bool(own_layers) and _from_a_form(settings)
    if not own_layers and _from_a_form(settings):
        defaults = {name for name in given if same(settings.parameters[name], definitions[name].defaultValueForGui())}
        given -= defaults

    def unwanted(name: str) -> bool:
        definition = definitions[name]
        parent = definition.parentLayerParameterName() if definition.type() == "field" else _DESCRIBES.get(name)
        if parent in roles and parent not in own_layers and (parent in given or unwanted(str(parent))):
            return True
        return any(settings.given(other) and other not in own_layers for other in _UNLESS.get(name, ()))

    wanted = {name: value for name, value in values.items() if not unwanted(name)}
    differing = [
        name for name in wanted if name not in own_layers and not same(settings.parameters.get(name), wanted[name])
    ]
    return Filled(
        {**settings.parameters, **{name: value for name, value in wanted.items() if name not in given}},
        [name for name in differing if name in given],
        [name for name in differing if name in defaults],
        [name for name in wanted if name not in given and name in settings.parameters] if shows_study else [],
    )


def _from_a_form(settings: Settings) -> bool:
    """The modeler's form cannot show a study that is not chosen yet, and hands over every default as if it were meant.

    No script troubles to ask for the decimal mark to be detected, but a form does.
    """
    return settings.given("NUMBER_FORMAT") and same(settings.parameters["NUMBER_FORMAT"], 0)


def same(one: Any, other: Any) -> bool:
    try:
        return float(one) == float(other)
    except (TypeError, ValueError):
        return str(one).lower() == str(other).lower()
