"""Messages name parameters as a script does. A dialog shows only their labels."""

from __future__ import annotations

import re

from qgis import utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QObject

from ...core.text import tr

# The first part passes over the user's own text, which is in quotes, and over a name that follows its label.
_NAME = re.compile(r"(?<!\w)'.*?'(?!\w)(?: \([A-Z_]+\))?|\b[A-Z][A-Z_]+\b")


def in_window() -> bool:
    return isinstance(utils.iface, QObject) and bool(utils.iface.inherits("QgisAppInterface"))


def in_place(message: str, algorithm: QgsProcessingAlgorithm | None) -> str:
    labels = _labels(algorithm)
    return _NAME.sub(lambda found: f"'{labels[found[0]]}'" if found[0] in labels else found[0], message)


def for_error(message: str, algorithm: QgsProcessingAlgorithm | None) -> str:
    if in_window():
        return in_place(message, algorithm)
    labels = _labels(algorithm)
    names = dict.fromkeys(name for name in _NAME.findall(message) if name in labels)
    if not names:
        return message
    pairs = "; ".join(f"{name} = '{labels[name]}'" for name in names)
    return f"{message}\n{tr('In the dialog: {labels}.').format(labels=pairs)}"


def _labels(algorithm: QgsProcessingAlgorithm | None) -> dict[str, str]:
    definitions = [] if algorithm is None else algorithm.parameterDefinitions()
    return {definition.name(): definition.description() for definition in definitions}
