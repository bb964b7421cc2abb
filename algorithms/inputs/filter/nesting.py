"""Refusing an expression that is nested too deeply for QGIS, from its text alone.

QGIS walks an expression recursively, and crashes when the stack runs out. The limits here were measured with QGIS 3.22
and 3.44 on a stack of 512 KB, which is what a worker thread has on macOS. The time that QGIS takes to parse nested
function calls doubles with each level.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ....core.errors import InputError
from ....core.text import number, tr

MOST_PARSED_LEVELS = 4000
MOST_EVALUATED_LEVELS = 600
_MOST_NESTED_CALLS = 22

_WORD = re.compile(
    r"""'(?:\\.|[^'\\])*'|"[^"]*"|/\*.*?\*/|--[^\n]*"""  # text, field names and comments, which hold no operators
    r"|[\w$@.]+|<=|>=|<>|!=|\|\||//|\S",
    re.DOTALL,
)
# Operators by how tightly they bind: OR, then AND, then all the others.
_RANKS = {"OR": 0, "AND": 1} | dict.fromkeys(
    ("NOT", "IS", "IN", "LIKE", "ILIKE", "BETWEEN", "[", "<=", ">=", "<>", "!=", "||", "//", *"=<>~+-*/%^"), 2
)
_SEPARATORS = (",", "WHEN", "THEN", "ELSE")


@dataclass
class _Group:
    """The text within a pair of brackets, or between CASE and END."""

    is_call: bool = False
    is_case: bool = False
    chain: list[int] = field(default_factory=lambda: [0, 0, 0])  # by rank: operators in the current chain
    longest: list[int] = field(default_factory=lambda: [0, 0, 0])
    inner_levels: int = 0
    inner_calls: int = 0

    def add_operator(self, rank: int) -> None:
        self.chain[rank:] = [self.chain[rank] + 1, *[0] * (2 - rank)]
        self.longest[rank] = max(self.longest[rank], self.chain[rank])

    def add_group(self, inner: _Group) -> None:
        self.inner_levels = max(self.inner_levels, inner.levels)
        self.inner_calls = max(self.inner_calls, inner.inner_calls + inner.is_call)

    @property
    def levels(self) -> int:
        """An upper bound on the depth of the group's tree."""
        return sum(self.longest) + self.inner_levels + (self.is_call or self.is_case)


def check_nesting(text: str, most_levels: int) -> None:
    whole = _measured(text)
    if whole.inner_calls > _MOST_NESTED_CALLS:
        problem = tr(
            "FILTER nests {count} functions inside one another, and QGIS becomes too slow beyond {most}. "
            "Use CASE instead of nested if(), or calculate part of the expression in a new field."
        )
        raise InputError(problem.format(count=number(whole.inner_calls), most=_MOST_NESTED_CALLS))
    if whole.levels > most_levels:
        problem = tr(
            "FILTER is {count} levels deep, and QGIS can crash beyond {most}. Each operator in a chain is one level. "
            "List alternative values with IN, or calculate part of the expression in a new field."
        )
        raise InputError(problem.format(count=number(whole.levels), most=number(most_levels)))


def _measured(text: str) -> _Group:
    groups, after_name = [_Group()], False
    for word in map(str.upper, _WORD.findall(text)):
        if word.startswith(("/*", "--")):
            continue
        if word in _RANKS:
            groups[-1].add_operator(_RANKS[word])
        if word in ("(", "[", "CASE"):
            groups.append(_Group(is_call=word == "(" and after_name, is_case=word == "CASE"))
        elif word in (")", "]", "END") and len(groups) > 1:
            inner = groups.pop()
            groups[-1].add_group(inner)
        elif word in _SEPARATORS:
            groups[-1].chain = [0, 0, 0]
        after_name = word.isidentifier() and word not in (*_RANKS, *_SEPARATORS, "CASE")
    while len(groups) > 1:
        inner = groups.pop()
        groups[-1].add_group(inner)
    return groups[0]
