"""OpenStreetMap files, read with the standard library, as lines to route on."""
