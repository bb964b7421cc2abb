"""Fire stations under several criteria (Cobes and Companys 1990)."""
