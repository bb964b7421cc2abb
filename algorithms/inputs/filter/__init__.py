"""FILTER: the records that a QGIS expression picks."""

from .picking import passing_filter

__all__ = ["passing_filter"]
