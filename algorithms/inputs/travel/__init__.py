"""Roads, matrices and straight lines."""
