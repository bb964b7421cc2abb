"""Where and when calls arise."""
