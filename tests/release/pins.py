"""Where each release's pins are kept, and how they are written."""

import gzip
import json
import shutil
from pathlib import Path

FOLDER = Path(__file__).resolve().parent / "pinned"
RELEASES = sorted(folder.name for folder in FOLDER.glob("*") if folder.is_dir())


def load(release, name):
    return json.loads((FOLDER / release / f"{name}.json").read_text("utf-8"))


def save(release, name, content):
    (FOLDER / release / f"{name}.json").write_text(_text(_rounded(content)) + "\n", "utf-8")


def keep_files(release, source):
    """A GeoPackage is mostly empty pages, so it is kept compressed."""
    kept = FOLDER / release / "files"
    shutil.rmtree(kept, ignore_errors=True)
    shutil.copytree(source, kept)
    for file in kept.glob("*.gpkg"):
        file.with_suffix(".gpkg.gz").write_bytes(gzip.compress(file.read_bytes(), mtime=0))
        file.unlink()


def copy_files(release, target):
    """The files as the release wrote them, in a folder where a run may write beside them."""
    shutil.copytree(FOLDER / release / "files", target)
    for file in target.glob("*.gpkg.gz"):
        file.with_suffix("").write_bytes(gzip.decompress(file.read_bytes()))
        file.unlink()
    return target


def each(name):
    """Every release, with every key of one of its pins."""
    return [(release, key) for release in RELEASES for key in load(release, name)]


def _rounded(content):
    return json.loads(json.dumps(content, allow_nan=False), parse_float=lambda text: float(f"{float(text):.10g}"))


def _text(content, indent=""):
    """JSON with whatever is short, or a list, on one line."""
    line = json.dumps(content, ensure_ascii=False)
    if not isinstance(content, dict) or len(line) <= 130:
        return line
    items = (f"{indent} {json.dumps(key)}: {_text(value, indent + ' ')}" for key, value in content.items())
    return "{\n" + ",\n".join(items) + f"\n{indent}}}"
