"""Users' files before and after a run, and runs that are stopped part of the way."""

import os
import resource
import signal
import sqlite3
import sys
import traceback
from contextlib import closing

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop

from response_planner.algorithms.outputs.staging.open_layers import closing_connections
from support.layers import Feedback, column

FINISHED, REFUSED, CRASHED, KILLED = 0, 3, 4, -signal.SIGKILL


def run(name, feedback=None, **parameters):
    """The results as they are, with no file left open."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        name if ":" in name else f"responseplanner:{name}"
    )
    return algorithm.run(parameters, context, feedback or Feedback(), {}, False)[0]


def in_background(name, feedback=None, **parameters):
    """Run in a worker thread, as a dialog does. Returns the results, or None after a failure, and the context."""
    context, feedback, ended = QgsProcessingContext(), feedback or Feedback(), []
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById(f"responseplanner:{name}")
    if algorithm.flags() & algorithm.Flag.FlagNoThreading:
        pytest.skip("This QGIS runs models on the main thread")
    task, loop = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback), QEventLoop()
    task.executed.connect(lambda succeeded, results: ended.append(results if succeeded else None))
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return ended[0], context


def saved(source, destination):
    run("native:dropmzvalues", INPUT=source, OUTPUT=str(destination))
    return str(destination)


def table_in(package, name):
    return f"ogr:dbname='{package}' table=\"{name}\" (geom)"


def appending(destination, **expressions):
    remapping = QgsRemappingSinkDefinition()
    remapping.setFieldMap({name: QgsProperty.fromExpression(text) for name, text in expressions.items()})
    definition = QgsProcessingOutputLayerDefinition(str(destination))
    definition.setRemappingDefinition(remapping)
    return definition


def values(source, field):
    """A field's values, with the file closed again."""
    layer = QgsVectorLayer(str(source))
    found = column(layer, field)
    with closing_connections(layer):
        sip.delete(layer)
    return found


def contents(folder, hidden=True):
    """Every file's bytes. A database is given by what it holds, as merely opening it may change its header."""
    found = {}
    for path in sorted(folder.rglob("*")):
        name = str(path.relative_to(folder))
        if name.endswith(("-wal", "-shm", "-journal")) or (name.startswith(".") and not hidden):
            continue
        if path.suffix in (".gpkg", ".sqlite") and not name.startswith("."):
            with closing(sqlite3.connect(path)) as database:
                found[name] = list(database.iterdump())
        else:
            found[name] = path.read_bytes() if path.is_file() else None
    return found


def in_child(work):
    """How `work` ends, in a copy of this process."""
    if (child := os.fork()) == 0:
        status = CRASHED
        try:
            signal.alarm(120)
            work()
            status = FINISHED
        except QgsProcessingException as error:
            status = CRASHED if "Traceback" in str(error) else REFUSED
            print(error, flush=True)
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(status)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def with_room_for(size, name, **parameters):
    """As on a disk where no file can grow past `size` bytes."""

    def work():
        sys.stdout = sys.stderr = open(os.devnull, "w")  # noqa: SIM115
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        run(name, **parameters)

    return in_child(work)


class _Saboteur(Feedback):
    """Once anything is being written, each look for a cancel and each rename is a step. It strikes at one."""

    def __init__(self, how, step):
        super().__init__()
        self._how, self._left, self._writing = how, step, False

    def setProgressText(self, text):
        self._writing |= text.startswith("Writing")

    def isCanceled(self):
        self._step()
        return super().isCanceled()

    def hear(self, event, paths):
        # Renaming a file to itself only looks for a lock.
        if event == "os.rename" and paths[0] != paths[1]:
            self._writing = True
            self._step(renaming=True)

    def _step(self, renaming=False):
        self._left -= self._writing
        if not self._writing or self._left != -1:
            return
        if self._how == "kill":
            os.kill(os.getpid(), signal.SIGKILL)
        elif self._how == "fail":
            raise PermissionError(13, "Permission denied") if renaming else MemoryError
        self.cancel()


def stopped_at(step, how, name, **parameters):
    def work():
        saboteur = _Saboteur(how, step)
        sys.addaudithook(saboteur.hear)
        run(name, saboteur, **parameters)

    return in_child(work)
