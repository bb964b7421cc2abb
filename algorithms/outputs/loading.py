"""How outputs come into the project."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..host import compat

Style = Callable[[QgsVectorLayer], None]


@dataclass(frozen=True)
class Look:
    """How a layer appears when it loads. A higher rank is drawn on top."""

    title: str
    style: Style | None = None
    rank: int = 0


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.isSpatial():
            # It may be a layer that was open on the earlier file.
            layer.setLabelsEnabled(False)
            self.style(layer)
            layer.triggerRepaint()


def _style_on_loading(details: QgsProcessingContext.LayerDetails, style: Style) -> None:
    styler = _Styler(style)
    details.setPostProcessor(styler)
    # The context deletes it. Until then its Python half has to stay alive.
    sip.transferto(styler, styler)


def dress(details: QgsProcessingContext.LayerDetails, look: Look, default_names: Iterable[str]) -> None:
    if details.name in ("", *default_names):
        details.name = look.title
    compat.draw_above(details, look.rank)
    if look.style:
        _style_on_loading(details, look.style)


def load_instead(destinations: Mapping[str, str | None], context: QgsProcessingContext) -> None:
    """Load each of these layers from another destination or, for None, not at all."""
    loading = context.layersToLoadOnCompletion()
    changed = {old: new for old, new in destinations.items() if old in loading and old != new}
    stylers = {new: loading[old].postProcessor() for old, new in changed.items() if new}
    styles = {new: styler.style for new, styler in stylers.items() if isinstance(styler, _Styler)}
    for old in changed:
        # This deletes the styler, as the context would on losing its key.
        context.layerToLoadOnCompletionDetails(old).setPostProcessor(None)
    loading = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion(
        {new: details for old, details in loading.items() if (new := changed.get(old, old))}
    )
    for new, style in styles.items():
        _style_on_loading(context.layerToLoadOnCompletionDetails(new), style)
