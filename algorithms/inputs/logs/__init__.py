"""Records of calls and incidents."""
