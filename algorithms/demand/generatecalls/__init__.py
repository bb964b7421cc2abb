"""Generate calls."""
