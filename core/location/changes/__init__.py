"""From today's stations: which to add, close or move."""
