"""Write docs/reference.md from the provider: python -m tools.reference"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from qgis.core import QgsProcessingAlgorithm

from .host import loaded_provider
from .package import ROOT

PAGE = ROOT / "docs" / "reference.md"
_HEADER = ["| name | meaning | default |", "| --- | --- | --- |"]
# A parameter that reads the same in this many algorithms is described once.
_SHARED_FROM = 4


def reference(algorithms: Iterable[QgsProcessingAlgorithm]) -> str:
    algorithms = sorted(algorithms, key=lambda algorithm: (algorithm.group(), algorithm.name()))
    tables = {algorithm.name(): _rows(algorithm) for algorithm in algorithms}
    uses = Counter(row for rows in tables.values() for row in rows.items())
    shared: dict[str, str] = {}
    for (name, row), count in uses.items():
        if count >= _SHARED_FROM:
            shared.setdefault(name, row)

    lines = [
        "# Reference",
        "",
        "Made from the provider by `make generated`. An algorithm's id is `responseplanner:` and its heading.",
    ]
    lines += ["Times are minutes, speeds km/h and shares 0 to 1.", "", "## Shared parameters and outputs", ""]
    lines += [*_HEADER, *shared.values()]
    for algorithm in algorithms:
        rows = tables[algorithm.name()]
        common = [f"`{name}`" for name, row in rows.items() if shared.get(name) == row]
        lines += [
            "",
            f"## {algorithm.name()}",
            "",
            f"{algorithm.group()} → **{algorithm.displayName()}**. {algorithm.shortDescription()}".strip(),
            "",
        ]
        lines += [*_HEADER, *(row for name, row in rows.items() if shared.get(name) != row)]
        lines += ["", f"Shared: {', '.join(common)}."] * bool(common)
    return "\n".join(lines) + "\n"


def _rows(algorithm: QgsProcessingAlgorithm) -> dict[str, str]:
    rows = {}
    for parameter in algorithm.parameterDefinitions():
        meaning = f"{'Output: ' * parameter.isDestination()}{parameter.description()}. {parameter.help()}".strip()
        if parameter.type() == "enum":
            meaning += " " + ", ".join(f"{k} {option}" for k, option in enumerate(parameter.options())) + "."
        default = parameter.defaultValue()
        if parameter.type() == "matrix":
            default = ",".join(f"{cell:g}" if isinstance(cell, float) else cell for cell in default)
        if default is None:
            default = "" if parameter.checkValueIsAcceptable(None) else "required"
        rows[parameter.name()] = f"| `{parameter.name()}` | {meaning} | {default} |"
    for output in algorithm.outputDefinitions():
        rows.setdefault(output.name(), f"| `{output.name()}` | Output: {output.description()}. | |")
    return rows


if __name__ == "__main__":
    with loaded_provider() as provider:
        PAGE.write_text(reference(provider.algorithms()), encoding="utf-8")
