"""The layer that `importosm` writes. Its names fit a shapefile."""

# Layers without `rp_format` are of format 1, which had only the first six fields and no closed lines.
FORMAT = 2
FIELDS = {
    "osm_id": str,
    "name": str,
    "highway": str,
    "speed_kmh": float,
    "speed_from": str,
    "direction": str,
    "structure": str,
    "barrier": str,
    "turn_bans": str,
    "rp_format": int,
}
