"""The search for a list's system, among the catalogue's systems and the grids that QGIS knows."""
