"""The items of a study's table of settings. Most are named after the parameters of `createstudy`."""

from __future__ import annotations

from ..host.study_tables import LAYERS

_TRAVEL = (
    *("SPEED", "MINUTES_FIELD", "BACK_MINUTES_FIELD", "SPEED_FIELD", "SPEED_UNIT"),
    *("DIRECTION_FIELD", "VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH", "VALUE_CLOSED"),
    *("DEFAULT_DIRECTION", "FROM_LEVEL_FIELD", "TO_LEVEL_FIELD", "IGNORE_TURN_BANS", "SNAP_LIMIT"),
    *("SNAP_TO_MOTORWAYS", "ACCESS_SPEED", "TOLERANCE", "JOIN_CROSSINGS", "MATRIX_FROM_FIELD"),
    *("MATRIX_TO_FIELD", "MATRIX_COST_FIELD", "MATRIX_UNIT", "MATRIX_PARTIAL", "DELAY"),
)
# The items that choose a field, apart from those of the roads and the matrix, and the layer that has the field.
FIELDS = {
    "DEMAND_ID_FIELD": "DEMAND",
    "WEIGHT_FIELD": "DEMAND",
    "EXISTING_ID_FIELD": "EXISTING",
    "SITE_ID_FIELD": "SITES",
    "HOSPITAL_ID_FIELD": "HOSPITALS",
    "AREA_ID_FIELD": "AREAS",
}
NUMBERS = ("MAX_MINUTES", "DELAY", "SPEED", "SNAP_LIMIT", "ACCESS_SPEED", "TOLERANCE")
# Every parameter that a study can hold.
PARAMETERS = (
    *LAYERS,
    *FIELDS,
    *("MAX_MINUTES", "TITLE", "CREDIT", *_TRAVEL),
)
# Every study has a value for each of these. An item that a later version adds must not be listed here.
REQUIRED = (
    *("DEMAND", "EXISTING", "MAX_MINUTES", "DELAY", "SPEED", "SPEED_UNIT", "DEFAULT_DIRECTION", "IGNORE_TURN_BANS"),
    *(
        "SNAP_LIMIT",
        "SNAP_TO_MOTORWAYS",
        "ACCESS_SPEED",
        "TOLERANCE",
        "JOIN_CROSSINGS",
        "MATRIX_UNIT",
        "MATRIX_PARTIAL",
    ),
)
# Lists the parameters that a study was made with, so that a lost row is noticed. Version 0.2.0 did not write it.
CONTENTS = "contents"
# What is recorded about each layer, under names such as NETWORK.fields.
LAYER_DETAILS = ("name", "semicolons", "decimal", "rights", "fields")


def known() -> list[str]:
    return ["format", CONTENTS, *PARAMETERS, *(f"{role}.{detail}" for role in LAYERS for detail in LAYER_DETAILS)]
