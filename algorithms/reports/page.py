"""The one-page HTML report that algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from jinja2 import Environment, FileSystemLoader

from ...core.text import tr
from ..host.settings import Settings
from . import charts
from .sections import Section

_TEMPLATES = Path(__file__).parents[2] / "resources" / "templates"


class Publisher(Protocol):
    """A run's outputs, as far as a report needs them."""

    settings: Settings
    warnings: list[str]

    def page(self, name: str, html: str) -> None: ...


def write_report(
    outputs: Publisher, answer: str, figures: Sequence[tuple[str, str]], sections: Sequence[Section], title: str = ""
) -> None:
    """`figures` are the headline numbers, each a value and its caption."""
    algorithm, used = outputs.settings.algorithm, outputs.settings.used
    settings = [
        (item.description(), used[item.name()]) for item in algorithm.parameterDefinitions() if item.name() in used
    ]
    if basis := outputs.settings.basis:
        answer, sections = f"{answer} {basis.headline}", _with_assumptions(sections, basis.assumptions)
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    page = environment.get_template("report.html").render(
        picture=charts.picture,
        language=tr("en"),
        title=title or algorithm.displayName(),
        answer=answer,
        figures=figures,
        warnings_heading=tr("Read with care"),
        warnings=outputs.warnings,
        sections=[*sections, Section(tr("Inputs and settings"), rows=settings, text_columns=2)],
    )
    outputs.page("REPORT", page)


def _with_assumptions(sections: Sequence[Section], assumptions: Sequence[str]) -> Sequence[Section]:
    """A proof says that no plan is better on these minutes. It says nothing of the minutes."""
    if not assumptions:
        return sections
    heading, rests_on = tr("How sure is this?"), tr("The minutes themselves are not proved. They rest on this:")
    proof = next((section for section in sections if section.heading == heading), Section(heading))
    joined = replace(proof, text=f"{proof.text} {rests_on}".strip(), points=assumptions)
    if not any(section is proof for section in sections):
        return [joined, *sections]
    return [joined if section is proof else section for section in sections]
