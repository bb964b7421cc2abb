"""Coverage by standard and number of stations."""
