"""Demand profile."""
