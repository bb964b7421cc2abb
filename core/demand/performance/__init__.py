"""What a service achieved, from the timestamps of its log."""
