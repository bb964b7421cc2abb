"""From cells to typed columns: numbers, dates, durations, flags and ids."""
