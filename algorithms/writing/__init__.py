"""From results to styled layers and reports."""
