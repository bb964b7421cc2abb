"""Stations along a highway (Espinoza Jiménez 2003)."""
