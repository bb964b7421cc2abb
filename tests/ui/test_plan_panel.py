import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from response_planner.ui.plan_panel import PlanPanel
from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, lines, points
from support.panels import add, cells


@pytest.fixture
def street():
    """A kilometre a minute."""
    homes = points("homes", [(0, 0), (1000, 0), (6000, 0), (12_000, 0)], weight=[10, 20, 40, 30])
    return {"DEMAND": homes, "WEIGHT_FIELD": "weight", "SPEED": 60, "SITE_ID_FIELD": "name"}


def served(street, name, place, standard=2.5):
    site = points("sites", [(place, 0)], name=["only"])
    return add(
        Run("evaluate", **street, SITES=site, MAX_MINUTES=standard, OUTPUT_DEMAND=TEMPORARY)["OUTPUT_DEMAND"], name
    )


def test_who_gains_and_who_loses(street):
    panel = PlanPanel()
    tab = panel.compare
    assert "Evaluate existing stations" in tab.message.text()
    served(street, "today", 0)
    served(street, "plan", 5000)
    assert cells(tab.table)[:3] == [
        ["Covered", "30.0%", "40.0%"],
        ["Mean minutes", "6.2", "3.8"],
        ["Worst minutes", "12.0", "7.0"],
    ]
    assert tab.message.text() == "70.0% of the demand gains with this plan, and 30.0% loses."
    tab.map_button.click()
    assert column(tab.shown.layer, "change") == [-2, -2, 2, 1]
    assert column(tab.shown.layer, "saved_min") == pytest.approx([-5, -3, 5, 5], abs=0.01)
    panel.shut()
    assert len(QgsProject.instance().mapLayers()) == 2


def test_forgetting_the_roads_once_is_no_gain(street):
    served(street | {"NETWORK": lines("roads", [[(0, 0), (6000, 1500), (12_000, 0)]])}, "today", 0)
    plan = served(street, "plan", 0)
    panel = PlanPanel()
    tab = panel.compare
    assert "travel by roads against straight lines" in tab.message.text()
    assert cells(tab.table) == []
    plan.dataProvider().deleteAttributes([plan.fields().indexOf("basis")])
    plan.updateFields()
    tab.refresh()
    assert "does not record its roads" in tab.message.text()


def test_unlike_runs_are_not_compared(street):
    served(street, "today", 0)
    other = served(street, "plan", 0, standard=13)
    tab = PlanPanel()
    assert "a standard of 2.5 minutes against 13" in tab.compare.message.text()
    QgsProject.instance().removeMapLayer(other)
    served({**street, "DEMAND": points("few", [(0, 0)], weight=[1])}, "plan", 0)
    assert "4 demand points against 1" in tab.compare.message.text()
    assert not tab.compare.map_button.isEnabled()


def test_a_click_on_a_point_or_a_row_shows_that_plan(street):
    lots = add(points("lots", [(0, 0), (5000, 0), (11_000, 0)], name=["west", "mid", "east"]), "candidates")
    add(
        Run("sweep", **street, SITES=lots, STANDARDS="2", FACILITIES=3, OUTPUT_TABLE=TEMPORARY)["OUTPUT_TABLE"], "table"
    )
    panel = PlanPanel()
    tab = panel.browse
    tab.chart.resize(400, 240)
    QTest.mouseClick(tab.chart, Qt.MouseButton.LeftButton, pos=tab.chart.place(0).toPoint())
    assert column(tab.shown.layer, "site_id") == ["mid"]
    tab.table.selectRow(2)
    assert column(tab.shown.layer, "site_id") == ["west", "mid", "east"]
    assert len(QgsProject.instance().mapLayers()) == 3
    assert not tab.chart.grab().isNull()
    tab.site_id.setField("")
    assert "has no site 'west'" in tab.message.text()
    assert tab.shown.layer is None


def test_each_point_of_a_front_shows_its_own_sites(street):
    lots = add(points("lots", [(0, 0), (5000, 0), (11_000, 0)], name=["west", "mid", "east"]), "candidates")
    run = Run("biobjective", **street, SITES=lots, MAX_MINUTES=2, FACILITIES=2, OUTPUT_FRONT=TEMPORARY)
    plans = column(add(run["OUTPUT_FRONT"], "front"), "sites")
    assert len(set(plans)) > 1
    panel = PlanPanel()
    for row, sites in enumerate(plans):
        panel.browse.chart.picked.emit(row)
        assert ";".join(column(panel.browse.shown.layer, "site_id")) == sites


def test_calibrated_plans_are_compared_by_their_chances_and_only_with_each_other():
    town = {"DEMAND": points("homes", [(0, 0), (4000, 0)]), "SPEED": 60, "MAX_MINUTES": 4, "OUTPUT_DEMAND": TEMPORARY}
    runs = [
        Run("evaluate", **town, SITES=points("sites", sites), CALIBRATION=fit)
        for sites, fit in (([(0, 0)], calibration()), ([(3000, 0)], calibration()), ([(0, 0)], None))
    ]
    today, plan, plain = (QgsProject.instance().addMapLayer(run["OUTPUT_DEMAND"]) for run in runs)
    panel = PlanPanel()
    tab = panel.compare
    tab.today.setLayer(today)
    tab.plan.setLayer(plan)
    shown = [tab.table.item(0, k).text() for k in range(3)]
    assert shown == ["Expected in time", *(f"{run['EXPECTED_SHARE']:.1%}" for run in runs[:2])]
    tab.plan.setLayer(plain)
    assert "Only one of these was run with a calibration" in tab.message.text()
