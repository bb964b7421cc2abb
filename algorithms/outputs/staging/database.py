"""Changing tables of a GeoPackage or SQLite file in one transaction, which even a killed run cannot half finish."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal, ogr

from ....core.gdal_calls import gdal_failures_as, gdal_options
from ....core.progress import Progress
from ....core.text import tr
from ...host.compat import STYLE_NAME

_STYLES = "layer_styles"
# That thread builds its index in a second file, outside the transaction.
_ONE_THREAD = {"OGR_GPKG_ALLOW_THREADED_RTREE": "NO"}


def is_database(path: Path) -> bool:
    # Not by its first bytes: closing the file here would drop the locks that QGIS holds on it.
    with suppress(OSError), gdal_failures_as(OSError):
        return path.exists() and gdal.IdentifyDriver(str(path)) is not None
    return path.exists() and path.stat().st_size > 0


def create_sqlite(path: Path) -> None:
    with gdal_failures_as(OSError):
        gdal.GetDriverByName("SQLite").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)


class Transaction:
    """Every method raises OSError when it fails."""

    def __init__(self, path: Path) -> None:
        self.own_styles: set[str] = set()  # the tables whose default style is the user's
        self.warning = ""  # for the user, after the commit
        self._path = path
        with gdal_failures_as(OSError):
            self.database = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            if self.database is None:
                raise OSError(tr("it is damaged, or open in another program"))
            # Keeps every change in memory until the commit, so that the file stays readable meanwhile.
            self.database.ExecuteSQL("PRAGMA cache_spill = OFF")
            self.database.StartTransaction()

    def tables(self) -> list[str]:
        names = [self.database.GetLayer(k).GetName() for k in range(self.database.GetLayerCount())]
        return [name for name in names if name != _STYLES]

    def replace(self, table: str, staged: Path, progress: Progress) -> None:
        with gdal_failures_as(OSError), gdal_options(**_ONE_THREAD):
            source = gdal.OpenEx(str(staged), gdal.OF_VECTOR)
            for k in reversed(range(self.database.GetLayerCount())):
                if self.database.GetLayer(k).GetName().lower() == table.lower():
                    self.database.DeleteLayer(k)
            rows = _rows_of(source)
            _copy(rows, self._create(table, rows), progress, keep_ids=True)
            if (styles := source.GetLayerByName(_STYLES)) is not None:
                self._take_style(table, styles, progress)

    def append(self, table: str, staged: Path, progress: Progress) -> None:
        with gdal_failures_as(OSError), gdal_options(**_ONE_THREAD):
            source = gdal.OpenEx(str(staged), gdal.OF_VECTOR)
            _copy(_rows_of(source), self.database.GetLayerByName(table), progress)

    def commit(self) -> None:
        with gdal_failures_as(OSError), gdal_options(**_ONE_THREAD):
            if self.database.CommitTransaction() != ogr.OGRERR_NONE:
                raise OSError(tr("it is damaged, or open in another program"))
        if not self._empty_the_log():
            self.warning = tr(
                "The change is saved, but part of it is still in '{name}-wal' because another program is reading the "
                "file. Close the file everywhere before you copy or send it."
            ).format(name=self._path.name)
        self._close()

    def roll_back(self) -> None:
        if self.database is not None:
            with suppress(OSError), gdal_failures_as(OSError):
                self.database.RollbackTransaction()
            self._close()

    def _empty_the_log(self) -> bool:
        """Move every change into the file itself from the -wal file, which is used once QGIS has edited a layer."""
        with suppress(OSError), gdal_failures_as(OSError):
            self.database.FlushCache()
            result = self.database.ExecuteSQL("PRAGMA wal_checkpoint(FULL)")
            try:
                row = result.GetNextFeature()
                return bool(row["log"] == row["checkpointed"])
            finally:
                self.database.ReleaseResultSet(result)
        return False

    def _close(self) -> None:
        with suppress(OSError), gdal_failures_as(OSError):
            self.database = None

    def _create(self, table: str, like: ogr.Layer) -> ogr.Layer:
        options = [f"FID={like.GetFIDColumn()}"] + [f"GEOMETRY_NAME={like.GetGeometryColumn()}"] * bool(
            like.GetGeometryColumn()
        )
        options += ["LAUNDER=NO"] * (self.database.GetDriver().ShortName == "SQLite")
        layer = self.database.CreateLayer(table, like.GetSpatialRef(), like.GetGeomType(), options)
        if layer is None:
            raise OSError(tr("the table '{table}' cannot be made").format(table=table))
        layer.CreateFields(like.schema)
        return layer

    def _take_style(self, table: str, staged: ogr.Layer, progress: Progress) -> None:
        """Replaces the style that an earlier run stored. One that the user made the default stays so."""
        styles = self.database.GetLayerByName(_STYLES) or self._create(_STYLES, staged)
        earlier = [style for style in styles if str(style["f_table_name"]).lower() == table.lower()]
        for style in earlier:
            if style["styleName"] == STYLE_NAME:
                styles.DeleteFeature(style.GetFID())
        own_default = any(style["useAsDefault"] and style["styleName"] != STYLE_NAME for style in earlier)
        for style in staged:
            copy = ogr.Feature(styles.GetLayerDefn())
            copy.SetFrom(style)
            copy["f_table_name"], copy["useAsDefault"] = table, int(not own_default)
            styles.CreateFeature(copy)
        if own_default:
            self.own_styles.add(table)
            text = tr("Table '{table}' keeps your own default style. This run's is stored beside it, as '{name}'.")
            progress.warn(text.format(table=table, name=STYLE_NAME))


def _rows_of(staged: gdal.Dataset) -> ogr.Layer:
    return next(layer for layer in map(staged.GetLayer, range(staged.GetLayerCount())) if layer.GetName() != _STYLES)


def _copy(source: ogr.Layer, target: ogr.Layer, progress: Progress, keep_ids: bool = False) -> None:
    copy = ogr.Feature(target.GetLayerDefn())
    places = [target.GetLayerDefn().GetFieldIndex(field.GetName()) for field in source.schema]
    for count, feature in enumerate(source):
        if count % 4096 == 0:
            progress.check()
        copy.SetFromWithMap(feature, 1, places)
        copy.SetFID(feature.GetFID() if keep_ids else ogr.NullFID)
        if target.CreateFeature(copy) != ogr.OGRERR_NONE:
            raise OSError(gdal.GetLastErrorMsg())
