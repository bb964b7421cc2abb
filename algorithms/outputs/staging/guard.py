"""Refusing, before any work, an output that cannot be written or that would destroy something."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from qgis.core import QgsMapLayer, QgsProcessingUtils

from ....core.errors import InputError
from ....core.text import listing, tr
from ...host import study_tables
from ...host.files_in_use import FilesInUse, UsedFile
from ...host.settings import Settings
from .checks import table_names
from .places import DATABASES, WORKBOOKS, FilePlace, is_appended, is_vector_file, output_place, parts_of, split_source
from .workspace import Workspace

# Where the modeler keeps a model's inputs, and the results of its earlier steps.
_MODEL_SCOPE = "algorithm_inputs"
_RESERVED_TABLE = re.compile(r"layer_styles|qgis_projects|(gpkg|rtree|sqlite)_.*", re.IGNORECASE)


def files_in_use(settings: Settings) -> FilesInUse:
    """List the run's inputs and the layers that are being edited. This reads the project: main thread only."""
    project = settings.context.project()
    edited = [layer for layer in project.mapLayers().values() if layer.isEditable()] if project else []
    inputs = (*_own_inputs(settings), *_model_inputs(settings))
    return FilesInUse(
        [UsedFile(label, place.typed, place.table) for label, place in inputs],
        [UsedFile(layer.name(), place.typed, place.table) for layer in edited if (place := FilePlace.of_layer(layer))],
    )


def check_destinations(settings: Settings) -> None:
    in_use = settings.files_in_use or files_in_use(settings)
    taken, being_edited = (
        [(used.label, FilePlace.at(used.path, used.table)) for used in files]
        for files in (in_use.inputs, in_use.being_edited)
    )
    for definition in settings.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if not settings.given(name) or (place := output_place(settings, name)) is None:
            continue
        clashes = [label for label, used in taken if place.overlaps(used)]
        words = {"output": settings.label(name), "path": place.path}
        if clashes:
            text = tr("{output} would overwrite {other} in '{path}'. Choose another file, or another table in it.")
            raise InputError(text.format(other=clashes[0], **words))
        _check_kind(place, definition.defaultFileExtension() != "html", words)
        _check_writable(place, words)
        if is_appended(settings.parameters[name]) and not place.path.exists():
            raise InputError(tr("{output} cannot be added to '{path}', which does not exist.").format(**words))
        if place.suffix in WORKBOOKS and (sheets := _other_sheets(place)):
            text = tr("{output} would remove the other sheets of '{path}' ({sheets}). Choose a new file.")
            raise InputError(text.format(sheets=listing(sheets), **words))
        if edited := [layer for layer, used in being_edited if place.overlaps(used)]:
            text = tr(
                "{output} would overwrite '{layer}', which is being edited. Stop editing, or choose another file."
            )
            raise InputError(text.format(layer=edited[0], **words))
        taken.append((settings.label(name), place))


def _check_kind(place: FilePlace, is_layer: bool, words: dict[str, object]) -> None:
    holds_data = place.suffix in DATABASES or (is_vector_file(place.typed) and place.path.exists())
    if not is_layer and holds_data and place.suffix not in (".txt", ".xml"):
        raise InputError(
            tr("{output} is a web page, and '{path}' is a file of data. Choose an .html file.").format(**words)
        )
    if place.suffix in DATABASES and _RESERVED_TABLE.fullmatch(str(place.table)):
        text = tr("{output} cannot be the table '{table}', which the file needs for itself. Choose another name.")
        raise InputError(text.format(table=place.table, **words))


def _check_writable(place: FilePlace, words: dict[str, object]) -> None:
    try:
        if place.path.exists() and not place.path.is_file():
            raise IsADirectoryError
        Workspace(place.path).remove()
    except OSError:
        text = tr("{output} cannot be written to '{path}'. Choose a file in a folder that you can write to.")
        raise InputError(text.format(**words)) from None
    for part in parts_of(place.path):
        if not Workspace.may_replace(part):
            text = tr(
                "{output} cannot replace '{path}', which is read-only or open in another program. Close it there, "
                "or choose another file."
            )
            raise InputError(text.format(**words))


def _other_sheets(place: FilePlace) -> list[str]:
    """A workbook is written whole."""
    sheets = table_names(place.path) if place.path.exists() else []
    return [sheet for sheet in sheets if sheet != (place.table or place.path.stem)]


def _own_inputs(settings: Settings) -> Iterator[tuple[str, FilePlace]]:
    algorithm = settings.algorithm
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if not settings.given(name) or kind not in ("file", "raster", "source", "multilayer"):
            continue
        value = settings.parameters[name]
        # "Selected features only" wraps the layer.
        arguments = ({name: value.source if hasattr(value, "selectedFeaturesOnly") else value}, name, settings.context)
        if name == "STUDY":
            # Results may be kept in the study's file, beside its own tables.
            file = algorithm.parameterAsFile(*arguments).partition("|")[0]
            sources = [f"{file}|layername={table}" for table in study_tables.ALL]
        elif kind == "multilayer":
            sources = algorithm.parameterAsLayerList(*arguments)
        elif kind == "file":
            sources = [algorithm.parameterAsFile(*arguments)]
        else:
            sources = [algorithm.parameterAsLayer(*arguments) or value]
        yield from ((settings.label(name), place) for place in map(_place_of, sources) if place)


def _model_inputs(settings: Settings) -> Iterator[tuple[str, FilePlace]]:
    """A step of a model is not given the inputs of the other steps, but must spare them too."""
    variables = settings.context.expressionContext()
    if (index := variables.indexOfScope(_MODEL_SCOPE)) < 0:
        return
    for name in variables.scope(index).variableNames():
        value = variables.variable(name)
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, settings.context, False) or value
        if (place := _place_of(value)) and place.path.is_file():
            yield tr("the model's {name}").format(name=name), place


def _place_of(source: object) -> FilePlace | None:
    if isinstance(source, QgsMapLayer):
        return FilePlace.of_layer(source)
    with suppress(OSError, ValueError):
        if isinstance(source, str) and source and (found := split_source(source)):
            place = FilePlace.at(*found)
            return place if place.path.exists() else None
    return None
