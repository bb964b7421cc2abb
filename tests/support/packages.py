"""Made-up Python packages, as wheels or as pip leaves them in a folder."""

import sys
import zipfile
from contextlib import contextmanager

from response_planner.algorithms.host import dependencies, installer, requirements


def _files(name, version, code, tag):
    module = name.replace("-", "_")
    about = f"{module}-{version}.dist-info"
    return {
        f"{module}/__init__.py": code,
        f"{about}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\nRequires-Dist: numpy\n",
        f"{about}/WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n",
        f"{about}/RECORD": "",
    }


def place(folder, name, version, code="", tag="py3-none-any"):
    for file, text in _files(name, version, code, tag).items():
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        (folder / file).write_text(text)


def wheel(folder, name, version, code=""):
    with zipfile.ZipFile(folder / f"{name.replace('-', '_')}-{version}-py3-none-any.whl", "w") as archive:
        for file, text in _files(name, version, code, "py3-none-any").items():
            archive.writestr(file, text)


@contextmanager
def empty_profile(tmp_path, monkeypatch):
    """An empty QGIS profile, for a plugin that needs only `made-up` and `made-up-too`."""
    listed = requirements.parse("made-up>=1.2\nmade-up-too>=1.0")
    monkeypatch.setattr(dependencies, "LISTED", listed)
    monkeypatch.setattr(dependencies, "ALL", tuple(listed))
    monkeypatch.setattr(installer, "profile_folder", lambda: tmp_path)
    monkeypatch.setattr(sys, "path", [str(tmp_path / "python"), *sys.path])
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    yield
    for name in [name for name in sys.modules if name.startswith("made_up")]:
        del sys.modules[name]
