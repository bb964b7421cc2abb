"""The outputs of one run, on their way to their places."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ....core.errors import PlannerError
from ....core.file_locks import replace_file
from ....core.progress import SILENT, Progress
from ....core.text import tr
from ...host.settings import Settings
from ..failures import write_failure
from ..loading import load_instead
from .database import Transaction, create_sqlite, is_database
from .open_layers import closing_connections, with_layers_closed
from .places import DATABASES, FilePlace, destination_text, is_appended, is_temporary, output_place, parts_of
from .stored_styles import spare_own_style
from .workspace import Workspace


@dataclass
class _Target:
    """A file that one or more outputs go to."""

    space: Workspace
    places: dict[str, FilePlace] = field(default_factory=dict)  # by output
    tables: dict[str, Path] = field(default_factory=dict)  # by output: a database's tables are staged one to a file
    copied: list[tuple[int, int]] | None = None  # its state, where the staged file began as a copy


class Stage:
    """A context manager. Nothing of the user's is touched before `publish`, and nothing staged outlives it."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._targets: dict[Path, _Target] = {}
        self._for_servers: list[str] = []
        self.own_styles: set[str] = set()  # the outputs that keep a style of the user's
        self._earlier_layers: set[str] = set()

    def __enter__(self) -> Stage:
        context = self._settings.context
        self._earlier_layers = {*context.layersToLoadOnCompletion(), *context.temporaryLayerStore().mapLayers()}
        return self

    def __exit__(self, _kind: object, failure: BaseException | None, _traceback: object) -> None:
        context = self._settings.context
        if failure is not None:
            _clear_frames(failure)
            load_instead(dict.fromkeys(context.layersToLoadOnCompletion().keys() - self._earlier_layers), context)
            self._drop_layers(lambda layer: layer.providerType() == "memory")
        self._release_files()
        for target in self._targets.values():
            target.space.remove()

    def redirect(self, name: str) -> Any:
        """What to give QGIS in place of this output parameter's value."""
        value = self._settings.parameters[name]
        if is_temporary(destination_text(self._settings, name)):
            return value
        if (place := output_place(self._settings, name)) is None:
            self._for_servers.append(name)
            return "memory:"
        with self.writing(name):
            staged = self._prepare(name, place)
        moved = QgsProcessingOutputLayerDefinition(value if hasattr(value, "sink") else "")
        moved.sink = QgsProperty.fromValue(staged)
        if place.table:
            moved.createOptions = {**moved.createOptions, "layerName": place.table}
        return moved

    @contextmanager
    def writing(self, name: str) -> Iterator[None]:
        """Words a failure to write this output."""
        try:
            yield
        except (OSError, QgsProcessingException) as error:
            file = next((path for path, target in self._targets.items() if name in target.places), None)
            raise write_failure(self._settings.label(name), error, file) from error

    def publish(self, written: Mapping[str, str], progress: Progress) -> dict[str, str]:
        """Puts all in place or none. `written` is what QGIS called each staged output; this returns the true names."""
        final = dict(written)
        self._release_files()
        swaps: list[tuple[str, Workspace]] = []
        commits: list[tuple[str, Transaction]] = []
        with ExitStack() as undo:
            for target in self._targets.values():
                if not (names := [name for name in target.places if name in written]):
                    continue
                with self.writing(names[0]):
                    if target.tables:
                        final |= self._gather_tables(target, names, undo, commits, progress)
                    else:
                        final |= {name: _final_name(target.places[name], written[name]) for name in names}
                        self._check_unchanged(target)
                        if spare_own_style(target.space.new, target.space.target, progress):
                            self.own_styles.update(names)
                if any(target.space.new.parent.iterdir()):
                    swaps.append((names[0], target.space))
            progress.check()
            files, context = [space.target for _, space in swaps], self._settings.context
            with_layers_closed(files, lambda: self._swap(swaps), context, progress)
            undo.callback(with_layers_closed, files, lambda: self._swap_back(swaps), context, SILENT)
            for name in (name for name in self._for_servers if name in written):
                with self.writing(name):
                    final[name] = self._send(name, written[name])
            for name, transaction in commits:
                with self.writing(name):
                    transaction.commit()
                if transaction.warning:
                    progress.warn(transaction.warning)
            undo.pop_all()
        load_instead({written[name]: final[name] for name in written}, context)
        for destination in filter(context.willLoadLayerOnCompletion, map(final.get, self.own_styles)):
            context.layerToLoadOnCompletionDetails(destination).setPostProcessor(None)
        return final

    def _prepare(self, name: str, place: FilePlace) -> str:
        if place.path not in self._targets:
            self._targets[place.path] = _Target(Workspace(place.path))
        target, appended = self._targets[place.path], is_appended(self._settings.parameters[name])
        target.places[name] = place
        if place.suffix in DATABASES:
            staged = target.tables[name] = target.space.root / str(len(target.tables)) / f"table{place.suffix}"
            staged.parent.mkdir()
            if appended:
                self._make_empty_like(place, staged)
            return str(staged)
        if appended:
            target.copied = _state(place.path)
            target.space.copy_target()
        return str(target.space.new)

    def _make_empty_like(self, place: FilePlace, staged: Path) -> None:
        layer = QgsVectorLayer(f"{place.path}|layername={place.table}", "", "ogr")
        if not layer.isValid():
            raise OSError(tr("there is no table '{table}' to add to").format(table=place.table))
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(place.suffix[1:]), "UTF-8"
        options.layerName = place.table
        context = self._settings.context.transformContext()
        sip.delete(
            QgsVectorFileWriter.create(str(staged), layer.fields(), layer.wkbType(), layer.crs(), context, options)
        )

    def _gather_tables(
        self,
        target: _Target,
        names: list[str],
        undo: ExitStack,
        commits: list[tuple[str, Transaction]],
        progress: Progress,
    ) -> dict[str, str]:
        """Into the user's database, uncommitted, or else into a new one."""
        space, exists = target.space, is_database(target.space.target)
        to_copy = list(names)
        if not exists and target.places[names[0]].suffix == ".gpkg":
            replace_file(target.tables[to_copy.pop(0)], space.new)
        elif not exists:
            create_sqlite(space.new)
        transaction = Transaction(space.target if exists else space.new)
        undo.callback(transaction.roll_back)
        for name in to_copy:
            add = transaction.append if is_appended(self._settings.parameters[name]) else transaction.replace
            add(str(target.places[name].table), target.tables[name], progress)
        self.own_styles.update(name for name in names if target.places[name].table in transaction.own_styles)
        alone = len(transaction.tables()) == 1
        if exists:
            commits.append((names[0], transaction))
        else:
            transaction.commit()
        places = {name: target.places[name] for name in names}
        return {
            name: place.typed if alone and self._is_plain(name) else f"{place.typed}|layername={place.table}"
            for name, place in places.items()
        }

    def _is_plain(self, name: str) -> bool:
        text = destination_text(self._settings, name)
        named = "layerName" in getattr(self._settings.parameters[name], "createOptions", {})
        return not (named or text.startswith("ogr:") or "|" in text)

    def _check_unchanged(self, target: _Target) -> None:
        if target.copied not in (None, _state(target.space.target)):
            raise OSError(tr("another program changed it during the run"))

    def _send(self, name: str, staged: str) -> str:
        settings = self._settings
        layer = settings.context.takeResultLayer(staged)
        sink, destination = settings.algorithm.parameterAsSink(
            settings.parameters, name, settings.context, layer.fields(), layer.wkbType(), layer.crs()
        )
        try:
            if not (sink.addFeatures(layer.getFeatures(), QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()):
                raise OSError(sink.lastError())
        finally:
            sip.delete(sink)
        return str(destination)

    def _swap(self, swaps: list[tuple[str, Workspace]]) -> None:
        """Put all the staged files in place, or none."""
        with ExitStack() as undo:
            for name, space in swaps:
                undo.callback(self._undo, space)
                with self.writing(name):
                    space.swap()
            undo.pop_all()

    def _swap_back(self, swaps: list[tuple[str, Workspace]]) -> None:
        with ExitStack() as undo:
            for _, space in swaps:
                undo.callback(self._undo, space)

    def _undo(self, space: Workspace) -> None:
        try:
            space.undo()
        except OSError as error:
            del self._targets[space.target]
            space.abandon()
            text = tr("'{path}' could not be put back as it was. Its earlier files are in '{folder}'.")
            raise PlannerError(text.format(path=space.target, folder=space.root / "old")) from error

    def _release_files(self) -> None:
        """The later steps of a model leave staged files open."""
        roots = [target.space.root.name for target in self._targets.values()]
        self._drop_layers(lambda layer: any(root in layer.source() for root in roots))

    def _drop_layers(self, chosen: Callable[[QgsVectorLayer], bool]) -> None:
        store = self._settings.context.temporaryLayerStore()
        layers = store.mapLayers()
        for key in layers.keys() - self._earlier_layers:
            if isinstance(layers[key], QgsVectorLayer) and chosen(layers[key]):
                with closing_connections(layers[key]):
                    store.removeMapLayer(key)


def _clear_frames(error: BaseException | None) -> None:
    """Close the staged files that only the frames of a traceback still hold, so that Windows lets them be deleted."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__


def _state(path: Path) -> list[tuple[int, int]]:
    return [(status.st_size, status.st_mtime_ns) for status in map(Path.stat, parts_of(path))]


def _final_name(place: FilePlace, staged: str) -> str:
    if place.table:
        return f"{place.typed}|layername={place.table}"
    # A shapefile without shapes is only its table.
    return place.typed[:-3] + "dbf" if place.suffix == ".shp" and staged.endswith(".dbf") else place.typed
