"""The layers and the report that every plan has."""
