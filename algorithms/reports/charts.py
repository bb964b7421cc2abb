"""Pictures for reports, as data URIs."""

from __future__ import annotations

import base64
import io
import threading
from collections.abc import Callable
from dataclasses import dataclass

from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .lettering import Lettering, LetteringCanvas

# matplotlib's font caches are shared, and two runs may draw at once.
_DRAWING = threading.Lock()
MAP = "map"


@dataclass(frozen=True)
class Picture:
    uri: str
    width: int  # pixels
    height: int
    lettering: list[Lettering]  # for the page to lay over it
    is_map: bool


def picture(draw: Callable[[Axes], None], height: float = 3.4) -> Picture:
    with _DRAWING:
        figure = Figure(figsize=(8, height), dpi=150)
        canvas = LetteringCanvas(figure)
        axes = figure.add_subplot()
        axes.spines[["top", "right"]].set_visible(False)
        draw(axes)
        canvas.release_effects()
        png = io.BytesIO()
        figure.savefig(png, format="png", bbox_inches="tight")
        _close_fonts()
    uri = "data:image/png;base64," + base64.b64encode(png.getvalue()).decode("ascii")
    renderer = canvas.renderer
    return Picture(uri, int(renderer.width), int(renderer.height), renderer.lettering, axes.get_gid() == MAP)


def _close_fonts() -> None:
    """matplotlib keeps each font open once for every thread that has drawn, and each run has a thread of its own."""
    if threading.current_thread() is not threading.main_thread() and hasattr(font_manager, "_get_font"):
        font_manager._get_font.cache_clear()


def literal(text: str) -> str:
    """matplotlib would read text between dollar signs as a formula."""
    return text.replace("$", r"\$")
