"""The tables of a study. Their prefix lets them share a GeoPackage with the user's own."""

SETTINGS = "study_settings"
OPTIONS = "study_options"
OPTION_FIELDS = ("option", "site_id", "name")
LAYERS = {
    "DEMAND": "study_demand",
    "EXISTING": "study_stations",
    "SITES": "study_candidates",
    "HOSPITALS": "study_hospitals",
    "AREAS": "study_areas",
    "NETWORK": "study_roads",
    "CLOSURES": "study_closures",
    "MATRIX": "study_matrix",
    "CALIBRATION": "study_calibration",
}
ALL = (SETTINGS, OPTIONS, *LAYERS.values())
