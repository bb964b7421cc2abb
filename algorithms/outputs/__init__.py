"""Every write, and the styles of what is written."""
