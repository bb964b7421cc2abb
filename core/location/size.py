"""Whether a model is small enough to hand to the solver."""

from __future__ import annotations

from ..search import Search
from ..text import tr
from .best import Best

# Through Pyomo and HiGHS a term takes about 240 bytes, and a variable or a constraint as much as eight terms.
MOST_TERMS = 20_000_000
_TERMS_EACH = 8


def fits_solver(terms: float, variables_and_rows: float) -> bool:
    return terms + _TERMS_EACH * variables_and_rows <= MOST_TERMS


def worth_solving(best: Best, search: Search, terms: float, variables_and_rows: float) -> bool:
    """Whether there is more to look for, and room to. Where there is no room, the quick method's plan stands."""
    if best.settled(search):
        return False
    if not fits_solver(terms, variables_and_rows):
        give_up(best, search)
        return False
    return True


def give_up(best: Best, search: Search) -> None:
    problem = tr("The sites and points in reach of each other are too many for an exact search to fit in memory.")
    remedy = tr("Use a coarser demand grid, fewer candidate sites or a shorter standard.")
    result = tr("A quick method found no plan.") if best.open is None else tr("The plan comes from a quick method.")
    search.progress.warn(" ".join((problem, result, remedy)))
    best.heuristic = True
