"""The work on one list in QGIS: its GeoPackage, its layers, and the long steps that place its points."""
