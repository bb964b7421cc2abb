"""The Processing provider. Importing it loads neither SciPy nor Pyomo: each run imports what it needs."""
