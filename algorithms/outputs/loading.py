"""How outputs come into the project."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace

from qgis.core import (
    QgsLayerTreeGroup,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

Style = Callable[[QgsVectorLayer], None]
RESULT_MARK = "response_planner/result"
_RANK = "response_planner/rank"


@dataclass(frozen=True)
class Look:
    """How a layer appears when it loads. A higher rank is drawn on top."""

    title: str
    style: Style | None = None
    rank: int = 0
    is_input: bool = False  # made for later runs to read, as roads are, and no answer in itself


@dataclass(frozen=True)
class Caption:
    """What a run's group of layers is called, and what a print layout says of it."""

    name: str
    title: str = ""
    answer: str = ""
    credit: str = ""

    def mark(self, group: QgsLayerTreeGroup) -> None:
        for key, text in vars(self).items():
            group.setCustomProperty(f"response_planner/{key}", text)

    @staticmethod
    def of(group: QgsLayerTreeGroup) -> Caption | None:
        texts = [str(group.customProperty(f"response_planner/{own.name}") or "") for own in fields(Caption)]
        return Caption(*texts) if texts[0] else None


@dataclass(frozen=True)
class _Arrival:
    look: Look
    caption: Caption | None
    earlier: frozenset[str]  # layers that were in the project, and stay where they are

    def receive(self, layer: QgsVectorLayer) -> None:
        if not self.look.is_input:
            layer.setCustomProperty(RESULT_MARK, True)
        if self.look.style and layer.isSpatial():
            # It may be a layer that was open on the earlier file.
            layer.setLabelsEnabled(False)
            self.look.style(layer)
            layer.triggerRepaint()
        root = layer.project() and layer.project().layerTreeRoot()
        if self.caption is None or root is None or layer.id() in self.earlier or not (node := root.findLayer(layer)):
            return
        if (group := root.findGroup(self.caption.name)) is None:
            self.caption.mark(group := root.insertGroup(0, self.caption.name))
        moved = node.clone()
        moved.setCustomProperty(_RANK, self.look.rank)
        group.insertChildNode(
            sum(int(own.customProperty(_RANK, 0)) >= self.look.rank for own in group.children()), moved
        )
        node.parent().removeChildNode(node)


class _Receiver(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, arrival: _Arrival) -> None:
        super().__init__()
        self.arrival = arrival

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.arrival.receive(layer)


def _on_loading(details: QgsProcessingContext.LayerDetails, arrival: _Arrival) -> None:
    receiver = _Receiver(arrival)
    details.setPostProcessor(receiver)
    # The context deletes it. Until then its Python half has to stay alive.
    sip.transferto(receiver, receiver)


def dress(loading: Sequence[tuple[QgsProcessingContext.LayerDetails, Look, bool]], caption: Caption) -> None:
    """Each comes with whether the user left its name to us. A later run of the same kind gets a number."""
    # The context of a model that runs in the background has no project.
    project = next((details.project for details, _, _ in loading), None)
    layers = project.mapLayers() if project else {}
    groups = project.layerTreeRoot().findGroups() if project else []
    taken = {own.name() for own in (*layers.values(), *groups)}
    names = [caption.name, *(look.title for _, look, unnamed in loading if unnamed)]
    suffixes = (f" {k}" if k > 1 else "" for k in itertools.count(1))
    suffix = next(own for own in suffixes if taken.isdisjoint(name + own for name in names))
    grouped = replace(caption, name=caption.name + suffix) if len(loading) > 1 else None
    for details, look, unnamed in loading:
        if unnamed:
            details.name = look.title + suffix
        _on_loading(details, _Arrival(look, grouped, frozenset(layers)))


def load_instead(destinations: Mapping[str, str | None], context: QgsProcessingContext) -> None:
    """Load each of these layers from another destination or, for None, not at all."""
    loading = context.layersToLoadOnCompletion()
    changed = {old: new for old, new in destinations.items() if old in loading and old != new}
    receivers = {new: loading[old].postProcessor() for old, new in changed.items() if new}
    arrivals = {new: own.arrival for new, own in receivers.items() if isinstance(own, _Receiver)}
    for old in changed:
        # This deletes the receiver, as the context would on losing its key.
        context.layerToLoadOnCompletionDetails(old).setPostProcessor(None)
    loading = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion(
        {new: details for old, details in loading.items() if (new := changed.get(old, old))}
    )
    for new, arrival in arrivals.items():
        _on_loading(context.layerToLoadOnCompletionDetails(new), arrival)
