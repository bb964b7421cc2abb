"""What counts as a working package, and what the user is told about one that is not."""

import importlib
import sys
import types

import pytest
from qgis.core import QgsApplication

from response_planner.algorithms.host import dependencies, installer, requirements
from response_planner.core.errors import InputError
from support.packages import empty_profile, place

NEEDED = ["made-up"]


@pytest.fixture
def old_folder(tmp_path, monkeypatch):
    """Where version 0.1.0 installed."""
    with empty_profile(tmp_path, monkeypatch):
        yield tmp_path / "python"


def test_one_line_lists_a_package():
    listed = requirements.parse("# A note\n\npython-x>=0.3,<2\ny>=1  # from QGIS, import z.w\n")
    assert [(r.spec, r.lowest, r.module, r.from_qgis) for r in listed.values()] == [
        ("python-x>=0.3,<2", "0.3", "python_x", False),
        ("y>=1", "1", "z.w", True),
    ]
    with pytest.raises(ValueError, match="name>=version"):
        requirements.parse("unbounded")


@pytest.mark.parametrize(("python", "spec"), [((3, 10), "shapely>=2.0,<2.2"), ((3, 15), "shapely>=2.2")])
def test_each_python_gets_a_shapely_that_has_wheels_for_it(root, python, spec):
    listed = requirements.parse((root / "resources" / "packages.txt").read_text("utf-8"), python)
    assert listed["shapely"].spec == spec


@pytest.mark.parametrize("version", ["1.2", "1.2.0", "1.10", "2"])
def test_what_the_release_installed_still_counts(old_folder, version):
    place(old_folder, "made-up", version)
    assert dependencies.advice(NEEDED) == ""
    assert dependencies.missing(dependencies.ALL) == ["made-up-too"]


@pytest.mark.parametrize(
    ("version", "code", "tag", "said"),
    [
        ("1.1.9", "", "py3-none-any", "is at version 1.1.9, and 1.2 or later"),
        ("2", "import absent_too", "py3-none-any", "cannot be loaded: ModuleNotFoundError: .*absent_too"),
        ("2", "raise OSError('DLL load failed')", "py3-none-any", "cannot be loaded: OSError: DLL load failed"),
        ("2", "def cut_off(", "py3-none-any", "cannot be loaded: SyntaxError"),
        ("2", "from . import _core", "cp39-cp39-win_amd64", "was installed for Python 3.9"),
    ],
)
def test_a_package_that_is_there_but_does_not_work(old_folder, version, code, tag, said):
    place(old_folder, "made-up", version, code, tag)
    with pytest.raises(InputError, match=f"(?s){said}.*repairs.*pip install"):
        dependencies.require("made-up")
    place(installer.package_folder(), "made-up", "1.2")
    dependencies.require("made-up")


def test_an_emptied_folder_is_no_package(old_folder):
    (old_folder / "made_up").mkdir(parents=True)
    assert dependencies.missing(NEEDED) == NEEDED


def test_a_package_whose_top_loads_and_whose_working_part_does_not(old_folder, monkeypatch):
    monkeypatch.setattr(dependencies, "LISTED", requirements.parse("made-up>=1  # import made_up.environ"))
    for folder, code in ((old_folder, "import ply_of_old"), (installer.package_folder(), "")):
        place(folder, "made-up", "2")
        (folder / "made_up" / "environ.py").write_text(code)
        assert dependencies.missing(NEEDED) == (NEEDED if code else [])


def test_the_check_at_start_imports_only_what_another_python_left(old_folder):
    place(old_folder, "made-up", "2")
    place(old_folder, "made-up-too", "2", "from . import _core", "cp39-cp39-win_amd64")
    assert [fault.requirement.name for fault in dependencies.faults(dependencies.ALL, quick=True)] == ["made-up-too"]
    assert "made_up" not in sys.modules


def test_what_another_python_left_counts_if_it_loads(old_folder):
    place(old_folder, "made-up", "2", tag="cp39-cp39-win_amd64")
    assert dependencies.faults(NEEDED, quick=True) == []


def test_the_record_of_an_upgraded_version_does_not_count(old_folder):
    for version in ("0.1", "1.0", "1.3", "1.1"):
        place(old_folder, "made-up", version)
    assert dependencies.missing(NEEDED) == []


def test_an_old_copy_that_was_imported_first_makes_way(old_folder):
    place(old_folder, "made-up", "1.0", "ours = False")
    importlib.invalidate_caches()
    theirs = importlib.import_module("made_up")
    assert dependencies.missing(NEEDED) == NEEDED
    assert sys.modules["made_up"] is theirs
    place(installer.package_folder(), "made-up", "2", "ours = True")
    assert dependencies.missing(NEEDED) == []
    assert sys.modules["made_up"].ours


def test_a_second_numpy_is_named(old_folder, monkeypatch):
    place(old_folder, "made-up", "2", "raise ValueError('numpy.dtype size changed')")
    assert "second NumPy" not in dependencies.advice(NEEDED)
    second = old_folder / "dependencies" / "numpy"
    monkeypatch.setitem(sys.modules, "numpy", types.SimpleNamespace(__file__=str(second / "__init__.py")))
    assert f"delete the folder {second}." in dependencies.advice(NEEDED)


def test_a_signed_bundle_that_refuses_compiled_code_is_named(old_folder, monkeypatch):
    place(old_folder, "made-up", "2", "raise ImportError('code signature in _core.so not valid for use in process')")
    monkeypatch.setattr(sys, "platform", "darwin")
    assert "installing them again will not help" in dependencies.advice(NEEDED)


def test_a_missing_package_puts_no_error_in_the_log_of_every_algorithm(old_folder):
    assert dependencies.missing(dependencies.ALL)
    assert QgsApplication.processingRegistry().providerById("responseplanner").warningMessage() == ""
