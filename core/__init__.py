"""Arrays in, frozen dataclasses out. Nothing here imports QGIS or Qt."""
