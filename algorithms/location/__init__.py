"""The Location group."""
