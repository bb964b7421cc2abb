"""Short ways to define each kind of parameter."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...core.text import tr
from . import compat, ranges


def explained(definition: QgsProcessingParameterDefinition, hint: str) -> QgsProcessingParameterDefinition:
    definition.setHelp(hint)
    return definition


def advanced(*definitions: QgsProcessingParameterDefinition) -> list[QgsProcessingParameterDefinition]:
    for definition in definitions:
        definition.setFlags(definition.flags() | compat.ADVANCED)
    return list(definitions)


def optional(definition: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    """For one added to a released algorithm. The modeler would otherwise call older models incomplete."""
    definition.setFlags(definition.flags() | compat.OPTIONAL)
    return definition


def layer(
    name: str, label: str, hint: str, kinds: Sequence[compat.SourceType] = (compat.ANY_TABLE,), optional: bool = False
) -> QgsProcessingParameterDefinition:
    return explained(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), hint)


def field(
    name: str, label: str, hint: str, parent: str, optional: bool = True, several: bool = False
) -> QgsProcessingParameterDefinition:
    """Of any type, since numbers often arrive as text."""
    return explained(
        QgsProcessingParameterField(
            name, label, parentLayerParameterName=parent, allowMultiple=several, optional=optional
        ),
        hint,
    )


def number(
    name: str,
    label: str,
    hint: str,
    default: float | None = None,
    *,
    suggested: float | None = None,
    between: tuple[float, float] = (0, 1e12),
    whole: bool = False,
) -> QgsProcessingParameterDefinition:
    """With `suggested`, the dialog offers that but a script must choose. With no default either, it is optional."""
    kind = compat.WHOLE_NUMBER if whole else compat.REAL_NUMBER
    optional = default is None and suggested is None
    low, high = between
    definition = ranges.NumberParameter(name, label, kind, default, optional, low, min(high, 1e9) if whole else high)
    if suggested is not None:
        definition.setGuiDefaultValueOverride(suggested)
    if not whole:
        definition.setMetadata({"widget_wrapper": {"decimals": 4 if high <= 1 else 2}})
    if high < 1e9:
        # The dialog's box will not take a value outside the range, and does not say why.
        hint = f"{hint} {tr('It must be {need}.').format(need=ranges.allowed(definition))}"
    return explained(definition, hint)


def share(name: str, label: str, hint: str, default: float | None = None) -> QgsProcessingParameterDefinition:
    return number(name, label, hint, default, between=(0, 1))


def flag(name: str, label: str, hint: str, default: bool = False) -> QgsProcessingParameterDefinition:
    return explained(QgsProcessingParameterBoolean(name, label, default), hint)


def choice(
    name: str, label: str, hint: str, options: Sequence[str], default: int | None = 0
) -> QgsProcessingParameterDefinition:
    return explained(
        QgsProcessingParameterEnum(name, label, list(options), defaultValue=default, optional=default is None), hint
    )


def text(name: str, label: str, hint: str, default: str | None = None) -> QgsProcessingParameterDefinition:
    return explained(QgsProcessingParameterString(name, label, default, optional=default is None), hint)


def main_sink(label: str, kind: compat.SourceType) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFeatureSink("OUTPUT", label, kind)


def sink(
    name: str, label: str, kind: compat.SourceType = compat.ANY_GEOMETRY, by_default: bool = True
) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=by_default)


def report() -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFileDestination("REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True)
