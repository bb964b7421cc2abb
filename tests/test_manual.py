"""Every qgis_process example in the manual runs as it is written."""

import re
import shlex
from pathlib import Path

import pytest

from response_planner.tools.headless import QgisProcess
from response_planner.tools.install import copy_plugin

PAGES = sorted((Path(__file__).parent.parent / "docs").glob("*.md"))


def commands(page):
    return re.findall(r"^qgis_process (run .*)", page.read_text("utf-8").replace("\\\n", ""), re.MULTILINE)


@pytest.fixture(scope="module")
def qgis(root, tmp_path_factory):
    process = QgisProcess(tmp_path_factory.mktemp("configuration"))
    copy_plugin(process.profile)
    process.enable()
    (process.profile / "resources").symlink_to(root / "resources")
    return process


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.stem)
def test_examples(qgis, page):
    for command in commands(page):
        done = qgis.call(*shlex.split(command))
        assert done.returncode == 0, done.stderr
        assert "were ignored" not in done.stdout + done.stderr
        for output in re.findall(r"(?:OUTPUT\w*|REPORT)=(\S+)", command):
            assert (qgis.profile / output).stat().st_size


@pytest.mark.parametrize("page", [*PAGES, PAGES[0].parent.parent / "README.md"], ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
