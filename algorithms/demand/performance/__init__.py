"""The performance report."""
