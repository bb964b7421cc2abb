"""Location models, and the recheck of their plans."""
