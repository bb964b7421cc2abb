"""Travel times and isochrones from an openrouteservice server."""
