"""The parameters that `simulate` and `advise` share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.text import tr
from ..host import define
from ..inputs import parameters


def policy_names() -> list[str]:
    """In the order of PolicyKind."""
    return [
        tr("Static"),
        tr("Scenarios"),
        tr("Marginal cover"),
        tr("Expected cover"),
        tr("Compliance table"),
        tr("Recommended"),
    ]


def policies_help() -> str:
    return (
        tr(
            "Static sends a vehicle home. Scenarios follows the rules from the substitution analysis. Marginal cover "
            "picks the base that regains most people, and expected cover also values a second vehicle in reach. "
            "Compliance table fills the nearest base that the table lacks."
        )
        + " "
        + tr(
            "Recommended also counts the cover on the way, and turns vehicles that have not yet reached a base. It "
            "tunes itself on calls of its own, and stays static unless relocating is clearly better."
        )
    )


def dispatch(default: int, hint: str) -> QgsProcessingParameterDefinition:
    rules = [
        tr("From bases only"),
        tr("Also on becoming free and on the way back"),
        tr("Also diverted to a more urgent call"),
    ]
    return define.optional(define.choice("DISPATCH", tr("Vehicles are sent"), hint, rules, default))


def max_moves(default: int) -> QgsProcessingParameterDefinition:
    hint = tr("Idle vehicles that change base when one more or one fewer is available.")
    return define.number("MAX_MOVES", tr("Most moves between levels"), hint, default, between=(0, 1000), whole=True)


def bases() -> list[QgsProcessingParameterDefinition]:
    return [
        define.layer("BASES", tr("Bases"), tr("Where vehicles wait.")),
        parameters.id_field("BASE_ID_FIELD", tr("Base id field"), "BASES"),
        define.field(
            "VEHICLES_FIELD",
            tr("Vehicles field"),
            tr("How many call each base home. 0 is a spare post. By default a field named vehicles, else 1."),
            "BASES",
        ),
    ]


def settings() -> list[QgsProcessingParameterDefinition]:
    derived = tr("By default worked out from the bases and the demand.")
    return [
        define.number(
            "MAX_MOVE",
            tr("Longest relocation (minutes)"),
            tr("By default none, except that scenarios use the mean drive from a hospital to a target."),
        ),
        *define.advanced(
            define.field(
                "CAPACITY_FIELD",
                tr("Field with the most vehicles at a base"),
                tr("By default its own, and at least 1."),
                "BASES",
            ),
            define.layer("SCENARIOS", tr("Scenarios table"), derived, optional=True),
            define.layer(
                "MOVES",
                tr("Hospitals for each scenario"),
                tr("By default those within the longest relocation."),
                optional=True,
            ),
            parameters.threshold(),
            define.field(
                "POPULATION_FIELD",
                tr("Base population field"),
                tr("For scenarios. By default the demand within the standard."),
                "BASES",
            ),
            define.field(
                "HOME_HOSPITAL_FIELD",
                tr("Field with the hospital that a base is at"),
                tr("Scenarios do not move a vehicle from it. By default a field named hospital."),
                "BASES",
            ),
            define.field(
                "LEAVE_HOME_FIELD",
                tr("Field marking bases that may leave it"),
                tr("By default a field named leave_home."),
                "BASES",
            ),
            define.layer("TABLE", tr("Compliance table"), derived, optional=True),
            max_moves(0),
            define.number(
                "HALVING_MINUTES",
                tr("A base's gain halves for a drive of (minutes)"),
                tr(
                    "Makes marginal cover, expected cover and recommended prefer near bases. Try 5 to 10 for a busy "
                    "fleet."
                ),
                between=(0.1, 1e6),
            ),
            parameters.busy_share(None, tr("By default measured: in a static run, or from the present state.")),
        ),
    ]
