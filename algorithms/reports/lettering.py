"""Text in pictures that matplotlib cannot set, handed to the browser instead.

matplotlib has one font, joins no letters and writes only from left to right. So for other scripts it leaves room
and notes the place, and the page lays the words over the picture, in the fonts of whoever reads it.
"""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass

from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.colors import to_hex
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.text import Text

# How far along its width a text is held in place, and SVG's name for that.
_ANCHORS = {"left": (0.0, "start"), "center": (0.5, "middle"), "right": (1.0, "end")}


@dataclass(frozen=True)
class Lettering:
    """A line of text, in the picture's pixels."""

    text: str
    x: float
    y: float  # of the baseline, from the top
    anchor: str
    shift: float  # from x and y to the anchor, along the line
    angle: float
    size: float
    weight: str
    colour: str


def needs_browser(text: str, font: FontProperties) -> bool:
    if text.isascii():
        return False
    glyphs = get_font(findfont(font))
    return any(
        not glyphs.get_char_index(ord(letter))
        or unicodedata.bidirectional(letter) in ("R", "AL", "AN")
        or unicodedata.category(letter).startswith("M")
        for letter in text.replace("\n", "")
    )


def _ems(letter: str) -> float:
    """A generous guess, since the reader's font is not known."""
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0.0
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.05
    return 0.65 if letter.isascii() or unicodedata.bidirectional(letter) in ("R", "AL") else 0.85


class _Renderer(RendererAgg):
    def __init__(self, width: int, height: int, dpi: float) -> None:
        super().__init__(width, height, dpi)
        self.lettering: list[Lettering] = []

    def clear(self) -> None:
        super().clear()
        self.lettering = []

    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: bool) -> tuple[float, float, float]:
        if not needs_browser(s, prop):
            return super().get_text_width_height_descent(s, prop, ismath)
        size = self.points_to_pixels(prop.get_size_in_points())
        return size * sum(map(_ems, s)), 1.1 * size, 0.25 * size

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: bool = False,
        mtext: Text | None = None,
    ) -> None:
        if not needs_browser(s, prop):
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        share, anchor = _ANCHORS["left" if mtext is None else mtext.get_horizontalalignment()]
        shift = share * self.get_text_width_height_descent(s, prop, ismath)[0]
        size = self.points_to_pixels(prop.get_size_in_points())
        self.lettering.append(Lettering(s, x, y, anchor, shift, angle, size, prop.get_weight(), to_hex(gc.get_rgb())))


class LetteringCanvas(FigureCanvasAgg):
    """After a drawing, `renderer.lettering` holds the text that was left out of it."""

    def get_renderer(self, cleared: bool = False) -> _Renderer:
        """matplotlib 3.5 passes `cleared`."""
        size = (*self.get_width_height(physical=True), self.figure.dpi)
        if getattr(self, "_size", None) != size:
            self._size, self.renderer = size, _Renderer(*size)
        elif cleared:
            self.renderer.clear()
        return self.renderer

    def release_effects(self) -> None:
        """Text with a halo is drawn as outlines, which would pass the renderer by. The page adds its own halo."""
        for text in self.figure.findobj(Text):
            if needs_browser(text.get_text(), text.get_fontproperties()):
                text.set_path_effects([])
