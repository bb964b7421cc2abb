"""What QGIS gives a run: its versions, packages, language, parameters and feedback."""
