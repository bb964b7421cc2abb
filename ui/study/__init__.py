"""The study panel: set up once, see today, and ask what should change."""
