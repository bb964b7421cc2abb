"""Calling GDAL so that it fails in the same way whether its exceptions are on or off.

That setting belongs to the whole process. Newer QGIS turns it on, and any plugin may change it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

from osgeo import gdal

from .errors import PlannerError


@contextmanager
def gdal_failures_as(error: Callable[[str], Exception]) -> Iterator[None]:
    """If GDAL reports a failure in the block, raise `error` of its first reason, at the block's end or sooner.

    GDAL prints nothing meanwhile. A `PlannerError` passes as it is.
    """
    with _reported_failures() as reasons:
        try:
            yield
        except PlannerError:
            raise
        except Exception as raised:
            # Without exceptions, code runs on after a failure, and may trip over a None.
            if not reasons and type(raised) is not RuntimeError:
                raise
            reasons.append(str(raised))
    if reasons:
        raise error(" ".join(reasons[0].split()).rstrip(". "))


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """For this thread, and the block alone."""
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        yield
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)


def open_dataset(path: str | Path, flags: int, **options: list[str]) -> gdal.Dataset | None:
    """`gdal.OpenEx`, giving None for whatever GDAL cannot open."""
    with _reported_failures():
        try:
            return gdal.OpenEx(str(path), flags, **options)
        except RuntimeError:
            return None


@contextmanager
def _reported_failures() -> Iterator[list[str]]:
    reasons: list[str] = []
    # From GDAL 3.7, exceptions hide failures from a handler, but can be turned off for one thread.
    with gdal.ExceptionMgr(useExceptions=False) if hasattr(gdal, "ExceptionMgr") else nullcontext():
        gdal.PushErrorHandler(lambda kind, _, text: reasons.append(text) if kind >= gdal.CE_Failure else None)
        try:
            yield reasons
        finally:
            gdal.PopErrorHandler()
