"""The substitution analysis."""
