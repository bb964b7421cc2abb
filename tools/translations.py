"""Bring the Spanish catalogue up to date with the source, and compile it: python -m tools.translations"""

from __future__ import annotations

import ast
import shutil
import subprocess
from xml.etree import ElementTree

from .package import ROOT, shipped_files

CONTEXT = "ResponsePlanner"
CATALOGUE = ROOT / "resources" / "i18n" / "response_planner_es.ts"


def source_texts() -> list[str]:
    """Every text that is passed to `tr`, in the order of the files."""
    texts = []
    for file in shipped_files():
        if file.suffix != ".py":
            continue
        nodes = ast.walk(ast.parse((ROOT / file).read_text("utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                raise ValueError(f"{file}:{call.lineno}: tr needs a literal, or it cannot be translated")
            texts.append(str(call.args[0].value))
    return list(dict.fromkeys(texts))


def catalogue() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")  # noqa: S314
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="es")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text, "")
    ElementTree.indent(root)
    ElementTree.ElementTree(root).write(CATALOGUE, "utf-8", xml_declaration=True)
    # Debian keeps Qt's tools off the path.
    subprocess.run([shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease", CATALOGUE], check=True)


if __name__ == "__main__":
    write_catalogue(catalogue())
