"""Where the core meets QGIS's CRSs and geometries. Shared by the algorithms, the panel and the expressions."""
