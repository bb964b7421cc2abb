"""The route of the study panel, without a window: one set-up, three questions, and a comparison."""

from __future__ import annotations

from typing import Any

from .study_steps import Steps

# By the name of its table and report.
QUESTIONS = {
    "en": {"add_2": {"ADD": 2}, "close_1": {"CLOSE": 1}, "move_1": {"MOVE": 1}},
    "es": {"abrir_2": {"ADD": 2}, "cerrar_1": {"CLOSE": 1}, "trasladar_1": {"MOVE": 1}},
}


def follow_route(steps: Steps, setup: dict[str, Any], language: str) -> str:
    """Returns the comparison's answer."""
    steps.run("createstudy", **setup, OUTPUT=steps.package)
    for name, question in QUESTIONS[language].items():
        outputs = {"OUTPUT_SITES": steps.layer(name), "REPORT": steps.folder / f"{name}.html"}
        steps.run("changes", STUDY=steps.package, **question, **outputs)
    outputs = {"OUTPUT": steps.layer("comparison"), "REPORT": steps.folder / "comparison.html"}
    results = steps.run(
        "compareplans", STUDY=steps.package, PLANS=list(map(steps.layer, QUESTIONS[language])), **outputs
    )
    return " ".join(results["log"]["info"][-2:])
