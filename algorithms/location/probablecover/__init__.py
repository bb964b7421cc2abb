"""Stations for the best chance of being in time, gradual cover or survival."""
