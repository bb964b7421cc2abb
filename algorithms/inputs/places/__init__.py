"""Points, polygons and rasters."""
