"""Which bases stand in for each other, and where a freed vehicle goes."""
