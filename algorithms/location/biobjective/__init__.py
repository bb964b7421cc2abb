"""Time against coverage."""
