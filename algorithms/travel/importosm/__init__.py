"""Import roads from OpenStreetMap."""
