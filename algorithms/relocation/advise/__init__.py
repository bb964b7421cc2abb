"""Advice for one freed vehicle."""
