"""A run's layers, and the fields that its parameters pick from them."""

from __future__ import annotations

from typing import Protocol

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.tables.table import Table
from ...core.text import listing, tr
from ..host.settings import Settings
from .layer import Layer
from .sources import open_layer


class Features(Protocol):
    """What was read from a layer."""

    @property
    def layer(self) -> Layer: ...

    @property
    def table(self) -> Table: ...


class Inputs(Settings):
    def layer(self, name: str) -> Layer:
        layer = open_layer(self, name)
        self._note(name, layer.name)
        return layer

    def optional_layer(self, name: str) -> Layer | None:
        return self.layer(name) if self.given(name) else None

    def field(self, name: str, layer: Layer) -> str | None:
        """The field that a parameter names, as the layer spells it."""
        return next(iter(self.several_fields(name, layer)), None)

    def several_fields(self, name: str, layer: Layer) -> list[str]:
        if not self.given(name):
            return []
        value = self.parameters[name]
        several = self.algorithm.parameterDefinition(name).allowMultiple()
        if isinstance(value, list | tuple):
            wanted = list(value)
        else:
            wanted = self.text(name).split(";") if several else [self.text(name)]
        found = [layer.find_field(field) or "" for field in wanted]
        if "" in found:
            raise InputError(
                tr("Layer '{layer}' has no field '{field}'. Set {parameter} to one of: {fields}.").format(
                    layer=layer.name,
                    field=wanted[found.index("")],
                    parameter=self.label(name),
                    fields=listing(layer.fields.names(), 30),
                )
            )
        self._note(name, ", ".join(found))
        return found

    def amounts(self, name: str, points: Features) -> Floats | None:
        """The values, all 0 or more, of the field that a parameter names."""
        field = self.field(name, points.layer)
        return None if field is None else points.table.amounts(field)

    def fields_of(self, parent: str, layer: Layer) -> list[str]:
        """Every field that a parameter picks from this layer parameter."""
        names = [
            d.name()
            for d in self.algorithm.parameterDefinitions()
            if d.type() == "field" and d.parentLayerParameterName() == parent
        ]
        return [field for name in names for field in self.several_fields(name, layer)]

    def needs_field(self, name: str, layer: Layer) -> InputError:
        return InputError(
            tr("For layer '{layer}', set {parameter} to one of: {fields}.").format(
                layer=layer.name, parameter=self.label(name), fields=listing(layer.fields.names(), 30)
            )
        )
