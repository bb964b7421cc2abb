"""The Demand group."""
