"""Rewriting an expression so that each use of a field sees it as that use means it.

Giving a field one type would not do: `response < 30` needs minutes and `time > '2026-03-01'` a date, while
`time LIKE '2026%'`, `code = '007'` and `priority = 'E'` need the very text.

An expression may be deeper than Python's recursion limit. So an operator or CASE is first written as a placeholder,
which a loop fills in later. Chains of AND or OR become balanced trees, which QGIS evaluates with little stack.
"""

from __future__ import annotations

import uuid
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionNodeBinaryOperator,
    QgsExpressionNodeColumnRef,
    QgsExpressionNodeCondition,
    QgsExpressionNodeFunction,
    QgsExpressionNodeIndexOperator,
    QgsExpressionNodeInOperator,
    QgsExpressionNodeLiteral,
    QgsExpressionNodeUnaryOperator,
)
from qgis.core import QgsExpressionNode as Node
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ....core.errors import InputError
from ....core.tables.dates import orders_that_fit
from ....core.tables.kinds import Kind, cell_kind
from ....core.tables.table import Table
from ....core.tables.values import as_flag
from ....core.text import tr
from ...host import compat
from ..layer import Layer
from .nesting import MOST_EVALUATED_LEVELS, check_nesting
from .views import View, Views

_ORDER = ("<", ">", "<=", ">=")
_EQUALITY = ("=", "<>", "IS", "IS NOT")
_ARITHMETIC = ("-", "*", "/", "//", "%", "^")
_OF_DATES = ("year", "month", "week", "day", "day_of_week", "hour", "minute", "second", "epoch", "age", "format_date")
_CONVERSIONS = {"to_date": Kind.DATE, "to_datetime": Kind.DATE, "to_time": Kind.TIME}
_MAKERS = {"make_date": Kind.DATE, "make_datetime": Kind.DATE, "make_time": Kind.TIME, **_CONVERSIONS}
_OF_NUMBERS = ("to_real", "to_int", "format_number", "make_point", "make_date", "make_time", "make_datetime")
_PASSING = ("coalesce", "if", "try")
_VIEW_OF = {Kind.NUMBER: View.NUMBER, Kind.CLOCK: View.NUMBER, Kind.DATE: View.DATE, Kind.TIME: View.TIME}
# Only these are written at once. Functions cannot be nested deeply enough to matter.
_SHALLOW = (QgsExpressionNodeColumnRef, QgsExpressionNodeLiteral, QgsExpressionNodeFunction)
# Some comparisons repeat an operand, so nesting them doubles the text at each level.
_MOST_PIECES = 500_000


