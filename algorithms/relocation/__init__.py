"""The Relocation group."""
