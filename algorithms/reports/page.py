"""The one-page HTML report that algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from jinja2 import Environment, FileSystemLoader

from ...core.mentions import by_weight, set_apart
from ...core.text import tr
from ..host import labels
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
    settings = outputs.settings
    algorithm, used, small_print = settings.algorithm, settings.used, list(settings.small_print)
    rows = [(item.description(), used[item.name()]) for item in algorithm.parameterDefinitions() if item.name() in used]
    if basis := settings.basis:
        small_print.insert(0, basis.headline)
        sections = _with_assumptions(sections, [labels.in_place(text, algorithm) for text in basis.assumptions])
    cautions, lists = set_apart(by_weight(outputs.warnings, settings.mentions), settings.mentions)
    lead, rest = ([section for section in sections if section.lead is first] for first in (True, False))
    if cautions and lead:
        small_print.append(tr("Cautions that follow: {count}.").format(count=len(cautions)))
    if cautions:
        cautions = [labels.in_place(caution, algorithm) for caution in cautions]
        lead.append(Section(tr("Read with care"), points=cautions, style="warnings"))
    rest.append(Section(tr("Inputs and settings"), rows=rows, text_columns=2))
    if lists:
        rest.append(Section(tr("Appendix: the features in the cautions"), rows=lists, text_columns=2, style="dense"))
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    page = environment.get_template("report.html").render(
        picture=charts.picture,
        language=tr("en"),
        title=title or settings.title,
        subject=algorithm.displayName(),
        answer=answer,
        small_print=labels.in_place(" ".join(small_print), algorithm),
        figures=figures,
        credit=settings.credit(),
        sections=[*lead, *rest],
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
