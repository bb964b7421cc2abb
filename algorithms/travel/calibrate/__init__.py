"""Calibrate travel."""
