"""What needs a window. Never loaded under qgis_process."""
