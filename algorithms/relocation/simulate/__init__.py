"""Simulate the fleet."""
