"""The manual as web pages in the user's profile, so that it opens without a network."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QTextDocument

from .folders import own_folder
from .main_thread import is_main_thread

_ROOT = Path(__file__).parents[2]
_HEAD = """<!DOCTYPE html><meta charset="utf-8"><title>Response Planner</title><style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1b2430; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; margin: 1em 0; }
td { border-bottom: 1px solid #dde2e8; padding: .3em .6em; vertical-align: top; }
td p, pre { margin: 0; } pre { background: #f3f5f8; padding: 0 .6em; white-space: pre-wrap; } img { max-width: 100%; }
</style><a href="README.html">Response Planner</a>"""


def url(page: str) -> str:
    """Of a page in docs, or of README. Where the pages cannot be made, it is that of the plain text."""
    sources = {
        path.stem: path for path in (_ROOT / "README.md", _ROOT / "CHANGELOG.md", *(_ROOT / "docs").glob("*.md"))
    }
    folder = own_folder("manual")
    if QgsApplication.platform() != "qgis_process" and is_main_thread():
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            for name, source in sources.items():
                _refresh(folder / f"{name}.html", source)
            return (folder / f"{page}.html").as_uri()
    return sources[page].as_uri()


def _refresh(page: Path, source: Path) -> None:
    stamp = f"<!-- {source.stat().st_mtime_ns} -->"
    if not page.exists() or not page.read_text("utf-8").endswith(stamp):
        page.write_text(_HEAD + _rendered(source) + stamp, "utf-8")


def _rendered(source: Path) -> str:
    document = QTextDocument()
    document.setMarkdown(source.read_text("utf-8"))
    body = re.sub(r"(?s)^.*?<body[^>]*>|</body>.*", "", document.toHtml())
    # Qt spells out its own look on every element.
    body = re.sub(r"<(p|h\d|li|ul|ol|pre|table|td)(?: [^>]*)?>", r"<\1>", body)
    body = re.sub(r" ?font-size:[^;]*;", "", body)

    def link(found: re.Match[str]) -> str:
        target = found[2]
        if target.endswith(".md"):
            return f'{found[1]}="{Path(target).stem}.html'
        return found[0] if ":" in target else f'{found[1]}="{(source.parent / target).resolve().as_uri()}'

    def heading(found: re.Match[str]) -> str:
        anchor = re.sub(r"<[^>]+>|&\w+;|[^\w -]", "", found[2]).strip().lower().replace(" ", "-")
        return f'<h{found[1]} id="{anchor}">{found[2]}</h'

    return re.sub(r"<h(\d)>(.*?)</h", heading, re.sub(r'(href|src)="([^"#]+)', link, body))
