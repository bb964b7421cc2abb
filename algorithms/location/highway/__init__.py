"""Stations along a highway."""
