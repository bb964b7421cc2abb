"""The one-page HTML report that algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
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
