"""Transformations: from a survey's datum to any CRS and back, by the best route that QGIS has."""
