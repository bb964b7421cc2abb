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
# Speeds and directions are read without being chosen only where a layer has both of these.
ROUTING_FIELDS = ("speed_kmh", "direction")


def expected_fields(fields: list[str]) -> list[str]:
    """The fields that a layer had when it was imported, judging by those it has now. Empty if it was not imported."""
    present = {field.lower() for field in fields}
    return list(FIELDS) if "rp_format" in present else list(FIELDS)[:6] if "speed_from" in present else []
