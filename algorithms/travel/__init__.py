"""The Travel group."""
