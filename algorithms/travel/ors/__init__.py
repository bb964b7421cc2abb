"""The two algorithms that ask an openrouteservice server."""
