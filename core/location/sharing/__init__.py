"""Large problems with capacities: a bound, sites and assignments that need no model of every pair."""
