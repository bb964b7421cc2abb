"""Travel times fitted to a call log, and the chances that follow."""