class Rewriter:
    def __init__(self, layer: Layer, views: Views, context: QgsExpressionContext) -> None:
        self._layer, self._views, self._context = layer, views, QgsExpressionContext(context)
        self._mark = uuid.uuid4().hex
        self._deferred: list[tuple[Node, View | None]] = []
        self._placeholders: dict[tuple[Node, View | None], str] = {}
        self._texts: dict[int, str] = {}
        self._kinds: dict[Node, Kind | None] = {}

    def rewrite(self, node: Node, view: View | None = View.FLAG) -> str:
        """The node as text, where a field that gives its value is seen in `view`. With None, nothing is changed."""
        done: list[str] = []
        waiting: list[str | int] = [self._of(node, view)]
        while waiting:
            piece = waiting.pop()
            if isinstance(piece, int):
                if piece not in self._texts:
                    self._texts[piece] = self._written(*self._deferred[piece])
                waiting.append(self._texts[piece])
            elif self._mark in piece:
                waiting += reversed([int(part) if k % 2 else part for k, part in enumerate(piece.split(self._mark))])
            else:
                done.append(piece)
            if len(done) > _MOST_PIECES:
                raise InputError(tr("FILTER is too complex. Calculate part of the expression in a new field."))
        return "".join(done)

    def _of(self, node: Node, view: View | None) -> str:
        """The node's text, or a placeholder for it."""
        if isinstance(node, _SHALLOW):
            return self._written(node, view)
        if (node, view) not in self._placeholders:
            self._placeholders[node, view] = f"{self._mark}{len(self._deferred)}{self._mark}"
            self._deferred.append((node, view))
        return self._placeholders[node, view]

    def _written(self, node: Node, view: View | None) -> str:
        if isinstance(node, QgsExpressionNodeColumnRef):
            field = self._field(node)
            return QgsExpression.quotedColumnRef(self._views.name(field, view) if field and view else node.name())
        if isinstance(node, QgsExpressionNodeLiteral):
            # QGIS's own text rounds a number to six digits.
            return repr(node.value()) if isinstance(node.value(), float) else str(node.dump())
        if isinstance(node, QgsExpressionNodeUnaryOperator):
            inner = View.NUMBER if node.text() == "-" else View.FLAG
            return f"({node.text()} {self._of(node.operand(), view and inner)})"
        if isinstance(node, QgsExpressionNodeBinaryOperator):
            if node.text() in ("AND", "OR"):
                terms = _chained(node, (node.text(),))
                return _balanced([self._of(term, view and View.FLAG) for term in terms], node.text())
            left, right = self._operands(node.opLeft(), node.text(), node.opRight(), view)
            return f"({left} {node.text()} {right})"
        if isinstance(node, QgsExpressionNodeInOperator):
            return self._membership(node, view)
        if isinstance(node, QgsExpressionNodeFunction):
            return self._call(node, view)
        if isinstance(node, QgsExpressionNodeCondition):
            cases = [
                f"WHEN {self._of(case.whenExp(), view and View.FLAG)} THEN {self._of(case.thenExp(), view)}"
                for case in node.conditions()
            ]
            otherwise = "" if node.elseExp() is None else f"ELSE {self._of(node.elseExp(), view)}"
            return f"CASE {' '.join(cases)} {otherwise} END"
        if isinstance(node, QgsExpressionNodeIndexOperator):
            return f"{self._of(node.container(), view and View.TEXT)}[{self._of(node.index(), view and View.TEXT)}]"
        if hasattr(node, "lowerBound"):
            low, high = (
                f" {sign} ".join(self._operands(node.node(), sign, bound, view))
                for sign, bound in ((">=", node.lowerBound()), ("<=", node.higherBound()))
            )
            return f"({'NOT ' * node.negate()}({low} AND {high}))"
        return f"({node.dump()})"

    def _field(self, node: Node) -> str | None:
        return self._layer.find_field(node.name()) if isinstance(node, QgsExpressionNodeColumnRef) else None

    def _operands(self, left: Node, sign: str, right: Node, view: View | None) -> tuple[str, str]:
        if view is None:
            return self._of(left, None), self._of(right, None)
        if sign in _ORDER + _EQUALITY:
            if self._is_constant(left) and not self._is_constant(right):
                return self._compared(right, sign, left)[::-1]
            return self._compared(left, sign, right)
        kinds = self._kind(left), self._kind(right)
        if sign in _ARITHMETIC or (sign == "+" and Kind.TEXT not in kinds and not self._has_text(left, right)):
            one, other = (_VIEW_OF.get(kind or Kind.NUMBER, View.NUMBER) for kind in kinds)
            return self._of(left, one), self._of(right, other)
        return self._of(left, View.TEXT), self._of(right, View.TEXT)

    def _compared(self, one: Node, sign: str, other: Node) -> tuple[str, str]:
        """If only one of the two is a constant, it is `other`."""
        kinds = {self._kind(one), self._kind(other)}
        if self._is_constant(other):
            value = self._value(other)
            if isinstance(value, str):
                return self._against_text(one, sign, value) or (self._of(one, View.TEXT), self._of(other, View.TEXT))
            if isinstance(other, QgsExpressionNodeLiteral) and value is None:
                return self._of(one, View.PRESENT if self._field(one) else View.TEXT), "NULL"
            if isinstance(value, bool):
                flag = self._of(one, View.FLAG)
                return f"CASE WHEN {flag} THEN 1 WHEN NOT {flag} THEN 0 END", str(int(value))
            kinds = {self._kind(other)}
        if Kind.TIME in kinds:
            return self._of(one, View.TIME), self._of(other, View.TIME)
        if Kind.DATE in kinds and Kind.TEXT not in kinds:
            # QGIS compares a date with a date and time as text.
            return f"to_datetime({self._of(one, View.DATE)})", f"to_datetime({self._of(other, View.DATE)})"
        ids = sign in _EQUALITY and self._field(one) and self._field(other) and Kind.CLOCK not in kinds
        if kinds & {Kind.NUMBER, Kind.CLOCK, Kind.FLAG} and not ids:
            view = View.NUMBER if sign in _ORDER else View.NUMBER_OR_TEXT
            return self._of(one, view), self._of(other, view)
        return self._of(one, View.TEXT), self._of(other, View.TEXT)

    def _against_text(self, node: Node, sign: str, text: str) -> tuple[str, str] | None:
        """Quoted text is read as the field's own cells are. None where it is to be compared as written."""
        field, own, quoted = self._field(node), self._kind(node), cell_kind(text)
        cells = self._views.table.columns[field] if field else []
        if field and own is Kind.FLAG and sign in _EQUALITY and (quoted is Kind.FLAG or text in ("0", "1")):
            # One letter may be a code, where X and Y are not the same.
            return None if len(text) == 1 and text in cells else (self._of(node, View.FLAG), str(int(as_flag(text))))
        if (own is Kind.NUMBER and sign in _EQUALITY) or own in (Kind.TEXT, Kind.FLAG, None):
            return None
        timed = quoted is Kind.TIME or (quoted is Kind.CLOCK and own in (Kind.DATE, Kind.TIME))
        if field and quoted is own is Kind.CLOCK:
            # Beside h:mm:ss of an hour or more, 14:00 is a time of day. Beside less, it is minutes and seconds.
            minutes = [*self._views.table.try_durations(field).values[:1000], self._cell(text, cells).durations("")[-1]]
            timed = bool(np.nanmedian(minutes[:-1]) >= 60 or (text.count(":") == 2 and minutes[-1] >= 60))
        elif field and quoted is Kind.CLOCK and own is Kind.NUMBER:
            # 1424 is a time of day, where 7.5 is minutes.
            values = self._views.table.try_numbers(field).values
            timed = bool(np.nanmedian(values) > 200 and not (values % 100 >= 60).any())
        if timed or quoted is Kind.DATE:
            moment = self._cell(text, cells).try_moments("").wall[-1].item()
            if moment is None:
                return None
            if timed:
                return self._of(node, View.TIME), f"to_time('{moment:%H:%M:%S}')"
            return f"to_datetime({self._of(node, View.DATE)})", f"to_datetime('{moment.isoformat()}')"
        if quoted in (Kind.NUMBER, Kind.CLOCK) and own in (Kind.NUMBER, Kind.CLOCK):
            value = self._cell(text, cells).try_durations("").values[-1]
            view = View.NUMBER if sign in _ORDER else View.NUMBER_OR_TEXT
            return (self._of(node, view), repr(float(value))) if np.isfinite(value) else None
        return None

    def _cell(self, text: str, cells: list[object]) -> Table:
        """A table of this text alone, with the order of dates that the cells have."""
        habits, (order, *others) = self._layer.habits, orders_that_fit(cells)[0]
        if not others and not habits.date_order:
            habits = replace(habits, date_order=order)
        return Table("FILTER", [1], {"": [text]}, [], habits=habits)

    def _membership(self, node: QgsExpressionNodeInOperator, view: View | None) -> str:
        items: dict[str, list[str]] = {}
        for item in node.list().list():
            left, right = self._operands(node.node(), "=", item, view)
            items.setdefault(left, []).append(right)
        tests = [
            _balanced([f"{left} = {right}" for right in rights], "OR")
            if rights[0].startswith(("to_datetime(", "to_time("))
            else f"{left} IN ({', '.join(rights)})"
            for left, rights in items.items()
        ]
        return f"({'NOT ' * node.isNotIn()}({_balanced(tests, 'OR')}))"

    def _call(self, node: QgsExpressionNodeFunction, view: View | None) -> str:
        function, arguments = QgsExpression.Functions()[node.fnIndex()], _arguments(node)
        name = function.name()
        if name.startswith("$"):
            return str(name)
        views: list[View | None] = [View.TEXT] * len(arguments)
        given = [argument for argument in arguments if not _is_null(argument)]
        if view is None or function.group() == "Aggregates" or name.startswith("overlay_"):
            # These read other features, which have no typed views.
            views = [None] * len(arguments)
        elif name in _PASSING:
            views = [View.FLAG if name == "if" and k == 0 else view for k in range(len(arguments))]
        elif name in _OF_DATES or (name in _CONVERSIONS and len(given) == 1):
            views[: 1 + (name == "age")] = [View.DATE] * (1 + (name == "age"))
        elif name in _OF_NUMBERS or function.group() == "Math":
            views = [View.NUMBER] * len(arguments)
        return f"{name}({', '.join(self._of(*pair) for pair in zip(arguments, views, strict=False))})"

    def _kind(self, node: Node) -> Kind | None:
        """None where it cannot be told. The operands of arithmetic are worked out first, without recursion."""
        waiting = [node]
        while node not in self._kinds:
            last = waiting[-1]
            operands = (last.opLeft(), last.opRight()) if _is_operator(last, (*_ARITHMETIC, "+")) else ()
            if unknown := [operand for operand in operands if operand not in self._kinds]:
                waiting += unknown
            else:
                self._kinds[last] = self._own_kind(waiting.pop())
        return self._kinds[node]

    def _own_kind(self, node: Node) -> Kind | None:
        if field := self._field(node):
            return self._views.kind(field)
        if self._is_constant(node):
            kinds = {bool: Kind.FLAG, int: Kind.NUMBER, float: Kind.NUMBER, str: Kind.TEXT}
            return (kinds | {QDate: Kind.DATE, QDateTime: Kind.DATE, QTime: Kind.TIME}).get(type(self._value(node)))
        if _is_operator(node, (*_ARITHMETIC, "+")):
            left, right = self._kind(node.opLeft()), self._kind(node.opRight())
            if {left, right} <= {Kind.NUMBER, Kind.CLOCK}:
                return Kind.NUMBER
            return Kind.DATE if left is Kind.DATE and right is not Kind.DATE else None
        if isinstance(node, QgsExpressionNodeFunction):
            function = QgsExpression.Functions()[node.fnIndex()]
            if function.name() == "coalesce":
                return self._kind(_arguments(node)[0])
            counts = function.group() == "Math" or function.name() in ("to_real", "to_int", *_OF_DATES[:9])
            return Kind.NUMBER if counts else _MAKERS.get(function.name())
        return None

    def _has_text(self, *nodes: Node) -> bool:
        """Whether + joins text here, as in "date" + ' ' + "time"."""
        terms = (term for node in nodes for term in _chained(node))
        return any(isinstance(term, QgsExpressionNodeLiteral) and self._kind(term) is Kind.TEXT for term in terms)

    def _is_constant(self, node: Node) -> bool:
        return not node.referencedColumns() and not node.needsGeometry()

    def _value(self, node: Node) -> object:
        check_nesting(text := self.rewrite(node, None), MOST_EVALUATED_LEVELS)
        return compat.plain(QgsExpression(text).evaluate(self._context))


def _arguments(node: QgsExpressionNodeFunction) -> list[Node]:
    return [] if node.args() is None else list(node.args().list())


def _is_null(node: Node) -> bool:
    return isinstance(node, QgsExpressionNodeLiteral) and compat.plain(node.value()) is None


def _is_operator(node: Node, signs: tuple[str, ...] | None) -> bool:
    """Whether the node is a binary operator with one of these signs. None stands for any sign."""
    return isinstance(node, QgsExpressionNodeBinaryOperator) and (signs is None or node.text() in signs)


def _chained(node: Node, signs: tuple[str, ...] | None = None) -> list[Node]:
    """The terms that these binary operators join, from left to right."""
    terms, waiting = [], [node]
    while waiting:
        if _is_operator(last := waiting.pop(), signs):
            waiting += [last.opRight(), last.opLeft()]
        else:
            terms.append(last)
    return terms


def _balanced(terms: list[str], sign: str) -> str:
    if len(terms) == 1:
        return terms[0]
    half = len(terms) // 2
    return f"({_balanced(terms[:half], sign)} {sign} {_balanced(terms[half:], sign)})"
