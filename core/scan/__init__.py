"""Scanned sheets: reading one, finding its frame, and warping it to the map. This needs GDAL.

Positions on a scan are complex: column + i·row, in pixels from its top left edge.
"""
