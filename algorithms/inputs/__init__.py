"""From parameters and layers to validated arrays."""
