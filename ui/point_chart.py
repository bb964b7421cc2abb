"""A small chart whose points can be clicked."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ..core import palette
from ..core.text import number

_MARGIN = 44
_REACH_PIXELS = 16


class PointChart(QWidget):
    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(210)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.plot([], [], [], ("", ""))

    def plot(self, x: Sequence[float], y: Sequence[float], series: Sequence[float], labels: tuple[str, str]) -> None:
        """Neighbouring points of one series are joined."""
        self._x, self._y, self._series, self._labels = x, y, series, labels
        self.mark(-1)

    def mark(self, index: int) -> None:
        self._marked = index
        self.update()

    def place(self, index: int) -> QPointF:
        frame, right, top = self._frame(), max(self._x) or 1, max(self._y) or 1
        return QPointF(
            frame.left() + frame.width() * self._x[index] / right,
            frame.bottom() - frame.height() * self._y[index] / top,
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        away = [(self.place(k) - QPointF(event.pos())).manhattanLength() for k in range(len(self._x))]
        if away and min(away) <= _REACH_PIXELS:
            self.picked.emit(away.index(min(away)))

    def paintEvent(self, _: object) -> None:
        if not self._x:
            return
        painter, frame = QPainter(self), self._frame()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.drawLine(frame.bottomLeft(), frame.bottomRight())
        painter.drawLine(frame.bottomLeft(), frame.topLeft())
        below, align = QRectF(frame.left(), frame.bottom() + 4, frame.width(), 20), Qt.AlignmentFlag
        for where, text in (
            (align.AlignLeft, "0"),
            (align.AlignHCenter, self._labels[0]),
            (align.AlignRight, number(max(self._x), 0)),
        ):
            painter.drawText(below, where, text)
        painter.drawText(QRectF(0, frame.top() - 8, _MARGIN - 4, 20), align.AlignRight, number(max(self._y), 0))
        painter.drawText(QRectF(frame.left(), 0, frame.width(), 20), align.AlignLeft, self._labels[1])
        kinds = list(dict.fromkeys(self._series))
        for k, series in enumerate(self._series):
            colour = QColor(palette.TIME_COLOURS[4 - kinds.index(series) % 4])
            painter.setPen(colour)
            if k and self._series[k - 1] == series:
                painter.drawLine(self.place(k - 1), self.place(k))
            painter.setBrush(QColor(palette.PICKED) if k == self._marked else colour)
            painter.drawEllipse(self.place(k), *[8 if k == self._marked else 4] * 2)
        painter.end()

    def _frame(self) -> QRectF:
        return QRectF(self.rect()).adjusted(_MARGIN, 28, -14, -26)
