"""A planner sets up a study, asks, drags, keeps, saves, reopens, reloads the plugin and quits during a question."""

import sys

from qgis import utils


def _loaded_modules():
    return {name: module for name, module in sys.modules.items() if name.startswith("response_planner.")}


def steps(desktop):
    report, project_file = desktop.report, desktop.folder / "town.qgz"
    osm, panel = desktop.add_town(), desktop.panel
    panel.form.osm.setFilePath(osm)
    panel.form.delay.setValue(3)
    panel.form.file.setFilePath(str(desktop.folder / "town.gpkg"))
    panel.form.make_button.click()
    yield desktop.idle
    desk = panel.desk
    assert desk is not None, panel.problem.text()
    report["today"] = desk.answer.text()

    desk.questions.buttons["MOVE"].click()
    yield 0.2
    panel.work.cancel_button.click()
    yield desktop.idle
    desk.questions.to_add.setValue(1)
    desk.questions.buttons["ADD"].click()
    while not desktop.idle():
        # Drawing the map while a worker ran used to crash QGIS.
        desktop.iface.mapCanvas().refreshAllLayers()
        yield 0.1
    report["asked"] = desk.answer.text()

    desk.trial.today_button.click()
    desk.trial.tool_button.click()
    first, second = (station.place for station in desk.trial.stations[:2])
    desktop.drag(first, ((first[0] + second[0]) / 2, (first[1] + second[1]) / 2))
    yield desktop.idle
    desk.kept.name.setText("Dragged")
    desk.kept.keep_button.click()
    yield desktop.idle
    report["dragged"] = desk.answer.text()

    desktop.save(project_file)
    for _ in range(2):
        desktop.reopen(project_file)
        yield 0.2
        yield desktop.idle
        desktop.save(project_file)
    before = _loaded_modules()
    utils.reloadPlugin("response_planner")
    report["stale"] = [name for name, module in _loaded_modules().items() if before.get(name) is module]
    yield desktop.idle
    desk = desktop.panel.desk
    report["reopened"], report["options"] = desk.answer.text(), list(desk.kept.options)
    report["layers"] = sorted(layer.name() for layer in desktop.project.mapLayers().values())
    desk.questions.buttons["MOVE"].click()
    yield 0.2
