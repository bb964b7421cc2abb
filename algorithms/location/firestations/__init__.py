"""Fire stations."""
