"""A study's GeoPackage. Its table of settings says which layers it has, by the parameter names of `createstudy`."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProviderRegistry

from ...core.errors import InputError
from ...core.gdal_calls import gdal_failures_as, open_dataset
from ...core.text import tr
from ..host.study_tables import LAYERS, OPTIONS, SETTINGS
from .snapshots import source_of

FORMAT = 1


@dataclass(frozen=True)
class StudyFile:
    path: Path
    settings: dict[str, str]
    has_options: bool

    @staticmethod
    def open(typed: str) -> StudyFile:
        path = Path(typed.partition("|")[0])
        if not path.is_file():
            raise InputError(tr("There is no study at '{path}'. Choose its file again.").format(path=path))
        damaged = InputError(
            tr("The study '{name}' is damaged. Make it again, or ask for another copy.").format(name=path.name)
        )
        dataset = open_dataset(path, gdal.OF_VECTOR)
        with gdal_failures_as(lambda _: damaged):
            tables = [] if dataset is None else [dataset.GetLayer(k).GetName() for k in range(dataset.GetLayerCount())]
            if dataset is None or SETTINGS not in tables:
                text = tr("'{name}' is not a study, or is damaged. Choose a file from 'Set up a study'.")
                raise InputError(text.format(name=path.name))
            rows = [row.items() for row in dataset.GetLayerByName(SETTINGS)]
        settings = {str(row.get("item")): str(row["value"]) for row in rows if row.get("value") not in (None, "")}
        if not settings.get("format", "").isdecimal():
            raise damaged
        if int(settings["format"]) > FORMAT:
            text = tr("A later version of Response Planner made the study '{name}'. Upgrade to open it.")
            raise InputError(text.format(name=path.name))
        if lost := [settings[name] for name in LAYERS if name in settings and settings[name] not in tables]:
            text = tr("The study '{name}' has lost its table '{table}'. Make it again, or ask for another copy.")
            raise InputError(text.format(name=path.name, table=lost[0]))
        return StudyFile(path.resolve(), settings, OPTIONS in tables)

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
