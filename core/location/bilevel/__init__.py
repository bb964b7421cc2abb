"""Bases and vehicles on two levels (Alarcón-Bernal, Aceves-García and Rojas-Arce 2019)."""
