"""Everything that a study rests on, in one file."""
