import pytest

from support import real_qgis


@pytest.mark.skipif(bool(real_qgis.why_unavailable()), reason=real_qgis.why_unavailable())
def test_a_working_day_in_a_real_qgis_window(tmp_path):
    outcome = real_qgis.drive("working_day", tmp_path, timeout=400)
    report = outcome.report
    assert (outcome.exit_code, report.get("errors"), report.get("finished")) == (0, [], True), outcome.log[-4000:]
    assert "78.2%" in report["today"]
    assert "up from 78.2%" in report["asked"]
    assert "It opens" in report["dragged"]
    assert "It closes" in report["dragged"]
    assert report["reopened"] == report["dragged"]
    assert report["options"][-2:] == ["Add 1", "Dragged"]
    assert report["stale"] == []
    assert report["layers"].count("Demand") == 1
