"""Outputs are written aside, checked, and only then put in their places."""
