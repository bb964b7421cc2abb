"""Relocation scenarios."""
