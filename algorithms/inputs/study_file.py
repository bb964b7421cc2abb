"""A study's GeoPackage. Its table of settings says which layers it has, by the parameter names of `createstudy`."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsProcessingContext, QgsProviderRegistry

from ...core.errors import InputError
from ...core.gdal_calls import gdal_failures_as, open_dataset
from ...core.text import tr
from ..host.study_tables import LAYERS, OPTIONS, SETTINGS
from .snapshots import source_of
from .study_checks import check_settings_and_fields

FORMAT = 1


@dataclass(frozen=True)
class StudyFile:
    path: Path
    settings: dict[str, str]
    has_options: bool
    warnings: tuple[str, ...] = ()  # about edits to the file that may or may not matter

    @staticmethod
    def open(typed: str) -> StudyFile:
        path = Path(typed.partition("|")[0])
        if not path.is_file():
            raise InputError(tr("There is no study at '{path}'. Choose its file again.").format(path=path))
        damaged = InputError(
            tr("The study '{name}' is damaged. Make it again, or ask for another copy.").format(name=path.name)
        )
        dataset = _open_database(path)
        with gdal_failures_as(lambda _: damaged):
            layers = [] if dataset is None else list(map(dataset.GetLayer, range(dataset.GetLayerCount())))
            by_name = {layer.GetName(): layer for layer in layers}
            if SETTINGS not in by_name:
                text = tr("'{name}' is not a study, or is damaged. Choose a file from 'Set up a study'.")
                raise InputError(text.format(name=path.name))
            rows = _setting_rows(by_name[SETTINGS], path)
            used = {OPTIONS, *(table for item, table in rows if item in LAYERS)} & by_name.keys()
            tables = {name: _field_names(by_name[name]) for name in used}
            has_options = OPTIONS in by_name and by_name[OPTIONS].GetNextFeature() is not None
        settings = {item: value for item, value in rows if value}
        if not settings.get("format", "").isdecimal():
            text = tr(
                "The study '{name}' is damaged: table '{table}' has lost its item 'format'. Set that to {format}."
            )
            raise InputError(text.format(name=path.name, table=SETTINGS, format=FORMAT))
        if int(settings["format"]) > FORMAT:
            text = tr("A later version of Response Planner made the study '{name}'. Upgrade to open it.")
            raise InputError(text.format(name=path.name))
        return StudyFile(
            path.resolve(), settings, has_options, tuple(check_settings_and_fields(path.name, rows, tables))
        )

    @property
    def title(self) -> str:
        return self.settings.get("TITLE", self.path.stem)

    def source(self, table: str) -> str:
        return f"{self.path}|layername={table}"

    def number(self, name: str) -> float:
        try:
            return float(self.settings[name])
        except (KeyError, ValueError):
            text = tr("In the study '{name}', the item {item} of table '{table}' is not a number. Correct it.")
            raise InputError(text.format(name=self.path.name, item=name, table=SETTINGS)) from None

    def value(self, name: str) -> str | None:
        if name == "DRIVING_MINUTES":
            return f"{self.number('MAX_MINUTES') - self.number('DELAY'):.10g}"
        text = self.settings.get(name)
        return self.source(text) if text and name in LAYERS else text

    def role_of(self, value: object, context: QgsProcessingContext) -> str | None:
        """Which of the study's layers a parameter's value is, if any."""
        parts = QgsProviderRegistry.instance().decodeUri("ogr", source_of(value, context))
        role = next((name for name in LAYERS if self.settings.get(name, "") == parts.get("layerName")), None)
        return role if role and Path(parts.get("path") or "").resolve() == self.path else None


def _open_database(path: Path) -> gdal.Dataset | None:
    """Open the file for reading, after undoing any change that a crash left half made."""
    dataset = open_dataset(path, gdal.OF_VECTOR)
    journal = path.resolve().with_name(f"{path.resolve().name}-journal")
    if dataset is not None or not journal.exists():
        return dataset
    # SQLite restores the file from its journal, but only through a connection that may write.
    if open_dataset(path, gdal.OF_VECTOR | gdal.OF_UPDATE) is None and journal.exists():
        text = tr(
            "A change to the study '{name}' was interrupted, and cannot be undone here. Copy the study and "
            "'{journal}' to a folder that you can write to, and open it there."
        )
        raise InputError(text.format(name=path.name, journal=journal.name))
    return open_dataset(path, gdal.OF_VECTOR)


def _field_names(table: ogr.Layer) -> list[str]:
    return [table.GetFIDColumn(), *(field.GetName() for field in table.schema)]


def _setting_rows(table: ogr.Layer, path: Path) -> list[tuple[str, str]]:
    """Each row's item and value. Blank rows are left out."""
    if lost := [name for name in ("item", "value") if table.GetLayerDefn().GetFieldIndex(name) < 0]:
        text = tr("In the study '{name}', table '{table}' has lost its field '{field}'. Give the field its name back.")
        raise InputError(text.format(name=path.name, table=SETTINGS, field=lost[0]))
    rows = [(row.GetFieldAsString("item"), row.GetFieldAsString("value")) for row in table]
    return [row for row in rows if any(row)]
