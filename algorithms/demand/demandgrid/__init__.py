"""Demand grid."""
