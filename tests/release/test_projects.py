"""A project that a release saved brings its panels back, with the same choices and figures."""

import pytest

from release import desktop, pins
from release.breaks import panel_breaks


@pytest.mark.parametrize(("release", "project"), pins.each("projects"))
def test_panels(release, project, files, qgis_iface):
    shown = desktop.shown_by(qgis_iface, files / project)
    assert list(panel_breaks(pins.load(release, "projects")[project], shown)) == []
